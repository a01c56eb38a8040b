// What the studio and its server say to each other, under `/api/studio`. The two ship together, so
// none of this is public. Every route takes `?lang=`, and a fault is a 4xx with `{ errors }`.
// A request names its rulebook and version in the headers `Vigencia-Rulebook` and `Vigencia-Version`.
// One that would compute or save with rules of another version is refused with 412.
import type {
  Diagnostic,
  JsonValue,
  Label,
  PackedTree,
  Position,
  Problem,
  Stray,
} from "@vigencia/dsl";
import type { JournalEntry, User } from "@vigencia/files";
import type { Premise, Result } from "@vigencia/runtime";
import type { CaseSummary } from "../work/case-summary.js";

/** `GET /version`: what the request's rulebook is now called, and the version of its rules. */
export interface Version {
  /** A bundled rulebook takes the name of its extension once there is one. */
  readonly name: string;
  readonly version: string;
}

/** `GET /workspace`, and the answer to `/save`. It is read from disk each time, and need not load. */
export interface Workspace extends Version {
  /** The folder as its user would type it, or the bundled name. */
  readonly folder: string;
  /** The same for as long as the folder is, and for no other. Drafts are kept under it. */
  readonly id: string;
  /** The id under which a browser may have stored a draft on the bundled rulebook. */
  readonly formerId?: string;
  readonly bundled: boolean;
  readonly readOnly: boolean;
  /** The folder in which a save would start an extension of this rulebook. */
  readonly copyTo: string;
  /** If this is a bundled rulebook shown without the changes saved over it, the rulebook that has them. */
  readonly changedIn?: string;
  /** The text of each rule file, by name. Those of an extended rulebook have its prefix, and are read-only. */
  readonly files: Readonly<Record<string, string>>;
  /** For a bundled rulebook, the `files` of the extension that a save would make. A draft is laid over these. */
  readonly asExtension?: Readonly<Record<string, string>>;
  /** What the resolutions that are in its folders and are not loaded could change. */
  readonly strays?: readonly Stray[];
  /** Why a rulebook that it extends could not be read. */
  readonly unread?: readonly Problem[];
  /** The files under `cases/`. A `path` starts with `cases/`, after an extended rulebook's prefix. */
  readonly cases: readonly (CaseSummary & {
    readonly path: string;
    /** The text of one that a draft may change. */
    readonly text?: string;
  })[];
  /** Whether the server opens and starts rulebooks other than the one that it was given. */
  readonly offersOthers: boolean;
  readonly rulebooks: readonly {
    readonly name: string;
    readonly title: Label;
    /** Whether it is a bundled rulebook without the changes saved over it. */
    readonly isOriginal: boolean;
  }[];
}

/** One file of a draft: a rule file, or a YAML file under `cases/`. */
export interface Change {
  readonly name: string;
  readonly text: string;
  /** The text on disk when the draft began. A new file has none. */
  readonly base?: string;
  /** Set if it is a saved case that is to be deleted. Its `text` is then empty. */
  readonly removed?: true;
  /** What a rule file relies on, as the saved law had it. It is not saved over a law in which that has changed. */
  readonly premises?: readonly Premise[];
}

/** The body of `POST /impact`, and of `POST /saved`, which lists the files that are on disk just so. Other requests lay it over the saved rules. */
export interface Draft {
  readonly changes: readonly Change[];
}

/** The body of `POST /save`, and of `POST /drafts`, which needs the reason and answers `{ id }`. */
export interface Saving extends Draft {
  readonly reason?: string;
  /** The submitted draft that this one mends. */
  readonly follows?: string;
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
  /** The premises of each of `changes`. */
  readonly premises?: readonly (readonly Premise[])[];
  /** Whether a file that it writes, or the law that it relies on, has changed since it began. */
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

/** `POST /new` makes a folder with a `rulebook.yaml` and no resolution, and answers `{ name }`. */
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
