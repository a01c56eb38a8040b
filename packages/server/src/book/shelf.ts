import { realpathSync } from "node:fs";
import { basename, join } from "node:path";
import type { SourceFile } from "@vigencia/dsl";
import { bundledPath, caseFilesIn, findRulebook, readSources } from "@vigencia/files";
import { nameWithin, pathInside } from "./inside.js";

/** A rulebook at one moment, as a worker is given it. */
export interface Book {
  /** Its folder's real path. */
  readonly path: string;
  /** Its rule files, in order of name. */
  readonly sources: readonly SourceFile[];
}

export function isAmongBundled(path: string): boolean {
  return nameWithin(realpathSync.native(bundledPath("")), realpathSync.native(path)) !== undefined;
}

/** The case files of a rulebook, by their paths from its folder. */
export function caseNamesIn(folder: string): string[] {
  return caseFilesIn(join(folder, "cases"))
    .map((path) => nameWithin(folder, path)!)
    .filter((name) => pathInside(folder, name) !== undefined);
}

/** Holds the rulebook that is being served, which the studio may swap for another. */
export class Shelf {
  /** The folder's real path. */
  path = "";
  /** The folder as its user would type it. */
  folder = "";
  bundled = false;
  private turn: Promise<unknown> = Promise.resolve();

  constructor(
    reference: string,
    readonly readOnly: boolean,
  ) {
    this.serve(reference);
  }

  serve(reference: string): void {
    this.path = realpathSync.native(findRulebook(reference));
    this.bundled = isAmongBundled(this.path);
    this.folder = this.bundled ? basename(this.path) : reference;
  }

  /** Reads the files anew. A save never waits between two files either, so this cannot see half of one. */
  read(): Book {
    return { path: this.path, sources: readSources(this.path) };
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
