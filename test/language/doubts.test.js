// What loads but may not mean what it says: the name that each doubt is on, and its days.
import { compile, doubtsOf, formatDay, readStray } from "@vigencia/dsl";
import { describe, expect, test } from "vitest";
import { filesOf } from "./runner.js";

const rule = (formula, more) => ({ cite: "Art. 1", formula, ...more });
const FROM_2025 = { published: "2025-01-01", valid: { from: "2025-02-01" } };
const INPUTS = { use: { unit: "m3" }, stratum: { type: "integer", min: "1", max: "6" } };
const WATER = {
  rules: {
    fixed_charge: rule("5 USD", { label: { en: "Fixed charge", es: "Cargo fijo" } }),
    rate_1: rule("2 USD/m3"),
    Cv: rule("3"),
    min_use: rule("1 m3"),
    total: rule("fixed_charge + rate_1 * max(use, min_use) * Cv"),
  },
};

function graphOf(book, strays = {}) {
  return compile(
    Object.entries(filesOf(book)).map(([name, text]) => ({ name, text })),
    Object.entries(strays).flatMap(([name, text]) => readStray({ name, text }, "") ?? []),
  );
}

/** Each as `name from..to option`. */
function doubtsIn(book, strays) {
  const day = (each) => (Number.isFinite(each) ? formatDay(each) : "");
  const lines = [...graphOf(book, strays).doubts].flatMap(([name, doubts]) =>
    doubts.map(({ during, option = "" }) =>
      `${name} ${day(during.from)}..${day(during.to)} ${option}`.trim(),
    ),
  );
  return [...new Set(lines)].sort();
}

const water = (files, rulebook) => ({
  rulebook: { get: ["total"], inputs: INPUTS, options: { pilot: "" }, ...rulebook },
  files: { A: WATER, ...files },
});
const amended = (rules, more) => water({ B: { ...FROM_2025, amends: ["A"], rules, ...more } });

