import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { deserialize } from "node:v8";
import { compile, type Graph, prefixOf, type SourceFile } from "@vigencia/dsl";
import { readRuleFiles, type RuleFiles, type RuleFolder } from "./sources.js";

/** A rulebook on disk. */
export interface Folder {
  readonly path: string;
  readonly graph: Graph;
  /** Its own folder, and then those that it extends. */
  readonly folders: readonly RuleFolder[];
}

const HERE = dirname(fileURLToPath(import.meta.url));

/** The paths of a rulebook's files, and of those that it extends. */
export const filesOf = ({ folders, graph }: Folder): string[] =>
  folders.flatMap(({ prefix, path }) =>
    graph.sources.flatMap(({ name }) =>
      prefixOf(name) === prefix ? join(path, name.slice(prefix.length)) : [],
    ),
  );

/** The build stores each bundled rulebook's graph. It is used only for the very text that it was compiled from. */
function precompiled(path: string, sources: readonly SourceFile[]): Graph | undefined {
  try {
    const graph = deserialize(
      readFileSync(join(HERE, "rules", `${basename(path)}.graph`)),
    ) as Graph;
    const same =
      graph.sources.length === sources.length &&
      graph.sources.every(
        ({ name, text }, index) => name === sources[index]!.name && text === sources[index]!.text,
      );
    return same ? graph : undefined;
  } catch {
    return undefined;
  }
}

/** The graph of `sources`, which are in order of name: the files of the folder at `path`, or a draft of them. */
export function graphFrom(
  path: string,
  { sources, strays = [] }: Omit<RuleFiles, "folders">,
): Graph {
  const stored = strays.length === 0 ? precompiled(path, sources) : undefined;
  return stored ?? compile(sources, strays);
}

export function openRulebook(path: string): Folder {
  const files = readRuleFiles(path);
  return { path, folders: files.folders, graph: graphFrom(path, files) };
}
