export { nameText, timelineText } from "./text/browse.js";
export { problemsText, type Severity } from "./text/diagnostics.js";
export { coverageText, verdictText } from "./text/examples.js";
export { explanationText } from "./text/explanation.js";
export { acrossPeriods, historyText, resultsText } from "./text/results.js";
export { type Style, styleOf } from "./text/style.js";
export { liveWorkbook } from "./live/workbook.js";
export * from "./formats.js";
export { comparisonText } from "./text/comparison.js";
