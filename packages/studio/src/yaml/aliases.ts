import { Document, isAlias, isMap, isNode, isSeq, type Node, parseDocument } from "yaml";
import type { Path } from "./change.js";
import { AS_TEXT } from "./nodes.js";

function* nodesIn(node: unknown, path: Path = []): Generator<[Node, Path]> {
  if (isNode(node)) yield [node, path];
  if (isSeq(node))
    for (const [index, item] of node.items.entries()) yield* nodesIn(item, [...path, index]);
  if (isMap(node))
    for (const { key, value } of node.items) yield* nodesIn(value, [...path, String(key)]);
}

const overlap = (first: Path, second: Path): boolean =>
  first.every((key, depth) => depth >= second.length || key === second[depth]);

/** Writes out each alias that a change at `path` would reach, so that the change is to one place alone. */
export function unshared(text: string, path: Path): string {
  if (!text.includes("*")) return text;
  const document = parseDocument(text, AS_TEXT);
  const paths = new Map(nodesIn(document.contents));
  let result = text;
  for (const [node, at] of [...paths].reverse()) {
    const source = isAlias(node) ? node.resolve(document) : undefined;
    if (!source || !(overlap(at, path) || overlap(paths.get(source) ?? [], path))) continue;
    const copy = new Document(source.toJS(document, { mapAsMap: true }), {
      ...AS_TEXT,
      aliasDuplicateObjects: false,
    });
    const written = copy.toString({
      collectionStyle: "flow",
      lineWidth: 0,
      defaultStringType: "QUOTE_DOUBLE",
      defaultKeyType: "PLAIN",
      doubleQuotedAsJSON: true,
    });
    result = result.slice(0, node.range![0]) + written.trim() + result.slice(node.range![1]);
  }
  return result;
}
