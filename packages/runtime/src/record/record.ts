import {
  compact,
  compile,
  type Diagnostic,
  type Graph,
  type Language,
  toDiagnostic,
  VigenciaError,
} from "@vigencia/dsl";
import { runCase } from "../4-review/outcome.js";
import { answerOf } from "./capture.js";
import {
  firstDifference,
  firstMovedStep,
  movedResults,
  type RecordDifference,
} from "./differences.js";
import type { RecordBody } from "./format.js";
import { restoreCase } from "./restore.js";

export { recordOf } from "./capture.js";
export type { RecordDifference } from "./differences.js";
export { canonicalJson, type RecordBody, type SealedRecord } from "./format.js";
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
  /** The first step whose value moved. */
  readonly difference?: RecordDifference;
  /** The results that moved. */
  readonly results?: readonly RecordDifference[];
  /** Why they cannot compute the case, such as an input that the record does not hold. */
  readonly errors?: readonly Diagnostic[];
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

/**
 * Computes a record again from nothing but itself.
 * @throws VigenciaError if a value or a question in it is one that its rules could never have taken.
 */
export function replayRecord(record: RecordBody, file: string, language: Language): RecordReplay {
  const graph = attempt(language, () =>
    compile(Object.entries(record.rules).map(([name, text]) => ({ name, text }))),
  );
  if ("errors" in graph) return graph;
  const bound = restoreCase(record.case, graph, file);
  return attempt(language, () => {
    const difference = firstDifference(record, answerOf(runCase(bound), record.language));
    return compact({ same: !difference, difference });
  });
}

/** Puts a record's case to other rules. */
export function recordUnderRules(
  record: RecordBody,
  graph: Graph,
  file: string,
  language: Language,
): RecordUnderRules {
  const before = new Map(Object.entries(record.rules));
  const now = new Map(graph.sources.map(({ name, text }) => [name, text]));
  const verdict = attempt(language, () => {
    const answer = answerOf(runCase(restoreCase(record.case, graph, file)), language);
    const results = movedResults(record, answer);
    return compact({
      same: results.length === 0,
      difference: firstMovedStep(record, answer),
      results,
    });
  });
  const names = [...new Set([...before.keys(), ...now.keys()])].sort();
  return { ...verdict, changed_files: names.filter((name) => before.get(name) !== now.get(name)) };
}
