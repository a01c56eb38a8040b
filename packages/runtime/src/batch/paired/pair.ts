import { equalValues, Figure, type Problem } from "@vigencia/dsl";
import type { BoundCase } from "../../1-bind/case.js";
import type { Settings } from "../../4-review/outcome.js";
import { ofBothRuns } from "../../compare/cases.js";
import type { Column } from "../1-row/columns.js";
import type { RowCause } from "../4-count/causes.js";
import { Noticeboard, type Notices } from "../4-count/notices.js";
import { type Computed, errorsIn } from "../batch.js";
import { type Quick, toValue } from "../quick.js";
import type { RowsRun, Voice } from "./causes.js";

export interface PairSettings extends Settings, Voice {
  /** Also find each row's causes, which takes far longer than computing it. */
  readonly causes?: boolean;
}

type Errors = readonly Problem[] | undefined;

function isSame(first: Quick, second: Quick): boolean {
  return first instanceof Figure
    ? first.compare(second as Figure) === 0
    : equalValues(toValue(first), toValue(second));
}

/** What two runs make of one row. Its `values` are the first run's, and then the second's. */
export abstract class Pair<Run extends Computed> implements Computed {
  readonly values: Quick[] = [];
  causes: readonly RowCause[] | undefined;
  hasMoved = false;
  private readonly board = new Noticeboard();
  notices = this.board.none;
  /** By the ids of each run's notices. */
  private readonly joint: Notices[][] = [];
  protected readonly first: Run;
  protected readonly second: Run;

  constructor(
    Kind: new (
      bound: BoundCase,
      columns: readonly Column[],
      settings: Settings,
      board: Noticeboard,
    ) => Run,
    protected readonly runs: readonly [RowsRun, RowsRun],
    protected readonly settings: PairSettings,
  ) {
    this.first = new Kind(runs[0].bound, runs[0].columns, settings, this.board);
    this.second = new Kind(runs[1].bound, runs[1].columns, settings, this.board);
  }

  protected join(first: Pick<Computed, "values" | "notices">, second: Computed): void {
    const { values, board } = this;
    const { length } = first.values;
    for (let at = 0; at < length; at++) values[at] = first.values[at]!;
    for (let at = 0; at < length; at++) values[length + at] = second.values[at]!;
    for (let at = 0; at < length && !this.hasMoved; at++)
      this.hasMoved = !isSame(values[at]!, values[length + at]!);
    this.notices = (this.joint[first.notices.id] ??= [])[second.notices.id] ??= [
      ...ofBothRuns(first.notices.problems, second.notices.problems),
      ...[first, second].flatMap(({ notices }) => [...notices.doubts, ...notices.takings]),
    ].reduce((all, each) => all.with(board.of(each)), board.none);
  }

  /** Gives the errors of either run, or else those of finding the row's causes. */
  protected settle(before: Errors, after: Errors, find?: () => readonly RowCause[]): Errors {
    if (before ?? after) return ofBothRuns(before ?? [], after ?? []);
    try {
      this.causes = find?.();
      return undefined;
    } catch (thrown) {
      return errorsIn(thrown);
    }
  }
}
