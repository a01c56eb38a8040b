import type { AuditGroup, AuditTotals } from "./ledger.js";
import type { BatchSummary } from "./tally.js";

/** A row that was copied without being computed. */
export interface PassedRow {
  /** Its line in the file. */
  readonly line: number;
  /** `heading` is the headings again, and `units` a row of units or codes under them. */
  readonly kind: "note" | "heading" | "units" | "total";
  /** Its first cells. */
  readonly text: string;
}

/** How a file of rows went. The fields of `AuditTotals` are there for an audit. */
export interface FileSummary extends BatchSummary, Partial<Omit<AuditTotals, "rows" | "failed">> {
  /** Rows that were taken for notes, units or totals, and copied without being computed. */
  readonly notes: number;
  /** The first thousand of them. */
  readonly passed_over: readonly PassedRow[];
  /** The headings that each name was read from. */
  readonly read: Readonly<Record<string, readonly string[]>>;
  readonly unread: readonly string[];
  /** With `--account`, how many accounts the rows belong to. */
  readonly accounts?: number;
  /** The headings of the columns that the output gains. */
  readonly added: readonly string[];
  readonly groups?: readonly AuditGroup[];
}
