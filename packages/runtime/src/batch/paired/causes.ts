import { compact, Figure, isNumber, type Language, VigenciaError } from "@vigencia/dsl";
import type { Effective } from "../../1-bind/bill.js";
import type { BoundCase } from "../../1-bind/case.js";
import { Session } from "../../3-evaluate/session.js";
import { explainFailure } from "../../4-review/failures.js";
import { type Answered, answersOf, askAll } from "../../4-review/outcome.js";
import { compareOutcomes, type Comparison } from "../../compare/compare.js";
import { causeData, type ChangeSide, describeCause, type Show } from "../../compare/data.js";
import type { Column, WrittenRow } from "../1-row/columns.js";
import { rowsAsCase } from "../1-row/rows-as-case.js";
import type { CauseWording, RowCause } from "../4-count/causes.js";

/** One of the two runs of a comparison over rows. Each reads the columns that its own rulebook knows. */
export interface RowsRun {
  readonly bound: BoundCase;
  readonly columns: readonly Column[];
}

/** How causes are worded. */
export interface Voice {
  readonly language: Language;
  readonly show?: Show;
}

const KINDS = ["input", "date", "rule"];

/** @throws VigenciaError if a question has no answer. */
export function answer({ questions }: BoundCase, session: Session, on: Effective): Answered {
  session.renewBudget();
  const roots = askAll(session, questions, on);
  if (roots.some(({ value }) => value === undefined))
    throw new VigenciaError(explainFailure(roots, session.facts));
  return { session, on, answers: answersOf(questions, roots) };
}

const lawOf = (side: ChangeSide | undefined): Partial<ChangeSide> | undefined =>
  side && compact({ document: side.document, cite: side.cite, formula: side.formula });

export function causesIn(comparison: Comparison<Answered>, { language, show }: Voice): RowCause[] {
  return comparison.causes.map((cause, turn) => {
    const own = causeData(cause, comparison, language, show);
    const general: CauseWording = {
      message: describeCause(cause, comparison)[language],
      changes: own.changes.map((change) =>
        compact({ ...change, before: lawOf(change.before), after: lawOf(change.after) }),
      ),
    };
    const kinds = cause.changes.map(({ aspect }) => KINDS.indexOf(aspect));
    return {
      key: JSON.stringify(general),
      general,
      own,
      ownKey: JSON.stringify(own.changes.map(({ before, after }) => [before?.value, after?.value])),
      kind: kinds.length > 0 ? Math.max(...kinds) : KINDS.length,
      turn,
      values: cause.values.map((value) => (isNumber(value) ? new Figure().set(value) : undefined)),
    };
  });
}

/**
 * Gives a function that finds the causes of one of an account's rows, as if it were a case. Both runs
 * must have computed it.
 */
export function causeFinder(
  runs: readonly RowsRun[],
  rows: readonly (readonly WrittenRow[])[],
  account: string,
  voice: Voice,
): (index: number) => RowCause[] {
  const [before, after] = runs.map(({ bound, columns }, side) => {
    const { facts, runs: bills } = rowsAsCase(bound, columns, rows[side]!, account);
    const session = new Session(facts);
    return (index: number) => answer(bound, session, bills[index] as Effective);
  });
  return (index) => causesIn(compareOutcomes(before!(index), after!(index)), voice);
}
