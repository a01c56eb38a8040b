import type { Lines, TableRow } from "../../tables/table.js";
import { viewOf } from "../4-write/sink.js";

const [NEWLINE, RETURN] = [10, 13];

/** Takes plain lines as their bytes, and all others as rows. */
export interface LineTaker {
  /** Gives where the line's feed is, or -1 if it is not plain. */
  readLine(bytes: Uint8Array, start: number): number;
  /** Takes the line that was read last, without its line end. Gives false if it needs it as a row. */
  takeLine(bytes: DataView, start: number, end: number, line: number): boolean;
  /** `wasRead` says whether this is the line that was read last. */
  takeRow(row: TableRow, wasRead: boolean): void;
}

/** Where the next word such as "Total" lies from `start`, which may make its row a subtotal. */
function nextTotal(bytes: Buffer, start: number): number {
  const found = ["otal", "OTAL"].map((part) => bytes.indexOf(part, start, "latin1"));
  return Math.min(...found.map((at) => (at < 0 ? bytes.length : at)));
}

export function goThrough(lines: Lines, taker: LineTaker): void {
  const { bytes } = lines;
  const view = viewOf(bytes);
  let total = nextTotal(bytes, 0);
  for (let start = 0, end; start < bytes.length; start = end + 1) {
    end = lines.isAtRest ? taker.readLine(bytes, start) : -1;
    const wasRead = end >= 0 && end <= total;
    if (
      wasRead &&
      taker.takeLine(view, start, bytes[end - 1] === RETURN ? end - 1 : end, lines.line)
    ) {
      lines.skip();
      continue;
    }
    // A row of several lines is scanned again as each is added, so all the rest go with it.
    if (end < 0) end = lines.isWithinRow ? bytes.length - 1 : bytes.indexOf(NEWLINE, start);
    if (end > total) total = nextTotal(bytes, end);
    for (const row of lines.take(start, end + 1)) taker.takeRow(row, wasRead);
  }
}
