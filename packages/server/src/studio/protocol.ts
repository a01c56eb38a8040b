// What the studio and its server say to each other, under `/api/studio`. The two ship together, so
// none of this is public. Every route takes `?lang=`, and a fault is a 4xx with `{ errors }`.
import type {
  Diagnostic,
  JsonValue,
  Label,
  PackedTree,
  Position,
  Problem,
  Stray,
} from "@vigencia/dsl";
import type { JournalEntry, NotableRow, User } from "@vigencia/files";
import type { Column, FileSummary, Result, RowInAccount } from "@vigencia/runtime";
import type { Comparing } from "../outputs/comparing.js";

/** `GET /workspace`, and the answer to `/save`, `/copy`, `/open` and `/new`. It is read from disk each time, and need not load. */
export interface Workspace {
  /** The folder as its user would type it, or the bundled name. */
  readonly folder: string;
  /** The same for as long as the folder is, and for no other. Drafts are kept under it. */
  readonly id: string;
  readonly bundled: boolean;
  readonly readOnly: boolean;
  /** The folder in which `/copy` would start an extension of this rulebook. */
  readonly copyTo: string;
  /** A folder in which changes to this bundled rulebook were saved before. */
  readonly earlier?: string;
  /** The text of each rule file, by name. Those of an extended rulebook have its prefix, and are read-only. */
  readonly files: Readonly<Record<string, string>>;
  /** For a bundled rulebook, the `files` of the extension that `/copy` would make. A draft is laid over these. */
  readonly asExtension?: Readonly<Record<string, string>>;
  /** What the resolutions that are in its folders and are not loaded could change. */
  readonly strays?: readonly Stray[];
  /** Why a rulebook that it extends could not be read. */
  readonly unread?: readonly Problem[];
  /** The files under `cases/`. A `path` starts with `cases/`, after an extended rulebook's prefix. */
  readonly cases: readonly { readonly path: string; readonly name?: Label }[];
  /** What `POST /open` can serve: the folders that this server has served, then the bundled rulebooks. The open one is called `folder`. Empty with `--users`. */
  readonly rulebooks: readonly { readonly name: string; readonly title: Label }[];
}

/** `POST /open` serves another of `Workspace.rulebooks`. */
export interface Choice {
  readonly name: string;
}

/** One file of a draft: a rule file, or a YAML file directly under `cases/`. */
export interface Change {
  readonly name: string;
  readonly text: string;
  /** The text on disk when the draft began. A new file has none. */
  readonly base?: string;
}

/** The body of `POST /impact`. Other requests lay it over the saved rules. */
export interface Draft {
  readonly changes: readonly Change[];
}

/** The body of `POST /save`, and of `POST /drafts`, which needs the reason and answers `{ id }`. */
export interface Saving extends Draft {
  readonly reason?: string;
}

/** `GET /session`. Without `--users` there is nobody. */
export interface Session {
  readonly user?: User;
}

/** `GET /journal`: the rulebook's entries and then those of what it extends, each the oldest first. */
export interface History {
  readonly entries: readonly JournalEntry[];
  /** The files that are not as the journal says. */
  readonly departing: readonly string[];
}

/** `GET /drafts` lists these. Its author may `POST /drafts/:id/withdraw`. */
export interface Submission {
  readonly id: string;
  readonly sent: JournalEntry;
  /** Whether it is of the one who asks. */
  readonly own: boolean;
  readonly decision?: JournalEntry;
}

/** `GET /drafts/:id`: a draft, and the rulebook that it is to be judged against. */
export interface Reviewed extends Submission {
  /** Absent if they were lost or altered on the server's disk. */
  readonly changes?: readonly Change[];
  /** Whether a file that it writes has changed since it began. */
  readonly stale: boolean;
  /** Stands for this draft over this workspace. */
  readonly shown: string;
  readonly workspace: Workspace;
}

/** `POST /drafts/:id/approve`. `POST /drafts/:id/return` takes only the comment, and needs it. */
export interface Approval {
  readonly shown: string;
  readonly comment?: string;
}

/** `POST /new` makes a folder, which it names, with a `rulebook.yaml` and no resolution. */
export interface NewRulebook {
  readonly title: string;
  readonly units: readonly string[];
}

/** `GET /cases/:index`: that entry of `Workspace.cases`, with its data files read into it and without its `examples`. */
export interface OpenedCase {
  readonly case: PackedTree;
}

/** A case's figures, for the last period of a history, or why it has none. */
export type Figures =
  | { readonly results: Readonly<Record<string, Result<JsonValue>>> }
  | { readonly errors: readonly Diagnostic[] };

/** An example of a rule file, a case file, or one of a case file's examples. */
export interface ExampleImpact {
  readonly name?: string;
  readonly at: Position;
  /** Set if it is an extended rulebook's. It states that one's figures, so to miss them is no failure. */
  readonly extended?: boolean;
  /** Its `on`, or its `from..to`. */
  readonly on?: string;
  /** Absent for an example that the draft adds. */
  readonly before?: Figures;
  readonly after: Figures;
  /** In a history, the last days of the periods whose figures differ. */
  readonly changedOn?: readonly string[];
  /** Whether it meets its expectations under the draft, and did before. Absent if it states none. */
  readonly passed?: boolean;
  readonly passedBefore?: boolean;
  readonly misses: readonly string[];
}

/** The answer to `POST /impact`. */
export interface Impact {
  readonly examples: readonly ExampleImpact[];
}

/** A case in the page, under the draft. `POST /seal` answers it with the record's text. */
export interface Calculation extends Draft {
  readonly case: PackedTree;
}

/** The answer to `POST /uploads?name=FILE`, whose body is the file's bytes. `DELETE /uploads/:id` drops it. */
export interface Upload {
  readonly id: string;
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

/** `POST /uploads/:id/batch` starts a batch, in place of any earlier one, and answers with its `Job`. */
export interface BatchRequest extends ColumnsRequest {
  readonly map: Readonly<Record<string, string>>;
  readonly ignore: readonly string[];
  readonly ignoreRest?: boolean;
  readonly against: Readonly<Record<string, string>>;
  readonly account?: string;
  readonly tolerance?: string;
  readonly by: readonly string[];
  readonly locale?: string;
  readonly sum?: readonly string[];
  /** `notable` is then the first rows, however they went. */
  readonly everyRow?: boolean;
  readonly compare?: Comparing;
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
export type RowCells = RowInAccount;
