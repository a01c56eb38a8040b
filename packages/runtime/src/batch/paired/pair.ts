import type { Problem } from "@vigencia/dsl";
import type { Settings } from "../../4-review/outcome.js";
import { ofBothRuns } from "../../compare/cases.js";
import type { RowCause } from "../4-count/causes.js";
import { Noticeboard, type Notices } from "../4-count/notices.js";
import { type Computed, errorsIn } from "../batch.js";
import type { Quick } from "../quick.js";
import type { Voice } from "./causes.js";

export interface PairSettings extends Settings, Voice {
  /** Also find each row's causes, which takes far longer than computing it. */
  readonly causes?: boolean;
}

type Errors = readonly Problem[] | undefined;

/** What two runs make of one row. Its `values` are the first run's, and then the second's. */
export abstract class Pair implements Computed {
  readonly values: Quick[] = [];
  causes: readonly RowCause[] | undefined;
  protected readonly board = new Noticeboard();
  notices = this.board.none;
  /** By the ids of each run's notices. */
  private readonly joint: Notices[][] = [];
  abstract readonly withoutColumn: ReadonlySet<string>;
  abstract readonly secondWithoutColumn: ReadonlySet<string>;

  protected join(first: Pick<Computed, "values" | "notices">, second: Computed): void {
    const { values, board } = this;
    const { length } = first.values;
    for (let at = 0; at < length; at++) values[at] = first.values[at]!;
    for (let at = 0; at < length; at++) values[length + at] = second.values[at]!;
    this.notices = (this.joint[first.notices.id] ??= [])[second.notices.id] ??= ofBothRuns(
      first.notices.problems,
      second.notices.problems,
    ).reduce((all, each) => all.with(board.of(each)), board.none);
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
