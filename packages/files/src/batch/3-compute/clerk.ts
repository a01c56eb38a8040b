import { applyQuickly, Figure, OPERATORS, type Problem, type Type } from "@vigencia/dsl";
import { draftNotice } from "@vigencia/report";
import {
  type Computed,
  detached,
  doubt,
  type Group,
  type LedgerData,
  type PassedRow,
  type Quick,
  RowTally,
  type TallyData,
} from "@vigencia/runtime";
import { filledOf } from "../../tables/layout/row-shape.js";
import { isCalledTotal } from "../../tables/layout/totals.js";
import type { TableRow } from "../../tables/table.js";
import { billedIn } from "../1-read/billed.js";
import type { Rows } from "../1-read/rows.js";
import { plainText } from "../4-write/delimited.js";
import type { Renderer } from "../4-write/output.js";
import { problem } from "../messages.js";
import type { NotableRow, RowWork } from "../settings.js";
import type { OutputWording } from "./added-columns.js";
import { Bookkeeper } from "./bookkeeper.js";
import type { Reckoning } from "./reckoning.js";

/** Of the rows that are passed over, how many a summary names. */
export const MOST_NAMED = 1000;
const LONGEST_NAME = 80;

/** All that was counted of some rows, as plain data. */
export interface Counts {
  readonly tally: TallyData;
  readonly ledger: LedgerData | undefined;
  /** How many rows were taken for notes, units or totals, and the first of them. */
  readonly notes: number;
  readonly passedOver: readonly PassedRow[];
  readonly notable: readonly NotableRow[];
  /** In a comparison, whether any row so far has had another result in the second run. */
  readonly hasMoved?: boolean;
  /** The entries of `assume` by which this thread has read the file. */
  readonly assumed: readonly string[];
}

export function firstNotable(rows: NotableRow[], count: number): NotableRow[] {
  return rows.sort((a, b) => a.number - b.number).slice(0, count);
}

function textOf(value: Quick | undefined): string {
  return value === undefined ? "" : plainText(value);
}

/** Does with each computed row all that is left: sums it, counts it and renders it. */
export class Clerk {
  readonly tally = new RowTally();
  readonly bookkeeper: Bookkeeper | undefined;
  /** Those of the columns that the output gains. */
  readonly headings: readonly string[];
  private notes = 0;
  private passedOver: PassedRow[] = [];
  private notable: NotableRow[] = [];
  private readonly results: number;
  private readonly sums: boolean;
  private readonly date: string | undefined;
  /** In a comparison, one for each result. */
  private readonly changes: Figure[] | undefined;
  private readonly added: (Quick | undefined)[];
  private readonly remarks: string[] = [];
  private readonly wording: OutputWording;
  /** The added columns whose values are put in words. A program's output has none. */
  private readonly worded: readonly { readonly at: number; readonly type: Type }[];

  constructor(
    private readonly rows: Rows,
    reckoning: Reckoning,
    private readonly work: RowWork,
    private readonly batch: Computed,
    readonly renderer: Renderer | undefined,
  ) {
    const { accounting, results, columns, wording } = reckoning;
    this.bookkeeper = accounting && new Bookkeeper(rows, reckoning, accounting, work, batch);
    this.results = results;
    this.sums = Boolean(accounting?.measures.length);
    this.date = reckoning.date;
    this.changes = rows.second && Array.from({ length: results }, () => new Figure());
    this.headings = [
      ...columns.map(({ heading }) => heading),
      ...(work.remarks ? [wording.heading("remarks")] : []),
      wording.heading("error"),
      ...(work.draft ? [wording.heading("draft")] : []),
    ];
    this.wording = wording;
    this.worded = columns
      .map(({ type }, at) => ({ at, type }))
      .filter(({ type }) => wording.value && type.kind !== "number" && type.kind !== "date");
    this.added = this.headings.map(() => undefined);
    // In every row, so that it outlives sorting, filtering and copying.
    if (work.draft) this.added[this.added.length - 1] = draftNotice(work);
  }

  /** Takes a row that is not data. */
  passOver(row: TableRow): void {
    this.renderer?.copy(row);
    if (row.aside === "empty" || this.notes++ >= MOST_NAMED) return;
    const text = detached(filledOf(row).join(" | ").slice(0, LONGEST_NAME));
    this.passedOver.push({ line: row.line, kind: row.aside!, text });
  }

