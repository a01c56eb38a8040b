import { LIMITS, type Problem } from "@vigencia/dsl";
import { problem } from "../../messages.js";
import type { DraftRow } from "../../table.js";

const [RETURN, SPACE, QUOTE] = [13, 32, 34];

export interface Syntax {
  readonly file: string;
  readonly delimiter: string;
  /** With `\n`, any `\r` before it is part of the line end. */
  readonly newline: "\n" | "\r";
  /** The number of headings, once it is known. */
  readonly width?: number;
}

function withoutReturns(text: string, start: number, end: number): number {
  while (end > start && text.charCodeAt(end - 1) === RETURN) end--;
  return end;
}

/** Quicker than `String.split` on short rows. `width` is the number of cells expected. */
function split(text: string, start: number, end: number, delimiter: number, width = 1): string[] {
  const cells = new Array<string>(width);
  let count = 0;
  for (let at = start; at < end; at++) {
    if (text.charCodeAt(at) !== delimiter) continue;
    cells[count++] = text.slice(start, at);
    start = at + 1;
  }
  cells[count++] = text.slice(start, end);
  if (count < width) cells.length = count;
  return cells;
}

/**
 * Splits text into records as it arrives. A quote that is never rightly closed spoils only its
 * own line: reading begins again on the next.
 */
export class Scanner {
  private pending = "";

  /** Set while the rest of a line that is too long is dropped. */
  private skipping = false;

  /** `line` is the one that it has reached. */
  constructor(
    private readonly syntax: Syntax,
    public line = 1,
  ) {}

  /** The records that `more` completes, after any first ones that the sticky pattern `dull` matches. */
  scan(more: string, last: boolean, dull?: RegExp): DraftRow[] {
    const { newline, width } = this.syntax;
    const delimiter = this.syntax.delimiter.charCodeAt(0);
    // Joined rather than added, which gives a flat string that is quicker to read.
    const text = [this.pending, more].join("");
    const rows: DraftRow[] = [];
    let start = 0;
    if (this.skipping) {
      start = text.indexOf(newline) + 1;
      if (start === 0) return rows;
      this.skipping = false;
    }
    if (dull) {
      dull.lastIndex = start;
      dull.test(text);
      for (; start < dull.lastIndex; this.line++) start = text.indexOf(newline, start) + 1;
    }
    let quote = text.indexOf('"', start);
    while (start < text.length) {
      let end = text.indexOf(newline, start);
      if ((end < 0 ? text.length : end) - start > LIMITS.rowWidth.characters) {
        rows.push(this.tooWide());
        this.skipping = end < 0;
        start = end < 0 ? text.length : end + 1;
        continue;
      }
      if (end < 0 && !last) break;
      if (end < 0) end = text.length;
      if (quote >= 0 && quote < start) quote = text.indexOf('"', start);
      if (quote < 0 || quote > end) {
        const stop = withoutReturns(text, start, end);
        rows.push(this.row(split(text, start, stop, delimiter, width), text.slice(start, stop)));
      } else {
        const record = this.quoted(text, start, end, last);
        if (record === "unfinished") break;
        if (record !== "stray") end = record.end;
        const raw = text.slice(start, withoutReturns(text, start, end));
        if (record === "stray") {
          const cells = split(raw, 0, raw.length, delimiter);
          rows.push(this.row(cells, raw, problem("syntax.quote", {}, this.at())));
        } else {
          rows.push(this.row(record.cells, raw));
          this.line += record.breaks;
        }
      }
      start = end + 1;
    }
    this.pending = text.slice(start);
    return rows;
  }

  get isWithinRow(): boolean {
    return this.pending !== "" || this.skipping;
  }

  /** The cells of one whole record that has no fault. */
  split(raw: string): string[] {
    const { delimiter, width } = this.syntax;
    if (!raw.includes('"')) return split(raw, 0, raw.length, delimiter.charCodeAt(0), width);
    return (this.quoted(raw, 0, raw.length, true) as { cells: string[] }).cells;
  }

  private at(): { file: string; line: number } {
    return { file: this.syntax.file, line: this.line };
  }

  private row(cells: string[], raw: string, fault?: Problem): DraftRow {
    if (cells.length > LIMITS.rowWidth.columns) return this.tooWide();
    return { line: this.line++, cells, raw, fault, aside: undefined };
  }

  private tooWide(): DraftRow {
    return this.row([], "", problem("limit.row", LIMITS.rowWidth, this.at()));
  }

  /** Reads a record that holds a quote. `end` is where its first line ends. */
  private quoted(
    text: string,
    start: number,
    end: number,
    last: boolean,
  ): { cells: string[]; end: number; breaks: number } | "stray" | "unfinished" {
    const { delimiter, newline } = this.syntax;
    const unfinished = text.length - start > LIMITS.rowWidth.characters ? "stray" : "unfinished";
    const firstEnd = end;
    const cells: string[] = [];
    let stop = withoutReturns(text, start, end);
    for (let at = start; at <= stop; at++) {
      let open = at;
      while (text.charCodeAt(open) === SPACE) open++;
      if (text.charCodeAt(open) !== QUOTE) {
        const next = text.indexOf(delimiter, at);
        const cellEnd = next < 0 || next > stop ? stop : next;
        cells.push(text.slice(at, cellEnd));
        at = cellEnd;
        continue;
      }
      let close = text.indexOf('"', open + 1);
      const first = close;
      while (close >= 0 && text.charCodeAt(close + 1) === QUOTE)
        close = text.indexOf('"', close + 2);
      if (close < 0) return last ? "stray" : unfinished;
      if (close > end) {
        end = text.indexOf(newline, close);
        if (end < 0 && !last) return unfinished;
        if (end < 0) end = text.length;
        stop = withoutReturns(text, close, end);
      }
      const cell = text.slice(open + 1, close);
      cells.push(close === first ? cell : cell.replaceAll('""', '"'));
      at = close + 1;
      while (text.charCodeAt(at) === SPACE) at++;
      if (at < stop && text[at] !== delimiter) return "stray";
    }
    if (end === firstEnd) return { cells, end, breaks: 0 };
    const lines = text.slice(start, stop).split(newline);
    return end - start > LIMITS.rowWidth.characters || this.swallowsRows(lines, cells.length)
      ? "stray"
      : { cells, end, breaks: lines.length - 1 };
  }

  /** Two stray quotes can pair up. The lines between them are then each a whole row. */
  private swallowsRows(lines: readonly string[], count: number): boolean {
    const { delimiter, width = count } = this.syntax;
    const whole = (line: string): boolean => line.split(delimiter).length >= width;
    return width > 1 && lines.every((line) => whole(line) || line.trim() === "");
  }
}
