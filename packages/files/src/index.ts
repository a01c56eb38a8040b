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
export { withFolderLocked } from "./disk/lock.js";
export { formatOf, protectInputs } from "./disk/output.js";
export { kindOfPath, plainText, readText } from "./disk/read.js";
export { finishSave, saveTogether } from "./disk/save.js";
export { listenToStaging, type StagingListener } from "./disk/staging.js";
export { DRAFTS_FOLDER, hasUnfinishedSave, savedText } from "./disk/unfinished.js";
export { writeTogether, writeWhole } from "./disk/write.js";
export { departuresFromJournal } from "./journal/departures.js";
export { JOURNAL_FILE, type JournalEntry, journalWith, readJournal } from "./journal/entries.js";
export * from "./users.js";
export { realDestination, referenceFrom } from "./extension.js";
export {
  bundledNames,
  bundledPath,
  findRulebook,
  isRulebookFolder,
  isYamlName,
  packageRoot,
} from "./locate.js";
export { filesOf, type Folder, graphFrom, openRulebook } from "./rulebook.js";
export {
  readFolder,
  readSources,
  type RuleFiles,
  type RuleFolder,
  withExtended,
} from "./sources.js";
export { schemaFiles, shippedFiles } from "./shipped.js";
export * from "./seal/seal.js";
export { openRecord, readSealFile, type SealCheck, signingKey } from "./seal/envelope.js";
export { readPrivateKey } from "./seal/signature.js";
/** @public */
export type { SignatureCheck } from "./seal/signature.js";
/** @public */
export type { BatchCaveats } from "./seal/batch/caveats.js";
/** @public */
export type { BatchDifference } from "./seal/batch/differences.js";
export {
  type BatchReplay,
  type BatchVerification,
  verifyBatchRecord,
} from "./seal/batch/verify.js";
export { type RowsJob, runJob, summaryFileOf } from "./job/job.js";
export { JobFiles } from "./job/job-files.js";
export type { Versus } from "./batch/1-read/second-run.js";
export * from "./tables/cells/cells.js";
export * from "./tables/inputs/data.js";
export { checkSettings, columnsHeaded, openNamed } from "./tables/inputs/settings.js";
export * from "./tables/layout/dating.js";
export * from "./tables/layout/headings.js";
export * from "./tables/cells/notation.js";
export * from "./tables/formats/open.js";
export * from "./tables/table.js";
export type { BatchSettings, NotableRow, Stage } from "./batch/settings.js";
export { addsUp } from "./batch/settings.js";
export { askingFor, withColumnsOf } from "./batch/case.js";
export { headingsOf, headingTest, matchColumns, namesForColumns } from "./batch/1-read/columns.js";
export { BATCH_FORMATS } from "./batch/4-write/output.js";
export { type FoundRow, rowAt } from "./batch/1-read/row-at.js";
export { type UnknownValues, unknownValuesIn } from "./batch/1-read/unknown-values.js";
export type { RowSettings } from "./batch/1-read/rows.js";
export { runBatch } from "./batch/run.js";
export { memoryProblemOf } from "./batch/threads/memory.js";
export { titleOfData } from "./publish/disclosure.js";
export { type Site, siteOf } from "./publish/site.js";
export { writeSite } from "./publish/write.js";
export { sha256 } from "./crypto.js";
