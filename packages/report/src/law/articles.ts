import { groupBy } from "@vigencia/dsl";

/** Where a citation stands: its kind of part, the words before its number, and its numbers. */
interface Position {
  readonly rank: number;
  readonly lead: string;
  readonly numbers: readonly number[];
}

const ROMAN: Readonly<Record<string, number>> = { I: 1, V: 5, X: 10, L: 50 };

function fromRoman(numeral: string): string {
  const values = [...numeral].map((letter) => ROMAN[letter]!);
  return String(
    values.reduce((sum, value, at) => sum + (value < (values[at + 1] ?? 0) ? -value : value), 0),
  );
}

const numbersIn = (text: string): number[] => text.match(/\d+/g)?.map(Number) ?? [];

function positionOf(cite: string): Position {
  const plain = cite.replace(/(?<=^\S+ )[IVXL]+(?![\p{L}\d])/u, fromRoman).toLowerCase();
  const [start, words = "", dotted = ""] = /^(\D*)(\d[\d.]*)?/.exec(plain)!;
  const rest = plain.slice(start.length);
  const lead = words.trim();
  // An article's paragraphs follow its numbered parts.
  const numbers = [
    ...numbersIn(dotted),
    ...(rest.trim() ? [/^\W*par/.test(rest) ? Infinity : -1, ...numbersIn(rest)] : []),
  ];
  if (/^(?:ann?ex|ap[ée]ndice|appendix|schedule)/.test(lead)) return { rank: 2, lead, numbers };
  if (!dotted) return { rank: cite ? 3 : 4, lead: "", numbers };
  const isArticle = /^(?:§+|arts?\.?|art[íi]culos?|articles?)?$/.test(lead);
  return isArticle ? { rank: 0, lead: "", numbers } : { rank: 1, lead, numbers };
}

function compare(first: Position, second: Position): number {
  if (first.rank !== second.rank) return first.rank - second.rank;
  if (first.lead !== second.lead) return first.lead < second.lead ? -1 : 1;
  const at = first.numbers.findIndex((number, index) => number !== second.numbers[index]);
  if (at < 0 || at >= second.numbers.length) return first.numbers.length - second.numbers.length;
  return first.numbers[at]! - second.numbers[at]!;
}

/** Things under their citations: articles by number, then annexes, then the rest as they came. */
export function byArticle<Item>(
  items: readonly Item[],
  citeOf: (item: Item) => string | undefined,
): [cite: string, items: Item[]][] {
  const groups = groupBy(items, (item) => citeOf(item)?.trim() ?? "");
  return [...groups].sort(([first], [second]) => compare(positionOf(first), positionOf(second)));
}
