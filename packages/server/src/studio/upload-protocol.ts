// The part of `protocol.ts` that concerns an uploaded file.
import type { Diagnostic, Language, PackedTree, SourceFile, Stray } from "@vigencia/dsl";
import type { FoundRow, NotableRow, UnknownValues } from "@vigencia/files";
import type { Column, FileSummary } from "@vigencia/runtime";
import type { Comparing } from "../outputs/comparing.js";
import type { Sample } from "../outputs/protocol.js";
import type { Calculation, Draft } from "./protocol.js";

/** The answer to `POST /uploads?name=FILE`, whose body is the file's bytes. `DELETE /uploads/:id` drops it. */
export interface Upload {
  readonly id: string;
}

/** `GET /uploads/example`. */
export interface WordedSample extends Sample {
  /** For a bundled rulebook, the text of its rows with labels in place of identifiers. */
  readonly inWords: Partial<Record<Language, string>>;
}

/** `POST /uploads/:id/data` reads an input's series or table, or with no `input` a lookup, and answers `{ value: PackedTree }`. */
export interface DataRequest extends Draft {
  readonly input?: string;
  /** What a case file would write beside `file`, such as `column`, `combine`, `where` or `by`. */
  readonly settings: Readonly<
    Record<string, string | readonly string[] | Readonly<Record<string, string>>>
  >;
}

/** `POST /uploads/:id/columns`. */
export interface ColumnsRequest extends Calculation {
  readonly sheet?: string;
}

export interface Columns {
  readonly headings: readonly string[];
  /** The cells of the first five rows. */
  readonly sample: readonly (readonly string[])[];
  /** What the headings say by themselves. Empty if they are in doubt, and then `errors` says why. */
  readonly matched: readonly (Column & {
    readonly at: readonly number[];
  })[];
  readonly errors: readonly Diagnostic[];
  /** All that a column can give. */
  readonly targets: readonly Column[];
}

/** `POST /uploads/:id/codes`: how the file is read. */
export interface CodesRequest extends ColumnsRequest {
  readonly map: Readonly<Record<string, string>>;
  readonly ignore: readonly string[];
  readonly against: Readonly<Record<string, string>>;
  readonly locale?: string;
}

/** Its answer has one of these for each column that gives a name: the cells of the whole file that mean nothing to it. */
export type ColumnCodes = UnknownValues;

/** `POST /uploads/:id/batch` starts a batch, in place of any earlier one, and answers with its `Job`. */
export interface BatchRequest extends CodesRequest {
  /** The page's name for the batch. A request with `?job=` is answered by that batch or by none. */
  readonly job?: string;
  readonly ignoreRest?: boolean;
  /** By name, what each of the file's own codes stands for. */
  readonly values?: Readonly<Record<string, Readonly<Record<string, string>>>>;
  readonly inWords?: boolean;
  readonly account?: string;
  readonly tolerance?: string;
  readonly by: readonly string[];
  readonly sum?: readonly string[];
  /** `notable` is then the first rows, however they went. */
  readonly everyRow?: boolean;
  readonly compare?: Comparing;
}

/** `GET /uploads/:id/terms`: all that the last batch was started with. The folder may have changed since. */
export interface JobTerms {
  readonly request: BatchRequest;
  readonly language: Language;
  /** The rules, with the request's draft laid over them. */
  readonly sources: readonly SourceFile[];
  readonly strays?: readonly Stray[];
  /** The case that a row is laid over. In a comparison it is the second run's. */
  readonly case: PackedTree;
}

/** Its added cells lie under `FileSummary.added`. */
export type ShownRow = NotableRow;

/**
 * `GET /uploads/:id/batch`; `DELETE` stops it. Once it is done, `GET /uploads/:id/result` is the
 * output, a workbook if the upload was one, and `GET /uploads/:id/summary/:format` its report.
 */
export type Job =
  | { readonly state: "running"; readonly rows: number; readonly done: number }
  | { readonly state: "failed"; readonly errors: readonly Diagnostic[] }
  | {
      readonly state: "done";
      readonly summary: FileSummary;
      /** The first 200 rows that fail or differ. */
      readonly notable: readonly ShownRow[];
    };

/** `GET /uploads/:id/rows/:number`: a row of the last batch, as `caseOfRow` takes it. */
export type RowCells = FoundRow;
