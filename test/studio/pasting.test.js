import { child, itemsOf, readYaml } from "@vigencia/dsl";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { cellsOf } from "../../packages/studio/src/grid/clipboard.ts";
import {
  allInReadersNotation,
  isSettled,
  surveyOf,
} from "../../packages/studio/src/grid/notation.ts";
import { withRows } from "../../packages/studio/src/yaml/rows.ts";

test("a spreadsheet's clipboard keeps its empty cells, and a heading of two lines is one cell", () => {
  expect(cellsOf('\t"Cargo\n""fijo"""\r\n2"\t70\u00a0%\r\n3\r\n')).toEqual([
    ["", 'Cargo "fijo"'],
    ['2"', "70 %"],
    ["3", ""],
  ]);
});

test.each([
  [["1.234,50", "1.500", "70 %"], "en", ["1234.50", "1500", "70%"]],
  [["1,234.50", "1,500", "0.125"], "es", ["1234,50", "1500", "0,125"]],
  [
    ["$ 1 234,5", "(2,5)", "Consumo hasta 1.500 m3"],
    "en",
    ["1234.5", "-2.5", "Consumo hasta 1500 m3"],
  ],
  [["Zona 1.2", "1.2.3", "1.5..2.5"], "es", ["Zona 1.2", "1.2.3", "1,5..2,5"]],
  [["1/2/2024", "1/31/2024"], "es", ["2024-01-02", "2024-01-31"]],
])("%j is read for a reader of %s", (row, language, read) => {
  const survey = surveyOf([row]);
  expect(isSettled(survey)).toBe(true);
  expect(allInReadersNotation([row], survey, language)).toEqual([read]);
});

test.each([
  [["1.500"]],
  [["1,500", "20"]],
  [["2,5", "2.5", "1.500"]],
  [["hasta 1.500", "Art. 3.1"]],
  [["1/2/2024"]],
])("%j is in doubt", (row) => expect(isSettled(surveyOf([row]))).toBe(false));

test("any rows can take the place of a table's, and the rest of the file stays", () => {
  const text = "rows:\n  - [1, a] # first\n  # between\n  - [1, a]\n  - [[2, 3], b]\nlast: x\n";
  const items = itemsOf(child(readYaml({ name: "", text }, []), "rows"));
  const row = fc.oneof(fc.constantFrom(["1", "a"], [["2", "3"], "b"]), fc.array(fc.string()));
  fc.assert(
    fc.property(fc.array(row, { minLength: 1, maxLength: 5 }), (rows) => {
      const written = withRows(text, items, rows);
      expect(parse(written, { schema: "failsafe" })).toEqual({ rows, last: "x" });
      expect(written).toContain("# between");
    }),
  );
});
