import { applyQuickly, Figure, OPERATORS, type Problem } from "@vigencia/dsl";
import {
  type BoundCase,
  isAssumed,
  type Ledger,
  type LedgerRow,
  type Quick,
} from "@vigencia/runtime";
import type { TableRow } from "../../tables/table.js";
import { headingsOf } from "../1-read/columns.js";
import type { Rows } from "../1-read/rows.js";
import { problem } from "../messages.js";
import { Tolerance } from "./tolerance.js";

/** Holds each row's results against the figures billed. */
export class Auditor {
  /** Billed less computed, for the last row that had both. */
  readonly differences: Figure[];
  /** Those of the compared results among all results. */
  private readonly positions: readonly number[];
  private readonly tolerances: readonly Tolerance[];

  constructor(
    private readonly rows: Rows,
    { questions, facts }: BoundCase,
    tolerance = "0",
  ) {
    this.positions = rows.billed.map(({ question }) => questions.indexOf(question));
    const isPlain = isAssumed("tolerance", facts.assumed);
    this.tolerances = rows.billed.map(
      ({ question }) => new Tolerance(tolerance, question, isPlain),
    );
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
      const difference = applyQuickly(OPERATORS["-"], this.differences[index]!, figure, computed);
      if (!difference || !this.tolerances[index]!.fitTo(computed))
        return [problem("limit.difference", { heading: headingsOf(this.rows.table)[at]! })];
    }
    return undefined;
  }

  differs(): boolean {
    return this.differences.some((difference, index) =>
      this.tolerances[index]!.isPassedBy(difference),
    );
  }

  /** Enters the differences that are beyond the tolerance, and gives whether there are any. */
  enter(ledger: Ledger, row: LedgerRow, values: readonly Quick[]): boolean {
    let differs = false;
    for (let index = 0; index < this.positions.length; index++) {
      const difference = this.differences[index]!;
      if (!this.tolerances[index]!.isPassedBy(difference)) continue;
      const computed = values[this.positions[index]!] as Figure;
      ledger.enterDifference(row, index, computed, this.rows.billed[index]!.figure, difference);
      differs = true;
    }
    if (differs) row.group.differing++;
    return differs;
  }
}
