import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { loadRulebook } from "../../dist/index.js";
import { scratch } from "../support/command.js";
import { captures, HOSTILE_FILES, htmlRows, liveMarkdown } from "../support/documents.js";
import { startServer } from "../support/server.js";
import { TARIFF } from "./support.js";

const amendment = (lines) => ({
  ...TARIFF,
  "a/two.yaml": `id: TWO\npublished: 2024-05-01\nvalid: { from: 2024-07-01 }\namends: [ONE]\n${lines}
rules:\n  fee: { cite: Art. 1, formula: 77 USD }\n`,
});

test("a resolution runs in the order of its articles, with its annexes after them", () => {
  const { status, stdout } = scratch(TARIFF).vigencia("document a --resolution ONE");
  expect(status).toBe(0);
  expect(captures(stdout, /^## (.*)/gm)).toEqual([
    ...["ARTICLE 2.", "ARTICLE 9. Lucky", "ARTICLE 10. Total"],
    ...["ARTICLE 11. Annexes", "ARTICLE 12. Entry into force", "ANEXO 1", "WORKED EXAMPLES"],
  ]);
  expect(captures(stdout, /^Source: (.*)/gm)).toEqual([
    "Art. 2.1",
    "Art. 2, parágrafo",
    "Anexo 1, 2",
  ]);
  for (const said of [
    "The bill is the sum of its charges.",
    "It must hold that «Total» &#60; 900 USD. If not: Too dear.",
    "### Meter rent **reconstructed**",
    "Season: periods of 6 months, one of which begins on 1 April 2024",
    "1,\\;2,\\;3,\\;4,\\;5,\\;6,\\;7,\\;8",
  ])
    expect(stdout).toContain(said);
  expect(stdout).toMatch(/This is a maximum\./);
});

test("tables are tables, and each formula has the meaning and unit of its symbols", () => {
  const folder = scratch(TARIFF);
  folder.vigencia("document a --resolution ONE --out one.html");
  const rows = htmlRows(readFileSync(join(folder.path, "one.html"), "utf8"));
  for (const row of [
    ["Qm", "Water used", "m3"],
    ["P", "Price", "USD/m3"],
    ["2024", "2 USD/m3"],
    ["≤ 10 m3", "3 USD"],
    ["> 10 m3", "4.5 USD"],
    ["South", "2 USD"],
    ["Zone", "South"],
    ["Total", "25 USD"],
  ])
    expect(rows).toContainEqual(row);
});

test("an example that the rules do not bear out is told", () => {
  const wrong = TARIFF["a/one.yaml"].replace("total: 25", "total: 26");
  const { status, stderr } = scratch({ ...TARIFF, "a/one.yaml": wrong }).vigencia(
    "document a --resolution ONE",
  );
  expect([status, stderr]).toEqual([1, expect.stringContaining("A small bill")]);
});

test.each([
  ["", "2024-06", [false, true]],
  ["", "2024-07", [true, false]],
  ["", "2024-07 --known 2024-04", [false, true]],
  ['applies: zone = "north"', "2024-07", [true, true]],
  ["applies: false", "2024-07", [false, true]],
  ["applies: date >= 2024-09-01", "2024-08", [false, true]],
  ["applies: date >= 2024-09-01", "2024-09", [true, false]],
  ["applies: date >= joined", "2024-12-30", [true, true]],
  ["applies: date >= joined", "2024-12-31", [true, false]],
  ["applies: date < joined", "2024-12-31", [false, true]],
  ["option: social", "2024-07", [false, true]],
  ["option: social", "2024-07 --option social", [true, false]],
])("with `%s`, the law of %s shows the new fee and the old: %j", (lines, on, shown) => {
  const { stdout } = scratch(amendment(lines)).vigencia(`document a --on ${on}`);
  expect([stdout.includes("77"), stdout.includes("4.5 USD")]).toEqual(shown);
  expect(stdout.includes("Holds when")).toBe(shown.every(Boolean));
  expect(stdout.includes("Yields to: TWO, Art. 1")).toBe(shown.every(Boolean));
});

