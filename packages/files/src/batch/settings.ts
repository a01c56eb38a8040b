import type { Language } from "@vigencia/dsl";
import type { Quick } from "@vigencia/runtime";
import type { TableRow } from "../tables/table.js";
import type { AuditSettings } from "./audit.js";
import type { BatchFormat } from "./output.js";
import type { RowSettings } from "./rows.js";
import type { Emit } from "./sink.js";

/** How a file of rows is computed. It is an audit if `against` names anything. */
export interface BatchSettings extends RowSettings, AuditSettings {
  readonly language: Language;
  readonly strict?: boolean;
  /** Adds a column with each row's findings and warnings. */
  readonly remarks?: boolean;
  readonly output?: { readonly format: BatchFormat; readonly write: Emit };
  /** `done` is the share of the file, from 0 to 1. */
  readonly onProgress?: (rows: number, done: number) => void;
  /** Told of each row that fails or differs. `added` is overwritten by the next row. */
  readonly onNotable?: (
    number: number,
    row: TableRow,
    added: readonly (Quick | undefined)[],
  ) => void;
  readonly signal?: AbortSignal;
  /** Warn also of the columns under `ignore`, as where a form lists there all that it did not match. */
  readonly doubtsIgnored?: boolean;
}
