/**
 * All of `vigencia/core`, and loading from disk.
 * @module vigencia
 */
export * from "./core.js";
export { batchFile, type BatchFileOptions } from "./batch-file.js";
export type {
  AuditGroup,
  AuditTotals,
  BatchSummary,
  Counted,
  Differences,
  FileSummary,
  PassedRow,
} from "@vigencia/runtime";
export { loadCase, loadRulebook } from "./load.js";
export { seal, type SealOptions, verify, type VerifyOptions } from "./records.js";
export type { SignatureCheck, Verification } from "@vigencia/files";
export type {
  Override,
  RecordCaveats,
  RecordDifference,
  RecordReplay,
  RecordReview,
  RecordUnderRules,
} from "@vigencia/runtime";
