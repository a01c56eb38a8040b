import type { Label } from "./language.js";
import { phrase } from "./messages.js";

/** Edits between two words, where swapping two neighbours is one edit. */
export function distance(first: string, second: string): number {
  const rows = [Array.from({ length: second.length + 1 }, (_, index) => index)];
  for (let i = 1; i <= first.length; i++) {
    const [row, above] = [[i], rows[i - 1]!];
    for (let j = 1; j <= second.length; j++) {
      // Reading before the start of a text is very slow.
      const swapped =
        i > 1 && j > 1 && first[i - 1] === second[j - 2] && first[i - 2] === second[j - 1];
      row[j] = Math.min(
        above[j]! + 1,
        row[j - 1]! + 1,
        above[j - 1]! + Number(first[i - 1] !== second[j - 1]),
        swapped ? rows[i - 2]![j - 2]! + 1 : Infinity,
      );
    }
    rows.push(row);
  }
  return rows[first.length]![second.length]!;
}

/** Candidates compared for one word, so that many faults in a large rulebook still load quickly. */
const MOST_COMPARED = 2000;

/** The candidate closest to `word`, if any is close. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > 80) return undefined;
  let best: string | undefined;
  let least = Math.min(3, Math.floor(word.length / 3)) + 1;
  let compared = 0;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > least) continue;
    if (++compared > MOST_COMPARED) break;
    const edits = distance(word.toLowerCase(), candidate.toLowerCase());
    if (edits < least || (edits === least && best !== undefined && candidate < best))
      [best, least] = [candidate, edits];
  }
  return best;
}

/** The few candidates that are least unlike `word`, however far they are. */
export function nearest(word: string, candidates: readonly string[], count: number): string[] {
  const short = (text: string): string => text.slice(0, 80).toLowerCase();
  const ranked = candidates
    .slice(0, MOST_COMPARED)
    .map((candidate) => ({ candidate, edits: distance(short(word), short(candidate)) }));
  return ranked
    .sort((a, b) => a.edits - b.edits)
    .slice(0, count)
    .map(({ candidate }) => candidate);
}

/** "Did you mean …?" for the candidate closest to `word`, or nothing if none is close. */
export function suggest(word: string, candidates: Iterable<string>): Label | "" {
  const best = closest(word, candidates);
  return best === undefined ? "" : didYouMean(word, best);
}

export function didYouMean(written: string, meant: string): Label {
  return { ...phrase("didYouMean", { name: meant }), mend: { written, meant } };
}

/** The allowed keys that the others among `written` seem to stand for. Their absence is no second fault. */
export function misspelt(written: readonly string[], allowed: readonly string[]): string[] {
  return written.flatMap((key) => (allowed.includes(key) ? [] : (closest(key, allowed) ?? [])));
}
