import { type Layer, readLayers } from "./1-read/layers.js";
import type { Stray } from "./1-read/strays.js";
import { type Mapping, scalarAt } from "./1-read/tree.js";
import { lowerCalendars } from "./3-lower/calendars.js";
import { declarationsOf } from "./3-lower/declarations.js";
import { lowerDocument } from "./3-lower/document.js";
import { ownWordsOf } from "./3-lower/own-words.js";
import { checkName, labelAt, type Lowering } from "./3-lower/scalars.js";
import { completeDocuments } from "./4-check/complete.js";
import { findConflict } from "./4-check/conflicts.js";
import { findCycles } from "./4-check/cycles.js";
import { checkCalendars, checkDocument } from "./4-check/definitions.js";
import { findDoubts } from "./4-check/doubts/doubts.js";
import { describeStray, straysHeeded } from "./4-check/doubts/strays.js";
import { lint } from "./4-check/lint.js";
import { resolveNames } from "./4-check/names.js";
import { compileQuestion } from "./4-check/question.js";
import { checkRelations } from "./4-check/relations.js";
import { surveyTables } from "./4-check/table/survey.js";
import type { SourceFile } from "./diagnostics/place.js";
import { fail, failIfAny, inFileOrder, type Problem } from "./diagnostics/problem.js";
import { Edition } from "./graph/edition.js";
import type { Document, Graph } from "./graph/graph.js";
import { oversizedRulebook } from "./values/text-size.js";

function byPublication(first: Document, second: Document): number {
  if (first.published !== second.published) return first.published - second.published;
  if (first.base && second.base) return second.depth - first.depth;
  if (first.id === second.id) return first.version - second.version;
  return first.id < second.id ? -1 : 1;
}

function lowerLayers(layers: readonly Layer[], lowering: Lowering): Document[] {
  return layers
    .flatMap(({ root, resolutions }, depth) => {
      const rulebook = layers.length > 1 ? scalarAt(root.tree, "name")?.text : undefined;
      return [root, ...resolutions].flatMap(({ tree }) =>
        tree ? [lowerDocument(tree, { base: tree === root.tree, depth, rulebook }, lowering)] : [],
      );
    })
    .sort(byPublication);
}

/** As much of a rulebook as its files let one tell, and all that is wrong in them. With any fault, the graph cannot be run. */
export interface Analysis {
  readonly graph: Graph;
  readonly faults: readonly Problem[];
  /** Each file's tree, unless it is not YAML. */
  readonly trees: ReadonlyMap<SourceFile, Mapping>;
}

/** @throws VigenciaError if the files cannot be read as a rulebook at all. */
export function analyse(files: readonly SourceFile[], strays: readonly Stray[] = []): Analysis {
  const problems: Problem[] = [];
  const sources = files
    .map((file) =>
      file.text.startsWith("\uFEFF") ? { name: file.name, text: file.text.slice(1) } : file,
    )
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  const oversized = oversizedRulebook(sources);
  if (oversized) fail(oversized);
  const layers = readLayers(sources, problems);
  const read = layers.flatMap(({ root, resolutions }) => [root, ...resolutions]);
  const unread = read.filter(({ tree }) => !tree).map(({ source }) => source.text);
  const excused = (name: string): boolean => unread.some((text) => text.includes(name));

  const { options, get, ...declared } = declarationsOf(layers, problems);
  const units = [...new Set(["day", ...declared.units.map(({ text }) => text.normalize("NFKC"))])];
  const rootsRead = layers.every(({ root }) => root.tree);
  const words: Lowering = {
    problems,
    units: rootsRead ? new Set(units) : undefined,
    options: rootsRead ? new Set(options.map(({ key }) => key.text)) : undefined,
    ...ownWordsOf(read.map(({ tree }) => tree)),
  };
  const calendars = lowerCalendars(declared.calendars, words);
  const lowering = { ...words, calendars, excused };
  for (const key of [...declared.units, ...options.map((option) => option.key)])
    checkName(key, lowering);
  const documents = completeDocuments(lowerLayers(layers, lowering), lowering);

  const names = resolveNames(documents, lowering);
  const scope = { ...lowering, names, locals: new Map() };
  checkCalendars(
    declared.calendars.map(({ key }) => key),
    scope,
  );
  for (const document of documents) checkDocument(document, scope);
  const vocabulary = {
    names,
    units,
    calendars,
    options: new Map(options.map(({ key, value }) => [key.text, labelAt(value, "label")])),
  };
  for (const question of get)
    if (!excused(question.text)) compileQuestion(question, vocabulary, problems);

  // A file that lacks its id may be the one that another names.
  const nameless = layers.some(({ resolutions }) =>
    resolutions.some(({ tree }) => tree && !scalarAt(tree, "id")),
  );
  const unranked = checkRelations(documents, (id) => nameless || excused(id));
  // Older versions are history: a correction may exist because one of them had such a fault.
  const edition = new Edition(documents);
  const ranksKnown = unranked.length === 0 && unread.length === 0 && !nameless;
  const conflicts = ranksKnown
    ? [...names.keys()].flatMap((name) => findConflict(edition, name) ?? [])
    : [];
  const tables = surveyTables(edition.documents, scope);
  const cycles = findCycles(edition, names.keys());
  const faults = inFileOrder([...problems, ...unranked, ...conflicts, ...tables.errors, ...cycles]);
  const declaredOptions = new Map(options.map(({ key }) => [key.text, key.at]));
  const heeded = straysHeeded(strays, layers);
  const unsearched = heeded.filter(({ kind }) => kind === "unsearched").map(describeStray);
  const warnings =
    faults.length > 0
      ? []
      : [...lint(documents, declaredOptions), ...tables.warnings, ...unsearched];
  const rules = { ...vocabulary, get: get.map((question) => question.text) };
  const root = layers[0]!.root.tree;
  const graph = {
    ...rules,
    documents,
    sources,
    name: scalarAt(root, "name")?.text ?? "",
    title: labelAt(root, "title"),
    warnings: inFileOrder(warnings),
    doubts: faults.length > 0 ? new Map() : findDoubts(edition, rules, heeded, scope),
  };
  const trees = new Map(
    read.flatMap(({ source, tree }) => (tree ? [[source, tree] as const] : [])),
  );
  return { graph, faults, trees };
}

/**
 * Compiles a rulebook's files to a checked graph. Those of a rulebook that it extends are named as
 * `prefixOfExtended` says. `strays` are what else was found in their folders.
 * @throws VigenciaError with every fault found, if there is any.
 */
export function compile(files: readonly SourceFile[], strays: readonly Stray[] = []): Graph {
  const { graph, faults } = analyse(files, strays);
  failIfAny(faults);
  return graph;
}
