import { entriesOf, looseText, toPlain, type Tree } from "@vigencia/dsl";
import type { BatchRequest, Columns } from "@vigencia/server";

/** What one column is for: nothing (`""`), giving a name (`gives:NAME`), or holding a result as it was billed (`billed:NAME`). */
export type Use = string;

export const GIVES = "gives:";
export const BILLED = "billed:";

export const nameIn = (use: Use): string => use.slice(use.indexOf(":") + 1);

/** A comparison has no use for what was billed. */
export const unbilled = (use: Use): Use => (use.startsWith(BILLED) ? "" : use);

const resultCalled = (name: string, results: readonly string[]): string | undefined =>
  results.find((each) => each.toLowerCase() === name.toLowerCase().replace(/^billed_/, ""));

/** The words of a heading such as `Nro. de cuenta`, apart from the one that names the account. */
const OF_A_NUMBER = /^(?:n|no|nro|num|numero|number|id|cod|codigo|de|la|contrato)?$/;

function namesAccount(heading: string): boolean {
  const words = heading.split(/[\s._#°º-]+/).map(looseText);
  return /^(?:account|cuenta)$/.test(words.filter((word) => !OF_A_NUMBER.test(word)).join());
}

/** The heading of a column that is plainly the account, or empty. */
export function accountIn({ headings, matched }: Columns): string {
  const isFree = (column: number): boolean => !matched.some(({ at }) => at.includes(column));
  return headings.find((heading, column) => namesAccount(heading) && isFree(column)) ?? "";
}

/** What the headings and the case's `columns` say. A column that is named after a result holds that result as billed. */
export function usesOf(
  { headings, matched }: Columns,
  results: readonly string[],
  against: Tree | undefined,
): Use[] {
  return headings.map((heading, column) => {
    const source = matched.find(({ at }) => at.includes(column));
    const billed = entriesOf(against).find(({ value }) => toPlain(value) === heading);
    const result = billed?.key.text ?? resultCalled(heading, results);
    return source ? GIVES + source.name : result ? BILLED + result : "";
  });
}

/** The columns that share a use. Only a date may take several, as a year and a month, and only as the headings say. */
export function clashesIn(uses: readonly Use[], { matched }: Columns): number[] {
  const columnsOf = (use: Use): number[] =>
    [...uses.keys()].filter((column) => uses[column] === use);
  const isDateInParts = (use: Use): boolean =>
    matched.some(
      ({ name, at }) =>
        GIVES + name === use && String(at.toSorted((a, b) => a - b)) === String(columnsOf(use)),
    );
  return [...uses.keys()].filter(
    (column) => uses[column] && columnsOf(uses[column]).length > 1 && !isDateInParts(uses[column]),
  );
}

/**
 * Only what the user chose is stated in the request. What the headings say is left for the batch to
 * find again, and so to doubt, as it would from the command.
 */
export function matchingOf(
  uses: readonly Use[],
  { headings, matched }: Columns,
): Pick<BatchRequest, "map" | "ignore" | "against"> {
  const foundFor = (column: number): Use => {
    const source = matched.find(({ at }) => at.includes(column));
    return source ? GIVES + source.name : "";
  };
  const isEnd = (use: Use): boolean => use.startsWith(`${GIVES}period_`);
  const isChosen = (column: number): boolean => uses[column] !== foundFor(column);
  const under = (prefix: string): Record<string, string> =>
    Object.fromEntries(
      uses.flatMap((use, column) =>
        use.startsWith(prefix) && (isChosen(column) || isEnd(use))
          ? [[use.slice(prefix.length), headings[column]!]]
          : [],
      ),
    );
  return {
    map: under(GIVES),
    against: under(BILLED),
    ignore: headings.filter((_, column) => uses[column] === "" && isChosen(column)),
  };
}
