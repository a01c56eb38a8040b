// A calculator holds less than its case. Whatever it is asked, it must answer as the whole case does.
import { join } from "node:path";
import { toJson } from "@vigencia/dsl";
import { openRulebook, readCaseFile, rulebookOfCase, withFilesRead } from "@vigencia/files";
import { bindCase, publicationOf, readAnswer, runSingle, withAnswers } from "@vigencia/runtime";
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";

function answerOf(bound, name, text) {
  const answers = new Map([[name, readAnswer(name, text, bound.facts.graph, [])]]);
  const { answers: results, findings, warnings } = runSingle(withAnswers(bound, answers));
  return {
    results: results.map(({ value }) => toJson(value)),
    remarks: [...findings, ...warnings].map(({ message }) => message.en),
  };
}

async function agreeing(path, name, texts) {
  const written = readCaseFile(path);
  const { graph } = openRulebook(rulebookOfCase(written, path));
  const bound = bindCase(graph, await withFilesRead(written, graph));
  const { opened, calculator } = publicationOf(bound, [name]);
  for (const text of texts)
    expect(answerOf(opened, name, text), text).toEqual(answerOf(bound, name, text));
  return calculator.case;
}

test.each([
  "formula-2003",
  "option-commercial",
  "subsidy-chain",
  "transitory-deferring",
  "yearly-1999",
])("the calculator of %s answers as its case does", (name) =>
  agreeing(`rules/co-gas/cases/${name}.yaml`, "consumption", ["0", "19.5", "21", "9000"]),
);

// Made up. `a` has a default, so a value that was wrongly left out would give a figure and no error.
const BOOK = (body) => `format: 1
name: paths
inputs:
  n: { type: integer }
  zone: { type: text }
  lacking: { type: text }
  a: { default: 0 }
  b: { default: 0 }
  c: { default: 0 }
  spare: { optional: true }
rules:
  size: { formula: 'if n > 1 then "big" else "small"' }
  twice: { params: { x: {} }, formula: 2 * x }
  result: ${body}
`;
const CASE = `rulebook: ./book
period: 2020-05-20..2020-06-10
get: [result]
assume: [mid-period]
inputs:
  n: 0
  zone: NORTE
  a: { 2020-02: 2, 2020-03: 3, 2020-04: 4, 2020-05: 5, 2020-06: 6, 2020-07: 7 }
  twice(1): 50
  spare: { 2019-01: 9 }
lookups:
  - by: [zone, size]
    rows: [{ zone: Norte, size: big, b: 10 }, { zone: Norte, size: small, b: 20 }, { zone: Sur, size: big, b: 30 }]
  - { by: [lacking], rows: [{ lacking: x, c: 40 }] }
`;

test.each([
  ['{ formula: "n * prorate(a)" }', ["5", "6"]],
  ['{ formula: "if n > 1 then a[m-2] else a" }', ["4", "6"]],
  ['{ formula: "a[m-n]" }', ["2", "3", "4", "5", "6", "7"]],
  ['{ formula: "sum([x * a for x in [n, 1]]) + sum(a[m-3..m-2])" }', ["3", "4", "6"]],
  ["{ formula: twice(n) }", ["50"]],
  ["{ formula: b }", ["10", "20"]],
  ["{ formula: if given(spare) then spare else n }", []],
  ["{ formula: if n > 9 then c else 1 }", []],
  ['{ table: { by: [n], rows: [[0, 1], [1..3, "a[m+1]"]] } }', ["7"]],
  ["{ table: { by: [zone], rows: [[NORTE, n], [Sur, a]] } }", []],
  ["{ formula: n, checks: [{ must: n < a - 4 }] }", ["6"]],
])("%s holds just what some answer reads", async (body, expected) => {
  const folder = scratch({ "book/rulebook.yaml": BOOK(body), "case.yaml": CASE });
  const kept = await agreeing(join(folder.path, "case.yaml"), "n", ["0", "1", "2", "3"]);
  const rows = Object.values(kept.lookups).flatMap((columns) =>
    columns.flatMap(({ rows }) => rows),
  );
  const values = [...Object.values(kept.inputs), ...rows.map((row) => row.values)].flat();
  expect(values.map(({ value }) => value).filter((value) => value !== "NORTE")).toEqual(expected);
});