describe("a name that nothing reads", () => {
  test.each([
    "fixed_chage",
    "fixed_chrg",
    "fxied_charge",
    "fixed_charges",
    "Fixed_Charge",
    "fíxed_charge",
    "fixedcharge",
    "fixedchage",
    "charge_fixed",
    "fixed_charge2",
    "cargo_fijo",
    "cargo_fjo",
  ])("%s may be meant for fixed_charge, also beside a change that works", (name) => {
    expect(doubtsIn(amended({ [name]: rule("9 USD"), Cv: rule("4") }))).toEqual([
      "fixed_charge 2025-02-01..",
    ]);
  });

  test.each([
    ["one with its label", { basic: rule("9 USD", { label: "Cargo fijo" }), Cv: rule("4") }],
    ["one that reads only itself", { fixed_chage: rule("fixed_chage[m-1] + 1 USD") }],
    ["one with no unit", { fixed_chage: rule("9") }],
  ])("%s", (_, rules) => {
    expect(doubtsIn(amended(rules))).toEqual(["fixed_charge 2025-02-01.."]);
  });

  test.each([
    ["`new: true`", { fixed_chage: rule("9 USD", { new: "true" }) }],
    ["a name that is read", { fixed_chage: rule("9 USD"), total: rule("fixed_chage") }],
    ["both names in one file", { fixed_charge: rule("9 USD"), fixed_charges: rule("18 USD") }],
    ["a result built on the rules", { late_fee: rule("total * 2%") }],
    ["a new figure beside a change", { late_fee: rule("3 USD"), Cv: rule("4") }],
    [
      "other numbers and short words",
      { rate_2: rule("3 USD/m3"), Cf: rule("1"), max_use: rule("9 m3"), total: rule("1 USD") },
    ],
  ])("%s raises no doubt", (_, rules) => expect(doubtsIn(amended(rules))).toEqual([]));

  test("an example or a report reads it", () => {
    const rules = { fixed_chage: rule("9 USD") };
    const examples = [{ on: "2025-03", expect: { fixed_chage: "9" } }];
    const reports = { sheet: { sections: [{ figures: ["fixed_chage"] }] } };
    expect(doubtsIn(amended(rules, { examples }))).toEqual([]);
    expect(doubtsIn(amended(rules, { reports }))).toEqual([]);
  });

  test("an amendment that changes nothing puts in doubt the rules of its unit", () => {
    expect(doubtsIn(amended({ cuota: rule("9 USD") }))).toEqual([
      "fixed_charge 2025-02-01..",
      "total 2025-02-01..",
    ]);
    const unrelated = water({ B: { ...FROM_2025, rules: { cuota: rule("9 USD") } } });
    expect(doubtsIn(unrelated)).toEqual([]);
  });

  test("the doubt has the amendment's option and publication, and ends where a later file settles the name", () => {
    const book = water({
      B: { ...FROM_2025, option: "pilot", amends: ["A"], rules: { fixed_chage: rule("9 USD") } },
      C: { valid: { from: "2026-01-01" }, amends: ["B"], rules: { fixed_charge: rule("7 USD") } },
    });
    expect(doubtsIn(book)).toEqual(["fixed_charge 2025-02-01..2025-12-31 pilot"]);
    expect(formatDay(graphOf(book).doubts.get("fixed_charge")[0].published)).toBe("2025-01-01");
  });

  test("a slip that is copied to the next amendment is doubted there too, and a correction settles it", () => {
    const first = { ...FROM_2025, amends: ["A"], rules: { fixed_chage: rule("9 USD") } };
    const next = { ...first, valid: { from: "2026-01-01" }, amends: ["B"] };
    expect(doubtsOf(graphOf(water({ B: first, C: next })))).toHaveLength(2);
    const second = { ...first, id: "B", version: "2", rules: { fixed_charge: rule("9 USD") } };
    expect(doubtsIn(water({ B: first, B2: second }))).toEqual([]);
  });

  test("one slip is found among 10,000 rules", () => {
    const many = (stem) =>
      Object.fromEntries(Array.from({ length: 2500 }, (_, at) => [`${stem}_${at}`, rule("1")]));
    const book = water({
      B: { rules: many("first") },
      C: { rules: many("second") },
      D: { rules: many("third") },
      E: { ...FROM_2025, amends: ["C"], rules: { ...many("fourth"), secnod_2400: rule("2") } },
    });
    expect(doubtsIn(book)).toEqual(["second_2400 2025-02-01.."]);
  });
});

describe("a definition in an extension's rulebook.yaml", () => {
  const extension = (own, terms) => ({
    rulebook: { extends: "base", ...own },
    extended: { "base/": water({ A: { ...WATER, ...terms } }) },
  });
  const own = { rules: { fixed_charge: rule("9 USD") } };

  test("is in doubt while a resolution outranks it", () => {
    const valid = { from: "2020-01-01", to: "2024-12-31" };
    expect(doubtsIn(extension(own, { valid }))).toEqual(["fixed_charge 2020-01-01..2024-12-31"]);
    expect(doubtsIn(extension(own, { option: "pilot" }))).toEqual([
      "fixed_charge 2000-01-01.. pilot",
    ]);
  });

  test("is not where the extension's own resolution wins, or its days end first", () => {
    const files = { B: { ...FROM_2025, amends: ["A"], ...own } };
    expect(doubtsIn({ ...extension(own), files })).toEqual(["fixed_charge 2000-01-01..2025-01-31"]);
    const early = { rules: { fixed_charge: rule("9 USD", { valid: { to: "1999-12-31" } }) } };
    expect(doubtsIn(extension(early))).toEqual([]);
  });

  test("is not if it says that it yields", () => {
    const rules = { fixed_charge: rule("9 USD", { yields: "true" }) };
    expect(doubtsIn(extension({ rules }))).toEqual([]);
  });

  test("may declare an input again, unless it changes the default", () => {
    const theirs = { inputs: { size: { default: "1" } } };
    const again = (value) => ({ inputs: { size: { default: value, aliases: ["Tamaño"] } } });
    expect(doubtsIn(extension(again("1"), theirs))).toEqual([]);
    expect(doubtsIn(extension(again("2"), theirs))).toEqual(["size 2000-01-01.."]);
  });
});

