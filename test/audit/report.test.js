import { existsSync, linkSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratch } from "../support/command.js";
import {
  captures,
  gasCase,
  HOSTILE,
  HOSTILE_FILES,
  htmlRows,
  liveMarkdown,
  textOf,
} from "../support/documents.js";
import { readSheets } from "../support/office.js";
import { rulebook, WATER } from "../support/rulebooks.js";

function explain(args, out, files) {
  const { vigencia, path } = scratch(files);
  const { status, stderr } = vigencia(["explain", ...args, "--out", out]);
  expect(status, stderr).toBeLessThan(2);
  const bytes = readFileSync(join(path, out));
  return { status, bytes, text: String(bytes) };
}

function expectWhole(html) {
  const ids = captures(html, / id="([^"]*)"/g);
  const links = captures(html, / href="([^"]*)"/g);
  const targets = new Set(ids.map((id) => `#${id}`));
  expect(links.length).toBeGreaterThan(0);
  expect(links.filter((link) => !targets.has(link))).toEqual([]);
  expect(targets.size).toBe(ids.length);

  const tags = captures(html, /(<[^<>]*>)/g).join("");
  expect(tags).not.toMatch(/<(script|img|link|iframe|object|embed|image|use|base)\b/);
  expect(captures(html, /<style>(.*?)<\/style>/gs).join("")).not.toMatch(/url\(|@import/);
  expect(html).toContain("default-src 'none'");

  const formulas = captures(html, /<div class="math">(.*?)<\/div>/gs);
  expect(formulas.length).toBeGreaterThan(0);
  expect(formulas.filter((each) => !each.startsWith("<math") || /<merror/.test(each))).toEqual([]);
}

describe("a page links only to itself, loads nothing, and typesets every formula", () => {
  test.each([
    ["sheet-2020-09/bill.yaml"],
    ["publication-2000.yaml", "--lang", "es"],
    ["yearly-1999.yaml"],
    ["market-2023.yaml", "--option", "proposal_2021", "--lang", "es"],
    ["transitory-paid-off.yaml"],
  ])("%s", (name, ...flags) => expectWhole(explain([gasCase(name), ...flags], "a.html").text));
});

test.each([
  ["en", "Audit report", "Total to pay23,980 COP", "1,660 COP/m3", "in place of a rule"],
  ["es", "Informe de auditoría", "Total a pagar23.980 COP", "1.660 COP/m3", "por defecto"],
])("in %s it opens with the result and what that rests on", (language, ...texts) => {
  // From the published sheet: 20 m3 at 784 and 5 m3 at 1,660.
  const { text } = explain([gasCase("sheet-2020-09/bill.yaml"), "--lang", language], "a.html");
  const opening = textOf(text.slice(0, text.indexOf("<section")));
  expect(text).toContain(`<html lang="${language}">`);
  for (const each of [...texts, "2020-09-30", "LEY-1117-2006", "CREG 186/2010"])
    expect(opening).toContain(each);
});

