import { checkShape } from "./1-read/shape.js";
import { child, entriesOf, type Mapping, scalarAt, scalarsOf } from "./1-read/tree.js";
import { readYaml } from "./1-read/yaml.js";
import { lowerDocument } from "./3-lower/document.js";
import { ownWordsOf } from "./3-lower/own-words.js";
import { checkName, labelAt, type Lowering } from "./3-lower/scalars.js";
import { findConflict } from "./4-check/conflicts.js";
import { findCycles } from "./4-check/cycles.js";
import { checkDocument } from "./4-check/definitions.js";
import { lint } from "./4-check/lint.js";
import { resolveNames } from "./4-check/names.js";
import { compileQuestion } from "./4-check/question.js";
import { checkRelations } from "./4-check/relations.js";
import { problem } from "./diagnostics/messages.js";
import type { SourceFile } from "./diagnostics/place.js";
import { fail, failIfAny, inFileOrder, type Problem } from "./diagnostics/problem.js";
import { Edition } from "./graph/edition.js";
import type { Graph } from "./graph/graph.js";
import { oversizedRulebook } from "./values/text-size.js";

export const RULEBOOK_FILE = "rulebook.yaml";
const FORMAT = "1";

function readRuleFile(source: SourceFile, problems: Problem[]): Mapping | undefined {
  const tree = readYaml(source, problems);
  const format = source.name === RULEBOOK_FILE ? scalarAt(tree, "format") : undefined;
  // Files of another format would only give misleading faults.
  if (format && format.text !== FORMAT) fail(problem("bad-value.format", format, format.at));
  if (source.name !== RULEBOOK_FILE && !child(tree, "id") && child(tree, "on"))
    return void problems.push(problem("file.caseAmongRules", {}, { file: source.name }));
  for (const fault of tree
    ? checkShape(tree, source.name === RULEBOOK_FILE ? "rulebook" : "resolution")
    : [])
    problems.push(fault);
  return tree?.kind === "map" ? tree : undefined;
}

/**
 * Compiles a rulebook's files to a checked graph.
 * @throws VigenciaError with every fault found, if there is any.
 */
export function compile(files: readonly SourceFile[]): Graph {
  const problems: Problem[] = [];
  const sources = files
    .map(({ name, text }) => ({ name, text: text.replace(/^\uFEFF/, "") }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  if (!sources.some(({ name }) => name === RULEBOOK_FILE)) fail(problem("file.noRulebook", {}));
  const oversized = oversizedRulebook(sources);
  if (oversized) fail(oversized);
  const read = sources.map((source) => ({ source, tree: readRuleFile(source, problems) }));
  const root = read.find(({ source }) => source.name === RULEBOOK_FILE)?.tree;
  const unread = read.filter(({ tree }) => !tree).map(({ source }) => source.text);
  const excused = (name: string): boolean => unread.some((text) => text.includes(name));

  const options = entriesOf(child(root, "options"));
  const declaredUnits = scalarsOf(child(root, "units")).filter(
    (unit) => unit.text !== "%" && unit.text !== "day",
  );
  const units = ["day", ...declaredUnits.map((unit) => unit.text.normalize("NFKC"))];
  const lowering: Lowering = {
    problems,
    units: root && new Set(units),
    options: root && new Set(options.map(({ key }) => key.text)),
    isOwn: ownWordsOf(read.map(({ tree }) => tree)),
  };
  for (const key of [...declaredUnits, ...options.map((option) => option.key)])
    checkName(key, lowering);
  const documents = read
    .flatMap(({ tree }) => (tree ? [lowerDocument(tree, tree === root, lowering)] : []))
    .sort((a, b) =>
      a.published !== b.published
        ? a.published - b.published
        : a.id === b.id
          ? a.version - b.version
          : a.id < b.id
            ? -1
            : 1,
    );

  const names = resolveNames(documents, { ...lowering, excused });
  for (const document of documents)
    checkDocument(document, { ...lowering, excused, names, locals: new Map() });
  const get = scalarsOf(child(root, "get"));
  const vocabulary = {
    names,
    units,
    options: new Map(options.map(({ key, value }) => [key.text, labelAt(value, "label")])),
  };
  for (const question of get)
    if (!excused(question.text)) compileQuestion(question, vocabulary, problems);

  // A file that lacks its id may be the one that another names.
  const nameless = read.some(({ tree }) => tree && tree !== root && !scalarAt(tree, "id"));
  const unranked = checkRelations(documents, (id) => nameless || excused(id));
  // Older versions are history: a correction may exist because one of them had such a fault.
  const edition = new Edition(documents);
  const ranksKnown = unranked.length === 0 && unread.length === 0 && !nameless;
  const conflicts = ranksKnown
    ? [...names.keys()].flatMap((name) => findConflict(edition, name) ?? [])
    : [];
  failIfAny([...problems, ...unranked, ...conflicts, ...findCycles(edition, names.keys())]);
  return {
    ...vocabulary,
    documents,
    sources,
    name: scalarAt(root, "name")!.text,
    title: labelAt(root, "title"),
    get: get.map((question) => question.text),
    warnings: inFileOrder(lint(documents, new Map(options.map(({ key }) => [key.text, key.at])))),
  };
}
