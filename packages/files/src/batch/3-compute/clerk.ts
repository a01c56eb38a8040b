import { Figure, type Problem } from "@vigencia/dsl";
import {
  type BoundCase,
  type Computed,
  detached,
  type Group,
  type GroupData,
  type PassedRow,
  type Quick,
  RowTally,
  type TallyData,
} from "@vigencia/runtime";
import { filledOf } from "../../tables/layout/row-shape.js";
import type { TableRow } from "../../tables/table.js";
import type { Rows } from "../1-read/rows.js";
import { plainText } from "../4-write/delimited.js";
import type { Renderer } from "../4-write/output.js";
import type { NotableRow, RowWork } from "../settings.js";
import { Auditor } from "./audit.js";

/** Of the rows that are passed over, how many a summary names. */
export const MOST_NAMED = 1000;
const LONGEST_NAME = 80;

/** All that was counted of some rows, as plain data. */
export interface Counts {
  readonly tally: TallyData;
  readonly groups: readonly GroupData[];
  /** How many rows were taken for notes, units or totals, and the first of them. */
  readonly notes: number;
  readonly passedOver: readonly PassedRow[];
  readonly notable: readonly NotableRow[];
  readonly withoutColumn: readonly string[];
}

export function firstNotable(rows: NotableRow[], count: number): NotableRow[] {
  return rows.sort((a, b) => a.number - b.number).slice(0, count);
}

function textOf(value: Quick | undefined): string {
  return value === undefined ? "" : value instanceof Figure ? value.toString() : plainText(value);
}

/** Does with each computed row all that is left: audits it, counts it and renders it. */
export class Clerk {
  readonly tally = new RowTally();
  readonly auditor: Auditor | undefined;
  /** Those of the columns that the output gains. */
  readonly headings: readonly string[];
  /** What an audit summed the last row under. */
  group: Group | undefined;
  private notes = 0;
  private passedOver: PassedRow[] = [];
  private notable: NotableRow[] = [];
  private readonly results: number;
  private readonly added: (Quick | undefined)[];
  private readonly remarks: string[] = [];

  constructor(
    private readonly rows: Rows,
    bound: BoundCase,
    private readonly work: RowWork,
    private readonly batch: Computed,
    readonly renderer: Renderer | undefined,
  ) {
    this.auditor = rows.billed.length > 0 ? new Auditor(rows, bound, work) : undefined;
    this.results = bound.questions.length;
    this.headings = [
      ...bound.questions.map(({ text }) => text),
      ...(this.auditor?.headings ?? []),
      ...(work.remarks ? ["remarks"] : []),
      "error",
    ];
    this.added = this.headings.map(() => undefined);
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
    const { batch, auditor, tally } = this;
    const errors = uncomputed ?? auditor?.readBilled(row) ?? auditor?.compare(batch.values);
    this.fill(uncomputed === undefined, errors);
    if (errors) tally.fail(errors, { file: this.rows.table.name, line: row.line }, number);
    else tally.pass(batch.notices, number);
    this.group = auditor?.groupOf(row);
    if (auditor?.enter(this.group!, errors !== undefined) || errors) this.note(row, number);
    this.renderer?.row(row, this.added);
    return errors === undefined;
  }

  /** Takes the row that the batch repeated last, as its bytes. Gives false if it must be entered as a row. */
  enterLine(group: Group | undefined, bytes: DataView, start: number, end: number): boolean {
    const { batch, auditor } = this;
    if (auditor) {
      if (auditor.compare(batch.values)) return false;
      if (this.notable.length < (this.work.notable ?? 0) && auditor.differs()) return false;
      auditor.enter(group!, false);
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
    const groups = this.auditor?.ledger.take() ?? [];
    const withoutColumn = [...this.batch.withoutColumn];
    return { tally: this.tally.take(), groups, notes, passedOver, notable, withoutColumn };
  }

  private note({ cells }: TableRow, number: number): void {
    const { notable: wanted = 0 } = this.work;
    if (wanted === 0) return;
    this.notable.push({ number, cells, added: this.added.map(textOf) });
    if (this.notable.length > 2 * wanted) this.notable = firstNotable(this.notable, wanted);
  }

  private fill(computed: boolean, errors: readonly Problem[] | undefined): void {
    const { added, auditor } = this;
    const { values, notices } = this.batch;
    let at = 0;
    for (; at < this.results; at++) added[at] = computed ? values[at] : undefined;
    if (auditor)
      for (const difference of auditor.differences) added[at++] = errors ? undefined : difference;
    if (this.work.remarks)
      added[at++] = computed
        ? (this.remarks[notices.id] ??= this.tell(notices.problems))
        : undefined;
    added[at] = errors && this.tell(errors);
  }

  private tell(problems: readonly Problem[]): string {
    return problems
      .map(({ code, message }) => `${code}: ${message[this.work.language]}`)
      .join(" | ");
  }
}
