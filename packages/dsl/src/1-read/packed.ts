import { type Position, positionOf } from "../diagnostics/place.js";
import { entriesOf, mapping, scalar, type Tree } from "./tree.js";

/** A tree as JSON can hold it. Each part keeps its position, so a value can still say where it was written. */
export type PackedTree = { readonly at?: Position } & (
  | { readonly text: string }
  | { readonly items: readonly PackedTree[] }
  | { readonly entries: readonly (readonly [key: string, value: PackedTree])[] }
);

export function packTree(tree: Tree): PackedTree {
  const at = tree.at && positionOf(tree.at);
  if (tree.kind === "scalar") return { text: tree.text, at };
  if (tree.kind === "list") return { items: tree.items.map(packTree), at };
  return { entries: entriesOf(tree).map(({ key, value }) => [key.text, packTree(value)]), at };
}

export function unpackTree(packed: PackedTree): Tree {
  const { at } = packed;
  if ("text" in packed) return scalar(packed.text, at);
  if ("items" in packed) return { kind: "list", items: packed.items.map(unpackTree), at };
  return mapping(
    packed.entries.map(([key, value]) => ({
      key: scalar(key, value.at),
      value: unpackTree(value),
    })),
    at,
  );
}
