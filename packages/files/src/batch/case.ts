import { child, type Mapping, scalar, scalarsOf, withChild } from "@vigencia/dsl";

/** An audit computes what it compares, and whatever `get` asks for besides. The rulebook's usual results may need other inputs. */
export function askingFor(tree: Mapping, against: readonly string[]): Mapping {
  if (against.length === 0) return tree;
  const names = against.map((name) => scalar(name, { file: "--against" }));
  return withChild(tree, "get", {
    kind: "list",
    items: [...scalarsOf(child(tree, "get")), ...names],
  });
}
