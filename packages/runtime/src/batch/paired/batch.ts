import type { Problem } from "@vigencia/dsl";
import type { Amount } from "../1-row/amounts.js";
import type { Cell } from "../1-row/columns.js";
import type { RowCause } from "../4-count/causes.js";
import { Batch } from "../batch.js";
import type { RowsRun } from "./causes.js";
import { LoneCauses } from "./lone-causes.js";
import { Pair, type PairSettings } from "./pair.js";

/** Computes two cases for rows that are tied to no others. A row's cells are the first run's, and then the second's. */
export class PairedBatch extends Pair<Batch> {
  private readonly finder: LoneCauses;
  /** Two entries for each of its own recordings: the first run's, and the second's. */
  private recordings = [0, 0];
  private recordedIn = 0;

  constructor(runs: readonly [RowsRun, RowsRun], settings: PairSettings) {
    super(Batch, runs, settings);
    this.finder = new LoneCauses(runs, settings);
  }

  get generation(): number {
    return this.first.generation + this.second.generation;
  }

  get amounts(): readonly Pick<Amount, "cell" | "figure" | "isAllowed">[] {
    const offset = this.runs[0].columns.length;
    const seconds = this.second.amounts.map((amount) => ({
      cell: offset + amount.cell,
      figure: amount.figure,
      isAllowed: () => amount.isAllowed(),
    }));
    return [...this.first.amounts, ...seconds];
  }

  compute(cells: readonly Cell[]): readonly Problem[] | undefined {
    const { first, second, runs, settings } = this;
    const others = cells.slice(runs[0].columns.length);
    const find = settings.causes
      ? (): readonly RowCause[] => this.finder.of([cells.slice(0, runs[0].columns.length), others])
      : undefined;
    const errors = this.settle(first.compute(cells), second.compute(others), find);
    if (!errors) this.join(first, second);
    return errors;
  }

  /** As a batch's. A row's causes need its cells, so with them no row is repeated. */
  recordingOfRow(): number {
    const [first, second] = [this.first.recordingOfRow(), this.second.recordingOfRow()];
    if (first === 0 || second === 0 || this.settings.causes) return 0;
    if (this.recordedIn !== this.generation) this.recordings = [0, 0];
    this.recordedIn = this.generation;
    return this.recordings.push(first, second) - 2;
  }

  repeat(recording: number): boolean {
    const { first, second, recordings } = this;
    if (!first.repeat(recordings[recording]!) || !second.repeat(recordings[recording + 1]!))
      return false;
    this.join(first, second);
    return true;
  }
}
