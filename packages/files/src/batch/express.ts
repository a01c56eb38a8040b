import type { Figure } from "@vigencia/dsl";
import { mayBeginANote } from "../tables/layout/aside.js";
import type { Lines, TableRow } from "../tables/table.js";
import { KeyTable } from "./key-table.js";
import type { RowRunner } from "./runner.js";
import type { Rows } from "./rows.js";

const [NEWLINE, RETURN, MINUS, ZERO] = [10, 13, 45, 48];
const LONGEST_LINE = 4096;
const MOST_DIGITS = 15;

/** A column of numbers, each read straight into a figure. */
interface Numeric {
  readonly figure: Figure;
  readonly allows: (figure: Figure) => boolean;
  /** Whether three decimals could be a group of thousands, which only the ordinary reader may judge. */
  readonly doubtsThree: boolean;
}

type Part = Numeric | "key" | "copied";

/** With a digit or a letter, which no formula does. From 0xC3, a byte begins a Latin letter in either encoding. */
const beginsPlainly = (byte: number): boolean =>
  (byte >= ZERO && byte <= ZERO + 9) ||
  (byte >= 65 && byte <= 122) ||
  (byte >= 0xc3 && byte < 0xe0);

const sampleRow = (at: number, text: string): TableRow => ({
  line: 0,
  cells: Array.from({ length: at + 1 }, () => text),
});

/** What each column is to a line, or undefined if some column's plain digits do not stand for themselves. */
function partsOf(
  { table, sources, readers, billed, notation }: Rows,
  runner: RowRunner,
): Part[] | undefined {
  const parts = table.heading.cells.map((): Part => "copied");
  const reads = (read: (row: TableRow) => unknown, at: number, text: string): boolean =>
    String(read(sampleRow(at, text.replace(".", notation.decimalMark)))) === text;
  const amounts = runner.batch.amounts.map(({ cell, figure, allows }) => ({
    at: sources[cell]!.at[0]!,
    read: readers[cell]!,
    figure,
    allows,
  }));
  const keys = [
    ...sources.flatMap(({ at }, cell) =>
      runner.batch.amounts.some((amount) => amount.cell === cell) ? [] : at,
    ),
    ...runner.groupedBy,
  ];
  for (const at of keys) parts[at] = "key";
  for (const { at, read, figure, allows } of [
    ...amounts,
    ...billed.map((each) => ({ ...each, allows: () => true })),
  ]) {
    if (parts[at] !== "copied" || !reads(read, at, "12") || !reads(read, at, "12.5"))
      return undefined;
    parts[at] = { figure, allows, doubtsThree: !reads(read, at, "1.125") };
  }
  return parts;
}

/**
 * Takes a line from its bytes to its result without making a text or a row of it. It decides nothing:
 * a line must have the key cells of an earlier row, byte for byte, and plain numbers in the others,
 * and it then repeats that row's recording. Any other line goes the ordinary way.
 */
export class Express {
  private parts: Part[] | undefined;
  private known!: KeyTable<readonly string[]>;
  private amounts: unknown;

  private readonly key = new Uint8Array(2 * LONGEST_LINE);
  private length = 0;
  private hash = 0;
  private readonly noteStarts = new Map<number, boolean>();
  private readonly delimiter: number;
  private readonly mark: number;

  constructor(
    private readonly rows: Rows,
    private readonly runner: RowRunner,
  ) {
    this.delimiter = rows.table.dialect?.delimiter.charCodeAt(0) ?? 0;
    this.mark = rows.notation.decimalMark.charCodeAt(0);
  }

