import {
  applyQuickly,
  fail,
  Figure,
  OPERATORS,
  parseNumber,
  type Problem,
  type Question,
} from "@vigencia/dsl";
import type { Ledger, LedgerRow, Quick } from "@vigencia/runtime";
import type { TableRow } from "../../tables/table.js";
import { headingsOf } from "../1-read/columns.js";
import type { Rows } from "../1-read/rows.js";
import { problem } from "../messages.js";

/** Holds each row's results against the figures billed. */
export class Auditor {
  /** Billed less computed, for the last row that had both. */
  readonly differences: Figure[];
  /** Those of the compared results among all results. */
  private readonly positions: readonly number[];
  private readonly above: Figure;
  private readonly below: Figure;

  constructor(
    private readonly rows: Rows,
    questions: readonly Question[],
    tolerance = "0",
  ) {
    this.positions = rows.billed.map(({ question }) => questions.indexOf(question));
    const size = parseNumber(
      tolerance.endsWith("%") ? `${tolerance.slice(0, -1).trimEnd()}e-2` : tolerance,
    );
    if (typeof size !== "object" || size.isNegative())
      fail(problem("bad-value.tolerance", { text: tolerance }));
    this.above = new Figure().set(size);
    this.below = new Figure().set(size.negated());
    this.differences = rows.billed.map(() => new Figure());
  }

  /** Reads a row's figures billed, or gives why it cannot. */
  readBilled(row: TableRow): Problem[] | undefined {
    for (const { read } of this.rows.billed) {
      const billed = read(row);
      if (!(billed instanceof Figure)) return [billed];
    }
    return undefined;
  }

  /** Works out the differences, or gives why it cannot. */
  compare(values: readonly Quick[]): Problem[] | undefined {
    for (let index = 0; index < this.positions.length; index++) {
      const { figure, at } = this.rows.billed[index]!;
      const computed = values[this.positions[index]!] as Figure;
      if (!applyQuickly(OPERATORS["-"], this.differences[index]!, figure, computed))
        return [problem("limit.difference", { heading: headingsOf(this.rows.table)[at]! })];
    }
    return undefined;
  }

  differs(): boolean {
    return this.differences.some((difference) => this.exceeds(difference));
  }

  /** Enters the differences that are beyond the tolerance, and gives whether there are any. */
  enter(ledger: Ledger, row: LedgerRow, values: readonly Quick[]): boolean {
    let differs = false;
    for (let index = 0; index < this.positions.length; index++) {
      const difference = this.differences[index]!;
      if (!this.exceeds(difference)) continue;
      const computed = values[this.positions[index]!] as Figure;
      ledger.enterDifference(row, index, computed, this.rows.billed[index]!.figure, difference);
      differs = true;
    }
    if (differs) row.group.differing++;
    return differs;
  }

  private exceeds(difference: Figure): boolean {
    return difference.compare(this.above) > 0 || difference.compare(this.below) < 0;
  }
}
