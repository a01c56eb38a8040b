// What comparisons, audits and summaries may not say. All figures are made up, and worked out by hand.
import { describe, expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { refusalOf, water } from "./support.js";

const FILES = {
  "book/rulebook.yaml": `format: 1
name: made-up
units: [USD, m3]
get: [total]
options: { reform: {} }
inputs: { use: { unit: m3 } }
rules:
  price: { formula: 2 USD/m3, basis: reconstructed }
  tax: { unit: "%", formula: 10% }
  fee: { formula: 5 USD, basis: reconstructed }
  total: { formula: "price * use + (if use > 15 m3 then fee else 0)" }
`,
  "book/reform.yaml": `id: REFORM
published: 2024-01-01
valid: { from: 2024-07-01 }
option: reform
rules: { price: { formula: 3 USD/m3 } }
`,
  "rows.csv": "on,use,billed,rate,levy\n2024-03,10,21.5,2.5,10.4%\n2024-03,100,220,1.75,12%\n",
};

describe("a comparison", () => {
  const ONE = "compare --rules book --set use=10 --vs-option reform";

  test("is refused if a given value hides its every change", () => {
    const { json } = scratch(FILES);
    expect(refusalOf(json(`${ONE} --on 2024-08 --set price=2`))).toEqual([2, "conflict"]);
    expect(json(`${ONE} --on 2024-08 --set price=2 --assume no-change`).status).toBe(0);
    expect(json(`${ONE} --on 2024-08`).data.results.total.difference).toBe("10");
  });

  test("is refused if the only rows that the change reaches lie far down the file", () => {
    const rows = `on,use\n${"2024-03,10\n".repeat(2000)}2024-08,10\n`;
    const { json } = scratch({ ...FILES, "rows.csv": rows });
    const compare = "compare --rules book rows.csv --vs-option reform";
    expect(refusalOf(json(`${compare} --set price=2`))).toEqual([2, "conflict"]);
    expect(json(compare).data.sums.total.difference).toBe("10");
  });

  test.each([
    `${ONE} --on 2024-03`,
    `${ONE}=2024-09-01 --on 2024-08`,
    "compare --rules book rows.csv --vs-option reform",
  ])("is refused if its option has not begun: %s", (command) =>
    expect(refusalOf(scratch(FILES).json(command))).toEqual([2, "not-in-force"]),
  );
});

describe("an audit", () => {
  const audit = (flags) => scratch(FILES).json(`audit --rules book rows.csv ${flags}`);

  test("against a rate counts the rows that differ, and adds nothing up", () => {
    const { status, data } = audit("--against price=rate --by month --summary audit.html");
    expect([status, data.differing, data.differences, data.groups[0].differences]).toEqual([
      1,
      2,
      {},
      {},
    ]);
    expect(data.largest).toMatchObject({ unit: "USD/m3", rises: [{ difference: "0.5" }] });
  });

  // The bills are 1.50 over 20, which is 7.5%, and 15 over 205, which is 7.3%.
  test.each([
    ["10%", 0],
    ["7.4%", 1],
    ["7%", 2],
    ["2", 1],
  ])("with a tolerance of %s has %i rows that differ", (tolerance, differing) => {
    expect(audit(`--against total=billed --tolerance ${tolerance}`).data.differing).toBe(differing);
  });

  test("of a percentage takes its tolerance in points, with the sign", () => {
    expect(audit("--against tax=levy --tolerance 0.5%").data.differing).toBe(1);
    expect(refusalOf(audit("--against tax=levy --tolerance 0.5"))).toEqual([2, "ambiguous"]);
  });
});

test("reconstructed rules are one warning for a file, a history and a comparison", () => {
  const { json, vigencia } = scratch(FILES);
  expect(json("batch --rules book rows.csv --sum total").data.warnings).toMatchObject([
    { code: "reconstructed", rows: 2, message: expect.stringMatching(/`fee`, `price`$/) },
  ]);
  for (const command of [
    "run --rules book --from 2024-01 --to 2024-02 --set use={2024-01:\t1,\t2024-02:\t20}",
    "compare --rules book --on 2024-01 --set use=1 --vs-set use=20",
  ])
    expect(vigencia(command).stderr.match(/\[reconstructed\]/g)).toHaveLength(1);
});

test("a row named like a total is not summed, though its figure is rounded, and a customer is", () => {
  const sum = (rows) =>
    water(`name,date,consumption\n${rows}`).json("batch --rules water rows.csv --sum total");
  expect(
    sum("Norte,2025-01,10.44\nSur,2025-01,20.44\nTodos,2025-01,30.9\n").data.errors,
  ).toMatchObject([{ assumption: "every-row", first_row: 3 }]);
  expect(sum("Ana,2025-01-20,10\nTotal Gas SAS,2025-01-21,5\n").data.sums.total.value).toBe("23");
});

test.each([
  ["1.234.567", "1234567"],
  ["1234", "1234.0"],
])("the accounts %s and %s may be one customer's", (first, second) => {
  const { json } = water(`id,month,consumption\n${first},2024-01,1\n${second},2024-02,4\n`);
  expect(json("batch --rules water rows.csv --account id --sum total").data.errors).toMatchObject([
    { assumption: "accounts", rows: 2 },
  ]);
});
