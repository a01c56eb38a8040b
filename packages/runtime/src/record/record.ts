import {
  compact,
  compile,
  type Diagnostic,
  type Graph,
  isSpan,
  type Language,
  parseDay,
  prefixOf,
  type Problem,
  type SourceFile,
  toDiagnostic,
  VigenciaError,
} from "@vigencia/dsl";
import { editionOf } from "../1-bind/case.js";
import { parseKnown } from "../1-bind/known.js";
import type { BoundCase } from "../1-bind/case.js";
import { acrossPeriods } from "../4-review/across-periods.js";
import { type Outcome, runCase } from "../4-review/outcome.js";
import { traceOf } from "../5-trace/trace.js";
import {
  type Assumption,
  assumptionOf,
  assumptionsData,
  assumptionsOf,
  isAssumed,
} from "../assumptions/assumptions.js";
import { answerOf } from "./capture.js";
import {
  firstDifference,
  firstMovedStep,
  movedResults,
  type RecordDifference,
} from "./differences.js";
import type { RecordBody } from "./format.js";
import { migratedCase, recordedAssumptions } from "./migrate.js";
import { type Override, overridesIn } from "./overrides.js";
import { restoreCase } from "./restore.js";

export { recordOf } from "./capture.js";
export type { RecordDifference } from "./differences.js";
export {
  BATCH_KIND,
  type BatchRecord,
  type RecordedRows,
  type RecordedSettings,
  type RecordedTotals,
  recordedTotals,
} from "./batch.js";
export { canonicalJson, RECORD_FORMAT, type RecordBody, type Seal, textsOf } from "./format.js";
export type { Override } from "./overrides.js";
export { readRecord } from "./read.js";
export { checkRecordSize, refuseLargeRecord } from "./size.js";

/** What came of computing a record again from its own rules and inputs. */
export interface RecordReplay {
  /** Whether every step and result came out as recorded. */
  readonly same: boolean;
  /** The first that did not. */
  readonly difference?: RecordDifference;
  /** Why it could not be computed at all. */
  readonly errors?: readonly Diagnostic[];
}

/** What other rules give for a record's inputs. */
export interface RecordUnderRules {
  /** Whether they give the recorded results. */
  readonly same: boolean;
  /** The rule files that were added, removed or edited. */
  readonly changed_files: readonly string[];
  /** Their files that the record's `known` date keeps out. This and the next two are absent where empty. */
  readonly hidden_files?: readonly string[];
  /** Their checks that the case breaks, other than those that it breaks in the record's own rules. */
  readonly findings?: readonly Diagnostic[];
  /** Likewise, their checks that only caution, or that the record lacks the data for. */
  readonly warnings?: readonly Diagnostic[];
  /** The first step whose value moved. */
  readonly difference?: RecordDifference;
  /** The results that moved. */
  readonly results?: readonly RecordDifference[];
  /** Why they cannot compute the case, such as an input that the record does not hold. */
  readonly errors?: readonly Diagnostic[];
}

/** What a record's results rest on, besides the law and the facts. */
export interface RecordCaveats {
  /** The values that stand in for rules. */
  readonly overrides: readonly Override[];
  /** The day after which no published file was used. */
  readonly known?: string;
  /** The record's own rule files that `known` keeps out. */
  readonly hidden_files: readonly string[];
  /** The day on which each option was chosen; `true` is from its first. */
  readonly options: Readonly<Record<string, string | true>>;
  readonly findings: readonly Diagnostic[];
  readonly warnings: readonly Diagnostic[];
  /** What was assumed when it was sealed. */
  readonly assumptions: readonly Assumption[];
}

/** What computing a record again shows. */
export interface RecordReview extends RecordCaveats {
  readonly replay: RecordReplay;
  /** Present if other rules were given. */
  readonly rules?: RecordUnderRules;
}

function attempt<Done>(
  language: Language,
  work: () => Done,
): Done | { same: false; errors: Diagnostic[] } {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof VigenciaError)) throw error;
    return { same: false, errors: error.problems.map((each) => toDiagnostic(each, language)) };
  }
}

export function compileTexts(rules: RecordBody["rules"]): Graph {
  return compile(Object.entries(rules).map(([name, text]) => ({ name, text })));
}

/**
 * The rule files that differ between a record and a rulebook. One that only goes by another prefix,
 * as where one side extends the other, does not differ.
 */
export function changedFiles(rules: RecordBody["rules"], sources: readonly SourceFile[]): string[] {
  const before = new Map(Object.entries(rules));
  const now = new Map(sources.map(({ name, text }) => [name, text]));
  const names = [...new Set([...before.keys(), ...now.keys()])].sort();
  const bare = (name: string): string => name.slice(prefixOf(name).length);
  const differing = names.filter((name) => before.get(name) !== now.get(name));
  const hasMoved = (name: string, from: typeof now, to: typeof now): boolean =>
    !to.has(name) &&
    differing.some((other) => bare(other) === bare(name) && to.get(other) === from.get(name));
  return differing.filter((name) => !hasMoved(name, before, now) && !hasMoved(name, now, before));
}

