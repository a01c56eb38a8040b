import {
  child,
  entriesOf,
  type Graph,
  itemOf,
  type Mapping,
  type Tree,
  type Type,
} from "@vigencia/dsl";
import type { Asked } from "@vigencia/runtime";
import { isUnread } from "../parts/controls/numbers.js";
import { withEntry } from "../state/calculation.js";
import { attempt } from "./cases.js";

function holdsUnread(value: Tree, type: Type): boolean {
  if (value.kind === "scalar") return type.kind === "number" && isUnread(value.text);
  if (value.kind === "list") return value.items.some((item) => holdsUnread(item, itemOf(type)));
  return entriesOf(child(value, "values") ?? value).some(({ key, value: part }) =>
    holdsUnread(part, (type.kind === "row" && type.columns.get(key.text)) || type),
  );
}

/** The inputs whose own field asks how to read a number, or says that it is none. */
export function unreadIn(tree: Mapping, graph: Graph): string[] {
  return entriesOf(child(tree, "inputs")).flatMap(({ key, value }) => {
    const name = graph.names.get(key.text);
    return name && holdsUnread(value, name.type) ? name.name : [];
  });
}

/** What a case asks for, but for those inputs. With them it stops before it asks for anything. */
export function askedWithout(
  unread: readonly string[],
  tree: Mapping,
  graph: Graph,
): readonly Asked[] {
  const rest = unread.reduce((each, name) => withEntry(each, "inputs", name, undefined), tree);
  return unread.length > 0 ? attempt(graph, rest).asked : [];
}
