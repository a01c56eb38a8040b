import { isDate } from "./dates.js";
import { datesRows } from "./dating.js";
import { splitNumber } from "./numbers.js";
import type { TableRow, TableSettings } from "./table.js";

/** The rows at the top of a file that are looked at to find its headings. */
export const SAMPLE_ROWS = 200;

export interface Layout {
  readonly titles: readonly TableRow[];
  readonly heading: TableRow;
  /** How many headings mean something. */
  readonly known: number;
  /** The first rows below the headings. */
  readonly body: readonly TableRow[];
  /** Whether some title looks like data, which must not be passed over. */
  readonly belowData: boolean;
}

export const filledOf = ({ cells }: TableRow): string[] =>
  cells.map((cell) => cell.trim()).filter((cell) => cell !== "");

/** Whether trimmed text is a number or a date, in any notation. */
export function isValue(text: string): boolean {
  if (!/\d/.test(text)) return false;
  const number = splitNumber(text);
  return (number !== undefined && !/\p{L}/u.test(text)) || isDate(text);
}

export const isYear = (text: string): boolean => /^(?:1[89]|2[01])\d\d$/.test(text.trim());

function exceeds(first: readonly number[], second: readonly number[]): boolean {
  const index = first.findIndex((part, at) => part !== second[at]);
  return index >= 0 && first[index]! > (second[index] ?? -Infinity);
}

/** The first item with the highest score. Scores are compared part by part. */
export function highest<Item>(
  items: readonly Item[],
  scoreOf: (item: Item) => number[],
): Item | undefined {
  let best: { item: Item; score: number[] } | undefined;
  for (const item of items) {
    const score = scoreOf(item);
    if (!best || exceeds(score, best.score)) best = { item, score };
  }
  return best?.item;
}

function usualCount(rows: readonly TableRow[]): number {
  const tally = new Map<number, number>();
  for (const { length } of rows.map(filledOf))
    if (length > 0) tally.set(length, (tally.get(length) ?? 0) + 1);
  return highest([...tally], ([length, times]) => [times, length])?.[0] ?? 0;
}

/** Years that run across the top of a grid are headings, though they look like values. */
function areGridYears(values: readonly string[]): boolean {
  const follows = (year: string, index: number): boolean =>
    index === 0 || Math.abs(Number(year) - Number(values[index - 1])) === 1;
  return values.length > 1 && values.every(isYear) && values.every(follows);
}

/**
 * Finds the row of headings: of the rows of words above the data, the one that means the most.
 * The search ends where data begins, so that no data is ever passed over as a title.
 */
export function findLayout(
  rows: readonly TableRow[],
  knows: TableSettings["knows"] = () => false,
): Layout | undefined {
  const means = (cell: string): boolean => knows(cell) || datesRows(cell);
  const [top, ...below] = rows;
  if (top && !top.fault && top.cells.length > 1 && top.cells.every(means))
    return { titles: [], heading: top, known: top.cells.length, body: below, belowData: false };
  const usual = usualCount(rows);
  let best: { index: number; known: number; score: number[] } | undefined;
  let dataRows = 0;
  for (const [index, row] of rows.entries()) {
    const filled = filledOf(row);
    if (row.fault || filled.length === 0) continue;
    const values = filled.filter(isValue);
    const known = filled.filter(means).length;
    const wordy = values.length === 0 || (known > 0 && values.every(isYear)) || known > 1;
    if (wordy || (!best?.known && areGridYears(values))) {
      const score = [
        Number(filled.length > 1 || usual === 1),
        known,
        filled.length - values.length,
      ];
      if (areGridYears(values)) score[2] = filled.length;
      if (!best || exceeds(score, best.score)) best = { index, known, score };
    } else if (filled.length >= usual && (++dataRows > 2 || (best?.known && best.score[0]))) break;
  }
  if (!best) return undefined;
  const { index, known } = best;
  const titles = rows.slice(0, index);
  const isData = (row: TableRow): boolean =>
    filledOf(row).length >= Math.max(usual, 2) && isValue(filledOf(row)[0]!);
  const [heading, body] = [rows[index]!, rows.slice(index + 1)];
  return { titles, heading, known, body, belowData: titles.some(isData) };
}
