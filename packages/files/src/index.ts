export {
  caseFilesIn,
  filesNamedBy,
  parseCase,
  pathsFrom,
  readCaseFile,
  rulebookOfCase,
  withFilesRead,
} from "./case.js";
export { encode } from "./disk/encoding.js";
export { failOnFile } from "./disk/errors.js";
export { createFolder, writeInto } from "./disk/folder.js";
export { formatOf, protectInputs } from "./disk/output.js";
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
export * from "./tables/cells/cells.js";
export * from "./tables/inputs/data.js";
export * from "./tables/layout/dating.js";
export * from "./tables/layout/headings.js";
export * from "./tables/cells/notation.js";
export * from "./tables/formats/open.js";
export * from "./tables/table.js";
export type { BatchSettings } from "./batch/settings.js";
export { askingFor } from "./batch/case.js";
export { headingsOf, headingTest, matchColumns, namesForColumns } from "./batch/columns.js";
export { BATCH_FORMATS, plainText } from "./batch/output.js";
export { caseAtRow, cellsAtRow, openRows, type RowSettings } from "./batch/rows.js";
export { runBatch } from "./batch/run.js";
