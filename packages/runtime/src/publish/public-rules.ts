import {
  child,
  type Document,
  entriesOf,
  failIfAny,
  type Graph,
  isPlainInput,
  type Mapping,
  prefixOf,
  readYaml,
  scalar,
  scalarAt,
  type Tree,
  VigenciaError,
  withChild,
} from "@vigencia/dsl";
import { editionOf, type Facts } from "../1-bind/case.js";
import { compileRules } from "./answers.js";

/** No figure rests on these, and they may name data files. */
const LEFT_OUT = ["examples", "reports"];

/** JSON is YAML with no comments. It is written by hand, since an object would put numeric keys first. */
function jsonOf(tree: Tree): string {
  if (tree.kind === "scalar") return JSON.stringify(tree.text);
  if (tree.kind === "list") return `[${tree.items.map(jsonOf).join(", ")}]`;
  return `{${entriesOf(tree)
    .map(({ key, value }) => `${jsonOf(key)}: ${jsonOf(value)}`)
    .join(", ")}}`;
}

/** The folder of an extended rulebook is named by its depth, since `extends` may be a path. */
const folderAt = (depth: number): string => `extended-${depth}`;

function publicFile({ at: { source }, depth }: Document): [name: string, text: string] {
  let tree = readYaml(source, []) as Mapping;
  for (const key of LEFT_OUT) tree = withChild(tree, key, undefined);
  if (child(tree, "extends")) tree = withChild(tree, "extends", scalar(folderAt(depth + 1)));
  if (!/^https?:/i.test(scalarAt(tree, "url")?.text ?? ""))
    tree = withChild(tree, "url", undefined);
  const name = source.name.slice(prefixOf(source.name).length);
  return [depth === 0 ? name : `${folderAt(depth)}/${name}`, jsonOf(tree)];
}

/** A proposal that the case did not choose, or a file from after its `known`, may be nobody's business yet. */
function isAside(document: Document, { known, options }: Facts): boolean {
  if (document.published > (known ?? Infinity)) return true;
  const offers = [document, ...document.definitions].map(({ option }) =>
    option === undefined ? document.option : option,
  );
  return document.proposal && offers.every((option) => option && !options.has(option));
}

/** Whether the rest still has these names, and each is in force when it was. */
function standsAlone(rest: Graph, facts: Facts, names: readonly string[]): boolean {
  const edition = editionOf(rest, facts.known);
  return names.every(
    (name) =>
      rest.names.has(name) &&
      isPlainInput(edition.candidatesOf(name)) === isPlainInput(facts.edition.candidatesOf(name)),
  );
}

/**
 * The rule files as a site holds them. `names` are those that its calculator can read.
 * @throws VigenciaError if one of them is in doubt, since a visitor's answers could reach it.
 */
export function publicRules(facts: Facts, names: readonly string[]): Record<string, string> {
  const doubts = names.flatMap((name) => facts.graph.doubts.get(name) ?? []);
  failIfAny(doubts.map(({ problem }) => problem));
  const files = new Map(facts.graph.documents.map((document) => [document, publicFile(document)]));
  // The latest goes first, since it may name those before it.
  for (const aside of facts.graph.documents.filter((each) => isAside(each, facts)).reverse()) {
    const rest = [...files].flatMap(([document, file]) => (document === aside ? [] : [file]));
    try {
      if (standsAlone(compileRules(Object.fromEntries(rest)), facts, names)) files.delete(aside);
    } catch (error) {
      // The other files need it, so it stays, and is listed with them.
      if (!(error instanceof VigenciaError)) throw error;
    }
  }
  return Object.fromEntries(files.values());
}
