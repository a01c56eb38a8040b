// What a column or a code is likely to be. It only orders a list, or makes a suggestion.
import { search, searchNames } from "@vigencia/analysis";
import { fieldsOf, type Graph, looseText, type Name } from "@vigencia/dsl";
import { isRate } from "@vigencia/runtime";
import { BILLED, GIVES, nameIn, type Use } from "./matching.js";
import { en } from "./messages.en.js";
import { es } from "./messages.es.js";

const MOST_LIKELY = 6;
/** A shorter code, such as `R`, is in any file. */
const TELLING_CODE = 3;
const NEGATIVE = /^[$\s]*[-−(][$\s]*\d/;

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

/** The amounts of a bill that a heading may name by their unit alone, as `kWh` does. */
function amountsIn(unit: string, { names }: Graph): Name[] {
  return [...names.values()].filter((name) =>
    fieldsOf(name).some(
      ({ ofBill, type }) =>
        ofBill && type.kind === "number" && looseText(type.unit) === looseText(unit),
    ),
  );
}

/** A file may write with a minus what its bills take off, where the rules give that amount without one. */
export const areDeductions = (cells: readonly string[]): boolean =>
  cells.some((cell) => NEGATIVE.test(cell)) &&
  cells.every((cell) => NEGATIVE.test(cell) || !/[1-9]/.test(cell));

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

/** A line of the bill that is taken from the file cannot move, so a draft that changes it would seem to cost nothing. */
function fixesAmount(use: Use, { names }: Graph): boolean {
  const name = names.get(nameIn(use));
  if (!use.startsWith(GIVES) || name?.type.kind !== "number") return false;
  return !isRate(name.type) && fieldsOf(name).length === 0;
}

/** `first` are the results as billed and the dates, which win a tie, and the options, which lose it. `cells` are the column's first. */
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
  const ofKinds = ofFirst.map(({ item, missing }) => ({ use: item.use, missing }));
  const isOption = ({ use }: { use: Use }): boolean => graph.options.has(nameIn(use));
  const hits = [
    ...ofKinds.filter((each) => !isOption(each)),
    ...searchNames(graph, query).flatMap(({ item, missing }) =>
      usesOfName(item).map((use) => ({ use, missing })),
    ),
    ...ofKinds.filter(isOption),
  ].filter(({ use }) => isOffered(use));
  const fewest = Math.min(...hits.map(({ missing }) => missing));
  const named = /\p{L}/u.test(query)
    ? hits.filter(({ missing }) => missing === fewest).map(({ use }) => use)
    : [];
  const measured = amountsIn(query, graph)
    .map(({ name }) => GIVES + name)
    .filter(isOffered);
  const likely = [...new Set([...held, ...measured, ...named])].slice(0, MOST_LIKELY);
  const best = byUse.get(likely[0] ?? "");
  const isSure = best && (held.length === 1 || isCalledSo(query, titlesOf(best, graph)));
  const isSafe = best && !areDeductions(cells) && !fixesAmount(best.use, graph);
  return { likely, suggested: isSure && isSafe ? best.use : undefined };
}