test("a step has its formula, its values, its article and the definition that lost", () => {
  const { text } = explain(["bill.yaml", "--on", "2024-08", "--why"], "a.md", WATER);
  // 1000.5 + 4 × 10, under the corrected amendment
  expect(text).toContain("1{,}000.5\\,\\text{USD} + 4 \\times 10 = 1{,}040.5");
  expect(text).toMatch(
    /Source: B v2, Art\. 1.*\n- Why it applies: .*2024-07-01.*\n- Not applied: /,
  );
  const anchors = captures(text, /<a id="([^"]+)">/g);
  expect(anchors).toEqual(expect.arrayContaining(captures(text, /\]\(#([^)]+)\)/g)));
});

test("a finding is in the report, and the status is 1", () => {
  const { status, text } = explain(["bill.yaml", "--set", "consumption=101"], "a.html", WATER);
  expect(status).toBe(1);
  expect(captures(text, /<p class="finding">(.*?)<\/p>/g).join()).toMatch(/Too much.*Art\. 9/);
});

test("a long recurrence is a table", () => {
  const files = rulebook(
    `rules:\n  n:\n    formula: if date < 2024-02-01 then 1 else n[m-1] * 2\n`,
  );
  const { text } = explain(["--on", "2024-11", "--get", "n"], "a.html", files);
  expectWhole(text);
  expect(captures(text, /<(section)/g)).toHaveLength(1);
  expect(
    htmlRows(text)
      .slice(-10)
      .map((row) => row.at(-1)),
  ).toEqual([512, 256, 128, 64, 32, 16, 8, 4, 2, 1].map(String));
});

test("a long list is written out under its own step", () => {
  const files = rulebook(`rules:
  days: { formula: "sort(day(d) + 100 * month(d) for d in date[m by day])" }
  both: { formula: "sum(days) + sum(days[m-1])" }
`);
  const { text } = explain(["--on", "2024-03", "--get", "both"], "a.html", files);
  const cards = captures(text, /<section(.*?)<\/section>/gs);
  expect(cards.slice(1).map((card) => htmlRows(card).at(-1).at(-1))).toEqual(["331", "229"]);
});

describe("a history's chart", () => {
  const marksOf = (html) => captures(html, /<text transform[^>]*>([^<]*)/g);

  test("marks a change of law where the figure steps", () => {
    const { text } = explain(
      ["bill.yaml", "--from", "2024-01", "--to", "2024-12"],
      "a.html",
      WATER,
    );
    expect(marksOf(text)).toEqual(["B v2"]);
    const [mark] = captures(text, /<path d="M([\d.]+) [^>]*stroke-dasharray/g);
    const [line] = captures(text, /<path d="([^"]*)" fill="none"/g);
    // July begins where the sixth month ends.
    expect(captures(line, /H([\d.]+)/g)[5]).toBe(mark);
  });

  test("marks each of the household's regimes", () => {
    const flags = "--from 1996 --to 2014 --every year --get total".split(" ");
    const { text } = explain([gasCase("history/household.yaml"), ...flags], "a.html");
    expectWhole(text);
    expect(marksOf(text)).toEqual(["CREG-011-2003", "LEY-1117-2006", "CREG-137-2013"]);
  });
});

describe("hostile text stays text", () => {
  const history = ["cases/a.yaml", "--from", "2024-01", "--to", "2024-06"];

  test("in HTML", () => {
    const { text } = explain(history, "a.html", HOSTILE_FILES);
    expectWhole(text);
    expect(textOf(captures(text, /<h1>(.*?)<\/h1>/g)[0])).toBe(HOSTILE);
    expect(captures(text, /(<\/title>)/g)).toHaveLength(1);
  });

  test("in Markdown", () => {
    const { text } = explain(history, "a.md", HOSTILE_FILES);
    expect(text).toContain("script");
    expect(liveMarkdown(text)).not.toMatch(/<|\]\(|\*\*e\*\*|\$i/);
    expect(captures(text, /^```math\n(.*)/gm).join()).not.toMatch(/\\href|[<`]/);
  });

  test("in XLSX", () => {
    const sheets = readSheets(explain(["cases/a.yaml"], "a.xlsx", HOSTILE_FILES).bytes);
    const cells = sheets.flat().flatMap(Object.values);
    expect(cells.some(({ value, formula }) => value === HOSTILE && !formula)).toBe(true);
    expect(cells.filter(({ formula }) => /^=?1\+1/.test(formula))).toEqual([]);
  });
});

test("an output never overwrites a data file, under any name", () => {
  const data = "on,consumption\n2024-03,10\n";
  const { vigencia, path } = scratch({ ...WATER, "use.csv": data });
  linkSync(join(path, "use.csv"), join(path, "use.html"));
  const { status, stderr } = vigencia(
    "explain bill.yaml --data consumption=use.csv --out use.html",
  );
  expect([status, stderr]).toEqual([2, expect.stringMatching(/error\[usage\].*use\.html/)]);
  expect(readFileSync(join(path, "use.html"), "utf8")).toBe(data);
});

test("a run that fails, or an unknown format, writes nothing", () => {
  const { vigencia, path } = scratch({ ...WATER, "a.html": "earlier" });
  expect(vigencia("explain bill.yaml --on 2020-01 --out a.html").status).toBe(2);
  expect(vigencia("explain bill.yaml --out a.pdf").status).toBe(2);
  expect(readFileSync(join(path, "a.html"), "utf8")).toBe("earlier");
  expect(existsSync(join(path, "a.pdf"))).toBe(false);
});
