import { Figure, type Problem } from "@vigencia/dsl";
import type { WrittenRow } from "../1-row/columns.js";
import type { RowCause } from "../4-count/causes.js";
import { AccountBatch, type RowListener } from "../account-batch.js";
import type { Computed } from "../batch.js";
import { causeFinder, type RowsRun } from "./causes.js";
import { Pair, type PairSettings } from "./pair.js";

interface Held extends Pick<Computed, "values" | "notices"> {
  readonly errors: readonly Problem[] | undefined;
}

/** Computes two cases for the rows of one account after another. Each run carries its own balances. */
export class PairedAccountBatch extends Pair<AccountBatch> {
  constructor(runs: readonly [RowsRun, RowsRun], settings: PairSettings) {
    super(AccountBatch, runs, settings);
  }

  /** As an account batch's. `others` are the same rows as the second run reads them. */
  compute(
    name: string,
    rows: readonly WrittenRow[],
    listener: RowListener,
    hasLookalike: boolean,
    others: readonly WrittenRow[],
  ): void {
    const { first, second, runs, settings } = this;
    const held: Held[] = [];
    const hold: RowListener = (index, errors) => {
      const values = first.values.map((value) =>
        value instanceof Figure ? new Figure().copy(value) : value,
      );
      held[index] = { values, notices: first.notices, errors };
    };
    first.compute(name, rows, hold, hasLookalike);

    let finder: ((index: number) => RowCause[]) | undefined;
    const causesOf = (index: number): RowCause[] =>
      (finder ??= causeFinder(runs, [rows, others], name, settings))(index);
    const tell: RowListener = (index, own) => {
      const find = settings.causes ? (): RowCause[] => causesOf(index) : undefined;
      const errors = this.settle(held[index]!.errors, own, find);
      if (!errors) this.join(held[index]!, second);
      listener(index, errors);
    };
    second.compute(name, others, tell, hasLookalike);
  }
}
