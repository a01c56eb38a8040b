import { realpathSync } from "node:fs";
import { basename, join } from "node:path";
import { type Problem, VigenciaError } from "@vigencia/dsl";
import {
  bundledPath,
  caseFilesIn,
  findRulebook,
  readFolder,
  realDestination,
  type RuleFiles,
  type RuleFolder,
  withExtended,
} from "@vigencia/files";
import { nameWithin, pathInside } from "./inside.js";
import { extensionName, extensionRoot } from "./root.js";

/** A rulebook at one moment, as a worker is given it. Its `folders` are all that may be read for it. */
export interface Book extends RuleFiles {
  /** The served folder's real path. */
  readonly path: string;
  /** Why a rulebook that it extends could not be read. It then has only its own files. */
  readonly unread?: readonly Problem[];
}

/** A case file, by its path from its rulebook's folder with that one's prefix before it. */
export interface CaseFile {
  readonly name: string;
  readonly prefix: string;
}

export function isAmongBundled(path: string): boolean {
  return nameWithin(realpathSync.native(bundledPath("")), realpathSync.native(path)) !== undefined;
}

/** The case files of a rulebook, and then of those that it extends. */
export function casesIn(folders: readonly RuleFolder[]): CaseFile[] {
  return folders.flatMap(({ prefix, path }) =>
    caseFilesIn(join(path, "cases"))
      .map((file) => nameWithin(path, file)!)
      .filter((name) => pathInside(path, name) !== undefined)
      .map((name) => ({ name: prefix + name, prefix })),
  );
}

function readBook(path: string): Book {
  const folder = { prefix: "", path };
  const sources = readFolder(folder);
  try {
    return { path, ...withExtended(path, sources) };
  } catch (error) {
    if (!(error instanceof VigenciaError)) throw error;
    return { path, folders: [folder], sources, unread: error.problems };
  }
}

/** Holds the rulebook that is being served, which the studio may swap for another. */
export class Shelf {
  /** The folder's real path. */
  path = "";
  /** The folder as its user would type it. */
  folder = "";
  bundled = false;
  /** As they were last read. Their paths are kept out of answers. */
  folders: readonly RuleFolder[] = [];
  /** The folders that have been served and are not bundled, by the names that they were shown under. */
  readonly ownFolders = new Map<string, string>();
  private turn: Promise<unknown> = Promise.resolve();

  constructor(
    reference: string,
    readonly readOnly: boolean,
  ) {
    this.serve(reference);
  }

  serve(reference: string, shown = reference): void {
    this.path = realpathSync.native(findRulebook(reference));
    this.folders = [{ prefix: "", path: this.path }];
    this.bundled = isAmongBundled(this.path);
    this.folder = this.bundled ? basename(this.path) : shown;
    if (!this.bundled) this.ownFolders.set(this.folder, this.path);
  }

  /** Reads the files anew. A save never waits between two files either, so this cannot see half of one. */
  read(): Book {
    const book = readBook(this.path);
    this.folders = book.folders;
    return book;
  }

  /**
   * What a draft is laid over. For a bundled rulebook it is the extension that saving will make, so
   * that a draft means the same before and after.
   */
  readEditable(): Book {
    const book = this.read();
    if (!this.bundled) return book;
    const folder = extensionName(this.path);
    const root = extensionRoot(book, folder);
    const { folders, sources } = withExtended(realDestination(folder), [root]);
    return { path: this.path, folders: folders.slice(1), sources };
  }

  /** Runs work that writes, after all such work that came before it. */
  inTurn<Done>(work: () => Promise<Done>): Promise<Done> {
    const done = this.turn.then(work);
    this.turn = done.catch(() => undefined);
    return done;
  }

  async settled(): Promise<void> {
    await this.turn;
  }
}
