import type { BatchRequest, Columns } from "@vigencia/server";

/** What one column is for: nothing (`""`), giving a name (`gives:NAME`), or holding a result as it was billed (`billed:NAME`). */
export type Use = string;

export const [GIVES, BILLED] = ["gives:", "billed:"];

/** A comparison has no use for what was billed. */
export const unbilled = (use: Use): Use => (use.startsWith(BILLED) ? "" : use);

const resultCalled = (name: string, results: readonly string[]): string | undefined =>
  results.find((each) => each.toLowerCase() === name.toLowerCase().replace(/^billed_/, ""));

/** The heading of a column that is plainly the account, or empty. */
export function accountIn({ headings, matched }: Columns): string {
  const isFree = (column: number): boolean => !matched.some(({ at }) => at.includes(column));
  const isDated = matched.some(({ role }) => role === "on" || role === "period");
  const found = headings.find(
    (heading, column) => /^(?:account|cuenta)$/i.test(heading) && isFree(column),
  );
  return (isDated && found) || "";
}

/** What the headings say by themselves. A column that is named after a result holds that result as billed. */
export function usesOf({ headings, matched }: Columns, results: readonly string[]): Use[] {
  return headings.map((heading, column) => {
    const source = matched.find(({ at }) => at.includes(column));
    const result = resultCalled(heading, results);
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
 * Every column is named in the request, so that the batch reads just what the page shows. One that
 * was matched by a label is left to be matched so again, since the batch may have to warn of that.
 */
export function matchingOf(
  uses: readonly Use[],
  { headings, matched }: Columns,
): Pick<BatchRequest, "map" | "ignore" | "against"> {
  const isByLabel = (use: Use, column: number): boolean =>
    matched.some(({ name, at, labelled }) => labelled && at[0] === column && use === GIVES + name);
  const under = (prefix: string): Record<string, string> =>
    Object.fromEntries(
      uses.flatMap((use, column) =>
        use.startsWith(prefix) &&
        uses.indexOf(use) === uses.lastIndexOf(use) &&
        !isByLabel(use, column)
          ? [[use.slice(prefix.length), headings[column]!]]
          : [],
      ),
    );
  return {
    map: under(GIVES),
    against: under(BILLED),
    ignore: headings.filter((heading, column) => heading !== "" && uses[column] === ""),
  };
}
