import { ZERO_FIGURE } from "@vigencia/dsl";
import { formatQuantity } from "@vigencia/report";
import { Batch, type Cell, type Group, PairedBatch } from "@vigencia/runtime";
import type { Chunk, SegmentReader, Shortcuts, TableRow } from "../../tables/table.js";
import { KeyTable } from "../1-read/key-table.js";
import { LineReader } from "../1-read/line-reader.js";
import { goThrough, type LineTaker } from "../1-read/lines.js";
import { faultOf, type Rows, type RunReading } from "../1-read/rows.js";
import type { Renderer } from "../4-write/output.js";
import type { RowWork } from "../settings.js";
import { Clerk, type Counts } from "./clerk.js";
import type { Reckoning } from "./reckoning.js";

/** Rendered rows, with what was counted of them. Rows are numbered from 1 within it. */
export interface Part {
  readonly rendered: Uint8Array;
  readonly counts: Counts;
}

/** A segment that was computed on the supposition that it begins at rest. */
export interface SupposedPart extends Part {
  /** The number that its first line was given, and how many it has. */
  readonly firstLine: number;
  readonly lines: number;
}

/**
 * Computes rows that are tied to no others, as they come. A line whose keys are those of an earlier
 * row, byte for byte, repeats that row's recording without being made a row at all.
 */
export class LoneRows implements LineTaker {
  readonly clerk: Clerk;
  readonly shortcuts: Shortcuts;
  private readonly batch: Batch | PairedBatch;
  /** The first run's, and then any second's. */
  private readonly reading: RunReading;
  private readonly cells: Cell[] = [];
  private generation = 0;
  /** That of the line that was read last, or 0. */
  private recording = 0;
  private lineReader!: LineReader;
  /** By a line's key: its recording, and the group that it is summed under. */
  private recordings!: KeyTable<Group | undefined>;

  constructor(
    private readonly rows: Rows,
    reckoning: Reckoning,
    work: RowWork,
    renderer: Renderer | undefined,
  ) {
    const [first, second] = reckoning.runs;
    this.batch = second
      ? new PairedBatch([first, second], { ...work, show: formatQuantity })
      : new Batch(first.bound, first.columns, work);
    this.reading = {
      sources: [...rows.sources, ...(rows.second?.sources ?? [])],
      readers: [...rows.readers, ...(rows.second?.readers ?? [])],
    };
    this.clerk = new Clerk(rows, reckoning, work, this.batch, renderer);
    // A line's digits and empty cells are taken at their word, which a spelling may overrule.
    const respelt = Object.values(work.values ?? {}).some((each) =>
      Object.keys(each).some((cell) => /\d|^$/.test(cell)),
    );
    const copiesLines =
      rows.table.dialect !== undefined && (!renderer || renderer.line !== undefined);
    this.shortcuts = { asLines: copiesLines && !respelt && this.renew().isUsable };
  }

  compute({ rows, lines }: Chunk): void {
    for (const row of rows) this.takeRow(row, false);
    if (lines) goThrough(lines, this);
  }

  /** What has been computed since the last call. Its bytes are overwritten by the next row. */
  take(): Part {
    const { clerk } = this;
    return { rendered: clerk.renderer?.sink.take() ?? new Uint8Array(), counts: clerk.take() };
  }

  computeSegment(reader: SegmentReader, segment: number): Part {
    for (const chunk of reader.chunks(segment, this.shortcuts)) this.compute(chunk);
    return this.take();
  }

  /** Gives nothing if the segment cannot be told without the rows above it, or ends within a row. */
  suppose(segment: number): SupposedPart | undefined {
    const reader = this.rows.table.segments!.reader("anywhere");
    const firstLine = reader.line;
    const { rendered, counts } = this.computeSegment(reader, segment);
    if (reader.isUnsure || !reader.isAtRest) return undefined;
    return { rendered: rendered.slice(), counts, firstLine, lines: reader.line - firstLine };
  }

  readLine(bytes: Uint8Array, start: number): number {
    if (this.generation !== this.batch.generation) this.renew();
    return this.lineReader.read(bytes, start);
  }

  takeLine(bytes: DataView, start: number, end: number): boolean {
    const { batch, clerk, recordings } = this;
    this.recording = recordings.get(this.lineReader);
    if (this.recording === 0 || !batch.repeat(this.recording)) return false;
    return clerk.enterLine(clerk.bookkeeper && recordings.note, bytes, start, end);
  }

  takeRow(row: TableRow, wasRead: boolean): void {
    const { batch, clerk, cells, rows } = this;
    if (row.aside) return clerk.passOver(row);
    const { readers } = this.reading;
    for (let at = 0; at < readers.length; at++) cells[at] = readers[at]!(row);
    const fault = faultOf(rows, row);
    const isSound = clerk.enter(row, clerk.tally.rows + 1, fault ? [fault] : batch.compute(cells));
    const isNew = wasRead && this.recording === 0 && this.generation === batch.generation;
    const recording = isSound && isNew && !this.recordings.isFull ? batch.recordingOfRow() : 0;
    if (recording > 0) this.recordings.add(this.lineReader, recording, clerk.bookkeeper?.row.group);
  }

  private renew(): LineReader {
    const { batch, rows } = this;
    const { billed, weight } = rows;
    const { sources, readers } = this.reading;
    const isAmount = (cell: number): boolean => batch.amounts.some((each) => each.cell === cell);
    const keys = sources.flatMap(({ at }, cell) => (isAmount(cell) ? [] : at));
    const numeric = [
      ...batch.amounts.map((target) => ({
        target,
        at: sources[target.cell]!.at[0]!,
        read: readers[target.cell]!,
      })),
      ...billed.map(({ figure, at, read }) => ({
        target: { figure, isAllowed: () => true },
        at,
        read,
      })),
      ...(weight ? [weight] : []).map(({ figure, at, read }) => ({
        target: { figure, isAllowed: () => figure.compare(ZERO_FIGURE) >= 0 },
        at,
        read,
      })),
    ];
    this.generation = batch.generation;
    this.recordings = new KeyTable();
    this.lineReader = new LineReader(
      rows,
      [...keys, ...(this.clerk.bookkeeper?.groupedBy ?? [])],
      numeric,
    );
    return this.lineReader;
  }
}
