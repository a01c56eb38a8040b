import type { CauseWording } from "./causes.js";
import type { BatchSummary } from "./tally.js";

/** What was billed above and below one result, over the rows in which it is beyond the tolerance. */
export interface Differences {
  readonly overcharged: string;
  readonly undercharged: string;
  /** Overcharged less undercharged. */
  readonly net: string;
  readonly unit?: string;
}

/** How the rows of an audit, or of one group of them, came out. */
export interface AuditTotals {
  readonly rows: number;
  readonly matched: number;
  readonly differing: number;
  readonly failed: number;
  /** By the name of each amount that was compared. Rates do not add, so they have none. */
  readonly differences: Readonly<Record<string, Differences>>;
}

/** A sum or a mean over the rows that did not fail. */
export interface SumTotal {
  /** A mean of no rows has none. */
  readonly value?: string;
  readonly unit?: string;
  /** The number of rows that failed. */
  readonly left_out: number;
}

/** How many rose, fell and stayed the same. */
export interface Moves {
  readonly rose: number;
  readonly fell: number;
  readonly same: number;
}

/** A sum or a mean in both runs, over the rows that failed in neither. A row counts in the moves as many times as its weight. */
export interface ChangeTotal extends Moves {
  /** A mean of no rows has none of these three. */
  readonly before?: string;
  readonly after?: string;
  readonly difference?: string;
  readonly unit?: string;
  readonly left_out: number;
  /** With weights: the moves again, with each row counted once. */
  readonly rows?: Moves;
}

/** A cause, with what it moved each sum and mean by. */
export interface SummedCause extends CauseWording {
  readonly amounts: Readonly<Record<string, string>>;
  readonly mean_amounts?: Readonly<Record<string, string>>;
  /** The number of rows that it moved. */
  readonly rows: number;
}

/** What is added up over some rows. */
export interface Sums<Total = SumTotal> {
  /** With weights: that of the rows that are summed, and that of the failed rows whose weight could be read. */
  readonly weight?: string;
  readonly weight_left_out?: string;
  readonly sums?: Readonly<Record<string, Total>>;
  readonly means?: Readonly<Record<string, Total>>;
  /** Their amounts add up to each difference. */
  readonly causes?: readonly SummedCause[];
}

/** The fields of `AuditTotals` are there for an audit. */
export interface RowTotals<Total = SumTotal>
  extends Sums<Total>, Partial<Omit<AuditTotals, "rows" | "failed">> {
  readonly rows: number;
  readonly failed: number;
}

/** The rows that share their values in the columns that a file is summed by. */
export interface RowGroup<Total = SumTotal> extends RowTotals<Total> {
  readonly by: Readonly<Record<string, string>>;
}

/** A group of an audit's rows. */
export interface AuditGroup extends AuditTotals, Sums {
  readonly by: Readonly<Record<string, string>>;
}

/** A row whose figure is far from another: in an audit `before` is computed, and `after` is billed. */
export interface ExtremeRow {
  /** From 1, without headings, empty rows and notes. */
  readonly row: number;
  readonly account?: string;
  readonly by: Readonly<Record<string, string>>;
  readonly before: string;
  readonly after: string;
  readonly difference: string;
}

/** The ten largest differences each way, largest first, in one result. Weights play no part. */
export interface Extremes {
  readonly name: string;
  readonly unit?: string;
  readonly rises: readonly ExtremeRow[];
  readonly falls: readonly ExtremeRow[];
}

/** The rows whose change, as a percentage of the figure before, lies between two bounds. It takes in the bound that is further from 0. */
export interface SpreadBand {
  /** An end that is left out is open. */
  readonly from?: number;
  readonly to?: number;
  /** With weights, their weight. */
  readonly count: number;
}

/** A row that was copied without being computed. */
export interface PassedRow {
  /** Its line in the file. */
  readonly line: number;
  /** `heading` is the headings again, and `units` a row of units or codes under them. */
  readonly kind: "note" | "heading" | "units" | "total";
  /** Its first cells. */
  readonly text: string;
}

/** The totals of all the rows, and of their groups. */
export interface LedgerTotals<Total = SumTotal, Group = RowGroup<Total>> extends RowTotals<Total> {
  readonly groups?: readonly Group[];
  /** Where rows are summed by several columns: the groups of each column alone, and of the first few. */
  readonly subtotals?: readonly Group[];
  /** Of the first result that is audited or compared. */
  readonly largest?: Extremes;
  /** Of the same result in a comparison, from the deepest falls to the steepest rises. */
  readonly spread?: readonly SpreadBand[];
}

/** How a file of rows went. */
export interface RowsSummary<Total = SumTotal, Group = RowGroup<Total>>
  extends BatchSummary, LedgerTotals<Total, Group> {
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
}

/** How an audit went, or a batch that has no groups. */
export type FileSummary = RowsSummary<SumTotal, AuditGroup>;

/** How a comparison over a file went. */
export type FileComparison = RowsSummary<ChangeTotal>;

/** Any of the three. */
export type AnySummary = RowsSummary<SumTotal | ChangeTotal>;
