// The live workbook as the studio gives it: by labels, and still live. The figures are made up.
import { compile, toTree } from "@vigencia/dsl";
import { liveWorkbook } from "@vigencia/report";
import { bindCase, runCase, traceOf } from "@vigencia/runtime";
import { expect, test } from "vitest";
import { hasOffice, readSheets, recalculate, uncomputed } from "../support/office.js";

const text = `format: 1
name: book
units: [COP]
get: [fee]
inputs:
  class:
    label: { es: Clase de usuario, en: Customer class }
    type: text
    one_of: { home: { es: Residencial, en: Residential }, shop: { es: Comercial, en: Commercial } }
rules:
  fee:
    label: { es: Cargo fijo, en: Fixed charge }
    symbol: Cf
    formula: if class = "home" then 10 COP else 25 COP
`;

function workbookFor(reader) {
  const tree = toTree({ on: "2024-01", inputs: { class: "home" } });
  const bound = bindCase(compile([{ name: "rulebook.yaml", text }]), tree);
  return liveWorkbook(traceOf(runCase(bound)), { language: "es", ...reader });
}

const cellsOf = (row) => [row.A.value, row.C?.value, row.D.value];

test("the studio's has labels where the command's has identifiers", () => {
  const [results, inputs] = readSheets(workbookFor({ inStudio: true }));
  expect(cellsOf(results[3])).toEqual(["Cargo fijo", "Cf", 10]);
  expect(cellsOf(inputs[1])).toEqual(["Clase de usuario", undefined, "Residencial"]);
  expect(cellsOf(readSheets(workbookFor({}))[1][1])).toEqual(["class", "Clase de usuario", "home"]);
});

test.skipIf(!hasOffice)("a label that is typed in a cell picks its branch", () => {
  const bytes = workbookFor({ inStudio: true });
  const typed = [{}, { D2: "Comercial" }].map((cells) => uncomputed(bytes, cells));
  expect(recalculate(typed).map(([results]) => results[3].D.value)).toEqual([10, 25]);
});
