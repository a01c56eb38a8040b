import { statSync } from "node:fs";
import { resolve } from "node:path";
import { fail, type Graph, type Mapping, type Place, type SourceFile } from "@vigencia/dsl";
import { readText, withFilesRead } from "@vigencia/files";
import { problem } from "../messages.js";
import { nameWithin, pathInside } from "./inside.js";

/** What changes when a file does, or when it appears or goes. */
export function stampOf(folder: string, name: string): string {
  const path = pathInside(folder, name);
  const found = path === undefined ? undefined : statSync(path, { throwIfNoEntry: false });
  return found ? [found.ino, found.size, found.mtimeMs, found.ctimeMs].join() : "";
}

/** Reads cases and their data from inside one folder, and from nowhere else. */
export class FolderReader {
  /** Of each file that was asked for, by name. */
  readonly stamps = new Map<string, string>();

  constructor(private readonly folder: string) {}

  source(name: string): SourceFile {
    return { name, text: readText(this.pathOf(name, { file: name })) };
  }

  withData(tree: Mapping, graph: Graph): Promise<Mapping> {
    return withFilesRead(tree, graph, ({ text, at }) => ({
      path: this.pathOf(text, at),
      name: nameWithin(this.folder, resolve(this.folder, text))!,
      at,
    }));
  }

  private pathOf(name: string, at: Place | undefined): string {
    if (!this.stamps.has(name)) this.stamps.set(name, stampOf(this.folder, name));
    return pathInside(this.folder, name) ?? fail(problem("file.outside", {}, at));
  }
}
