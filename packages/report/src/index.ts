export { assumedLines, takenNames } from "./format/assumptions.js";
export { nameText, timelineText } from "./text/browse.js";
export { problemsText, type Severity } from "./text/diagnostics.js";
export { coverageText, verdictText } from "./text/examples.js";
export { explanationText } from "./text/explanation.js";
export { circumstances, formatAnswer, historyText, resultsText } from "./text/results.js";
export { changesOfLaw } from "./document/chart.js";
export { consolidatedPage } from "./law/consolidated.js";
export { periodInWords } from "./law/dates.js";
export { diffPage, diffPages, diffText } from "./law/diff.js";
export { resolutionPage } from "./law/resolution.js";
export { texOf, texOfName } from "./document/tex.js";
export { mathOfStep } from "./audit/mathematics.js";
export {
  formatDecimal,
  formatQuantity,
  formatStepDay,
  formatUnrounded,
  formatValue,
  SHORTENED,
} from "./format/figures.js";
export {
  formatBasis,
  formatCitation,
  formatDocument,
  formatGiven,
  formatOrigin,
  formatRivals,
} from "./format/sources.js";
export { gridOf, HELD } from "./format/table.js";
export { escapeMarkup, type Page, webAddress } from "./document/blocks.js";
export { formatTurn, isConditional, quantityOf, remarkOnLabel } from "./format/step.js";
export { type Reader, settingOf, Voice } from "./format/voice.js";
export { type Style, styleOf } from "./text/style.js";
export { liveWorkbook } from "./live/workbook.js";
export * from "./formats.js";
export { comparisonText, formatChange, ledgerOf } from "./text/comparison.js";
export { batchRemarksText, batchText } from "./text/batch.js";
export { csvField, isFormula } from "./format/csv.js";
export { formatStretches } from "./format/stretches.js";
export { serialOf } from "./xlsx/cells.js";
export { MOST_ROWS, rowXml, SHEET_END, type SheetLayout, sheetStart } from "./xlsx/sheet.js";
export { type DeflatedSheet, type SheetCell, WorkbookWriter } from "./xlsx/writer.js";
export { typesText } from "./typescript.js";
export { draftNotice } from "./document/draft.js";
export { zipOf } from "./format/zip.js";
export { groupsByAmount, isListedByAmount } from "./summary/order.js";
export { totalsTables } from "./summary/screen.js";
export { Wording as SummaryWording, writtenInWords } from "./summary/wording.js";
