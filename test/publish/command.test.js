import { existsSync, mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { openRulebook, readCaseFile, siteOf, withFilesRead } from "@vigencia/files";
import { bindCase } from "@vigencia/runtime";
import { describe, expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { filesIn, TOWN } from "./town.js";

const PUBLISH = "publish private-case.yaml --out site";
const ASKING = `${PUBLISH} --ask stratum --ask used`;
const siteIn = (folder) => filesIn(join(folder.path, "site"));
const textIn = (folder) => Object.values(siteIn(folder)).join("\n");
const held = ({ data }) => Object.fromEntries(data.map(({ name, values }) => [name, values]));

describe("what a site holds", () => {
  test("is only what its calculator can read, and the command and the site list it", () => {
    const folder = scratch(TOWN);
    const { status, data } = folder.json(ASKING);
    expect(status).toBe(0);
    // The cap is read by a check. The fine needs `late`, which is not asked.
    expect(held(data)).toEqual({ town: 1, index: 1, cap: 1, price: 3 });
    const text = textIn(folder);
    for (const secret of ["SECRET", "private-", folder.path, "12.3457", "660001", "990001"])
      expect(text).not.toContain(secret);
    expect(text.match(/\b(?:55|77|88)0,?0\d\d\b/g)).toBeNull();
    expect(siteIn(folder)["contents.html"]).toContain("300 COP/m3");
    expect(folder.vigencia(ASKING).stdout).toContain("- Price: 3, by Town, Stratum");
  });

  test("grows with what is asked, also down a branch that the case did not take", () => {
    const { data } = scratch(TOWN).json(`${ASKING} --ask late --ask town`);
    expect(held(data)).toEqual({ index: 1, cap: 1, fine: 1, price: 5 });
    expect(data.warnings.find(({ code }) => code === "gap").message).toMatch(/3 of the 18.*Sur/);
  });

  test("names no absolute path of `extends`", () => {
    const folder = scratch(TOWN);
    const base = JSON.stringify(join(folder.path, "private-base"));
    folder.write("book/rulebook.yaml", `format: 1\nname: town\nextends: ${base}\n`);
    expect(folder.vigencia(ASKING).status).toBe(0);
    expect(textIn(folder)).not.toContain("private-base");
  });

  test("has a proposal only if it is chosen, and loses it when published again", () => {
    const folder = scratch(TOWN);
    folder.vigencia(`${PUBLISH} --ask used --option reform`);
    expect(siteIn(folder)["law-p-2.html"]).toContain("SECRET reform");
    folder.vigencia(ASKING);
    expect(textIn(folder)).not.toContain("SECRET");
  });

  test("says on every page that it is a draft, if it is one", async () => {
    const folder = scratch(TOWN);
    const { graph } = openRulebook(join(folder.path, "book"));
    const tree = await withFilesRead(readCaseFile(join(folder.path, "private-case.yaml")), graph);
    for (const draft of [true, false]) {
      const { files } = await siteOf(bindCase(graph, tree), { language: "es", draft });
      const pages = [...files].filter(([name]) => name.endsWith(".html"));
      expect(pages.length).toBeGreaterThan(3);
      for (const [name, text] of pages) expect(/<body>[^]*borrador/i.test(text), name).toBe(draft);
    }
  });
});

describe("what is asked", () => {
  test("is by default the plain inputs that the results read", () => {
    expect(scratch(TOWN).json(PUBLISH).data.asked.sort()).toEqual(["stratum", "town", "used"]);
  });

  test("leaves out by default an input that a given value would not follow, and says so", () => {
    const { data } = scratch(TOWN).json(`${PUBLISH} --set help=10`);
    expect(data.errors[0].message).toMatch(/no plain input/);
    const partly = scratch(TOWN).json(`${PUBLISH} --set charge=10 --set late=true`).data;
    expect(partly.asked.sort()).toEqual(["fine", "late"]);
    expect(partly.warnings.filter(({ code }) => code === "caution")).toHaveLength(3);
  });

  test("may be a name that a lookup gave, whose column is then not published", () => {
    expect(held(scratch(TOWN).json(`${PUBLISH} --ask price`).data)).not.toHaveProperty("price");
  });

  test.each([
    ["--ask salary", "usage", /no result reads `salary`/],
    ["--ask cap", "usage", /no result reads `cap`/],
    ["--ask fine", "usage", /no result reads `fine`/],
    ["--ask usde", "unknown-name", /usde/],
    ["--ask index", "usage", /by date/],
    ["--ask used --set help=10", "conflict", /`help` in place of a rule that depends on `used`/],
    ["--ask used --on 2020-09", "missing-input", /index/],
    ["--ask used --strict", "reconstructed", /help/],
  ])("refuses %s, and writes nothing", (flags, code, message) => {
    const folder = scratch(TOWN);
    const { status, data } = folder.json(`${PUBLISH} ${flags}`);
    expect([status, data.errors[0].code]).toEqual([2, code]);
    expect(data.errors[0].message).toMatch(message);
    expect(existsSync(join(folder.path, "site"))).toBe(false);
  });

  test("refuses an account, whose bills are a customer's", () => {
    const folder = scratch(TOWN);
    folder.write("private-case.yaml", `${TOWN["private-case.yaml"]}bills: [{ on: 2020-05 }]\n`);
    expect(folder.json(ASKING).data.errors[0].message).toMatch(/one bill/);
  });
});

describe("the folder", () => {
  test.each([{ "site/index.html": "mine" }, { "site/vigencia-site.json": "null" }])(
    "is left alone if it is someone else's: %o",
    (files) => {
      const folder = scratch({ ...TOWN, ...files });
      const before = siteIn(folder);
      expect(folder.json(ASKING).data.errors[0].message).toMatch(/not a site/);
      expect(siteIn(folder)).toEqual(before);
    },
  );

  test("keeps what was added to it", () => {
    const folder = scratch(TOWN);
    folder.vigencia(ASKING);
    folder.write("site/CNAME", "mine");
    expect(folder.json(`${ASKING} --lang es`).data.other_files).toEqual(["CNAME"]);
    expect(siteIn(folder).CNAME).toBe("mine");
    expect(siteIn(folder)["index.html"]).toContain('lang="es"');
  });

  test.each(["style.css", "law-p-2.html"])("stays whole rather than lose someone's %s", (name) => {
    const folder = scratch(TOWN);
    folder.vigencia(ASKING);
    folder.write(`site/${name}`, "mine");
    const before = siteIn(folder);
    const { data } = folder.json(`${PUBLISH} --ask used --option reform`);
    expect(data.errors[0].message).toContain(name);
    expect(siteIn(folder)).toEqual(before);
  });

  test("may be an empty one", () => {
    const folder = scratch(TOWN);
    mkdirSync(join(folder.path, "site"));
    const { data } = folder.json(ASKING);
    expect(readdirSync(join(folder.path, "site")).sort()).toEqual(data.files);
  });
});
