import type { Problem } from "@vigencia/dsl";
import {
  Batch,
  type BoundCase,
  type Cell,
  detached,
  type PassedRow,
  type Quick,
  RowTally,
} from "@vigencia/runtime";
import { mergedAway } from "../tables/inputs/faults.js";
import { filledOf } from "../tables/layout/row-shape.js";
import type { TableRow } from "../tables/table.js";
import { Auditor } from "./audit.js";
import type { Output } from "./output.js";
import type { Rows } from "./rows.js";
import type { BatchSettings } from "./settings.js";

const NO_GROUP: readonly string[] = [];
const MOST_NAMED = 1000;
const LONGEST_NAME = 80;

/** Computes each row of a file, counts it and writes it out. */
export class RowRunner {
  readonly batch: Batch;
  readonly tally = new RowTally();
  readonly auditor: Auditor | undefined;
  /** Those of the columns that the output gains. */
  readonly headings: readonly string[];
  /** How many rows were taken for notes, units or totals, and the first of them. */
  notes = 0;
  readonly passedOver: PassedRow[] = [];
  /** What an audit summed the last row under. */
  group = NO_GROUP;
  private readonly columnsRead: readonly number[];
  private readonly cells: Cell[] = [];
  private readonly added: (Quick | undefined)[];
  private readonly remarks: string[] = [];

  constructor(
    private readonly rows: Rows,
    bound: BoundCase,
    private readonly settings: BatchSettings,
    private readonly output: Output | undefined,
  ) {
    this.batch = new Batch(bound, rows.sources, settings);
    this.columnsRead = [...rows.sources, ...rows.billed].flatMap(({ at }) => at);
    const positions = rows.billed.map(({ question }) => bound.questions.indexOf(question));
    this.auditor = positions.length > 0 ? new Auditor(rows, positions, settings) : undefined;
    this.headings = [
      ...bound.questions.map(({ text }) => text),
      ...(this.auditor?.headings ?? []),
      ...(settings.remarks ? ["remarks"] : []),
      "error",
    ];
    this.added = this.headings.map(() => undefined);
  }

  get groupedBy(): readonly number[] {
    return this.auditor?.groupedBy ?? [];
  }

  /** Gives the row's recording, or 0 if it has none that other rows could repeat. */
  run(row: TableRow): number {
    const { batch, auditor, tally, cells } = this;
    if (row.aside) {
      this.output?.copy(row);
      if (row.aside !== "empty" && this.notes++ < MOST_NAMED) {
        const text = detached(filledOf(row).join(" | ").slice(0, LONGEST_NAME));
        this.passedOver.push({ line: row.line, kind: row.aside, text });
      }
      return 0;
    }
    const { readers, table } = this.rows;
    for (let at = 0; at < readers.length; at++) cells[at] = readers[at]!(row);
    const fault = row.fault ?? mergedAway(table, row, this.columnsRead);
    const uncomputed = fault ? [fault] : batch.compute(cells);
    const errors = uncomputed ?? auditor?.readBilled(row) ?? auditor?.compare(batch.values);
    this.fill(uncomputed === undefined, errors);
    if (errors) tally.fail(errors, { file: table.name, line: row.line });
    else tally.pass(batch.notices);
    if (auditor) this.group = auditor.groupOf(row);
    if (auditor?.enter(this.group, errors !== undefined) || errors)
      this.settings.onNotable?.(tally.rows, row, this.added);
    this.output?.row(row, this.added);
    return errors ? 0 : batch.recording;
  }

  /** Takes a line whose numbers are already in their figures through a recording, if that fits it. */
  repeat(
    recording: number,
    group: readonly string[],
    bytes: Uint8Array,
    start: number,
    end: number,
  ): boolean {
    const { batch, auditor } = this;
    if (!batch.repeat(recording) || auditor?.compare(batch.values)) return false;
    if (this.settings.onNotable && auditor?.differs()) return false;
    this.fill(true, undefined);
    this.tally.pass(batch.notices);
    auditor?.enter(group, false);
    this.output?.line!(bytes, start, end, this.added);
    return true;
  }

  private fill(computed: boolean, errors: readonly Problem[] | undefined): void {
    const { added, auditor } = this;
    const { questions, values, notices } = this.batch;
    let at = 0;
    for (; at < questions.length; at++) added[at] = computed ? values[at] : undefined;
    if (auditor)
      for (const difference of auditor.differences) added[at++] = errors ? undefined : difference;
    if (this.settings.remarks)
      added[at++] = computed
        ? (this.remarks[notices.id] ??= this.tell(notices.problems))
        : undefined;
    added[at] = errors && this.tell(errors);
  }

  private tell(problems: readonly Problem[]): string {
    return problems
      .map(({ code, message }) => `${code}: ${message[this.settings.language]}`)
      .join(" | ");
  }
}
