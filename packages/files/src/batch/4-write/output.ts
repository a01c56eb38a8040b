import type { Quick } from "@vigencia/runtime";
import type { TableRow } from "../../tables/table.js";
import type { Sink } from "./sink.js";

/** The formats that a batch writes. `txt` is delimited as its input is. */
export const BATCH_FORMATS = ["csv", "tsv", "txt", "xlsx"] as const;
export type BatchFormat = (typeof BATCH_FORMATS)[number];

/** `fingerprint` is what a sealed record takes its hashes from. */
export type RenderedFormat = BatchFormat | "fingerprint";

/** `bytes` may be overwritten after the call. */
export type Emit = (bytes: Uint8Array) => void;

/** The cells that a row gains. */
export type Added = readonly (Quick | undefined)[];

/** Writes each row of the input again, with what was added to it, into its `sink`. */
export interface Renderer {
  readonly sink: Sink;
  /** How many rows of the output come before the next. It counts on by itself. */
  position: number;
  /** All that comes before the first row: titles, and the headings with those `added`. */
  head(added: readonly string[]): void;
  /** A row that is not data. */
  copy(row: TableRow): void;
  row(row: TableRow, added: Added): void;
  /** A row as the input's own bytes, where those can be copied as they are. */
  line?(bytes: DataView, start: number, end: number, added: Added): void;
}

/** Takes rendered rows in their order, and makes a file of them. */
export interface Destination {
  write(rendered: Uint8Array): void | Promise<void>;
  finish(): void | Promise<void>;
}
