// Finds things by some of their words, in any order, whatever their accents, capitals and plurals.
import { distance } from "@vigencia/dsl";
import { wordsIn } from "./words-in.js";

/** The texts by which something is found, from the most telling. */
export interface SearchTexts {
  /** What it is called. */
  readonly titles: readonly string[];
  /** Where it is from. A query may add the words of any one of these to those of the titles. */
  readonly references?: readonly string[];
  /** What it says. These too count one at a time. */
  readonly passages?: readonly string[];
  /** What only bears on it, likewise. */
  readonly remarks?: readonly string[];
}

export interface SearchHit<Item> {
  readonly item: Item;
  /** How many of the query's words it lacks. */
  readonly missing: number;
}

/** Articles and prepositions of Spanish and English, which people leave out or add freely. */
const STOP_WORDS = new Set(
  "a al de del el en la las los para por y and for in of the to".split(" "),
);

/** How far a word is from the one that was typed, and what is added for where it was found. */
const COST = {
  same: 0,
  begun: 1,
  related: 2,
  references: 3,
  passages: 6,
  remarks: 9,
  missing: 100,
};

/** The same for a singular and its plural. It need not be a word. */
function stemOf(word: string): string {
  if (/^\d+$/.test(word)) return word.replace(/^0+(?=.)/, "");
  if (/^arti(?:cle|culo)s?$/.test(word)) return "art";
  let end = word.length;
  while (end > 3 && "es".includes(word.charAt(end - 1))) end--;
  return word
    .slice(0, end)
    .replace(/(?<=..)y$/, "i")
    .replace(/(?<=..)z$/, "c");
}

/** Two forms of one word, as `fijo` and `fija` or `comercio` and `comercial`, or a slip of one letter in a long one. */
function areRelated(first: string, second: string): boolean {
  let shared = 0;
  while (shared < first.length && first[shared] === second[shared]) shared++;
  const endings = [first.slice(shared), second.slice(shared)];
  if (shared >= 3 && endings.toSorted().join() === "a,o") return true;
  if (shared >= 6 && endings.every(({ length }) => length <= 3)) return true;
  const isNear = shared > 0 && first.length >= 8 && Math.abs(first.length - second.length) <= 1;
  return isNear && distance(first, second) <= 1;
}

function costOfWord(typed: string, word: string): number {
  const stem = stemOf(word);
  if (stem === stemOf(typed)) return COST.same;
  // A number must match whole, so that article 1 is not article 12.
  if (/^\d+$/.test(typed)) return COST.missing;
  if (word.startsWith(typed)) return COST.begun;
  return areRelated(stemOf(typed), stem) ? COST.related : COST.missing;
}

/** A text's words, less its stop words, unless it has no others. */
function keywordsIn(text: string): string[] {
  const words = [...new Set(wordsIn(text))];
  const keywords = words.filter((word) => !STOP_WORDS.has(word));
  return keywords.length > 0 ? keywords : words;
}

const sum = (costs: readonly number[]): number => costs.reduce((total, cost) => total + cost, 0);

/** For each typed word, the cost of the closest among some words. Each pair is compared once. */
function costsFinder(typed: readonly string[]): (words: readonly string[]) => number[] {
  const compared = typed.map((each) => ({ each, costs: new Map<string, number>() }));
  return (words) =>
    compared.map(({ each, costs }) =>
      words.reduce((least, word) => {
        const cost = costs.get(word) ?? costOfWord(each, word);
        costs.set(word, cost);
        return Math.min(least, cost);
      }, COST.missing),
    );
}

/**
 * The items that have any of the query's words, the likeliest first: those that lack the fewest,
 * and of them those that are called just that. Equals keep their order. An empty query finds all.
 */
export function search<Item>(
  items: readonly Item[],
  query: string,
  textsOf: (item: Item) => SearchTexts,
): SearchHit<Item>[] {
  const typed = keywordsIn(query);
  if (typed.length === 0) return items.map((item) => ({ item, missing: 0 }));
  const costsIn = costsFinder(typed);
  const scored = items.map((item) => {
    const texts = textsOf(item);
    const titled = costsIn(texts.titles.flatMap(wordsIn));
    const widened = (["references", "passages", "remarks"] as const).flatMap((kind) =>
      (texts[kind] ?? []).map((text) =>
        costsIn(wordsIn(text)).map((cost, index) =>
          Math.min(cost + COST[kind], titled[index] ?? COST.missing),
        ),
      ),
    );
    const costs = widened.reduce((best, each) => (sum(each) < sum(best) ? each : best), titled);
    const isCalledThat = texts.titles
      .map(keywordsIn)
      .some((words) => words.length === typed.length && sum(costsIn(words)) === COST.same);
    // Two symbols may differ only in their capitals.
    const exactness = Number(isCalledThat) + Number(texts.titles.includes(query.trim()));
    const missing = costs.filter((cost) => cost >= COST.missing).length;
    return { item, missing, cost: sum(costs) - exactness };
  });
  return scored
    .filter(({ missing }) => missing < typed.length)
    .sort((a, b) => a.missing - b.missing || a.cost - b.cost)
    .map(({ item, missing }) => ({ item, missing }));
}
