import { child, entriesOf, type Mapping, type Tree } from "@vigencia/dsl";
import { isSameTree, treeOfText } from "@vigencia/runtime";
import type { Path } from "../../yaml/change.js";
import { editYaml } from "../../yaml/edit.js";

/** Each edit parses the whole file, so a list with more changed items than this is written at once. */
const MOST_EDITS = 8;

type Edit = readonly [Path, Tree | undefined];

export function mapOf(text: string | undefined): Mapping | undefined {
  const tree = treeOfText(text ?? "");
  return tree?.kind === "map" ? tree : undefined;
}

function editsOf(from: Tree | undefined, to: Tree | undefined, path: Path): Edit[] {
  if (isSameTree(from, to)) return [];
  if (from?.kind === "map" && to?.kind === "map") {
    // What is added goes first, so that no map is ever left empty.
    const keys = new Set([...entriesOf(to), ...entriesOf(from)].map(({ key }) => key.text));
    return [...keys].flatMap((key) => editsOf(child(from, key), child(to, key), [...path, key]));
  }
  if (from?.kind === "list" && to?.kind === "list" && from.items.length === to.items.length) {
    const edits = to.items.flatMap((item, at) => editsOf(from.items[at], item, [...path, at]));
    if (edits.length <= MOST_EDITS) return edits;
  }
  return [[path, to]];
}

/** A file's text, with `to` where it has `from` at `path`. What the two share keeps its comments and layout. */
export function rewritten(
  text: string,
  from: Tree | undefined,
  to: Tree | undefined,
  path: Path = [],
): string {
  return editsOf(from, to, path).reduce(
    (written, [at, value]) =>
      editYaml(written, at, value ? { kind: "set", value } : { kind: "remove" }),
    text,
  );
}
