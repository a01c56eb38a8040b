// What a column or a code is likely to be. It only orders a list, or makes a suggestion.
import { search, searchNames } from "@vigencia/analysis";
import { fieldsOf, type Graph, type Name } from "@vigencia/dsl";
import { isRate } from "@vigencia/runtime";
import { BILLED, GIVES, nameIn, type Use } from "./matching.js";
import { en } from "./messages.en.js";
import { es } from "./messages.es.js";

const MOST_LIKELY = 6;
/** A shorter code, such as `R`, is in any file. */
const TELLING_CODE = 3;

/** A use, and what it is called. */
export interface Candidate {
  readonly use: Use;
  readonly title: string;
}

/** A value that a code may stand for, and what it is called. */
export interface Meaning {
  readonly value: string;
  readonly title: string;
}

export interface Guess {
  /** The likeliest first. */
  readonly likely: readonly Use[];
  /** The first of them, if the heading or the cells all but say so. */
  readonly suggested?: Use;
}

/** A file's headings may be in either language, whatever the page's. */
const BILLED_WORDS = [es, en].flatMap(({ billedWords }) => billedWords.split(" "));

/** The only one that has all of a code's words, as `Residencial` has `RES`. */
export function likelyMeaning(code: string, meanings: readonly Meaning[]): Meaning | undefined {
  if (!/\p{L}/u.test(code)) return undefined;
  const hits = search(meanings, code, ({ value, title }) => ({ titles: [title, value] }));
  const [only, other] = hits.filter(({ missing }) => missing === 0);
  return other ? undefined : only?.item;
}

/** The inputs whose values these cells seem to be codes for. */
function namesHolding(cells: readonly string[], { names }: Graph): Name[] {
  if (cells.length === 0 || cells.some(({ length }) => length < TELLING_CODE)) return [];
  return [...names.values()].filter((name) => {
    const meanings = fieldsOf(name)
      .flatMap(({ choices = [] }) => choices)
      .map(({ text, label }) => ({ value: text, title: Object.values(label ?? {}).join(" ") }));
    return meanings.length > 0 && cells.every((cell) => likelyMeaning(cell, meanings));
  });
}

function titlesOf({ use, title }: Candidate, { names }: Graph): string[] {
  const name = names.get(nameIn(use));
  const own = name
    ? [name.label?.es, name.label?.en, name.name, ...fieldsOf(name).flatMap((each) => each.aliases)]
    : [title];
  return [...own, ...(use.startsWith(BILLED) ? BILLED_WORDS : [])].flatMap((each) => each ?? []);
}

/** How many of a query's words some texts lack. */
const lackedBy = (texts: readonly string[], query: string): number =>
  search([texts], query, () => ({ titles: texts }))[0]?.missing ?? Infinity;

/**
 * Whether a heading has only a candidate's words, and all but one of some title's. That may not be the
 * first, which says what a thing is: `Medidor` is not `Lectura del medidor`.
 */
function isCalledSo(heading: string, titles: readonly string[]): boolean {
  const isNear = (title: string): boolean => {
    const first = /^\p{L}{3,}/u.exec(title)?.[0];
    return (
      first !== undefined && lackedBy([heading], first) === 0 && lackedBy([heading], title) <= 1
    );
  };
  return lackedBy(titles, heading) === 0 && titles.some(isNear);
}

/** A file's own amount is to be checked against its rule. Its price is likelier to be the tariff that the rows need. */
const usesOfName = ({ name, type }: Name): Use[] =>
  isRate(type) ? [GIVES + name, BILLED + name] : [BILLED + name, GIVES + name];

/** `first` are the candidates that win a tie: the results as billed, the dates and the options. `cells` are the column's first. */
export function guessUse(
  heading: string,
  cells: readonly string[],
  candidates: { readonly first: readonly Candidate[]; readonly all: readonly Candidate[] },
  graph: Graph,
): Guess {
  // A bracket mostly holds a unit.
  const query = heading.split(/[([]/)[0] || heading;
  const byUse = new Map(candidates.all.map((each) => [each.use, each]));
  const isOffered = (use: Use): boolean => byUse.has(use);
  const held = namesHolding(cells, graph).flatMap(usesOfName).filter(isOffered);
  const ofFirst = search(candidates.first, query, (each) => ({ titles: titlesOf(each, graph) }));
  const hits = [
    ...ofFirst.map(({ item, missing }) => ({ use: item.use, missing })),
    ...searchNames(graph, query).flatMap(({ item, missing }) =>
      usesOfName(item).map((use) => ({ use, missing })),
    ),
  ].filter(({ use }) => isOffered(use));
  const fewest = Math.min(...hits.map(({ missing }) => missing));
  const named = /\p{L}/u.test(query)
    ? hits.filter(({ missing }) => missing === fewest).map(({ use }) => use)
    : [];
  const likely = [...new Set([...held, ...named])].slice(0, MOST_LIKELY);
  const best = byUse.get(likely[0] ?? "");
  const isSure = best && (held.length === 1 || isCalledSo(query, titlesOf(best, graph)));
  return { likely, suggested: isSure ? best.use : undefined };
}
