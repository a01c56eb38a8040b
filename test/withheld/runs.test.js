// Doubts in one run. All figures are made up, and worked out by hand.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { refusalOf, rulebook, settingsOf, water } from "./support.js";

const PRICE = "price: { values: { ..2024-03-30: 1, 2024-03-31..: 2 } }";
const BILLS =
  "bills: [{ period: 2024-01, inputs: { use: 100 } }, { period: 2024-03, inputs: { use: 400 } }]";
const TOWN = "town: { type: text }";

describe.each([
  [
    "mid-period",
    "mid-period",
    `${PRICE}\n  total: { formula: price * use }`,
    "on: 2024-03\ninputs: { use: 10 }",
    "20",
  ],
  ...["date >= 2024-03-15", "2024-03-01 < date", "not (date <= 2024-03-30)"].map((test) => [
    "mid-period",
    "mid-period",
    `total: { formula: if ${test} then 2 else 1 }`,
    "on: 2024-03",
    "2",
  ]),
  ["period", "missing-input", "total: { formula: period_days / 1 day }", "on: 2024-03-31", "1"],
  [
    "period",
    "missing-input",
    `${PRICE}\n  total: { formula: prorate(price) }`,
    "on: 2024-03-31",
    "2",
  ],
  [
    "fallback:total",
    "fallback",
    "total: { formula: 7 }",
    "on: 2024-03\ninputs: { total: { 2024-01: 1 } }",
    "7",
  ],
  [
    "fallback:total",
    "fallback",
    "total: { formula: 7 }",
    "on: 2024-03\ninputs: { town: B }\nlookups: [{ by: [town], rows: [{ town: A, total: 1 }] }]",
    "7",
  ],
  [
    "held:use",
    "fallback",
    "total: { formula: use }",
    "on: 2024-06-30\ninputs: { use: { values: { 2015-01-01: 10, 2015-01-02: 11, 2025-01-01: 50 }, fill: forward } }",
    "11",
  ],
  [
    "held:use",
    "fallback",
    "total: { formula: use }",
    "on: 2024-06\ninputs: { use: { values: { 2024-01: 1, 2024-02: 3 }, fill: forward } }",
    "3",
  ],
  [
    "held:use",
    "fallback",
    "total: { formula: use }",
    "on: 2024-05\ninputs: { use: { values: { 2024-01..2024-03: 1, 2024-07..: 3 }, fill: forward } }",
    "1",
  ],
  ["carried:use", "carried", "total: { formula: 'use - use[d-1]' }", `${BILLS}\non: 2024-03`, "0"],
  [
    "carried:use",
    "carried",
    "total: { formula: 'use - use[period_start]' }",
    `${BILLS}\non: 2024-03`,
    "0",
  ],
  [
    "doubt:total",
    "ambiguous",
    "total: { formula: 2 * use, checks: [{ must: use < 5, level: doubt, message: Give the rate }] }",
    "on: 2024-03\ninputs: { use: 10 }",
    "20",
  ],
  ["bills", "gap", "total: { formula: 'use - use[b-1]' }", `${BILLS}\non: 2024-03`, "300"],
  [
    "spelling",
    "ambiguous",
    `total: { formula: 'if town = "Bogotá" then 1 else 2' }`,
    "on: 2024\ninputs: { town: BOGOTA }",
    "2",
  ],
  [
    "spelling",
    "ambiguous",
    `total: { formula: 'if town not in ["007", "Cali"] then 1 else 2' }`,
    "on: 2024\ninputs: { town: 7 }",
    "1",
  ],
])("what %s settles (%s; %s)", (setting, code, rules, question, total) => {
  test("is refused until it is stated, and then shows in the explanation and the record", () => {
    const { json, vigencia, path } = scratch({
      ...rulebook(rules, `use: {}\n  ${TOWN}`),
      "case.yaml": `rulebook: ./book\n${question}`,
    });
    const refused = json("run case.yaml");
    expect(refusalOf(refused)).toEqual([2, code]);
    expect(refused.data.errors[0]).toMatchObject({
      assumption: setting,
      help: expect.stringContaining(`--assume ${setting}`),
    });
    const { data } = json(`run case.yaml --assume ${setting} --seal record.json`);
    expect([data.results.total.value, settingsOf(data)]).toEqual([total, [setting]]);
    expect(vigencia(`explain case.yaml --assume ${setting}`).stdout).toMatch(
      new RegExp(`Assumed: .*\\(${setting}\\)`),
    );
    vigencia(`explain case.yaml --assume ${setting} --out report.html --lang es`);
    expect(readFileSync(join(path, "report.html"), "utf8")).toContain("Supuestos");
    const verified = json("verify record.json").data;
    expect([verified.verified, settingsOf(verified)]).toEqual([true, [setting]]);
  });
});

