import type { Tree } from "@vigencia/dsl";
import {
  type Document,
  isCollection,
  isMap,
  isNode,
  isScalar,
  isSeq,
  Pair,
  Scalar,
  YAMLMap,
  YAMLSeq,
} from "yaml";
import { nodeOf } from "./nodes.js";

/** Keys of maps, and indexes of lists. */
export type Path = readonly (string | number)[];

/** What is done to the part at a path. */
export type Change =
  | { readonly kind: "set"; readonly value: Tree }
  | { readonly kind: "remove" }
  | { readonly kind: "rename"; readonly key: string }
  /** Swaps a list's item with the one before it. */
  | { readonly kind: "raise" };

/** The order in which a file's keys read best. A new key goes before the first that comes later here. */
const ORDER =
  `format name id version title published status label symbol cite from to valid option applies amends
  replaces incorporates yields_to basis note issuer powers recitals place signers
  type unit units per one_of min max default optional aliases get options
  columns params inputs rules formula values cases bands table by across rows otherwise match repealed checks reports examples`.split(
    /\s+/,
  );

export const indexOfKey = (map: YAMLMap, key: string | number): number =>
  map.items.findIndex((pair) => isScalar(pair.key) && pair.key.value === key);

function put(parent: YAMLMap | YAMLSeq, key: string | number, node: unknown): void {
  if (parent.items.length === 0 && !(isSeq(parent) && isScalar(node))) parent.flow = false;
  const earlier: unknown = parent.get(key, true);
  if (earlier && isScalar(earlier) && isScalar(node)) {
    // The scalar keeps its comments, and a block keeps its style.
    Object.assign(earlier, { value: node.value, spaceBefore: false });
    if (!earlier.type?.startsWith("BLOCK") || node.value === "") earlier.type = node.type;
  } else if (isSeq(parent) || indexOfKey(parent, key) >= 0) {
    if (isNode(earlier) && isNode(node))
      Object.assign(node, { comment: earlier.comment, commentBefore: earlier.commentBefore });
    parent.set(key as never, node);
  } else {
    const rank = ORDER.indexOf(String(key));
    const later =
      rank < 0 ? -1 : parent.items.findIndex((pair) => ORDER.indexOf(String(pair.key)) > rank);
    parent.items.splice(
      later < 0 ? parent.items.length : Math.max(later, 1),
      0,
      new Pair(new Scalar(key), node),
    );
  }
}

/** Makes a change in a parsed file. Setting a value makes whatever is missing on the way to it. */
export function applyChange(document: Document, path: Path, change: Change): void {
  let parent = document.contents as YAMLMap | YAMLSeq;
  for (const [depth, key] of path.slice(0, -1).entries()) {
    const inList = typeof path[depth + 1] === "number";
    const next: unknown = parent.get(key, true);
    if (!isCollection(next) || isSeq(next) !== inList) {
      if (change.kind !== "set") return;
      put(parent, key, inList ? new YAMLSeq() : new YAMLMap());
    }
    parent = parent.get(key, true) as unknown as YAMLMap | YAMLSeq;
  }
  const key = path.at(-1)!;
  if (change.kind === "set") put(parent, key, nodeOf(change.value));
  else if (change.kind === "remove") parent.delete(key);
  else if (change.kind === "rename" && isMap(parent))
    Object.assign(parent.items[indexOfKey(parent, key)]!.key as Scalar, {
      value: change.key,
      type: undefined,
    });
  else if (isSeq(parent))
    parent.items.splice(
      Number(key) - 1,
      2,
      parent.items[Number(key)],
      parent.items[Number(key) - 1],
    );
}
