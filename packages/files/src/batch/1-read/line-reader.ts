import type { Encoding } from "../../disk/encoding.js";
import { mayBeginANote } from "../../tables/layout/aside.js";
import type { TableRow } from "../../tables/table.js";
import { LabelSpotter } from "./label-spotter.js";
import { NumberColumn, type NumberTarget } from "./number-column.js";
import type { Rows } from "./rows.js";

const [NEWLINE, RETURN, SPACE, QUOTE, ZERO] = [10, 13, 32, 34, 48];
const LONGEST_LINE = 4096;

/** By byte, whether a cell that begins with it is sure to be no spreadsheet formula. In UTF-8, other bytes may begin a space. */
function plainBeginnings(encoding: Encoding): Uint8Array {
  const isLetter = (byte: number): boolean =>
    encoding === "utf-8" ? byte >= 0xc3 && byte < 0xe0 : byte > 0xa0;
  return Uint8Array.from({ length: 256 }, (_, byte) =>
    Number(
      byte < 128 ? byte > SPACE && !"=@+-".includes(String.fromCharCode(byte)) : isLetter(byte),
    ),
  );
}

const isDigit = (byte: number): boolean => byte >= ZERO && byte <= ZERO + 9;

/** A column of numbers: where it is, its ordinary reader, and what takes them. */
export interface Numeric {
  readonly at: number;
  readonly read: (row: TableRow) => unknown;
  readonly target: NumberTarget;
}

/**
 * Reads a line from its bytes, without making a text or a row of it: its numbers into their figures,
 * and its other cells that matter into a `key`. It gives up on any line that is not plainly one row
 * of data, which can be copied to the output as it is.
 */
export class LineReader {
  readonly key = new Uint8Array(2 * LONGEST_LINE);
  keyLength = 0;
  hash = 0;
  /** False if no line of the file can be read so. */
  readonly isUsable: boolean;
  /** By column. */
  private readonly numbers: (NumberColumn | undefined)[];
  private readonly isKey: boolean[];
  private readonly delimiter: number;
  private readonly beginsPlainly: Uint8Array;
  private readonly spotters: LabelSpotter[];
  private readonly noteStarts = new Map<number, boolean>();

  /** `keys` are the columns that make up the key. */
  constructor(
    { table, notation }: Rows,
    keys: readonly number[],
    numeric: readonly Numeric[] = [],
  ) {
    this.delimiter = table.dialect!.delimiter.charCodeAt(0);
    this.beginsPlainly = plainBeginnings(table.dialect!.encoding);
    this.spotters = table.heading.cells.map((_, at) => new LabelSpotter(table.ordinaryWords[at]));
    this.isKey = table.heading.cells.map((_, column) => keys.includes(column));
    this.numbers = table.heading.cells.map(() => undefined);
    this.isUsable = numeric.every(({ target, at, read }) => {
      if (this.isKey[at]) return false;
      this.numbers[at] = new NumberColumn(
        target,
        read,
        at,
        notation.decimalMark,
        this.delimiter,
        this.numbers[at],
      );
      return this.numbers[at].isPlain;
    });
  }

  /** Gives where the line's feed is, or -1. */
  read(bytes: Uint8Array, start: number): number {
    const { key, numbers, isKey, delimiter, spotters } = this;
    const last = numbers.length - 1;
    let at = start;
    let length = 0;
    let hash = 0;
    if (this.mayBeNote(bytes, bytes[start] === QUOTE ? start + 1 : start)) return -1;
    for (let column = 0; ; column++) {
      const number = numbers[column];
      const from = at;
      at = number ? number.read(bytes, at) : this.endOfText(bytes, at);
      if (at < 0) return -1;
      if (number) key[length++] = number.wasEmpty ? 0 : 1;
      else if (spotters[column]!.spots(bytes, from, at)) return -1;
      else if (isKey[column]) {
        for (let each = from; each < at; each++)
          hash = (Math.imul(hash, 31) + (key[length++] = bytes[each]!)) | 0;
        hash = (Math.imul(hash, 31) + (key[length++] = delimiter)) | 0;
      }
      // A row whose second cell is empty may be a note.
      if (column === 1 && at - from <= (bytes[from] === QUOTE ? 2 : 0)) return -1;
      if (column === last) break;
      if (bytes[at++] !== delimiter) return -1;
    }
    if (bytes[at] === RETURN) at++;
    this.keyLength = length;
    this.hash = hash;
    return bytes[at] === NEWLINE && at - start < LONGEST_LINE ? at : -1;
  }

  /** Where the cell that begins at `at` ends, or -1 if it could be a formula or goes on past its line. */
  private endOfText(bytes: Uint8Array, at: number): number {
    const { delimiter, beginsPlainly } = this;
    let byte = bytes[at]!;
    if (byte !== QUOTE) {
      if (byte !== delimiter && byte !== NEWLINE && byte !== RETURN && beginsPlainly[byte] === 0)
        return -1;
      while (byte !== delimiter && byte > RETURN) byte = bytes[++at]!;
      return at;
    }
    if (beginsPlainly[bytes[at + 1]!] === 0) return -1;
    // A doubled quote closes the cell and opens it again.
    while (bytes[at] === QUOTE) {
      do byte = bytes[++at]!;
      while (byte !== QUOTE && byte > RETURN);
      if (byte !== QUOTE) return -1;
      at++;
    }
    return at;
  }

  private mayBeNote(bytes: Uint8Array, start: number): boolean {
    const first = bytes[start]!;
    const second = bytes[start + 1]!;
    if (isDigit(first) && isDigit(second)) return false;
    const third = bytes[start + 2]!;
    const head = (first << 16) | (second << 8) | third;
    let may = this.noteStarts.get(head);
    if (may === undefined) {
      const text = String.fromCharCode(first, second, third).replaceAll(
        '"',
        String.fromCharCode(this.delimiter),
      );
      may = mayBeginANote(text.split(String.fromCharCode(this.delimiter))[0]!);
      this.noteStarts.set(head, may);
    }
    return may;
  }
}