const priced = (body) => ({
  rulebook: { inputs: INPUTS, rules: { price: { cite: "Art. 1", unit: "USD", ...body } } },
});

describe("a point that could mark thousands", () => {
  const table = (...keys) => ({
    table: { by: ["use"], rows: keys.map((key) => [key, "5"]), otherwise: "9" },
  });
  const bands = (limit) => ({
    bands: { of: "use", apply: "whole", rows: [{ up_to: limit, value: "5" }, { value: "9" }] },
  });

  test.each([
    table("1.000..2.000"),
    table("> 12.500 m3"),
    table("1.001.."),
    table(["1", "2.000"]),
    { table: { by: ["stratum"], across: { use: ["< 1.000"] }, rows: [["any", "5"]] } },
    bands("20.000 m3"),
    { formula: "12.500 USD" },
    { formula: "if use > 1.000 m3 then 0.125 USD else 1 USD" },
    { formula: "1 USD", applies: "use > 1.000 m3" },
  ])("%j is a doubt", (body) => expect(doubtsIn(priced(body))).toEqual(["price .."]));

  test.each([
    table("1000..2000"),
    table("0.5..1.125"),
    table("1.1250.."),
    bands("0.500 m3"),
    { formula: "1.125 USD + 0.125 USD" },
    { formula: "1234.500 USD * 1.500%" },
    { values: { 2024: "0.850", 2025: "1.250" } },
  ])("%j is not", (body) => expect(doubtsIn(priced(body))).toEqual([]));

  test("only its own entry of `values` is in doubt, and the help gives both meanings", () => {
    const book = priced({ values: { 2024: "1.125", 2025: "12.500" } });
    expect(doubtsIn(book)).toEqual(["price 2025-01-01..2025-12-31"]);
    expect(doubtsOf(graphOf(book))[0].help.en).toMatch(/Write 12500 .* or 12\.5 /);
  });

  test("the doubt ends where an amendment takes over", () => {
    const book = { ...priced({ formula: "12.500 USD" }) };
    book.files = { B: { ...FROM_2025, rules: { price: rule("13000 USD") } } };
    expect(doubtsIn(book)).toEqual(["price ..2025-01-31"]);
  });
});

describe("a resolution that is not loaded", () => {
  const HEAD = "published: 2025-01-01\nvalid: { from: 2025-02-01 }\n";
  const ALL = ["Cv", "fixed_charge", "min_use", "rate_1", "total"];
  const names = (text) =>
    doubtsIn(water(), { "2025/b.yaml": text }).map((each) => each.split(" ")[0]);

  test("puts in doubt what it defines, on the days of each definition", () => {
    const text = `id: B\n${HEAD}rules:\n  Cv: { formula: 4 }\n  total: { valid: { to: 2025-06-30 }, option: pilot }`;
    expect(doubtsIn(water(), { "2025/b.yaml": text })).toEqual([
      "Cv 2025-02-01..",
      "total 2025-02-01..2025-06-30 pilot",
    ]);
    for (const entry of ["2025", "./2025/", "2025\\B.yaml"])
      expect(doubtsIn(water({}, { ignore: [entry] }), { "2025/b.yaml": text })).toEqual([]);
    expect(doubtsIn(water({}, { ignore: ["202"] }), { "2025/b.yaml": text })).toHaveLength(2);
  });

  test("and all of a file that it replaces or corrects, or everything if it cannot be read", () => {
    expect(names(`id: B\n${HEAD}replaces: [A]`)).toEqual(ALL);
    expect(names(`id: A\nversion: 2\n${HEAD}rules: {}`)).toEqual(ALL);
    expect(names(`id: B\n${HEAD}rules: [`)).toEqual([...ALL, "stratum", "use"].sort());
  });

  test.each([
    "on: 2025-03\ninputs: { use: 1 }",
    "id: lint\nrules: { total: off }",
    '{ "properties": { "published": {}, "rules": {} } }',
  ])("%j is no resolution", (text) => expect(names(text)).toEqual([]));
});