  run(lines: Lines): void {
    const { bytes } = lines;
    const { runner } = this;
    const grouped = runner.groupedBy.length > 0;
    // What a row is taken for depends on whether the one before it was set aside.
    let afterAside = true;
    for (let start = 0, end; start < bytes.length; start = end + 1) {
      if (this.amounts !== runner.batch.amounts) this.forget();
      end = this.parts === undefined || afterAside ? -1 : this.read(bytes, start);
      const found = end < 0 ? 0 : this.known.get(this.key, this.length, this.hash);
      if (
        found > 0 &&
        runner.repeat(
          found,
          grouped ? this.known.note : runner.group,
          bytes,
          start,
          bytes[end - 1] === RETURN ? end - 1 : end,
        )
      ) {
        lines.skip();
        continue;
      }
      const learns = end >= 0 && found === 0;
      if (end < 0) end = bytes.indexOf(NEWLINE, start);
      const row = lines.take(start, end + 1);
      const recording = runner.run(row);
      afterAside = row.aside !== undefined;
      if (!learns || recording === 0 || this.amounts !== runner.batch.amounts) continue;
      this.known.add(this.key, this.length, this.hash, recording, runner.group);
    }
  }

  /** Reads a line's key and its numbers, and gives where its line feed is, or -1 if it is not plain. */
  private read(bytes: Uint8Array, start: number): number {
    const { key, delimiter, mark } = this;
    const parts = this.parts!;
    let at = start;
    let length = 0;
    let hash = 0;
    if (this.mayBeNote(bytes, start)) return -1;
    for (let column = 0; ; column++) {
      const part = parts[column]!;
      let byte = bytes[at]!;
      if (typeof part === "object") {
        const first = at;
        if (byte === MINUS) byte = bytes[++at]!;
        const whole = at;
        let units = 0;
        let point = -1;
        for (; ; byte = bytes[++at]!) {
          if (byte >= ZERO && byte <= ZERO + 9) units = 10 * units + (byte - ZERO);
          else if (byte === mark && byte !== delimiter && point < 0 && at > whole) point = at;
          else break;
        }
        const scale = point < 0 ? 0 : at - point - 1;
        key[length++] = Number(at > first);
        if (at > first) {
          if (
            at === whole ||
            point === at - 1 ||
            at - whole > MOST_DIGITS ||
            (scale === 3 && part.doubtsThree)
          )
            return -1;
          if (!part.allows(part.figure.narrow(whole > first ? -units : units, scale))) return -1;
        }
      } else {
        if (byte !== delimiter && byte !== NEWLINE && byte !== RETURN && !beginsPlainly(byte))
          return -1;
        if (part === "copied") while (byte !== delimiter && byte > RETURN) byte = bytes[++at]!;
        else {
          for (; byte !== delimiter && byte > RETURN; byte = bytes[++at]!)
            hash = (Math.imul(hash, 31) + (key[length++] = byte)) | 0;
          hash = (Math.imul(hash, 31) + (key[length++] = delimiter)) | 0;
        }
      }
      if (column === parts.length - 1) break;
      if (byte !== delimiter) return -1;
      // A row whose second cell is empty may be a note.
      if (column === 0 && (bytes[at + 1] === delimiter || bytes[at + 1]! <= RETURN)) return -1;
      at++;
    }
    if (bytes[at] === RETURN) at++;
    this.length = length;
    this.hash = hash;
    return bytes[at] === NEWLINE && at - start < LONGEST_LINE ? at : -1;
  }

  private mayBeNote(bytes: Uint8Array, start: number): boolean {
    const first = bytes[start]!;
    const second = bytes[start + 1]!;
    if (first >= ZERO && first <= ZERO + 9 && second >= ZERO && second <= ZERO + 9) return false;
    const head = (first << 16) | (second << 8) | bytes[start + 2]!;
    let may = this.noteStarts.get(head);
    if (may === undefined) {
      const text = String.fromCharCode(first, second, head & 255).split(
        this.rows.table.dialect!.delimiter,
      )[0]!;
      this.noteStarts.set(head, (may = mayBeginANote(text)));
    }
    return may;
  }

  private forget(): void {
    this.amounts = this.runner.batch.amounts;
    this.parts = partsOf(this.rows, this.runner);
    this.known = new KeyTable();
  }
}
