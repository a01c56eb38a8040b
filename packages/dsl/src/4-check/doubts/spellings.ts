import { distance } from "../../diagnostics/suggest.js";
import { looseText } from "../../values/loose-text.js";

/** A name, a label or an alias, without its case, accents and separators. */
interface Spelling {
  readonly words: readonly string[];
  readonly joined: string;
  readonly digits: string;
}

function spellingOf(text: string): Spelling {
  const words = looseText(text).match(/[\p{L}\p{N}]+/gu) ?? [];
  const joined = words.join("");
  return { words, joined, digits: joined.replace(/\D/g, "") };
}

/** The same for two texts that have the same words in any order. */
const wordsKey = ({ words }: Spelling): string => words.toSorted().join(" ");

const MOST_EDITS = 2;
const LONGEST = 80;

/** `Cv` and `Cf`, `zone_a` and `zone_b`, or `min` and `max`, are no slips of each other. */
function editsAllowed(first: string, second: string): number {
  const length = Math.max(first.length, second.length);
  return length <= 2 ? 0 : length <= 5 ? 1 : MOST_EDITS;
}

/** The edits between two spellings, or infinity if one is no slip of the other. */
function slipBetween(first: Spelling, second: Spelling): number {
  if (first.words.length !== second.words.length) {
    const addsWord =
      first.joined.startsWith(second.joined) || second.joined.startsWith(first.joined);
    return !addsWord && first.joined.length > 5 && distance(first.joined, second.joined) === 1
      ? 1
      : Infinity;
  }
  let total = 0;
  for (const [index, word] of first.words.entries()) {
    const other = second.words[index] ?? "";
    const edits = word === other ? 0 : distance(word, other);
    total += edits;
    if (edits > editsAllowed(word, other) || total > MOST_EDITS) return Infinity;
  }
  return total;
}

function addTo<Item>(groups: Map<string, Item[]>, key: string, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

/** An index of names by the ways in which they are written. */
export class Spellings {
  private readonly exact = new Map<string, string[]>();
  /** Two texts with other digits, as `rate_1` and `rate_2`, are never compared. */
  private readonly byShape = new Map<string, (Spelling & { readonly name: string })[]>();

  /** A search compares at most `mostCompared` spellings, so that many searches take linear time. */
  constructor(private readonly mostCompared: number) {}

  add(name: string, texts: readonly string[]): void {
    for (const text of new Set(texts)) {
      const spelling = spellingOf(text);
      const { joined, digits } = spelling;
      if (joined === "" || joined.length > LONGEST) continue;
      for (const key of new Set([joined, wordsKey(spelling)])) addTo(this.exact, key, name);
      addTo(this.byShape, `${digits} ${joined.length}`, { ...spelling, name });
    }
  }

  /** The names that are written as `text` is, but for case, accents, separators and the order of words. */
  alike(text: string): string[] {
    const spelling = spellingOf(text);
    const names = this.exact.get(spelling.joined) ?? this.exact.get(wordsKey(spelling)) ?? [];
    return [...new Set(names.slice(0, this.mostCompared))];
  }

  /** Those, or else the names that are the fewest slips away. */
  nearest(text: string): string[] {
    const alike = this.alike(text);
    if (alike.length > 0) return alike;
    const spelling = spellingOf(text);
    let least = Infinity;
    let names = new Set<string>();
    for (const other of this.comparable(spelling)) {
      const edits = slipBetween(spelling, other);
      if (edits < least) names = new Set();
      least = Math.min(least, edits);
      if (edits === least && edits < Infinity) names.add(other.name);
    }
    return [...names];
  }

  private *comparable({ joined, digits }: Spelling): Generator<Spelling & { name: string }> {
    let left = this.mostCompared;
    for (const shape of new Set([digits, ""]))
      for (const longer of [0, 1, -1, 2, -2])
        for (const other of this.byShape.get(`${shape} ${joined.length + longer}`) ?? []) {
          if (left-- === 0) return;
          yield other;
        }
  }
}
