import { describe, expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { gasCase } from "../support/documents.js";
import { exact } from "../support/fraction.js";
import { rulebook, WATER } from "../support/rulebooks.js";

/** Compares, and holds each result's amounts to its difference in exact fractions. */
function compare(args, files = WATER) {
  const { status, data } = scratch(files).json([
    "compare",
    ...(Array.isArray(args) ? args : args.split(" ")),
  ]);
  expect(data.errors).toBeUndefined();
  for (const [name, { before, after, difference }] of Object.entries(data.results)) {
    if (difference === undefined) continue;
    const sum = data.causes.reduce((total, { amounts }) => total.plus(amounts[name]), exact(0));
    expect(sum.text(80), name).toBe(difference);
    expect(exact(after).minus(before).text(24), name).toBe(exact(difference).text(24));
  }
  return { status, ...data };
}

const causesOf = ({ causes }, result = "total") =>
  causes.map(({ changes, amounts }) => [
    changes.map(({ kind, name }) => `${kind} ${name}`).join(", "),
    amounts[result],
  ]);

test("a rule of rulebook.yaml is cited by its source, and not by the file's name", () => {
  const files = {
    "book/rulebook.yaml": `format: 1
name: book
get: [total]
rules: { total: { cite: "Law 1, art. 2", formula: 5 } }
`,
    "book/a.yaml": `id: A
published: 2023-12-01
valid: { from: 2024-01-01 }
rules: { total: { cite: Art. 9, formula: 7 } }
`,
  };
  const { causes } = compare("--rules ./book --on 2023-06 --vs-on 2024-06", files);
  expect(JSON.stringify(causes)).toContain("A, Art. 9 replaced Law 1, art. 2");
});

// The bill is 1000.5 + price × 10 m3. The price is 2, then 3 corrected to 4, and 1 under the option.
describe("names the cause and its amount", () => {
  test.each([
    ["input", "--vs-set consumption=13", [["input consumption", "6"]]],
    ["date", "--vs-on 2024-08", [["rule price", "20"]]],
    ["known date", "--on 2024-08 --known 2024-07 --vs-known 2024-09", [["rule price", "10"]]],
    ["option", "--on 2024-11 --vs-option social", [["rule price", "-30"]]],
    [
      "dropped option",
      "--on 2024-11 --option social --vs-option social=false",
      [["rule price", "30"]],
    ],
    ["rulebook", "--vs-rules ./draft", [["rule price", "5"]]],
    ["case", "--vs other.yaml", [["input consumption", "-8"]]],
    ["nothing that matters", "--vs-on 2024-04", []],
  ])("by %s", (_, flags, causes) => {
    const files = {
      ...WATER,
      "draft/rulebook.yaml": WATER["water/rulebook.yaml"],
      "draft/a.yaml": WATER["water/a.yaml"].replace("2 USD/m3", "2.5 USD/m3"),
      "other.yaml": WATER["bill.yaml"].replace("10", "6"),
    };
    const found = compare(`bill.yaml ${flags}`, files);
    expect([found.status, causesOf(found)]).toEqual([0, causes]);
  });
});

test("inputs go first, so a rule carries the joint effect", () => {
  // 3 m3 more at the old 2, and then all 13 m3 at 2 more
  const found = compare("bill.yaml --vs-on 2024-08 --vs-set consumption=13");
  expect(causesOf(found)).toEqual([
    ["input consumption", "6"],
    ["rule price", "26"],
  ]);
  expect(found.causes[1].message).toBe("price: B v2, Art. 1 replaced A, Art. 1");
});

test("amounts of very different sizes still add up to the last digit", () => {
  const files = rulebook(
    "inputs:\n  a: { type: number }\n  b: { type: number }\nrules:\n  total: { formula: a / b }\n",
  );
  const found = compare(
    "--on 2024 --get total --set a=1 --set b=3 --vs-set a=1000000 --vs-set b=7000000",
    files,
  );
  expect(exact(found.results.total.difference).text(20)).toBe(exact(-4).over(21).text(20));
});

test("changes that cannot be computed apart are one cause", () => {
  const files = rulebook(
    "inputs:\n  a: { type: number }\n  b: { type: number }\nrules:\n  total: { formula: 1 / (a - b) }\n",
  );
  const found = compare(
    "--on 2024 --get total --set a=2 --set b=1 --vs-set a=1 --vs-set b=2",
    files,
  );
  expect(causesOf(found)).toEqual([["input a, input b", "-2"]]);
});

test("one market under 137/2013 and under the proposal of 2021", () => {
  const found = compare([gasCase("market-2023.yaml"), "--vs-option", "proposal_2021"]);
  // Documento 187, §4: G and T are last month's dollars per m3, at its last day's rate.
  const [G, T] = [138000, 27000].map((cost) => exact(cost).over(540000).times(4410));
  const before = G.plus(T).over("0.98").plus(exact(500).times("1.08"));
  expect(found.results.CUv.before).toBe(before.text());
  expect(found.results.total.before).toBe(before.times(20).plus(3000).text());
  expect(causesOf(found).map(([cause]) => cause)).toEqual(["rule G", "rule T", "rule CUv"]);

  const sides = found.causes.map(({ changes: [change] }) => change);
  for (const side of sides)
    expect([side.before.document.id, side.after.document.id]).toEqual([
      "CREG-137-2013",
      "CREG-D187-2021",
    ]);
  // A new G or T reaches the old formula through its losses.
  const [newG, newT] = sides.map(({ after }) => exact(after.value));
  const amounts = found.causes.map((cause) => exact(cause.amounts.CUv).text(20));
  expect(amounts[0]).toBe(newG.minus(G).over("0.98").text(20));
  expect(amounts[1]).toBe(newT.minus(T).over("0.98").text(20));
  expect(found.after.warnings.map(({ code }) => code)).toContain("proposal");
});

test("the household's bill across the start of 137/2013 adds up", () => {
  const found = compare([
    gasCase("history/household.yaml"),
    "--on",
    "2013-12",
    "--vs-on",
    "2014-01",
  ]);
  expect(causesOf(found).map(([cause]) => cause)).toEqual(
    expect.arrayContaining(["input G", "rule CUv"]),
  );
});

test.each([
  ["en", /\+20 +price: B v2, Art\. 1 replaced A, Art\. 1\n *1,040\.5/, "Method"],
  ["es", /\+20 +price: .*B v2.*\n *1\.040,5/, "Método"],
])("the table in %s states its method", (language, row, method) => {
  const { stdout } = scratch(WATER).vigencia(
    `compare bill.yaml --vs-on 2024-08 --lang ${language}`,
  );
  expect(stdout).toMatch(row);
  expect(stdout).toContain(method);
});

test("a finding names its run and gives status 1, and a warning of both runs is given once", () => {
  const { status, stderr } = scratch(WATER).vigencia(
    "compare bill.yaml --get total,guess --vs-set consumption=101",
  );
  expect(status).toBe(1);
  expect(stderr).toMatch(/finding: after: Too much/);
  expect(stderr.match(/\[reconstructed\]/g)).toHaveLength(1);
});

test.each([
  ["nothing to compare with", "", "usage"],
  ["a second run with no law", " --vs-on 2020-01", "not-in-force"],
])("refuses %s", (_, flags, code) => {
  const { status, data } = scratch(WATER).json(`compare bill.yaml${flags}`);
  expect([status, data.errors[0].code]).toEqual([2, code]);
});

describe("between two dates, a prorated price", () => {
  const files = rulebook(`get: [total]
inputs: { used: { unit: m3, default: 100 m3 } }
rules:
  price: { cite: Art. 1, values: { ..2024-03-31: 0.10 USD/m3, 2024-04-01..: 0.16 USD/m3 } }
  total: { cite: Art. 3, formula: prorate(price) * used }
`);

  test("carries all of its change", () => {
    expect(causesOf(compare("--on 2024-02 --vs-on 2024-06", files))).toEqual([["date price", "6"]]);
  });

  test("is no cause while the period stays", () => {
    const cases = {
      "a.yaml": "period: 2024-02-01..2024-02-29\n",
      "b.yaml": "period: 2024-02-01..2024-02-29\non: 2024-06-30\n",
    };
    const inFolder = Object.entries(cases).map(([name, text]) => [`cases/${name}`, text]);
    expect(
      causesOf(
        compare("cases/a.yaml --vs cases/b.yaml", { ...files, ...Object.fromEntries(inFolder) }),
      ),
    ).toEqual([]);
  });
});

test("published charges hide the proposal, and it says so", () => {
  const shadowed = (...flags) =>
    compare([gasCase("market-2023.yaml"), "--vs-option", "proposal_2021", ...flags])
      .after.warnings.filter(({ code }) => code === "caution")
      .map(({ rule }) => rule);
  expect([shadowed(), shadowed("--set", "variable_charge=1915")]).toEqual([
    [],
    ["variable_charge"],
  ]);
});
