// Edits a rule file's text. Only the lines of the key that changes are written again, so that the
// rest keeps its comments, order and layout, and the diff shows just what was done.
import {
  type Document,
  isMap,
  isNode,
  isScalar,
  isSeq,
  type Node,
  Pair,
  parseDocument,
  Scalar,
  YAMLMap,
} from "yaml";
import { unshared } from "./aliases.js";
import { applyChange, type Change, indexOfKey, type Path } from "./change.js";
import { AS_TEXT, LINE_WIDTH, print } from "./nodes.js";

type Parsed = Pair<Node, Node | null>;

const startOf = ({ key }: Parsed): number => key.range![0];
const lineStart = (text: string, at: number): number => text.lastIndexOf("\n", at - 1) + 1;
const lineEnd = (text: string, at: number): number => `${text}\n`.indexOf("\n", at);

/** Where a node's last value ends. A comment after that is outside it. */
function endOf(text: string, node: Node | Parsed): number {
  const last =
    node instanceof Pair
      ? (node.value ?? node.key)
      : (isMap(node) || isSeq(node)) && !node.flow
        ? node.items.at(-1)
        : undefined;
  return last
    ? endOf(text, last as Node | Parsed)
    : text.slice(0, (node as Node).range![1]).trimEnd().length;
}

/** Takes the comments off a node's end, since those stay where they are in the text. */
function dropLastComments(node: unknown): void {
  if (isNode(node)) node.comment = undefined;
  if (node instanceof Pair) dropLastComments(node.value);
  else if ((isMap(node) || isSeq(node)) && !node.flow) dropLastComments(node.items.at(-1));
}

function written({ key, value }: Pair, indent: number): string {
  const map = new YAMLMap();
  map.items.push(new Pair(new Scalar(isScalar(key) ? key.value : key), value));
  return print(map, indent)
    .trimEnd()
    .replace(/\n(?=.)/g, `\n${" ".repeat(indent)}`);
}

/** The block maps on a path, outermost first, each with the key that the path takes through it. */
function mapsOn(document: Document, path: Path): { map: YAMLMap; key: string | number }[] {
  const nodes = path.map((_, depth) =>
    depth === 0 ? document.contents : document.getIn(path.slice(0, depth), true),
  );
  const blocked = nodes.findIndex(
    (node, depth) =>
      !(typeof path[depth] === "number" ? isSeq(node) : isMap(node)) || (node as YAMLMap).flow,
  );
  return nodes
    .slice(0, blocked < 0 ? undefined : blocked)
    .flatMap((map, depth) => (isMap(map) ? [{ map, key: path[depth]! }] : []));
}

/** The text after the change, or undefined where no single key holds it. */
function spliced(text: string, path: Path, change: Change): string | undefined {
  const document = parseDocument(text, AS_TEXT);
  const maps = mapsOn(document, path);
  const indentOf = (pair: Parsed): number => startOf(pair) - lineStart(text, startOf(pair));
  const isOwn =
    maps.length > 0 &&
    maps.at(-1)!.map ===
      (path.length === 1 ? document.contents : document.getIn(path.slice(0, -1), true));
  if (change.kind === "remove" && isOwn) {
    const { map, key } = maps.at(-1)!;
    const pair = map.items[indexOfKey(map, key)] as Parsed | undefined;
    if (!pair) return text;
    const [before, after] = [
      text.slice(0, lineStart(text, startOf(pair))),
      text.slice(lineEnd(text, endOf(text, pair)) + 1),
    ];
    // A key that is alone in its map, or shares its line with a list's dash, takes its parent with it.
    if (map.items.length > 1 && text.slice(before.length, startOf(pair)).trim() === "")
      return /^(\n|$)/.test(after) ? before.replace(/\n\n$/, "\n") + after : before + after;
    maps.pop();
  }
  if (maps.length === 0) return undefined;
  const { map, key } = maps.at(-1)!;
  const [pairs, index] = [[...map.items] as Parsed[], indexOfKey(map, key)];
  const [indent, end] = [indentOf(pairs[0]!), index < 0 ? 0 : endOf(text, pairs[index]!)];
  if (index >= 0) dropLastComments(pairs[index]);
  applyChange(document, path, change);
  if (index >= 0)
    return (
      text.slice(0, startOf(pairs[index]!)) + written(map.items[index]!, indent) + text.slice(end)
    );
  const added = indexOfKey(map, key);
  if (added < 0) return text;
  const at = lineEnd(text, endOf(text, pairs[added - 1]!));
  const apart = ["inputs", "rules"].includes(String(path[0])) && maps.length <= 2;
  return `${text.slice(0, at)}\n${apart ? "\n" : ""}${" ".repeat(indent)}${written(map.items[added]!, indent)}${text.slice(at)}`;
}

const contentOf = (document: Document): string =>
  JSON.stringify(document.toJS({ mapAsMap: true }), (_, part: unknown) =>
    part instanceof Map ? { map: [...part] } : part,
  );

/** A file's text after one change. The file must be a YAML map with no fault of syntax. */
export function editYaml(original: string, path: Path, change: Change): string {
  const text = unshared(original.replaceAll("\r\n", "\n"), path);
  const expected = parseDocument(text, AS_TEXT);
  applyChange(expected, path, change);
  const short = spliced(text, path, change);
  const reread = short === undefined ? undefined : parseDocument(short, AS_TEXT);
  // Should a layout defeat the splice, the whole file is written again: untidy, but never wrong.
  const result =
    reread?.errors.length === 0 && contentOf(reread) === contentOf(expected)
      ? short!
      : expected.toString({ lineWidth: LINE_WIDTH });
  return original.includes("\r\n") ? result.replaceAll("\n", "\r\n") : result;
}