  /** Takes the row that the batch computed last, or failed to. Gives whether all went well with it. */
  enter(row: TableRow, number: number, uncomputed: readonly Problem[] | undefined): boolean {
    const { batch, bookkeeper, tally } = this;
    const errors =
      (bookkeeper ? bookkeeper.read(row, number, uncomputed) : uncomputed) ?? this.doubtTotal(row);
    this.fill(uncomputed === undefined, errors);
    if (errors) tally.fail(errors, { file: this.rows.table.name, line: row.line }, number);
    else tally.pass(batch.notices, number);
    if (errors) bookkeeper?.ledger.leaveOut(bookkeeper.row);
    if ((errors ?? bookkeeper?.enter()) || this.isShown(number)) this.note(row, number);
    this.renderer?.row(row, this.added);
    return errors === undefined;
  }

  /** Takes the row that the batch repeated last, as its bytes. Gives false if it must be entered as a row. */
  enterLine(group: Group | undefined, bytes: DataView, start: number, end: number): boolean {
    const { batch, bookkeeper } = this;
    if (this.isShown(this.tally.rows + 1)) return false;
    if (bookkeeper) {
      if (!bookkeeper.readLine(group!, this.tally.rows + 1)) return false;
      if (this.notable.length < (this.work.notable ?? 0) && bookkeeper.auditor?.differs())
        return false;
      bookkeeper.enter();
    }
    this.tally.pass(batch.notices);
    if (!this.renderer) return true;
    this.fill(true, undefined);
    this.renderer.line!(bytes, start, end, this.added);
    return true;
  }

  /** Gives all that it has counted, and begins again. */
  take(): Counts {
    const { notes, passedOver, notable } = this;
    this.notes = 0;
    this.passedOver = [];
    this.notable = [];
    const ledger = this.bookkeeper?.ledger.take();
    return {
      tally: this.tally.take(),
      ledger,
      notes,
      passedOver,
      notable,
      hasMoved: this.batch.hasMoved,
      assumed: [...this.rows.assumed],
    };
  }

  /** A total that does not add up the rows at hand is taken for data by the reader, and must not be summed with them unasked. */
  private doubtTotal(row: TableRow): Problem[] | undefined {
    if (
      !this.sums ||
      !isCalledTotal(row, this.rows.table.ordinaryWords) ||
      this.rows.assumes("every-row")
    )
      return undefined;
    return [doubt(problem("ambiguous.summedTotal", {}), "every-row")];
  }

  private isShown(number: number): boolean {
    return this.work.everyRow === true && number <= (this.work.notable ?? 0);
  }

  private note(row: TableRow, number: number): void {
    const { notable: wanted = 0 } = this.work;
    if (wanted === 0) return;
    const added = this.added.map(textOf);
    this.notable.push({ number, cells: row.cells, added, billed: billedIn(this.rows, row) });
    if (this.notable.length > 2 * wanted) this.notable = firstNotable(this.notable, wanted);
  }

  private fill(computed: boolean, errors: readonly Problem[] | undefined): void {
    const { added, changes, wording } = this;
    const { values, notices } = this.batch;
    const auditor = this.bookkeeper?.auditor;
    let at = 0;
    for (let result = 0; result < this.results; result++) {
      const value = (added[at++] = computed ? values[result] : undefined);
      if (!changes) continue;
      const after = (added[at++] = computed ? values[values.length / 2 + result] : undefined);
      added[at++] =
        value instanceof Figure
          ? applyQuickly(OPERATORS["-"], changes[result]!, after as Figure, value)
          : undefined;
    }
    if (computed && this.worded.length > 0) this.putInWords();
    if (auditor)
      for (const difference of auditor.differences) added[at++] = errors ? undefined : difference;
    if (this.date !== undefined) added[at++] = this.date;
    if (this.work.remarks)
      added[at++] = computed
        ? (this.remarks[notices.id] ??= wording.problems(notices.problems))
        : undefined;
    added[at] = errors && wording.problems(errors);
  }

  private putInWords(): void {
    const { added, wording } = this;
    for (const { at, type } of this.worded) {
      const value = added[at];
      if (value !== undefined) added[at] = wording.value?.(value, type);
    }
  }
}
