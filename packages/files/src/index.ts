export {
  caseFilesIn,
  filesNamedBy,
  pathsFrom,
  readCaseFile,
  rulebookOfCase,
  withFilesRead,
} from "./case.js";
export { kindOfPath } from "./disk/read.js";
export { createFolder, PendingFile, writeWhole } from "./disk/write.js";
export {
  findRulebook,
  type Folder,
  isRulebookFolder,
  isYamlName,
  openRulebook,
  packageRoot,
} from "./rulebook.js";
export * from "./seal/seal.js";
export * from "./tables/cells.js";
export * from "./tables/data.js";
export * from "./tables/dating.js";
export * from "./tables/headings.js";
export * from "./tables/notation.js";
export * from "./tables/open.js";
export * from "./tables/table.js";
export { askingFor } from "./batch/case.js";
export { BATCH_FORMATS, type BatchFormat } from "./batch/output.js";
export { caseAtRow, openRows, type RowSettings } from "./batch/rows.js";
export { type BatchSettings, runBatch } from "./batch/run.js";
