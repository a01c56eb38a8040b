/**
 * Vigencia without Node's modules, for browsers.
 * @module vigencia/core
 */
export { Decimal, VigenciaError } from "@vigencia/dsl";
export type {
  Basis,
  Code,
  Diagnostic,
  ErrorCode,
  FindingCode,
  JsonValue,
  Language,
  Position,
  RelatedPlace,
  WarningCode,
} from "@vigencia/dsl";
export type {
  BodyLine,
  DefinitionSummary,
  DocumentReference,
  LostDefinition,
  NameSummary,
  NeededInput,
  Reason as LossReason,
  Result,
  ResultValue,
  Run,
  RunData,
  SharedHistoryData,
  Standing,
  StepBranch,
  StepCell,
  StepCheck,
  StepDefinition,
  StepKind,
  StepStretch,
  TableSummary,
  TimelineEntry,
  TraceStep,
  Validity,
} from "@vigencia/runtime";
export type { AuditFormat, DeclaredFormat, PageFormat } from "@vigencia/report";
export type {
  Aspect,
  CauseData,
  ChangeData,
  ChangeSide,
  ComparisonData,
  DiffData,
  Goal,
  LawChangeData,
  LawViewData,
  ProvisionData,
  ReportData,
  ReportSectionData,
  SolutionData,
  SolutionPoint,
} from "@vigencia/runtime";
export type {
  Bill,
  Case,
  Columns,
  FileOptions,
  HistoryOptions,
  Input,
  LanguageOptions,
  Lookup,
  RunOptions,
  Scalar,
} from "./case.js";
export type { Assumption } from "@vigencia/runtime";
export type { BatchResult, BatchRow } from "./batch.js";
export type { DocumentOptions, DocumentSubject, LawQuestion } from "./law.js";
export {
  type CompareOptions,
  compileRulebook,
  type DiffOptions,
  type Rulebook,
} from "./rulebook.js";
export type {
  Amount,
  Asked,
  Call,
  CheckedRow,
  RuleTypes,
  TypedBatchResult,
  TypedCase,
  TypedInputs,
  TypedMethods,
  TypedResults,
  TypedRow,
  TypedRulebook,
  TypedRun,
} from "./typed.js";
