// Tables, calendars, `given` and `places` in workbooks, records and comparisons. All figures are made up.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compile, toTree } from "@vigencia/dsl";
import { liveWorkbook } from "@vigencia/report";
import { bindCase, runCase, traceOf } from "@vigencia/runtime";
import { strFromU8, unzipSync } from "fflate";
import { beforeAll, describe, expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { hasOffice, readSheets, recalculate, uncomputed } from "../support/office.js";
import { rulebook } from "../support/rulebooks.js";

/** Ten units to a row, and 7 more for each. */
const steps = (count) =>
  JSON.stringify(
    Array.from({ length: count }, (_, row) => [
      `>= ${10 * row} and < ${10 * row + 10}`,
      `${7 * row} + extra`,
    ]),
  );

const BODY = `calendars:
  term: { months: 6, from: began }
inputs:
  stratum: { type: integer, min: 1, max: 6 }
  town: { type: text }
  used: { type: number }
  extra: { type: number }
  began: { type: date }
  read: { type: date }
  index: { type: number }
rules:
  rate:
    table:
      by: [stratum]
      across: { town: [Cali, [Tuluá, "05001"]] }
      rows: [[1, 70, 65], [2..3, 40, 38]]
      otherwise: 9
  earliest: { table: { by: [used], match: first, rows: [[< 20, 1], [< 50, 2], [any, 3]] } }
  added: { table: { by: [used], match: sum, rows: [[10.., 5], [40.., used]] } }
  loose: { table: { by: [used], rows: [["> 10 * extra", 1], [..30, 2]] } }
  full: { table: { by: [used], rows: ${steps(500)} } }
  long: { table: { by: [used], rows: ${steps(501)} } }
  opening: { formula: start_of(term) }
  closing: { formula: end_of(term+1) }
  settled: { formula: "index[term-1]" }
  day_read: { formula: weekday(read) }
  third: { places: 3, text: Un tercio., formula: used / 3 }
  charge: { given: at_most, within: 1, formula: rate * used }
`;
const CASE = {
  on: "2024-03-15",
  inputs: {
    stratum: 2,
    town: "Cali",
    used: 25,
    extra: 4,
    began: "2021-08-31",
    read: "2024-03-17",
    index: { "2024-02-28": 3, "2023-12-31": 8 },
  },
};

/** A day as a spreadsheet counts it. */
const serial = (day) => Date.parse(day) / 86_400_000 + 25_569;

/** What is typed over the inputs, and the results that follow. */
const EDITS = [
  [
    {},
    {
      rate: 40,
      earliest: 2,
      added: 5,
      loose: 2,
      full: 18,
      long: 18,
      settled: 3,
      day_read: 7,
      opening: serial("2024-02-29"),
      closing: serial("2025-02-27"),
    },
  ],
  [{ stratum: 1, town: "Tuluá" }, { rate: 65 }],
  [{ stratum: 4 }, { rate: 9 }],
  [{ town: "Pasto" }, { rate: 9 }],
  [{ town: "TULUA" }, { rate: "#N/A" }],
  [{ town: 5001 }, { rate: "#N/A" }],
  [{ used: 40 }, { earliest: 2, added: 45, loose: "#N/A", full: 32, long: "#N/A" }],
  [{ used: 4999 }, { earliest: 3, loose: 1, full: 3497 }],
  [{ used: -1 }, { earliest: 1, added: "#N/A", full: "#N/A" }],
  [{ extra: 1 }, { loose: "#N/A", full: 15, long: 15 }],
  [
    { began: serial("2020-01-01") },
    { opening: serial("2024-01-01"), closing: serial("2024-12-31"), settled: "#N/A" },
  ],
  [
    { began: serial("2030-03-16") },
    { opening: serial("2023-09-16"), closing: serial("2024-09-15") },
  ],
  [
    { began: serial("2020-09-15") },
    { opening: serial("2024-03-15"), closing: serial("2025-03-14") },
  ],
  [{ read: serial("2024-03-18") }, { day_read: 1 }],
];

function workbookOf(get) {
  const graph = compile([{ name: "rulebook.yaml", text: rulebook(BODY)["rulebook.yaml"] }]);
  return liveWorkbook(traceOf(runCase(bindCase(graph, toTree({ ...CASE, get })))), {
    language: "en",
  });
}

describe.skipIf(!hasOffice)("recalculated by LibreOffice (needs soffice on the PATH)", () => {
  let computed;

  beforeAll(() => {
    const bytes = workbookOf(Object.keys(EDITS[0][1]));
    const [, inputs] = readSheets(bytes);
    const cellOf = (name) => `D${inputs.findIndex((row) => row.A?.value === name) + 1}`;
    const typed = (edit) => Object.entries(edit).map(([name, value]) => [cellOf(name), value]);
    computed = recalculate(
      EDITS.map(([edit]) => uncomputed(bytes, Object.fromEntries(typed(edit)))),
    );
  }, 300_000);

  test.for(EDITS.map((each, index) => [...each, index]))("with %o typed", ([, wanted, index]) => {
    const [results] = computed[index];
    const found = results.filter((row) => row.D?.formula).map(({ A, D }) => [A.value, D.value]);
    expect(Object.fromEntries(found)).toMatchObject(wanted);
  });
});

test("`places` is a cell's format, and its figure keeps every digit", () => {
  const bytes = workbookOf(["third"]);
  const [results] = readSheets(bytes);
  const row = results.findIndex(({ A }) => A?.value === "third");
  expect(results[row].D.value).toBeCloseTo(25 / 3, 12);
  const part = (path) => strFromU8(unzipSync(bytes)[`xl/${path}.xml`]);
  const [, style] = new RegExp(`<c r="D${row + 1}"[^>]* s="(\\d+)"`).exec(
    part("worksheets/sheet1"),
  );
  const [, id] = [
    ...part("styles")
      .split("<cellXfs")[1]
      .matchAll(/<xf numFmtId="(\d+)"/g),
  ][style];
  expect(part("styles")).toContain(`numFmtId="${id}" formatCode="0.000"`);
});

const folderWith = (get, inputs) =>
  scratch({
    ...rulebook(BODY),
    "cases/a.yaml": JSON.stringify({ ...CASE, get, inputs: { ...CASE.inputs, ...inputs } }),
  });

test.each([
  ["rate", {}, "40", 0],
  ["added", { used: 40 }, "45", 0],
  ["long", {}, "18", 0],
  ["closing", {}, "2025-02-27", 0],
  ["settled", {}, "3", 0],
  ["day_read", {}, "7", 0],
  ["third", { used: 0.0003 }, "0.0001", 0],
  ["charge", { charge: 1001 }, "1001", 0],
  ["charge", { charge: 1002 }, "1002", 1],
])("a record of %s with %o verifies", (name, inputs, value, findings) => {
  const { vigencia, json, path } = folderWith([name], inputs);
  expect(vigencia("run cases/a.yaml --seal record.json").status).toBe(findings);
  const { data } = json("verify record.json");
  expect([data.verified, data.runs[0].results[name].value]).toEqual([true, value]);
  const record = readFileSync(join(path, "record.json"), "utf8");
  expect(record.includes("check-failed")).toBe(findings > 0);
});

test.each([
  ["a value", "[2..3, 40, 38]", "[2..3, 44, 38]", [["rule rate", "100"]]],
  ["a key", "[2..3, 40, 38]", "[3, 40, 38]", [["rule rate", "-775"]]],
  ["a column", "[Cali, [Tuluá,", "[Buga, [Cali,", [["rule rate", "-50"]]],
])("compare finds %s of a table that changed", (_, from, to, causes) => {
  const { json } = folderWith(["charge"]);
  const draft = scratch(rulebook(BODY.replace(from, to)));
  const { data } = json(["compare", "cases/a.yaml", "--vs-rules", draft.path]);
  const found = data.causes.map(({ changes, amounts }) => [
    changes.map(({ kind, name }) => `${kind} ${name}`).join(),
    amounts.charge,
  ]);
  expect(found).toEqual(causes);
});

test("compare gives the effect of a calendar that changed", () => {
  const { json } = folderWith(["settled"]);
  const draft = scratch(rulebook(BODY.replace("from: began", "from: 2020-01-01")));
  const { data } = json(["compare", "cases/a.yaml", "--vs-rules", draft.path]);
  expect(data.results.settled.difference).toBe("5");
  expect(data.causes.map(({ amounts }) => amounts)).toEqual([{ settled: "5" }]);
});
