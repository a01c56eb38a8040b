import { phrase, problem } from "../diagnostics/messages.js";
import type { SourceFile } from "../diagnostics/place.js";
import { fail, failIfAny, type Problem } from "../diagnostics/problem.js";
import { checkShape } from "./shape.js";
import { child, type Mapping, type Scalar, scalarAt, type Tree } from "./tree.js";
import { readYaml } from "./yaml.js";

export const RULEBOOK_FILE = "rulebook.yaml";
const FORMAT = "1";

/** A rule file, with no `tree` if it could not be read. */
export interface RuleFile {
  readonly source: SourceFile;
  readonly tree?: Mapping;
}

/** The files of one folder: the rulebook's own, or those of one that it extends. */
export interface Layer {
  readonly root: RuleFile;
  readonly resolutions: readonly RuleFile[];
}

/** What stands before a rule file's own name: nothing, unless it is of an extended rulebook. */
export const prefixOf = (name: string): string => name.slice(0, name.lastIndexOf("/") + 1);

/** Whether a reference to a rulebook is a path, and not a bundled name. */
export const looksLikePath = (reference: string): boolean => /^\.|[\\/]/.test(reference);

/**
 * What stands before the names of an extended rulebook's files: its bundled name, as `co-gas/`, or its
 * path from the outermost rulebook, as `../base/`. `extender` is the name of the file that extends it.
 */
export function prefixOfExtended(reference: string, extender: string): string {
  if (!looksLikePath(reference)) return `${reference}/`;
  const written = reference.replaceAll("\\", "/").replace(/\/rulebook\.yaml$/, "");
  const isAbsolute = /^(?:\/|\w:)/.test(written);
  const [start, ...rest] = (isAbsolute ? written : (prefixOf(extender) || "./") + written).split(
    "/",
  );
  const parts = [start!];
  for (const part of rest.filter((each) => each !== "" && each !== ".")) {
    if (part !== ".." || parts.at(-1) === "..") parts.push(part);
    else if (parts.at(-1) === ".") parts[0] = "..";
    else parts.splice(-1, 1, ...(parts.length === 1 ? ["."] : []));
  }
  return `${parts.join("/")}/`;
}

/** The `extends` of a `rulebook.yaml`. Most have none, and are not parsed to tell. */
export function extendsOf(root: SourceFile): Scalar | undefined {
  return root.text.includes("extends") ? scalarAt(readYaml(root, []), "extends") : undefined;
}

/** An editor compiles again at each keystroke, with the same objects for the files that did not change. */
const parsed = new WeakMap<SourceFile, { tree?: Tree; faults: readonly Problem[] }>();

function treeOf(source: SourceFile, problems: Problem[]): Tree | undefined {
  if (!parsed.has(source)) {
    const faults: Problem[] = [];
    parsed.set(source, { tree: readYaml(source, faults), faults });
  }
  const { tree, faults } = parsed.get(source)!;
  for (const fault of faults) problems.push(fault);
  return tree;
}

function readRuleFile(source: SourceFile, isRoot: boolean, problems: Problem[]): RuleFile {
  const tree = treeOf(source, problems);
  const format = isRoot ? scalarAt(tree, "format") : undefined;
  // Files of another format would only give misleading faults.
  if (format && format.text !== FORMAT) fail(problem("bad-value.format", format, format.at));
  if (!isRoot && !child(tree, "id") && child(tree, "on")) {
    problems.push(problem("file.caseAmongRules", {}, { file: source.name }));
    return { source };
  }
  for (const fault of tree ? checkShape(tree, isRoot ? "rulebook" : "resolution") : [])
    problems.push(fault);
  return { source, tree: tree?.kind === "map" ? tree : undefined };
}

function readRoots(sources: readonly SourceFile[], problems: Problem[]): RuleFile[] {
  const named = (name: string): SourceFile | undefined =>
    sources.find((source) => source.name === name);
  const roots: RuleFile[] = [];
  let source = named(RULEBOOK_FILE) ?? fail(problem("file.noRulebook", {}));
  for (;;) {
    roots.push(readRuleFile(source, true, problems));
    const reference = scalarAt(roots.at(-1)!.tree, "extends");
    // Without the rulebook that it extends, each name from there would be one more fault.
    if (!roots.at(-1)!.tree && /^extends\b/m.test(source.text)) failIfAny(problems);
    if (!reference) return roots;
    const prefix = prefixOfExtended(reference.text, source.name);
    const name = prefix === "./" ? RULEBOOK_FILE : prefix + RULEBOOK_FILE;
    if (roots.some((root) => root.source.name === name))
      fail(circleOf(roots.map(({ tree }) => scalarAt(tree, "extends")!)));
    source =
      named(name) ?? fail(problem("file.noExtended", { ...reference, prefix }, reference.at));
  }
}

/** The error for rulebooks that extend one another, given the `extends` of each in turn. */
export function circleOf(references: readonly Scalar[]): Problem {
  const chain = references.map(({ text }) => text).join(" → ");
  return {
    ...problem("cycle.extends", { chain }, references.at(-1)!.at),
    related: references.slice(0, -1).map(({ at }) => ({ at: at!, label: phrase("extendsHere") })),
  };
}

/** Reads a rulebook's files: its own first, and then those of each rulebook that it extends in turn. */
export function readLayers(sources: readonly SourceFile[], problems: Problem[]): Layer[] {
  const roots = readRoots(sources, problems);
  const folders = roots.map(({ source }) => prefixOf(source.name));
  const depthOf = ({ name }: SourceFile): number => Math.max(0, folders.indexOf(prefixOf(name)));
  return roots.map((root, depth) => ({
    root,
    resolutions: sources
      .filter((source) => source !== root.source && depthOf(source) === depth)
      .map((source) => readRuleFile(source, false, problems)),
  }));
}
