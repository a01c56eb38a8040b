import type { Table, TableRow } from "../table.js";

/** Words by which a row may stand for all the others. */
const FOR_ALL = (
  "todos todas todo ambos ambas consolidado consolidada consolidados acumulado agregado suma sumas " +
  "sumatoria resumen all both overall consolidated combined aggregate sum summary"
).split(" ");

/** Words that do so as often as they name a class, a tariff or a zone. */
const ALSO_NAMES = "general global nacional national conjunto".split(" ");

/** What the label of a total may begin with, where it does not say "total". */
export const TOTAL_WORDS: readonly string[] = [...FOR_ALL, ...ALSO_NAMES];

/** A line or a cell that does not match this has no such label. */
export const MAY_HAVE_LABEL = new RegExp(`total|\\b(?:${TOTAL_WORDS.join("|")})\\b`, "i");

/** Whether a row needs a closer look. `ordinary` has, by column, the words that are no labels there. */
export function mayHaveLabel({ raw, cells }: TableRow, ordinary: Table["ordinaryWords"]): boolean {
  if (raw !== undefined && !MAY_HAVE_LABEL.test(raw)) return false;
  return cells.some(
    (cell, at) => MAY_HAVE_LABEL.test(cell) && !ordinary[at]?.includes(cell.toLowerCase()),
  );
}

const LABEL = new RegExp(`^\\(?(${TOTAL_WORDS.join("|")})(?:\\)|:| ([\\p{L}\\d ]+))?$`, "iu");

/** The word by which a cell may name a total. It `isPlain` if it could hardly name anything else. */
export function totalWordOf(cell: string): { word: string; isPlain: boolean } | undefined {
  const [, first, rest] = LABEL.exec(cell) ?? [];
  if (first === undefined) return undefined;
  const word = first.toLowerCase();
  // `Todas las zonas` is a total, and `General Motors` a customer. `Todo Gas` could be either.
  if (!FOR_ALL.includes(word)) return rest === undefined ? { word, isPlain: false } : undefined;
  return { word, isPlain: rest === undefined || /^(?:l[oa]s?|el|del?|the|of) /i.test(rest) };
}
