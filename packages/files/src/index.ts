export {
  caseFilesIn,
  filesNamedBy,
  parseCase,
  pathsFrom,
  readCaseFile,
  rulebookOfCase,
  withFilesRead,
} from "./case.js";
export { encode, type Encoding } from "./disk/encoding.js";
export { failOnFile } from "./disk/errors.js";
export { createFolder, writeInto } from "./disk/folder.js";
export { entriesIn, kindOfPath, readText } from "./disk/read.js";
export { PendingFile, writeTogether, writeWhole } from "./disk/write.js";
export {
  bundledPath,
  filesOf,
  findRulebook,
  type Folder,
  isRulebookFolder,
  isYamlName,
  openRulebook,
  packageRoot,
  readSources,
} from "./rulebook.js";
export { schemaFiles, shippedFiles } from "./shipped.js";
export * from "./seal/seal.js";
export * from "./tables/cells.js";
export * from "./tables/data.js";
export * from "./tables/dating.js";
export * from "./tables/headings.js";
export * from "./tables/notation.js";
export * from "./tables/open.js";
export * from "./tables/table.js";
export { askingFor } from "./batch/case.js";
export { headingsOf, headingTest, matchColumns, namesForColumns } from "./batch/columns.js";
export { BATCH_FORMATS, plainText } from "./batch/output.js";
export { caseAtRow, cellsAtRow, openRows, type RowSettings } from "./batch/rows.js";
export { type BatchSettings, runBatch } from "./batch/run.js";
