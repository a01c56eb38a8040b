import type { AuditGroup, AuditTotals } from "./ledger.js";
import type { BatchSummary } from "./tally.js";

/** How a file of rows went. The fields of `AuditTotals` are there for an audit. */
export interface FileSummary extends BatchSummary, Partial<Omit<AuditTotals, "rows" | "failed">> {
  /** Rows that were taken for notes or totals, and copied without being computed. */
  readonly notes: number;
  /** The headings that each name was read from. */
  readonly read: Readonly<Record<string, readonly string[]>>;
  readonly unread: readonly string[];
  /** The headings of the columns that the output gains. */
  readonly added: readonly string[];
  readonly groups?: readonly AuditGroup[];
}
