import { child, entriesOf, type Tree } from "@vigencia/dsl";

const spaced = (text: string): string => text.trim().replace(/\s+/g, " ");

/** Whether two trees say the same, whatever the order of their keys and the folding of their lines. */
export function isSameTree(first: Tree | undefined, second: Tree | undefined): boolean {
  if (!first || !second) return first === second;
  switch (first.kind) {
    case "scalar":
      return second.kind === "scalar" && spaced(first.text) === spaced(second.text);
    case "list":
      return (
        second.kind === "list" &&
        first.items.length === second.items.length &&
        first.items.every((item, index) => isSameTree(item, second.items[index]))
      );
    case "map":
      return (
        second.kind === "map" &&
        first.entries.size === second.entries.size &&
        entriesOf(first).every(({ key, value }) => isSameTree(value, child(second, key.text)))
      );
  }
}
