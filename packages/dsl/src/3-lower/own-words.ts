import { entriesOf, itemsOf, type Tree } from "../1-read/tree.js";
import type { IsOwn } from "../2-parse/bill-words.js";

function addKeys(tree: Tree | undefined, keys: Set<string>): void {
  for (const item of itemsOf(tree)) addKeys(item, keys);
  for (const { key, value } of entriesOf(tree)) addKeys(value, keys.add(key.text));
}

/** Every name that a rulebook's files declare is a key in them: an input, a rule, a parameter, a column or a report's variable. */
export function ownWordsOf(files: readonly (Tree | undefined)[]): IsOwn {
  let keys: Set<string> | undefined;
  return (word) => {
    if (!keys) {
      keys = new Set();
      for (const { key, value } of files.flatMap(entriesOf))
        if (key.text !== "examples") addKeys(value, keys);
    }
    return keys.has(word);
  };
}
