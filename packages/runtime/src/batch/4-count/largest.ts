import { compact, Decimal, Figure } from "@vigencia/dsl";
import type { ExtremeRow } from "./summary.js";

const KEPT = 10;

/** A row with its group's key, as plain data. */
export interface LargeRow extends Omit<ExtremeRow, "by"> {
  readonly key: readonly string[];
}

interface Kept extends Pick<LargeRow, "row" | "account" | "key"> {
  readonly before: Figure;
  readonly after: Figure;
  readonly difference: Figure;
}

const figureOf = (text: string): Figure => new Figure().set(new Decimal(text));

/** The rows with the largest differences one way. Of equal ones it keeps the first in the file. */
export class Largest {
  private kept: Kept[] = [];

  /** `sign` is 1 for rises, and -1 for falls. */
  constructor(private readonly sign: 1 | -1) {}

  /** Whether a row would be kept. Nearly none is, so this is asked before its entry is made. */
  wants(difference: Figure, row: number): boolean {
    const last = this.kept[KEPT - 1];
    return last === undefined || this.order(difference, row, last) < 0;
  }

  /** Keeps a copy of the row's figures. */
  keep({ before, after, difference, row, account, key }: Kept): void {
    const copy = (figure: Figure): Figure => new Figure().copy(figure);
    const place = this.kept.findLastIndex((other) => this.order(difference, row, other) > 0) + 1;
    const entry = {
      row,
      account,
      key,
      before: copy(before),
      after: copy(after),
      difference: copy(difference),
    };
    this.kept.splice(place, 0, entry);
    this.kept.length = Math.min(this.kept.length, KEPT);
  }

  /** Gives its rows, and begins again. */
  take(): LargeRow[] {
    const { kept } = this;
    this.kept = [];
    return kept.map(({ before, after, difference, ...row }) =>
      compact({
        ...row,
        before: String(before),
        after: String(after),
        difference: String(difference),
      }),
    );
  }

  /** Adds rows that were numbered as if `rowsBefore` were not there. */
  add(rows: readonly LargeRow[], rowsBefore: number): void {
    for (const each of rows) {
      const [difference, row] = [figureOf(each.difference), each.row + rowsBefore];
      if (!this.wants(difference, row)) break;
      this.keep({
        ...each,
        row,
        difference,
        before: figureOf(each.before),
        after: figureOf(each.after),
      });
    }
  }

  private order(difference: Figure, row: number, other: Kept): number {
    return this.sign * other.difference.compare(difference) || row - other.row;
  }
}
