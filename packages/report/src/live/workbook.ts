import { fail, languageProblem, LIMITS, sizeOf } from "@vigencia/dsl";
import type { Trace } from "@vigencia/runtime";
import { draftNotice } from "../document/draft.js";
import { type FileReader, Voice } from "../format/voice.js";
import { sheetLedBy } from "../xlsx/notice.js";
import { writeWorkbook } from "../xlsx/writer.js";
import { Algebra } from "./algebra.js";
import { captionsFor } from "./captions.js";
import { Model } from "./model.js";
import { FIRST_ROW, wording } from "./page.js";
import { resultsSheet } from "./results.js";
import { arrange, inputsSheet, listsSheet, stepsSheet } from "./sheets.js";

function checkRows(rows: number, { steps }: Trace): void {
  if (rows > LIMITS.workbookRows)
    fail(languageProblem("limit.workbook", LIMITS, steps.at(-1)?.name.definitions[0]?.at));
}

/** A run as an `.xlsx` file in which the inputs are cells and the steps are formulas over them. */
export function liveWorkbook(trace: Trace, reader: FileReader): Uint8Array {
  const { language } = reader;
  const voice = new Voice(trace.outcome.session.facts.graph, reader);
  // Each value given takes a row, which tells of most excesses before any formula is built.
  const given = new Set(
    trace.steps.flatMap(({ step, forCheck }) => (!forCheck && step.given) || []),
  );
  checkRows(
    [...given].reduce((rows, { value }) => rows + sizeOf(value), 0),
    trace,
  );
  const model = new Model(
    trace,
    new Algebra(wording("sheet.lists")[language], FIRST_ROW, captionsFor(voice)),
  );
  checkRows(model.inputs.cells.length + model.steps.length + model.algebra.cells.length, trace);
  arrange(model, trace, language);
  // The lists come last, since the results may add to them.
  return writeWorkbook(
    [
      resultsSheet(model, trace, voice),
      inputsSheet(model, voice),
      stepsSheet(model, trace, voice),
      listsSheet(model, language),
    ].map((sheet) => sheetLedBy(draftNotice(reader), sheet)),
  );
}