function hiddenFiles({ case: { known = "" } }: RecordBody, graph: Graph): string[] {
  const { date, versions } = parseKnown(known);
  const day = parseDay(date);
  const edition = editionOf(graph, day, versions);
  return graph.documents
    .filter((each) => !edition.knows(each, day))
    .map(({ at }) => at.source.name);
}

/** A check's verdict is the same in another rulebook if its name, its formula and its days are. */
function identityOf({ code, rule, at, days }: Problem): string {
  const must = at && isSpan(at) ? at.source.text.slice(at.start, at.end) : "";
  return JSON.stringify([code, rule, must.replace(/\s/g, ""), days]);
}

const ifAny = <Item>(items: Item[]): Item[] | undefined => (items.length > 0 ? items : undefined);

/** A record keeps only the values that were read, so its series have holes that the case's had not. */
function caseOf(record: RecordBody, graph: Graph, file: string): BoundCase {
  const recorded = migratedCase(record);
  return restoreCase({ ...recorded, assume: [...recorded.assume, "fallback"] }, graph, file);
}

function assumptionsIn(
  record: RecordBody,
  outcomes: readonly Outcome[],
  language: Language,
): Assumption[] {
  const recorded = recordedAssumptions(record);
  const replayed = assumptionsOf(outcomes).filter(
    ({ setting }) => !setting.startsWith("fallback") || isAssumed(setting, recorded),
  );
  const ofData = recorded.has("decimal-point") ? [assumptionOf("decimal-point")] : [];
  return assumptionsData([...replayed, ...ofData], language) ?? [];
}

function underRules(
  record: RecordBody,
  own: readonly Outcome[],
  graph: Graph,
  file: string,
  language: Language,
): RecordUnderRules {
  const told = new Set(
    own.flatMap(({ findings, warnings }) => [...findings, ...warnings]).map(identityOf),
  );
  const isNewVerdict = (each: Problem): boolean =>
    ["check-failed", "not-checked", "caution"].includes(each.code) && !told.has(identityOf(each));
  const verdict = attempt(language, () => {
    const outcomes = runCase(caseOf(record, graph, file));
    const answer = answerOf(traceOf(outcomes), language);
    const results = movedResults(record, answer);
    const newIn = (part: "findings" | "warnings"): Diagnostic[] =>
      acrossPeriods(
        outcomes.map((outcome) => ({ ...outcome, [part]: outcome[part].filter(isNewVerdict) })),
        part,
      ).map((each) => toDiagnostic(each, language));
    return compact({
      same: results.length === 0,
      difference: firstMovedStep(record, answer),
      results,
      findings: ifAny(newIn("findings")),
      warnings: ifAny(newIn("warnings")),
    });
  });
  return compact({
    ...verdict,
    changed_files: changedFiles(record.rules, graph.sources),
    hidden_files: ifAny(hiddenFiles(record, graph)),
  });
}

/** These follow from the rules. The other warnings tell of parts of the case that a record does not keep. */
const REPLAYED = ["reconstructed", "proposal", "option-not-offered", "caution"];
const RECORDED = ["gap", "not-checked", "unused"];

function recordedWarnings({ runs }: RecordBody): Diagnostic[] {
  const all = runs
    .flatMap(({ warnings }) => warnings)
    .filter(({ code }) => RECORDED.includes(code));
  // Each period of a history words the same warning with its own dates.
  const causeOf = ({ code, message }: Diagnostic): string =>
    `${code} ${message.replace(/[\d.,…\s-]/g, "")}`;
  return [...new Map(all.map((warning) => [causeOf(warning), warning])).values()];
}

/**
 * Computes a record again from nothing but itself, and also under `rules` if they are given.
 * @throws VigenciaError if a value or a question in it is one that its rules could never have taken.
 */
export function reviewRecord(
  record: RecordBody,
  rules: Graph | undefined,
  file: string,
  language: Language,
): RecordReview {
  const graph = attempt(language, () => compileTexts(record.rules));
  let outcomes: readonly Outcome[] = [];
  let overrides: Override[] = [];
  const replayFrom = (own: Graph): RecordReplay => {
    const bound = caseOf(record, own, file);
    return attempt(language, () => {
      const trace = traceOf((outcomes = runCase(bound)));
      const difference = firstDifference(record, answerOf(trace, record.language));
      overrides = overridesIn(trace, language);
      return compact({ same: !difference, difference });
    });
  };
  const replay = "errors" in graph ? graph : replayFrom(graph);
  const told = (part: "findings" | "warnings"): Diagnostic[] =>
    acrossPeriods(outcomes, part).map((each) => toDiagnostic(each, language));
  return compact({
    replay,
    overrides,
    known: record.case.known,
    hidden_files: "errors" in graph ? [] : hiddenFiles(record, graph),
    options: record.case.options,
    findings: told("findings"),
    warnings: [
      ...told("warnings").filter(({ code }) => REPLAYED.includes(code)),
      ...recordedWarnings(record),
    ],
    assumptions: assumptionsIn(record, outcomes, language),
    rules: rules && underRules(record, outcomes, rules, file, language),
  });
}
