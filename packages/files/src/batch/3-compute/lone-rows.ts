import { Batch, type BoundCase, type Cell, type Group } from "@vigencia/runtime";
import type { Chunk, Lines, SegmentReader, Shortcuts, TableRow } from "../../tables/table.js";
import { KeyTable } from "../1-read/key-table.js";
import { LineReader } from "../1-read/line-reader.js";
import { faultOf, type Rows } from "../1-read/rows.js";
import type { Renderer } from "../4-write/output.js";
import { viewOf } from "../4-write/sink.js";
import type { RowWork } from "../settings.js";
import { Clerk, type Counts } from "./clerk.js";

const [NEWLINE, RETURN] = [10, 13];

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

/** Where the next word such as "Total" lies from `start`, which may make its row a subtotal. */
function nextTotal(bytes: Buffer, start: number): number {
  const found = ["otal", "OTAL"].map((part) => bytes.indexOf(part, start, "latin1"));
  return Math.min(...found.map((at) => (at < 0 ? bytes.length : at)));
}

/**
 * Computes rows that are tied to no others, as they come. A line whose keys are those of an earlier
 * row, byte for byte, repeats that row's recording without being made a row at all.
 */
export class LoneRows {
  readonly clerk: Clerk;
  readonly shortcuts: Shortcuts;
  private readonly batch: Batch;
  private readonly cells: Cell[] = [];
  private generation = 0;
  private lineReader!: LineReader;
  /** By a line's key: its recording, and the group that an audit sums it under. */
  private recordings!: KeyTable<Group | undefined>;

  constructor(
    private readonly rows: Rows,
    bound: BoundCase,
    work: RowWork,
    renderer: Renderer | undefined,
  ) {
    this.batch = new Batch(bound, rows.sources, work);
    this.clerk = new Clerk(rows, bound, work, this.batch, renderer);
    // A line's digits are taken at their word, which a spelling may overrule.
    const respelt = Object.values(work.values ?? {}).some((each) =>
      /\d/.test(Object.keys(each).join()),
    );
    const copiesLines =
      rows.table.dialect !== undefined && (!renderer || renderer.line !== undefined);
    this.shortcuts = { asLines: copiesLines && !respelt && this.renew().isUsable };
  }

  compute({ rows, lines }: Chunk): void {
    for (const row of rows) this.computeRow(row);
    if (lines) this.computeLines(lines);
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

  /** Gives the row's recording, or 0 if it has none that other rows could repeat. */
  private computeRow(row: TableRow): number {
    const { batch, clerk, cells, rows } = this;
    if (row.aside) return (clerk.passOver(row), 0);
    const { readers } = rows;
    for (let at = 0; at < readers.length; at++) cells[at] = readers[at]!(row);
    const fault = faultOf(rows, row);
    const errors = fault ? [fault] : batch.compute(cells);
    return clerk.enter(row, clerk.tally.rows + 1, errors) ? batch.recording : 0;
  }

  private computeLines(lines: Lines): void {
    const { bytes } = lines;
    const { batch, clerk } = this;
    const view = viewOf(bytes);
    let total = nextTotal(bytes, 0);
    for (let start = 0, end; start < bytes.length; start = end + 1) {
      if (this.generation !== batch.generation) this.renew();
      const { lineReader: reader, recordings } = this;
      end = lines.isAtRest ? reader.read(bytes, start) : -1;
      if (end > total) end = -1;
      const recording = end < 0 ? 0 : recordings.get(reader.key, reader.keyLength, reader.hash);
      if (recording > 0 && batch.repeat(recording)) {
        const last = bytes[end - 1] === RETURN ? end - 1 : end;
        if (clerk.enterLine(recordings.note, view, start, last)) {
          lines.skip();
          continue;
        }
      }
      const isNew = end >= 0 && recording === 0;
      // A row of several lines is scanned again as each is added, so all the rest go with it.
      if (end < 0) end = lines.isWithinRow ? bytes.length - 1 : bytes.indexOf(NEWLINE, start);
      if (end > total) total = nextTotal(bytes, end);
      let learnt = 0;
      for (const row of lines.take(start, end + 1)) learnt = this.computeRow(row);
      if (isNew && learnt > 0 && this.generation === batch.generation)
        recordings.add(reader.key, reader.keyLength, reader.hash, learnt, clerk.group);
    }
  }

  private renew(): LineReader {
    const { batch, clerk } = this;
    this.generation = batch.generation;
    this.recordings = new KeyTable();
    return (this.lineReader = new LineReader(
      this.rows,
      batch.amounts,
      clerk.auditor?.groupedBy ?? [],
    ));
  }
}
