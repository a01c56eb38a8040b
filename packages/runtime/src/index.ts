export { formatEffective, hasOwnPeriod, type Standpoint } from "./1-bind/bill.js";
export { bindCase, type BoundCase, editionOf, type Facts } from "./1-bind/case.js";
export { formatKnown, formatVersion, joinKnown, lastDayOf, parseKnown } from "./1-bind/known.js";
export {
  type Assumption,
  assumptionOf,
  assumptionsData,
  assumptionsFor,
  assumptionsOf,
  ASSUMPTION_KINDS,
  doubt,
  isAssumed,
  unsettled,
} from "./assumptions/assumptions.js";
export { withoutBlanks } from "./1-bind/blanks.js";
export { overlay } from "./1-bind/overlay.js";
export { isDated } from "./1-bind/series.js";
export { prevailingAmong } from "./3-evaluate/spread.js";

export { titleOf, nameOfTitle, unknownInput } from "./1-bind/inputs.js";
export { readGiven } from "./1-bind/values.js";
/** @public */
export type { Reason } from "./2-select/select.js";
export type { Step } from "./3-evaluate/step.js";
export { acrossPeriods } from "./4-review/across-periods.js";
export { type Outcome, runCase, runSingle } from "./4-review/outcome.js";
export * from "./5-trace/run.js";
export type { Substitution } from "./5-trace/substitute.js";
export * from "./5-trace/trace-data.js";
export * from "./5-trace/trace.js";
export * from "./browse/asked.js";
export * from "./browse/name.js";
export { Prospects } from "./browse/prospects.js";
export { type Standing, type Status, statusInEdition, statusOf } from "./browse/standing.js";
export { type TimelineEntry, timelineOf, type Validity, validityOf } from "./browse/timeline.js";
export * from "./law/data.js";
export {
  diffOfLaw,
  type LawChange,
  type LawDiff,
  type LawView,
  type ReadProvision,
} from "./law/diff.js";
export * from "./law/effects.js";
export * from "./law/turns.js";
export * from "./law/view.js";
export { Law, type Provision } from "./law/in-force.js";
export * from "./draft/premises.js";
export { isSameTree } from "./draft/same-tree.js";
export { type RuleTrial, trialsOfRule } from "./draft/trial.js";
export * from "./examples/coverage.js";
export * from "./examples/discovery.js";
export * from "./examples/expectations.js";
export * from "./5-trace/probe.js";
export * from "./record/record.js";
export * from "./solve/solve.js";
export * from "./compare/cases.js";
export * from "./compare/compare.js";
export { type BlindSpots, judgeBlindSpots } from "./compare/shadows.js";
export * from "./compare/data.js";
export * from "./declared/data.js";
export * from "./declared/fill.js";
/** @public */
export type { Aspect } from "./compare/blend.js";
export { AccountBatch } from "./batch/account-batch.js";
export { Batch, type Computed } from "./batch/batch.js";
export { caseRowComputer, computeTiedRows, type ComputedRow } from "./batch/case-rows.js";
export * from "./batch/4-count/ledger.js";
export { Noticeboard } from "./batch/4-count/notices.js";
export { type Quick, toValue } from "./batch/quick.js";
export { caseOfRow, likenessOf, type RowInAccount } from "./batch/1-row/rows-as-case.js";
export type { Cell, Column, WrittenRow } from "./batch/1-row/columns.js";
export * from "./batch/4-count/tally.js";
export type * from "./batch/4-count/summary.js";
/** @public */
export type { CauseWording, SharedChange } from "./batch/4-count/causes.js";
export { type Accounting, type Group, isRate, type Measure } from "./batch/4-count/group.js";
export { PairedAccountBatch } from "./batch/paired/account-batch.js";
export { PairedBatch } from "./batch/paired/batch.js";
export { blindSpotsInRow } from "./batch/paired/shadows.js";
export type { RowsRun } from "./batch/paired/causes.js";
export { detached } from "./batch/detached.js";
export { openCalculator, readAnswer, withAnswers } from "./publish/answers.js";
export { anchorOf, type Ask, type SiteData } from "./publish/format.js";
export { type Publication, publicationOf } from "./publish/publication.js";
export { needsOfRow } from "./batch/row-needs.js";
export { doubtOfShared, isOfBill } from "./batch/1-row/shared.js";
