import { Figure, type Problem } from "@vigencia/dsl";
import {
  type Accounting,
  type Computed,
  type Group,
  Ledger,
  type LedgerRow,
  type Quick,
} from "@vigencia/runtime";
import type { TableRow } from "../../tables/table.js";
import { accountOf, type Rows } from "../1-read/rows.js";
import type { RowWork } from "../settings.js";
import { Auditor } from "./audit.js";
import { type Grouper, grouperOf } from "./groupers.js";
import type { Reckoning } from "./reckoning.js";

/** Enters each computed row in a ledger, under its group and with its weight. */
export class Bookkeeper {
  readonly ledger: Ledger;
  readonly auditor: Auditor | undefined;
  /** The row that was read or entered last. */
  readonly row: LedgerRow;
  private readonly groupers: readonly Grouper[];
  /** If a figure billed is summed: a row's values, and after them its figures billed. */
  private readonly withBilled: Quick[] | undefined;

  constructor(
    private readonly rows: Rows,
    { runs: [{ bound }] }: Reckoning,
    accounting: Accounting,
    { tolerance }: RowWork,
    private readonly batch: Computed,
  ) {
    const { billed } = rows;
    const { questions } = bound;
    this.ledger = new Ledger(accounting);
    this.auditor = billed.length > 0 ? new Auditor(rows, bound, tolerance) : undefined;
    this.groupers = accounting.by.map((each) => grouperOf(rows, each, bound.billing.exclude));
    this.row = { group: undefined!, number: 0, account: undefined, weight: undefined };
    if (accounting.measures.some(({ at }) => at >= questions.length))
      this.withBilled = [...questions.map(() => ""), ...billed.map(({ figure }) => figure)];
  }

  get groupedBy(): number[] {
    return this.groupers.map(({ at }) => at);
  }

  /** Reads a row's group, weight and figures billed, and gives its errors, those of `uncomputed` first. */
  read(
    row: TableRow,
    number: number,
    uncomputed: readonly Problem[] | undefined,
  ): readonly Problem[] | undefined {
    const { rows, auditor } = this;
    const weight = row.fault ? undefined : rows.weight?.read(row);
    this.row.group = this.ledger.groupOf(this.groupers.map(({ keyOf }) => keyOf(row)));
    this.row.number = number;
    this.row.weight = weight instanceof Figure ? weight : undefined;
    if (rows.account !== undefined) this.row.account = accountOf(rows, row);
    if (weight && !(weight instanceof Figure)) return [...(uncomputed ?? []), weight];
    return uncomputed ?? auditor?.readBilled(row) ?? auditor?.compare(this.batch.values);
  }

  /** The same for a line whose numbers are already in their figures. Gives false if it has errors. */
  readLine(group: Group, number: number): boolean {
    const { row } = this;
    row.group = group;
    row.number = number;
    row.weight = this.rows.weight?.figure;
    return this.auditor?.compare(this.batch.values) === undefined;
  }

  /** Enters the row that was read last, which has no errors, and gives whether it differs from what was billed. */
  enter(): boolean {
    const { ledger, row, withBilled } = this;
    const { values, causes } = this.batch;
    if (withBilled) for (let at = 0; at < values.length; at++) withBilled[at] = values[at]!;
    ledger.enter(row, withBilled ?? values, causes);
    return this.auditor?.enter(ledger, row, values) ?? false;
  }
}
