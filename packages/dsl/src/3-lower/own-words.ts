import { child, entriesOf, itemsOf, type Tree } from "../1-read/tree.js";
import type { Lowering } from "./scalars.js";

/** The keys under `one_of` are values, and the key under a table's `across` is a formula. */
const holdsNoNames = (key: string, value: Tree | undefined): boolean =>
  key === "one_of" || (key === "table" && Boolean(child(value, "rows")));

function addKeys(tree: Tree | undefined, keys: Set<string>, isSection = false): void {
  for (const item of itemsOf(tree)) addKeys(item, keys);
  for (const { key, value } of entriesOf(tree))
    if (isSection || !holdsNoNames(key.text, value)) addKeys(value, keys.add(key.text));
}

/** Every name that a rulebook's files declare is a key in them: an input, a rule, a parameter, a column or a report's variable. */
export function ownWordsOf(
  files: readonly (Tree | undefined)[],
): Pick<Lowering, "isOwn" | "isOwnFunction"> {
  let keys: Set<string> | undefined;
  return {
    isOwn: (word) => {
      if (!keys) {
        keys = new Set();
        for (const { key, value } of files.flatMap(entriesOf))
          if (key.text !== "examples") addKeys(value, keys, true);
      }
      return keys.has(word);
    },
    isOwnFunction: (name) =>
      files.some(
        (file) => entriesOf(child(child(child(file, "rules"), name), "params")).length > 0,
      ),
  };
}
