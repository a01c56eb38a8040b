import type { DraftRow, Shortcuts } from "../../table.js";

/** A block of cells. Lines count from 1 and columns from 0, and both ends are included. */
export interface Range {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

export interface SheetChunk {
  readonly rows: DraftRow[];
  /** A merged range comes once, and no later than its first row. */
  readonly merges: readonly Range[];
  /** The share of the sheet that has been read, from 0 to 1. */
  readonly done: number;
}

export interface Sheet {
  readonly name: string;
  readonly hidden: boolean;
  /** The bytes that are read again for each pass over it. */
  readonly size: number;
  chunks(shortcuts?: Shortcuts): AsyncIterable<SheetChunk> | Iterable<SheetChunk>;
}

/** A workbook of any format. */
export interface Book {
  readonly sheets: readonly Sheet[];
  readonly from1904: boolean;
}
