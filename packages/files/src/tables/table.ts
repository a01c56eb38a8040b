import type { Place, Position, Problem } from "@vigencia/dsl";
import type { Encoding } from "../disk/encoding.js";

/** A file on disk, or an upload. `name` is what messages call it. */
export type DataSource =
  { name: string; path: string; at?: Place } | { name: string; bytes: Uint8Array };

/** A formula that was saved with no result is an `error`, whose text begins with `=`. */
export type CellKind = "text" | "number" | "percent" | "date" | "time" | "boolean" | "error";

/** How a workbook shows a number: a code such as `0.00`, or the number of a built-in format. */
export type FormatCode = string | number;

/**
 * What a case may assume of how its rows are read, as older records do.
 * - `decimal-point`: where commas divide the cells, `1.660` is 1.66.
 * - `every-row`: a row such as `Todos` is data, though it is the sum of others.
 * - `one-sheet`: rows that go on in another sheet are left out.
 * - `single-spaces`: a run of spaces in an ODS cell shrinks.
 * - `numeric-times`: a workbook's time of day is a fraction of a day.
 * - `utc-days`: a time that ends in `+00:00` is local.
 */
export type ReadingAssumption =
  "decimal-point" | "every-row" | "one-sheet" | "single-spaces" | "numeric-times" | "utc-days";

/** Asked only on meeting the doubt, and perhaps many times. True settles it by the assumption. */
export type Assumes = (kind: ReadingAssumption) => boolean;

/** Why a row is not data. `heading` is the headings again, and `units` a row of units or codes under them. */
export type Aside = "empty" | "note" | "heading" | "units" | "total";

export interface TableRow {
  /** From 1. In a workbook, the sheet's row number. */
  readonly line: number;
  /**
   * Untrimmed text; a row may have fewer cells than the heading. A workbook's numbers have a point
   * and 15 significant digits, its percentages are fractions, and its dates and times are in ISO form.
   */
  readonly cells: readonly string[];
  /** In a text file, the record exactly as written, with no line end. */
  readonly raw?: string;
  /** Only in a workbook. */
  readonly kinds?: readonly CellKind[];
  /** Only in a workbook, and only for the cells that have one. */
  readonly formats?: readonly (FormatCode | undefined)[];
  /** Why the cells cannot be trusted to lie under their headings. */
  readonly fault?: Problem;
  readonly aside?: Aside;
  /** The columns whose cells are merged with those of an earlier row. */
  readonly fromAbove?: readonly number[];
}

/** A row that is still being read. */
export type DraftRow = { -readonly [Key in keyof TableRow]: TableRow[Key] };

/** Whole lines, from the start of a row. Each must be taken or skipped, in order, before the next chunk. */
export interface Lines {
  readonly bytes: Buffer;
  /** The number of the next line. */
  readonly line: number;
  /** The rows that these lines complete. */
  take(start: number, end: number): TableRow[];
  /** Passes over a line that is one row of data. */
  skip(): void;
  /** False within a row of several lines, and after one that is not data. No line may then be skipped. */
  readonly isAtRest: boolean;
  /** Whether a row of several lines is under way. */
  readonly isWithinRow: boolean;
}

/** What a reader of a long file may spare it. */
export interface Shortcuts {
  /** Gives, before each chunk, patterns by column: a row whose cells all match theirs may be left out. */
  readonly dull?: () => ReadonlyMap<number, string>;
  /** The same for a workbook: a row may be left out if these columns hold only its own numbers and dates. */
  readonly dullIfStored?: () =>
    { readonly numbers: readonly number[]; readonly dates: readonly number[] } | undefined;
  /** A chunk may come as `lines` in place of `rows`. */
  readonly asLines?: boolean;
}

export interface Chunk {
  rows: TableRow[];
  lines?: Lines;
  /** The share of the file that has been read, from 0 to 1. */
  done: number;
}

/** Reads a text file from one segment to the next, or one segment by itself. */
export interface SegmentReader {
  /** The line that it has reached. */
  readonly line: number;
  /** Whether it stands below the headings, at the start of a row, and after a row of data. */
  readonly isAtRest: boolean;
  /** Whether it has met a row that only those above it can tell from data. */
  readonly isUnsure: boolean;
  chunks(segment: number, shortcuts?: Shortcuts): Iterable<Chunk>;
  /** Passes over a segment of this many lines, which another reader found at rest at both ends. */
  skip(lines: number): void;
}

/** A text file cut at line ends, so that threads can share it. A quoted cell may lie across a cut. */
export interface Segments {
  readonly count: number;
  /** A reader from the file's start, or else one that supposes that its segment begins at rest. */
  reader(from: "start" | "anywhere"): SegmentReader;
}

export interface Dialect {
  encoding: Encoding;
  /** Whether the file begins with a byte-order mark. */
  mark: boolean;
  delimiter: string;
  lineEnd: string;
  /** Whether a `sep=` line names the delimiter. */
  declared: boolean;
}

export interface Table {
  readonly name: string;
  /** Absent for a workbook. */
  readonly dialect?: Dialect;
  /** Absent for a workbook, and for text that cannot be cut at a byte. */
  readonly segments?: Segments;
  /** Of a text file: the cells of a row's `raw`. */
  readonly split?: (raw: string) => readonly string[];
  /** In bytes: the file's, or for a workbook its sheet's when unpacked. */
  readonly size: number;
  /** Whether it is a workbook that counts its days from 1904. */
  readonly from1904?: boolean;
  /** The rows above the headings, without a `sep=` line. */
  readonly titles: readonly TableRow[];
  /** It gains empty cells where the rows below it are rightly wider. */
  readonly heading: TableRow;
  /** By column, the unit that a row under the headings states. */
  readonly units: readonly (string | undefined)[];
  /** The first rows of data. */
  readonly sample: readonly TableRow[];
  /** By column, the words such as `general` that are plain values there, and name no total. */
  readonly ordinaryWords: readonly (readonly string[])[];
  /** Whether its headings are dates, so that each row is a series. */
  readonly datesAcross: boolean;
  /** The rows below the headings, in constant memory. May be iterated again. */
  chunks(shortcuts?: Shortcuts): AsyncIterable<Chunk>;
  /** `column` counts from 0. */
  placeOf(row: TableRow, column: number): Position;
}

export interface TableSettings {
  sheet?: string;
  /** Whether a heading means something to the caller, which helps to find the headings and the sheet. */
  knows?: (heading: string) => boolean;
  /** The rulebook's units, by which a row of units is told. */
  units?: readonly string[];
  /** The bytes in each of a text file's segments, where the usual number would be too long a task. */
  segment?: number;
  assumes?: Assumes;
}
