import { dirname, isAbsolute, join } from "node:path";
import {
  checkShape,
  child,
  entriesOf,
  fail,
  failIfAny,
  type Graph,
  itemsOf,
  mapping,
  type Mapping,
  type Problem,
  readYaml,
  type Scalar,
  scalarAt,
  type SourceFile,
  type Tree,
  VigenciaError,
  withChild,
} from "@vigencia/dsl";
import { entriesIn, kindOfPath, readText } from "./disk/read.js";
import { awaitedTexts } from "./disk/unfinished.js";
import { problem } from "./messages.js";
import { findRulebook, isRulebookFolder, isYamlName } from "./locate.js";
import { withFlagAdvice } from "./tables/inputs/advice.js";
import { readInput, readLookup } from "./tables/inputs/data.js";
import type { DataSource } from "./tables/table.js";

/** Applies `change` to each input and lookup that names a file. */
function eachFile(tree: Mapping, change: (source: Mapping, input?: string) => Tree): Mapping {
  const changed = (value: Tree, input?: string): Tree =>
    value.kind === "map" && scalarAt(value, "file") ? change(value, input) : value;
  const [inputs, lookups] = [child(tree, "inputs"), child(tree, "lookups")];
  const first =
    inputs?.kind === "map"
      ? withChild(
          tree,
          "inputs",
          mapping(
            entriesOf(inputs).map(({ key, value }) => ({ key, value: changed(value, key.text) })),
            inputs.at,
          ),
        )
      : tree;
  return lookups?.kind === "list"
    ? withChild(first, "lookups", { ...lookups, items: lookups.items.map((item) => changed(item)) })
    : first;
}

/** Makes the paths in a case, which start from `folder`, start from the working folder. */
export function pathsFrom(folder: string, tree: Mapping): Mapping {
  const placed = eachFile(tree, (source) => {
    const file = scalarAt(source, "file")!;
    return withChild(source, "file", {
      ...file,
      text: isAbsolute(file.text) ? file.text : join(folder, file.text.replaceAll("\\", "/")),
    });
  });
  const examples = child(tree, "examples");
  return examples?.kind === "list"
    ? withChild(placed, "examples", {
        ...examples,
        items: itemsOf(examples).map((each) =>
          each.kind === "map" ? pathsFrom(folder, each) : each,
        ),
      })
    : placed;
}

/** The paths of the data files that a case names. */
export function filesNamedBy(tree: Mapping): string[] {
  const paths: string[] = [];
  eachFile(tree, (source) => (paths.push(scalarAt(source, "file")!.text), source));
  return paths;
}

export function readCaseFile(path: string): Mapping {
  return parseCase({ name: path, text: readText(path) });
}

/** A case from its text. The paths in it are taken to start from the folder in the source's name. */
export function parseCase(source: SourceFile): Mapping {
  const [path, problems] = [source.name, [] as Problem[]];
  const tree = readYaml(source, problems);
  if (child(tree, "rules") || child(tree, "format")) fail(problem("file.notACase", { path }));
  failIfAny([...problems, ...(tree ? checkShape(tree, "case") : [])]);
  return pathsFrom(dirname(path), tree as Mapping);
}

/** The rulebook that a case names, or else the one whose folder holds the case, or else the working folder's. */
export function rulebookOfCase(tree: Mapping, path?: string): string {
  const named = scalarAt(tree, "rulebook");
  if (named) return findRulebook(named.text, dirname(path ?? "."), named.at);
  const around = path === undefined ? [] : ["..", "../.."].map((up) => join(dirname(path), up));
  return (
    [...around, "."].find(isRulebookFolder) ??
    fail(problem("missing-key.rulebook", {}, path === undefined ? undefined : { file: path }))
  );
}

/** The case files in a folder, at any depth. */
export function caseFilesIn(folder: string): string[] {
  if (kindOfPath(folder) !== "folder") return [];
  const awaited = awaitedTexts(folder);
  const isFolder = new Map([
    ...[...awaited.keys()].map((name) => [name, false] as const),
    ...entriesIn(folder).map((entry) => [entry.name, entry.isDirectory()] as const),
  ]);
  return [...isFolder.keys()].sort().flatMap((name) => {
    if (isFolder.get(name)) return caseFilesIn(join(folder, name));
    const isDeleted = awaited.has(name) && awaited.get(name) === undefined;
    return isYamlName(name) && !isDeleted ? [join(folder, name)] : [];
  });
}

/**
 * Reads the files that a case names into the case itself, which is all that the runtime knows of.
 * `locate` says where a named file is, or refuses it; with none, its name is its path.
 */
export async function withFilesRead(
  tree: Mapping,
  graph: Graph,
  locate?: (file: Scalar) => DataSource,
): Promise<Mapping> {
  const sources: [Mapping, string | undefined][] = [];
  eachFile(tree, (source, input) => (sources.push([source, input]), source));
  const problems: Problem[] = [];
  const read: Tree[] = [];
  for (const [source, input] of sources) {
    const name = input === undefined ? undefined : graph.names.get(input);
    try {
      const located = locate?.(scalarAt(source, "file")!);
      // An unknown name is left for the runtime, which reports it with the case's other faults.
      read.push(
        input === undefined
          ? await readLookup(source, graph, located)
          : name
            ? await readInput(source, name, graph, located)
            : source,
      );
    } catch (error) {
      if (!(error instanceof VigenciaError)) throw error;
      problems.push(...error.problems.map((each) => withFlagAdvice(each, source, input ?? "")));
    }
  }
  failIfAny(problems);
  return eachFile(tree, () => read.shift()!);
}
