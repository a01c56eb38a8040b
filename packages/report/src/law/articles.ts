import { groupBy, looseText } from "@vigencia/dsl";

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

const ORDINALS = [
  "primero segundo tercero cuarto quinto sexto septimo octavo noveno decimo",
  "first second third fourth fifth sixth seventh eighth ninth tenth",
].map((words) => words.split(" "));

function fromOrdinal(word: string): string {
  const number = Math.max(...ORDINALS.map((words) => words.indexOf(looseText(word)))) + 1;
  return number > 0 ? String(number) : word;
}

/** In small letters, with its first number in digits. */
const plainOf = (cite: string): string =>
  cite
    .replace(/(?<=^\S+ )[IVXL]+(?![\p{L}\d])/u, fromRoman)
    .replace(/(?<=^(?:\S+ )?)\p{L}+(?=\.?$|[,;])/u, fromOrdinal)
    .toLowerCase();

const ANNEX = /^(?:ann?exo?s?|ap[ée]ndice|appendix|schedule)(?!\p{L})(?: \d+| \p{L}(?!\p{L}))?/u;

/** The annex that a citation is of: "anexo 1". */
export const annexOf = (cite: string): string | undefined => ANNEX.exec(plainOf(cite))?.[0];

/** The articles of its own file that a citation names. `isWhole` if it says nothing more. */
export function articlesOf(cite: string): { numbers: number[]; isWhole: boolean } {
  const plain = plainOf(cite);
  const [, lead, first, rest = ""] =
    /^(arts?\.?|art[íi]culos?|articles?)? ?(\d+)(?:\.?[oº°](?!\p{L}))?(.*)/u.exec(plain) ?? [];
  // "Art. 9 of Law 142" is another text's, and "2020 tariff sheet" is no article.
  const isOwn = first && (lead ? !/^,? (?:del?|of) /.test(rest) : /^[\d.]*(?:$|,)/.test(rest));
  if (!isOwn) return { numbers: [], isWhole: false };
  const [listed = ""] = /^[\d.]*(?:(?:,| y| and) [\d.]+)*/.exec(rest) ?? [];
  const others = /s\.?$/.test(lead ?? "") ? (listed.match(/(?<= )\d+/g) ?? []) : [];
  return { numbers: [first, ...others].map(Number), isWhole: /^\.?$/.test(rest) };
}

function positionOf(cite: string): Position {
  const plain = plainOf(cite);
  const [start, words = "", dotted = ""] = /^(\D*)(\d[\d.]*)?/.exec(plain)!;
  const rest = plain.slice(start.length);
  const lead = words.trim();
  // An article's paragraphs follow its numbered parts.
  const numbers = [
    ...numbersIn(dotted),
    ...(rest.trim() ? [/^\W*par/.test(rest) ? Infinity : -1, ...numbersIn(rest)] : []),
  ];
  if (ANNEX.test(plain)) return { rank: 2, lead, numbers };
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

export interface Article<Item> {
  readonly number: number;
  readonly items: readonly Item[];
  /** Its number is not the file's own, and the file's own leave gaps, so it may well be another article's. */
  readonly isGuessed: boolean;
}

/**
 * Gives each item the article that it cites, or else one to itself: in the gaps that the cited ones
 * leave, if that fills them all, and otherwise after them. The `closing` ones come last.
 */
export function numbered<Item extends { readonly cite?: string }>(
  items: readonly Item[],
  closing: readonly Item[],
): Article<Item>[] {
  const numbersOf = ({ cite = "" }: Item): number[] => articlesOf(cite.trim()).numbers;
  const taken = new Set(items.flatMap(numbersOf));
  const uncited = items.filter((item) => numbersOf(item).length === 0);
  const cited = byArticle(
    items.filter((item) => numbersOf(item).length > 0),
    ({ cite }) => cite,
  ).flatMap(([, group]) => group);
  const highest = [...taken].reduce((first, second) => Math.max(first, second), 0);
  const isGuessed = highest - taken.size > uncited.length;
  const articles: Article<Item>[] = [...groupBy(cited, (item) => numbersOf(item)[0] ?? 0)].map(
    ([number, group]) => ({ number, items: group, isGuessed: false }),
  );
  let number = isGuessed ? highest : 0;
  for (const item of [...uncited, ...closing]) {
    number += 1;
    while (taken.has(number)) number += 1;
    articles.push({ number, items: [item], isGuessed });
  }
  return articles.sort((first, second) => first.number - second.number);
}