test.each([
  [
    "a weekend in a daily series",
    "total: { formula: use }",
    "on: 2024-03-10\ninputs: { use: { values: { 2024-03-07: 1, 2024-03-08: 2, 2024-03-11: 3, 2024-03-12: 4 }, fill: forward } }",
    "2",
  ],
  [
    "a day for which an optional input has no value",
    "total: { formula: 'if given(extra) then extra else 4' }",
    "on: 2024-03\ninputs: { extra: { 2024-01: 1 } }",
    "4",
  ],
  [
    "a spelling that the rules provide for",
    `total: { formula: 'if town = "Bogotá" or town = "BOGOTA" then 1 else 2' }`,
    "on: 2024\ninputs: { town: BOGOTA }",
    "1",
  ],
  [
    "a day alone, where the rule tests for one",
    "total: { formula: 'if period_days = 1 day then 30 else period_days / 1 day' }",
    "on: 2024-03-05",
    "30",
  ],
  [
    "a period that is stated to be one day",
    "total: { formula: period_days / 1 day }",
    "period: 2024-03-05",
    "1",
  ],
  [
    "a price that goes by a bill's amount, on its first day",
    `rate: { formula: 'if use > 200 then 2 else 3' }\n  total: { formula: 'rate[period_start]' }`,
    `${BILLS}\non: 2024-03`,
    "2",
  ],
])("%s is no doubt", (_, rules, question, total) => {
  const { data } = scratch({
    ...rulebook(rules, `use: {}\n  extra: { optional: true }\n  ${TOWN}`),
    "case.yaml": `rulebook: ./book\n${question}`,
  }).json("run case.yaml");
  expect([data.results?.total.value, data.assumptions]).toEqual([total, undefined]);
});

test("a change within a month of a plain history is an event, also in its record", () => {
  const { json, vigencia } = scratch(rulebook(`${PRICE}\n  total: { formula: price }`));
  const history = "run --rules book --from 2024-03 --to 2024-03";
  expect(json(`${history} --seal record.json`).data.runs).toMatchObject([
    {
      results: { total: { value: "2" } },
      warnings: [],
      events: [expect.stringContaining("2024-03-31")],
    },
  ]);
  expect(vigencia(history).stdout).toContain("on 2024-03-31");
  expect(json("verify record.json").data).toMatchObject({ verified: true, assumptions: [] });
});

test.each(["falback", "fallback:prise", "period:total"])("--assume %s is refused", (setting) => {
  const { status, data } = water("").json(`run water/cases/bill.yaml --assume ${setting}`);
  expect([status, data.errors[0].file]).toEqual([2, "--assume"]);
});

test("an example that expects a doubt among its warnings states it", () => {
  const { json } = scratch({
    ...rulebook(`${PRICE}\n  total: { formula: price }`),
    "book/cases/a.yaml": "on: 2024-03\nexpect: { total: 2 }\nexpect_warnings: [mid-period]",
  });
  expect(json("test book").data).toMatchObject({ passed: 1, failed: 0 });
});

test("a flag's 1.660 is refused in Spanish, where it may be a thousand and more", () => {
  const { json } = water("");
  const run = "run water/cases/bill.yaml --get consumption --set consumption=";
  expect(refusalOf(json(`${run}1.660 --lang es`))).toEqual([2, "ambiguous"]);
  expect(
    refusalOf(
      json([
        "run",
        "water/cases/bill.yaml",
        "--lang",
        "es",
        "--set",
        "consumption={2025-01: 1.660}",
      ]),
    ),
  ).toEqual([2, "ambiguous"]);
  for (const typed of ["1.660", "1.6600 --lang es", "1.66 --lang es"])
    expect(json(run + typed).data.results.consumption.value).toBe("1.66");
});

test("an empty cell of a lookup or a series is pointed at", () => {
  const { json } = scratch({
    ...rulebook("total: { formula: 2 * use }", `use: {}\n  other: {}\n  ${TOWN}`),
    "lookup.yaml":
      "rulebook: ./book\non: 2024-03\ninputs: { town: A }\nlookups: [{ file: t.csv, by: [town] }]",
    "t.csv": "town,on,use,other\nA,2024-02,1,1\nA,2024-03,,1\n",
    "s.csv": "on,use\n2024-02,1\n2024-03,\n2024-04,1\n",
  });
  expect(json("run lookup.yaml").data.errors).toMatchObject([
    { file: "t.csv", line: 3, column: 3 },
  ]);
  expect(json("run --rules book --on 2024-03 --data use=s.csv").data.errors).toMatchObject([
    { file: "s.csv", line: 3, column: 2 },
  ]);
});

test.each([
  ["date >= 2024-03-01", "2"],
  ["date > 2024-02-29", "2"],
  ["date > 2024-03-31", "1"],
])("%s does not turn within March", (condition, total) => {
  const { json } = scratch(rulebook(`total: { formula: if ${condition} then 2 else 1 }`));
  expect(json("run --rules book --on 2024-03").data.results.total.value).toBe(total);
});

test("a rulebook's doubt fails its rows and its months alone, and is a caution once it is assumed", () => {
  const { json } = scratch({
    ...rulebook(
      "total: { formula: 2 * use, checks: [{ must: use < 5, level: doubt, message: Give the rate }] }",
    ),
    "rows.csv": `on,use\n${"2024-01,1\n2024-01,3\n2024-01,7\n".repeat(500)}`,
    "case.yaml":
      "rulebook: ./book\nfrom: 2024-01\nto: 2024-03\ninputs: { use: { 2024-01: 1, 2024-02: 7, 2024-03: 8 } }",
  });
  const batch = "batch --rules book rows.csv --sum total";
  expect(json(batch).data).toMatchObject({
    errors: [{ message: "Give the rate", assumption: "doubt:total", rows: 500, first_row: 3 }],
    sums: { total: { value: "4000" } },
    warnings: [],
  });
  expect(json(`${batch} --assume doubt:total`).data).toMatchObject({
    sums: { total: { value: "11000" } },
    warnings: [{ code: "caution", rows: 500 }],
  });
  expect(json("run case.yaml").data.errors).toMatchObject([
    { message: "Give the rate (2024-02..2024-03)" },
  ]);
});
