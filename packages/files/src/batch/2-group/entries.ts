import type { Table, TableRow } from "../../tables/table.js";

/** A row that waits in a bucket. */
export interface Entry {
  readonly row: TableRow;
  /** Its place in its bucket. */
  readonly index: number;
  /** How many rows of the output come before it. */
  readonly position: number;
  /** From 1, without the rows that are not data. */
  readonly number: number;
}

/** Ends an entry. JSON escapes it, and a line that has one is written as JSON. */
const END = "\0";

/** A plain line of a text file is kept as it is written, and any other row as JSON. */
export function writeEntry(row: TableRow, position: number, number: number): string {
  const { raw } = row;
  if (raw === undefined || row.fault || row.aside || raw.includes(END))
    return `${JSON.stringify([position, number, row])}${END}`;
  return `${position} ${number} ${row.line} ${raw}${END}`;
}

/** Each of `pieces` holds whole entries. */
export function readEntries(pieces: readonly Uint8Array[], { split }: Table): Entry[] {
  const entries: Entry[] = [];
  for (const piece of pieces) {
    const text = Buffer.from(piece.buffer, piece.byteOffset, piece.length).toString();
    let at = 0;
    const readCount = (): number => {
      let count = 0;
      for (let code; (code = text.charCodeAt(at++)) !== 32;) count = 10 * count + code - 48;
      return count;
    };
    while (at < text.length) {
      const index = entries.length;
      const end = text.indexOf(END, at);
      if (text[at] === "[") {
        const [position, number, row] = JSON.parse(text.slice(at, end)) as [
          number,
          number,
          TableRow,
        ];
        entries.push({ row, index, position, number });
      } else {
        const position = readCount();
        const number = readCount();
        const line = readCount();
        const raw = text.slice(at, end);
        const row = { line, cells: split!(raw), raw, fault: undefined, aside: undefined };
        entries.push({ row, index, position, number });
      }
      at = end + 1;
    }
  }
  return entries;
}
