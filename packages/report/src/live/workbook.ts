import type { Language } from "@vigencia/dsl";
import type { Trace } from "@vigencia/runtime";
import { writeWorkbook } from "../xlsx/writer.js";
import { Algebra } from "./algebra.js";
import { Model } from "./model.js";
import { FIRST_ROW, wording } from "./page.js";
import { resultsSheet } from "./results.js";
import { arrange, inputsSheet, listsSheet, stepsSheet } from "./sheets.js";

/** A run as an `.xlsx` file in which the inputs are cells and the steps are formulas over them. */
export function liveWorkbook(trace: Trace, language: Language): Uint8Array {
  const model = new Model(trace, new Algebra(wording("sheet.lists")[language], FIRST_ROW));
  arrange(model, trace, language);
  // The lists come last, since the results may add to them.
  return writeWorkbook([
    resultsSheet(model, trace, language),
    inputsSheet(model, language),
    stepsSheet(model, trace, language),
    listsSheet(model, language),
  ]);
}
