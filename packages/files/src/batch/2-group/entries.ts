import type { Table, TableRow } from "../../tables/table.js";
import { type Sink, viewOf } from "../4-write/sink.js";

/** Where a row stands in its file. */
export interface Standing {
  /** How many rows of the output come before it. */
  readonly position: number;
  /** From 1, without the rows that are not data. */
  readonly number: number;
}

/** A row that waited in a bucket. */
export interface Entry extends Standing {
  readonly row: TableRow;
  /** Its place in its bucket. */
  readonly index: number;
}

/**
 * Rows that wait: for each, its position, its number, and its line or else 0, and apart from those
 * its text. That is a plain line as it is written, or any other row as JSON.
 */
export interface Page {
  readonly counts: Uint8Array;
  readonly texts: Uint8Array;
}

/** Ends a text. JSON escapes it, and a line that has one is written as JSON. */
const END = "\0";
const COUNTS = 12;

/** Writes entries into a page, in UTF-8. */
export class PageWriter {
  constructor(
    readonly counts: Sink,
    readonly texts: Sink,
  ) {}

  row(row: TableRow, standing: Standing): void {
    const { raw } = row;
    const isPlain = raw !== undefined && !row.fault && !row.aside && !raw.includes(END);
    this.count(standing, isPlain ? row.line : 0);
    this.texts.text((isPlain ? raw : JSON.stringify(row)) + END);
  }

  line(bytes: DataView, start: number, end: number, line: number, standing: Standing): void {
    this.count(standing, line);
    this.texts.bytes(bytes, start, end);
    this.texts.text(END);
  }

  private count({ position, number }: Standing, line: number): void {
    this.counts.count(position);
    this.counts.count(number);
    this.counts.count(line);
  }
}

export function readEntries(pages: readonly Page[], { split }: Table): Entry[] {
  const entries: Entry[] = [];
  for (const { counts, texts } of pages) {
    const view = viewOf(counts);
    const text = Buffer.from(texts.buffer, texts.byteOffset, texts.length).toString();
    for (let at = 0, start = 0; at < counts.length; at += COUNTS) {
      const raw = text.slice(start, text.indexOf(END, start));
      const line = view.getUint32(at + 8);
      const row: TableRow =
        line === 0
          ? JSON.parse(raw)
          : { line, cells: split!(raw), raw, fault: undefined, aside: undefined };
      entries.push({
        row,
        index: entries.length,
        position: view.getUint32(at),
        number: view.getUint32(at + 4),
      });
      start += raw.length + 1;
    }
  }
  return entries;
}
