import { statSync } from "node:fs";
import { isAbsolute, relative, resolve } from "node:path";
import { fail, type Graph, type Mapping, type Place, type SourceFile } from "@vigencia/dsl";
import { readText, type RuleFolder, withFilesRead } from "@vigencia/files";
import { problem } from "../messages.js";
import { nameWithin, pathInside } from "./inside.js";
import type { CaseFile } from "./book.js";

interface Found {
  readonly path: string;
  readonly name: string;
}

function findIn(folders: readonly RuleFolder[], written: string): Found | undefined {
  for (const folder of folders) {
    const path = pathInside(folder.path, written);
    if (path) return { path, name: folder.prefix + nameWithin(folder.path, written)! };
  }
  return undefined;
}

/** What changes when a file does, or when it appears or goes. */
export function stampOf(folders: readonly RuleFolder[], written: string): string {
  const path = findIn(folders, written)?.path;
  const found = path === undefined ? undefined : statSync(path, { throwIfNoEntry: false });
  return found ? [found.ino, found.size, found.mtimeMs, found.ctimeMs].join() : "";
}

/** Reads cases and their data from inside a rulebook's folders, and from nowhere else. */
export class FolderReader {
  /** Of each file that was asked for, by its whole path. */
  readonly stamps = new Map<string, string>();

  constructor(private readonly folders: readonly RuleFolder[]) {}

  source({ name, prefix }: CaseFile): SourceFile {
    return { name, text: readText(this.find(name, prefix, { file: name }).path) };
  }

  /** `prefix` is that of the folder which holds the case, and its paths begin with it. */
  withData(tree: Mapping, prefix: string, graph: Graph): Promise<Mapping> {
    return withFilesRead(tree, graph, ({ text, at }) => ({ ...this.find(text, prefix, at), at }));
  }

  private find(name: string, prefix: string, at: Place | undefined): Found {
    const outside = (): never => fail(problem("file.outside", {}, at));
    const folder = this.folders.find((each) => each.prefix === prefix) ?? outside();
    const inner = prefix === "" || isAbsolute(name) ? name : relative(prefix, name);
    const written = resolve(folder.path, inner);
    if (!this.stamps.has(written)) this.stamps.set(written, stampOf(this.folders, written));
    return findIn(this.folders, written) ?? outside();
  }
}
