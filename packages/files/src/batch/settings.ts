import type { Language } from "@vigencia/dsl";
import type { RowSettings } from "./1-read/rows.js";
import type { AuditSettings } from "./3-compute/audit.js";
import type { BatchFormat, Emit } from "./4-write/output.js";

/** A row that fails or differs: as it came, and the cells that it gained, with numbers as plain decimal text. */
export interface NotableRow {
  /** From 1. */
  readonly number: number;
  readonly cells: readonly string[];
  readonly added: readonly string[];
}

/** What a batch is busy with. Rows are grouped, and written apart from being computed, only where they are tied into accounts. */
export type Stage = "read" | "group" | "compute" | "write";

/** How rows are computed. It is plain data, which other threads are sent. It is an audit if `against` names anything. */
export interface RowWork extends RowSettings, AuditSettings {
  readonly language: Language;
  readonly strict?: boolean;
  /** Adds a column with each row's findings and warnings. */
  readonly remarks?: boolean;
  /** How many of the first rows that fail or differ `onNotable` is to be told of. */
  readonly notable?: number;
}

export interface BatchSettings extends RowWork {
  readonly output?: { readonly format: BatchFormat; readonly write: Emit };
  /** How many threads compute. By default, as many cores as the file's size can use. */
  readonly jobs?: number;
  /** `done` is the share of the whole work, from 0 to 1. */
  readonly onProgress?: (rows: number, done: number, stage: Stage) => void;
  readonly onNotable?: (rows: readonly NotableRow[]) => void;
  readonly signal?: AbortSignal;
  /** Warn also of the columns under `ignore`, as where a form lists there all that it did not match. */
  readonly doubtsIgnored?: boolean;
}
