import { realpathSync } from "node:fs";
import { join } from "node:path";
import { type Problem, VigenciaError } from "@vigencia/dsl";
import {
  bundledPath,
  caseFilesIn,
  readFolder,
  type RuleFiles,
  type RuleFolder,
  withExtended,
} from "@vigencia/files";
import { nameWithin, pathInside } from "./inside.js";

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

export function readBook(path: string): Book {
  const folder = { prefix: "", path };
  const sources = readFolder(folder);
  try {
    return { path, ...withExtended(path, sources) };
  } catch (error) {
    if (!(error instanceof VigenciaError)) throw error;
    return { path, folders: [folder], sources, unread: error.problems };
  }
}
