import type { Decimal, Language } from "@vigencia/dsl";

/** One value. A string keeps every digit and may carry its unit: `"25 m3"`, `"3.5%"`, `"2020-09-30"`. */
export type Scalar = string | number | bigint | boolean | Decimal;

/** A value that holds on every day, values by period (`{ "2020-08": "800.10" }`), or a table's rows. */
export type Input =
  Scalar | readonly Input[] | { readonly [periodOrColumn: string]: Input | undefined };

/** Rows of values, picked by the values of the names in `by` and by an optional `on` column. */
export interface Lookup {
  readonly by: readonly string[];
  readonly rows: readonly Readonly<Record<string, Scalar | undefined>>[];
}

/** One of a customer's bills. It needs a `period`, an `on`, or both. */
export interface Bill {
  /** Its first and last day, as `2024-03-17..2024-04-15`. */
  readonly period?: string;
  /** Its date, if that is not the period's last day. */
  readonly on?: string;
  readonly inputs?: Readonly<Record<string, Input | undefined>>;
}

/** How a file of rows is read, as a case keeps it. */
export interface Columns {
  /** Headings by the name that they give. */
  readonly map?: Readonly<Record<string, string>>;
  /** Headings that are not read, or `"rest"` for all that match nothing. */
  readonly ignore?: readonly string[] | "rest";
  /** By name, the value that each of the file's own spellings stands for. That of `""` is an empty cell's. */
  readonly values?: Readonly<Record<string, Readonly<Record<string, string>>>>;
  readonly locale?: string;
  readonly sheet?: string;
  /** The heading of the column that ties rows into accounts. */
  readonly account?: string;
  readonly exclude?: "from" | "to";
  readonly constant?: readonly string[];
  /** Headings of the figures billed, by result. With it, the batch is an audit. */
  readonly against?: Readonly<Record<string, string>>;
}

/** What is asked of a rulebook, and all that is known for it. */
export interface Case {
  /** The effective day, month or year. A month or a year means its last day. */
  readonly on?: string;
  /** The first and last day of a single bill, as `2024-03-17..2024-04-15`. */
  readonly period?: string;
  /** One customer's bills. `history` gives a run for each; for any other method, `on` picks one. */
  readonly bills?: readonly Bill[];
  /** The end of each period that is not one of its days. */
  readonly exclude?: "from" | "to";
  /** The amounts of a bill that also hold in periods with no bill. */
  readonly constant?: readonly string[];
  /** What is taken as true where the run would otherwise be refused, as `fallback:price`. A diagnostic's `assumption` names the entry that settles it. */
  readonly assume?: readonly string[];
  /** How a file of rows is read. The options of `batchFile` are laid over it. */
  readonly columns?: Columns;
  /** Use only the files published on or before this day. */
  readonly known?: string;
  /** The first and the last period of a history. */
  readonly from?: string;
  readonly to?: string;
  /** The day on which each option was chosen; `true` is the first day on which it was offered. */
  readonly options?: Readonly<Record<string, string | boolean>>;
  /** Names, or calls such as `PPMP("Cusiana")`. By default, the rulebook's own `get`. */
  readonly get?: readonly string[];
  readonly inputs?: Readonly<Record<string, Input | undefined>>;
  readonly lookups?: readonly Lookup[];
}

/** How an answer is worded. */
export interface LanguageOptions {
  /** The language of labels and messages. By default, the one that the rulebook was loaded with, or English. */
  readonly lang?: Language;
}

/** How a case is run. */
export interface RunOptions extends LanguageOptions {
  /** Refuse a result that rests on a reconstructed rule. */
  readonly strict?: boolean;
}

/** How a history is run. */
export interface HistoryOptions extends RunOptions {
  /** The length of each period; a month by default. */
  readonly every?: "month" | "year";
}

/** How a report is written. */
export interface FileOptions<Format> extends HistoryOptions {
  readonly format: Format;
  /** Show identifiers and formulas as they are stored, in place of labels and words. */
  readonly names?: boolean;
  /** Name every definition that did not apply. */
  readonly why?: boolean;
}
