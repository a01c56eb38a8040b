/**
 * All of `vigencia/core`, and loading from disk.
 * @module vigencia
 */
export * from "./core.js";
export {
  batchFile,
  type BatchFileOptions,
  compareFile,
  type CompareFileOptions,
} from "./batch-file.js";
export type {
  AuditGroup,
  AuditTotals,
  BatchSummary,
  Counted,
  TakenValue,
  Differences,
  FileSummary,
  PassedRow,
  CauseWording,
  ChangeTotal,
  ExtremeRow,
  Extremes,
  FileComparison,
  LedgerTotals,
  Moves,
  RowGroup,
  RowsSummary,
  RowTotals,
  SharedChange,
  SpreadBand,
  SummedCause,
  Sums,
  SumTotal,
} from "@vigencia/runtime";
export { loadCase, loadRulebook } from "./load.js";
export {
  seal,
  type SealOptions,
  verify,
  verifyBatch,
  type VerifyBatchOptions,
  type VerifyOptions,
} from "./records.js";
export type {
  BatchCaveats,
  BatchDifference,
  BatchReplay,
  BatchVerification,
  SealCheck,
  SignatureCheck,
  Verification,
} from "@vigencia/files";
export type {
  Override,
  RecordCaveats,
  RecordDifference,
  RecordedSettings,
  RecordedTotals,
  RecordReplay,
  RecordReview,
  RecordUnderRules,
} from "@vigencia/runtime";
