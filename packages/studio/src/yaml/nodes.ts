import { entriesOf, mapping, type Tree } from "@vigencia/dsl";
import { Document, type Node, Pair, Scalar, visit, YAMLMap, YAMLSeq } from "yaml";

/** Under this schema every scalar is text, as it is for Vigencia, so `007` is written back as it was. */
export const AS_TEXT = { schema: "failsafe" } as const;
export const LINE_WIDTH = 100;

const isShort = (tree: Tree): boolean =>
  tree.kind === "scalar" && /^[\w.%/-]{1,30}$/.test(tree.text);

/** A tree as YAML nodes, in block style but for lists of short words, a table's rows and a period's two ends. */
export function nodeOf(tree: Tree, inList = false): Node {
  // A key with nothing after it would take the blank lines and comments below for its own.
  if (tree.kind === "scalar")
    return Object.assign(new Scalar(tree.text), tree.text === "" && { type: Scalar.QUOTE_DOUBLE });
  if (tree.kind === "list")
    return Object.assign(new YAMLSeq(), {
      items: tree.items.map((item) => nodeOf(item, true)),
      flow: inList || tree.items.every(isShort),
    });
  const entries = entriesOf(tree);
  return Object.assign(new YAMLMap(), {
    items: entries.map(({ key, value }) => new Pair(new Scalar(key.text), nodeOf(value))),
    flow: entries.every(({ key }) => key.text === "from" || key.text === "to"),
  });
}

export function print(node: Node, indent = 0): string {
  const document = new Document(undefined, AS_TEXT);
  document.contents = node;
  // The library pads all inline collections or none. Files pad braces, and not brackets.
  let braces = false;
  visit(node, { Map: (_, { flow, items }) => void (braces ||= flow === true && items.length > 0) });
  return document.toString({
    lineWidth: LINE_WIDTH - indent,
    flowCollectionPadding: braces,
    verifyAliasOrder: false,
  });
}

/** A whole file. Each key is printed apart, so that it gets its own padding. */
export function yamlOf(tree: Tree): string {
  return entriesOf(tree)
    .map((entry) => print(Object.assign(nodeOf(mapping([entry])), { flow: false })))
    .join("");
}
