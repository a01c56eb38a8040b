import { expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { rulebook, WATER } from "../support/rulebooks.js";

test("prints the results and the files that gave them", () => {
  const { status, stdout, stderr } = scratch(WATER).vigencia("run bill.yaml");
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toContain("water on 2024-03-31");
  expect(stdout).toMatch(/Total to pay +1,020\.5 +USD/); // 1000.5 + 2 × 10
  expect(stdout).toContain("Under A");
});

test("--json gives one object, with numbers as text and no trace", () => {
  expect(scratch(WATER).json("run bill.yaml")).toEqual({
    status: 0,
    stderr: "",
    data: {
      on: "2024-03-31",
      results: { total: { value: "1020.5", unit: "USD" } },
      documents: [{ id: "A", version: 1 }],
      applied: ["A"],
      findings: [],
      warnings: [],
    },
  });
});

test.each([
  ["--set consumption=25", "1050.5"], // 1000.5 + 2 × 25
  ["--set price=5", "1050.5"], // 1000.5 + 5 × 10
  ["--on 2024-07", "1040.5"], // the corrected price, 4
  ["--on 2024-07 --known 2024-08-31", "1030.5"], // the price as first published, 3
  ["--on 2024-07 --known 2024-06-19", "1020.5"], // before B was known
  ["--on 2024-11 --option social", "1010.5"],
  ["--on 2024-11 --option social=2024-12-01", "1040.5"],
])("%s is laid over the case", (flags, total) => {
  expect(scratch(WATER).json(`run bill.yaml ${flags}`).data.results.total.value).toBe(total);
});

test("flags alone make a case, and --get takes formulas", () => {
  const { data } = scratch(WATER).json("run --rules water --on 2024-12 --get price,min(1,2),10^30");
  expect(data.on).toBe("2024-12-31");
  expect(data.results).toEqual({
    price: { value: "4", unit: "USD/m3" },
    "min(1,2)": { value: "1" },
    "10^30": { value: `1${"0".repeat(30)}` },
  });
});

test("--from and --to give a run for each month or year", () => {
  const { json, vigencia } = scratch(WATER);
  const totals = (flags) =>
    json(`run bill.yaml ${flags}`).data.runs.map(({ on, results }) => [on, results.total.value]);
  expect(totals("--from 2024-06 --to 2024-07")).toEqual([
    ["2024-06-30", "1020.5"],
    ["2024-07-31", "1040.5"],
  ]);
  expect(totals("--from 2025 --to 2026 --every year")).toEqual([
    ["2025-12-31", "1040.5"],
    ["2026-12-31", "1040.5"],
  ]);
  expect(vigencia("run bill.yaml --from 2024-06 --to 2024-07").stdout).toMatch(
    /2024-06 +1,020\.5 +A\n2024-07 +1,040\.5 +A, B/,
  );
});

test("a finding keeps the figures and exits with 1", () => {
  const { json, vigencia } = scratch(WATER);
  const { status, stdout, stderr } = vigencia("run bill.yaml --set consumption=101");
  expect(status).toBe(1);
  expect(stdout).toContain("1,202.5"); // 1000.5 + 2 × 101
  expect(stderr).toContain("Too much for a home.");
  expect(json("run bill.yaml --set consumption=101")).toMatchObject({
    status: 1,
    stderr: "",
    data: { findings: [{ code: "check-failed", cite: "Art. 9" }] },
  });
});

test("a reconstructed rule is a warning, and an error under --strict", () => {
  const { json } = scratch(WATER);
  expect(json("run bill.yaml --get guess")).toMatchObject({
    status: 0,
    data: { warnings: [{ code: "reconstructed" }] },
  });
  expect(json("run bill.yaml --get guess --strict")).toMatchObject({
    status: 2,
    data: { errors: [{ code: "reconstructed" }] },
  });
});

test.each([
  ["run --rules water --on 2024-03", "missing-input"],
  ["run bill.yaml --on 2023-12", "not-in-force"],
  ["run bill.yaml --set consumption=-1", "bad-value"],
  ["run bill.yaml --set consumtion=1", "unknown-name"],
  ["run bill.yaml --get 1/0", "division-by-zero"],
  ["run absent.yaml", "file"],
  ["run water/a.yaml", "file"],
])("%s exits with 2 and %s", (line, code) => {
  const { json, vigencia } = scratch(WATER);
  const { status, stdout, stderr } = vigencia(line);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(`error[${code}]`);
  expect(json(line)).toMatchObject({ status: 2, stderr: "", data: { errors: [{ code }] } });
});

const SUPPLY = rulebook(`inputs:
  rate: { per: day }
  town: { type: text }
  charge: { unit: USD, per: month }
  contracts:
    type: table
    columns:
      quantity: { unit: m3 }
      price: { unit: USD/m3 }
rules:
  cost:
    formula: sum(c.quantity * c.price for c in contracts)
`);

test("reads a series from a CSV file beside the case, and fills it only when told", () => {
  const { json } = scratch({
    ...SUPPLY,
    "cases/rate.csv": "date,rate\n2024-03-01,3900.25\n2024-03-04,3910\n",
    "cases/filled.yaml": "get: [rate]\ninputs:\n  rate: { file: rate.csv, fill: forward }\n",
  });
  expect(json("run cases/filled.yaml --on 2024-03-03").data.results.rate.value).toBe("3900.25");
  const bare = "run --data rate=cases/rate.csv --get rate --on";
  expect(json(`${bare} 2024-03-04`).data.results.rate.value).toBe("3910");
  expect(json(`${bare} 2024-03-03`).data.errors).toMatchObject([{ code: "missing-input" }]);
});

test("reads a table from a CSV file", () => {
  const { json } = scratch({ ...SUPPLY, "contracts.csv": "quantity,price\n800,4.5\n200,6\n" });
  expect(json("run --on 2024-03 --data contracts=contracts.csv --get cost").data.results).toEqual({
    cost: { value: "4800", unit: "USD" }, // 3600 + 1200
  });
});

test("picks a lookup's row by key and month, and traces it to its line", () => {
  const { json } = scratch({
    ...SUPPLY,
    "cases/charges.csv": "town,on,charge\nNorth,2024-03,5\nSouth,2024-02,6\nSouth,2024-03,7\n",
    "cases/bill.yaml": `on: 2024-03
get: [charge]
inputs: { town: South }
lookups:
  - { file: charges.csv, by: [town] }
`,
  });
  expect(json("explain cases/bill.yaml").data.trace.at(-1)).toMatchObject({
    name: "charge",
    value: "7",
    source: { file: expect.stringContaining("charges.csv"), line: 4 },
  });
});
