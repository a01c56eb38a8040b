import { type Language, pick } from "@vigencia/dsl";
import type { Billed } from "./1-read/billed.js";
import type { RowSettings } from "./1-read/rows.js";
import type { Emit, RenderedFormat } from "./4-write/output.js";

/** A row that fails or differs: as it came, and the cells that it gained, with numbers as plain decimal text. */
export interface NotableRow {
  /** From 1. */
  readonly number: number;
  readonly cells: readonly string[];
  readonly added: readonly string[];
  readonly billed: Billed;
}

/** What a batch is busy with. Rows are grouped, and written apart from being computed, only where they are tied into accounts. */
export type Stage = "read" | "group" | "compute" | "write";

/** How rows are computed. It is plain data, which other threads are sent. It is an audit if `against` names anything, and a comparison with `versus`. */
export interface RowWork extends RowSettings {
  /** The largest difference that still matches, in the result's unit or as a percentage of it. None by default. */
  readonly tolerance?: string;
  /** Results, or columns that are read, to add up and to average. */
  readonly sum?: readonly string[];
  readonly mean?: readonly string[];
  /** Headings or input names to sum by, or `month` or `year` for those of the row's date. */
  readonly by?: readonly string[];
  /** Also gives subtotals by month, if the rows are dated. */
  readonly monthly?: boolean;
  readonly language: Language;
  /** The output is for a person, and has labels in place of identifiers and codes. The summary's messages keep their marks, for a `Voice`. */
  readonly inWords?: boolean;
  readonly strict?: boolean;
  /** Adds a column with the case's date where none dates the rows, so that the output is not taken for any other date's. */
  readonly dated?: boolean;
  /** Adds a column with each row's findings and warnings. */
  readonly remarks?: boolean;
  /** The rules of either run are a draft. Each row of the output, the summary and the record then say so. */
  readonly draft?: boolean;
  /** How many of the first rows that fail or differ `onNotable` is to be told of. */
  readonly notable?: number;
  /** It is told of the first rows, however they went. */
  readonly everyRow?: boolean;
}

export interface BatchSettings extends RowWork {
  readonly output?: { readonly format: RenderedFormat; readonly write: Emit };
  /** How many threads compute. By default, as many cores as the file's size can use. */
  readonly jobs?: number;
  /** `done` is the share of the whole work, from 0 to 1. */
  readonly onProgress?: (rows: number, done: number, stage: Stage) => void;
  readonly onNotable?: (rows: readonly NotableRow[]) => void;
  readonly signal?: AbortSignal;
}

/** The settings on which a batch's figures and output rest, besides its cases. */
const ROW_SETTINGS = [
  "map",
  "ignore",
  "ignoreRest",
  "against",
  "account",
  "values",
  "locale",
  "sheet",
  "tolerance",
  "sum",
  "mean",
  "weight",
  "by",
  "monthly",
  "causes",
  "strict",
  "remarks",
  "draft",
  "dated",
] as const satisfies readonly (keyof RowWork)[];

export type PlainSettings = Pick<RowWork, (typeof ROW_SETTINGS)[number]>;

/** Those, and nothing else that `settings` may hold. */
export function plainSettings(settings: PlainSettings): PlainSettings {
  return pick(settings, ROW_SETTINGS);
}

/** Whether rows are counted in a ledger. */
export function addsUp({
  sum = [],
  mean = [],
  by = [],
  against = {},
  weight,
  versus,
}: RowWork): boolean {
  return (
    [...sum, ...mean, ...by, ...Object.keys(against)].length > 0 || (weight ?? versus) !== undefined
  );
}
