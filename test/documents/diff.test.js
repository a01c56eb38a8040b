import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { htmlRows } from "../support/documents.js";
import { TARIFF } from "./support.js";

const VERSUS = "diff a --on 2024-06 --vs-rules b";

/** The tariff in `a`, and in `b` with one text in place of another, and its resolution in another file. */
function edited(old, next) {
  const copy = Object.entries(TARIFF).map(([name, text]) => [
    name.replace("a/", "b/").replace("one", "moved"),
    text.replace(old, next),
  ]);
  expect(Object.values(TARIFF).join()).toContain(old);
  return scratch({ ...TARIFF, ...Object.fromEntries(copy) });
}

const withRule = (formula) =>
  scratch({
    ...TARIFF,
    "a/one.yaml": TARIFF["a/one.yaml"].replace(
      "rules:\n",
      `rules:\n  extra:\n    formula: ${formula}\n`,
    ),
  });

const kinds = ({ data }) => data.changes.map(({ name, kind }) => `${name} ${kind}`);

test.each([
  ["price * used + fee", "((price)  *used) + fee"],
  ["value: 3 USD", "value: 3.00 USD"],
  ["rules:", "# A comment.\nrules:"],
  ["id: ONE", "id: OTHER"],
  ["label: Fee", "label: Charge"],
  ["Too dear.", "Dear."],
  ["[north, 1 USD]\n        - [south, 2 USD]", "[south, 2 USD]\n        - [north, 1 USD]"],
])("%j as %j is no change", (old, next) => {
  expect(edited(old, next).json(VERSUS).data).toMatchObject({ changes: [], other_days: [] });
});

test.each([
  ["+ fee + meter", "+ fee - meter", "total"],
  ["900 USD", "901 USD", "total"],
  ["message: Too dear.", "message: Too dear., level: warning", "total"],
  ["given: at_most", "given: at_least", "total"],
  ["given: at_most", "given: at_most\n    within: 1 USD", "total"],
  ["cite: Art. 10", 'cite: Art. 10\n    applies: zone = "north"', "total"],
  ["default: north", "default: south", "zone"],
  ["min: 0", "min: 1", "used"],
  ["[south, 2 USD]", "[south, 2.01 USD]", "meter"],
  ["up_to: 10", "below: 10", "fee"],
  ["2024: 2 USD", "2024: 2.5 USD", "price"],
  ["months: 6", "months: 4", "opening"],
  ["from: 2024-04-01", "from: 2024-05-01", "opening"],
  ["4, 5, 6", "4, 11, 6", "lucky"],
])("%j as %j changes %s, and the reader sees how", (old, next, name) => {
  const folder = edited(old, next);
  expect(kinds(folder.json(VERSUS))).toEqual([`${name} changed`]);
  expect(folder.vigencia(VERSUS).stdout).toMatch(/^ {2}\+ (?!Source)/m);
});

test("between two days, a change is that of the entry that holds on each", () => {
  const { json, vigencia, path } = scratch(TARIFF);
  expect(json("diff a --on 2024-06 --vs-on 2025-06").data.changes).toMatchObject([
    {
      name: "price",
      kind: "changed",
      before: [{ id: "ONE", formula: "2 USD/m3" }],
      after: [{ id: "ONE", formula: "3 USD/m3" }],
      affects: ["total"],
    },
  ]);
  expect(json("diff a --on 2025-06 --vs-on 2026-06").data).toMatchObject({
    changes: [],
    dated: ["opening"],
  });
  expect(kinds(json("diff a --on 2026-06 --vs-on 2027-06"))).toEqual(["price ended"]);
  expect(kinds(json("diff a --on 2023-06 --vs-on 2024-06"))).toContain("total added");
  vigencia("diff a --on 2024-06 --vs-on 2025-06 --out x.html");
  expect(htmlRows(readFileSync(join(path, "x.html"), "utf8"))).toContainEqual([
    "Value",
    "2 USD/m3",
    "3 USD/m3",
  ]);
});

test.each([
  ["if date >= 2026-01-01 then used else 2 * used", "--on 2025-06 --vs-on 2026-06"],
  ["used * price[y-1]", "--on 2025-06 --vs-on 2026-06"],
  [
    "days_between(chosen(social), joined)",
    "--on 2025-06 --option social=2024-01-01 --vs-option social=2024-02-01",
  ],
])("the same words, `%s`, change with %s", (formula, flags) => {
  expect(kinds(withRule(formula).json(`diff a ${flags}`))).toEqual(["extra changed"]);
});

test("a rule that reads the date against a case's own is named", () => {
  const { stdout } = withRule("date >= joined").vigencia("diff a --on 2024-02 --vs-on 2024-03");
  expect(stdout).toMatch(/figures may differ: extra/);
});

test("a difference on other days is told", () => {
  const folder = edited("2026: 3 USD", "2026: 4 USD");
  expect(folder.json(VERSUS).data).toMatchObject({
    changes: [],
    other_days: [{ name: "price", periods: [{ from: "2025-01-01", to: "2026-12-31" }] }],
  });
  expect(folder.vigencia(VERSUS).stdout).toContain("from 2025-01-01 to 2026-12-31: Price");
});

test("a correction, an option and a repeal are changes", () => {
  const { json } = scratch({
    ...TARIFF,
    "a/two.yaml": `id: TWO\npublished: 2024-09-01\nvalid: { from: 2024-01-01 }\namends: [ONE]
rules:\n  lucky: { repealed: true }\n  fee: { option: social, formula: 0 USD }\n`,
  });
  expect(kinds(json("diff a --on 2024-06 --known 2024-06 --vs-known 2024-09"))).toEqual([
    "lucky ended",
  ]);
  expect(kinds(json("diff a --on 2024-06 --vs-option social"))).toEqual(["fee changed"]);
});

test("with no day, each day on which a difference begins is compared", () => {
  const { days } = edited("2025..2026: 3 USD/m3", "2025: 4 USD/m3\n      2026: 5 USD/m3").json(
    "diff a --vs-rules b",
  ).data;
  expect(days.map(({ after, changes }) => [after.on, changes[0].after[0].formula])).toEqual([
    ["2025-01-01", "4 USD/m3"],
    ["2026-01-01", "5 USD/m3"],
  ]);
});

test("a table that becomes a formula is still shown as a table", () => {
  const { vigencia, path } = edited(
    /table:[^]*2 USD\]/.exec(TARIFF["a/one.yaml"])[0],
    "formula: 3 USD",
  );
  vigencia(`${VERSUS} --out x.html`);
  const rows = htmlRows(readFileSync(join(path, "x.html"), "utf8"));
  expect(rows).toContainEqual(["Value", "—", "3 USD"]);
  expect(rows).toContainEqual(["South", "2 USD"]);
});

test("a changed table keeps its columns", () => {
  const { vigencia, path } = edited("[south, 2 USD]", "[south, 2.5 USD]");
  vigencia(`${VERSUS} --out x.html`);
  expect(htmlRows(readFileSync(join(path, "x.html"), "utf8")).slice(-3)).toEqual([
    ["Zone", "Before", "After"],
    ["North", "1 USD", "1 USD"],
    ["South", "2 USD", "2.5 USD"],
  ]);
});