test("a proposal is marked, alone and within the law of a day", () => {
  const { vigencia } = scratch(amendment("status: proposal\noption: social"));
  for (const subject of ["--resolution TWO", "--on 2024-07 --option social"]) {
    const { stdout } = vigencia(`document a ${subject}`);
    expect(stdout).toContain("This is a proposal, and not law.");
    expect(stdout).toContain(" Fee **proposal**");
  }
});

test.each([
  ["document a", "usage"],
  ["document a --resolution ONE --on 2024-06", "usage"],
  ["document a --resolution UNO", "unknown-name"],
  ["document a --resolution ONE --known 2020-01", "not-in-force"],
  ["document a --on 2024-06 --option socail", "unknown-name"],
  ["diff a --on 2024-06", "usage"],
  ["diff a --vs-on 2024-06", "usage"],
])("%s is refused, and writes nothing", (line, code) => {
  const folder = scratch(TARIFF);
  const { status, data } = folder.json(`${line} --out x.md`);
  expect([status, data.errors[0].code]).toEqual([2, code]);
  expect(existsSync(join(folder.path, "x.md"))).toBe(false);
});

test.each(["document a --on 2024-06", "diff a --on 2024-06 --vs-on 2025-06"])(
  "%s does not write over a rule file",
  (line) => {
    const folder = scratch(TARIFF);
    symlinkSync("a/one.yaml", join(folder.path, "x.md"));
    expect(folder.vigencia(`${line} --out x.md`).status).toBe(2);
    expect(readFileSync(join(folder.path, "a/one.yaml"), "utf8")).toBe(TARIFF["a/one.yaml"]);
  },
);

test.each([
  "document --resolution LAW",
  "document --on 2024-03",
  "diff --on 2023-03 --vs-on 2024-03",
])("in %s a rulebook's text stays text", (line) => {
  const folder = scratch(HOSTILE_FILES);
  const written = (file) => {
    expect(folder.vigencia(`${line} --out ${file}`).status).toBe(0);
    return readFileSync(join(folder.path, file), "utf8");
  };
  expect(written("x.html")).not.toMatch(/<script|<img|href=/);
  expect(liveMarkdown(written("x.md"))).not.toMatch(/<|\]\(|\*\*e|\$/);
});

test("the library and the API give what the commands do", async () => {
  const folder = scratch(TARIFF);
  const book = await loadRulebook(join(folder.path, "a"));
  const server = await startServer(["a"], { cwd: folder.path });
  onTestFinished(() => server.stop());
  const post = async (path, body) => {
    const headers = { "content-type": "application/json" };
    const sent = { method: "POST", headers, body: JSON.stringify(body) };
    return (await fetch(new URL(path, server.url), sent)).json();
  };
  const { stdout } = folder.vigencia("document a --resolution ONE --names");
  expect(stdout).toContain("| used | Water used | m3 |");
  const options = { format: "md", names: true };
  expect(await book.document({ resolution: "ONE" }, options)).toBe(stdout);
  expect((await post("/api/document", { resolution: "ONE", ...options })).text).toBe(stdout);
  expect((await post("/api/document", { on: "2024-06", format: "docx" })).base64).toMatch(/^UEsD/);

  const [first, second] = [{ on: "2024-06" }, { on: "2025-06" }];
  const { data } = folder.json("diff a --on 2024-06 --vs-on 2025-06");
  const plain = (found) => JSON.stringify(found).replace(/"file":"[^"]*"/g, "");
  expect(plain(book.diff(first, second))).toBe(plain(data));
  expect(plain(await post("/api/diff", { case: first, changes: second }))).toBe(plain(data));
  for (const format of ["html", "md"])
    expect(await book.diffFile(first, second, { format, draft: true })).toContain(
      "DRAFT. This is not law.",
    );
});
