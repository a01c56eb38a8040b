import type { Problem } from "@vigencia/dsl";
import { monthNamed, readingsOf } from "../cells/dates.js";
import { datesRows } from "./dating.js";
import { problem } from "../messages.js";
import { cellOf, filledIn, filledOf, isPlainDate, isValue, isYear } from "./row-shape.js";
import { carriesDown, findSubheadings, type Subheadings } from "./subheadings.js";
import type { TableRow, TableSettings } from "../table.js";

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
  readonly subheadings: Subheadings;
  /** Whether its headings are dates, so that each row is a series. */
  readonly datesAcross: boolean;
}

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

/** Whether a row's numbers count up from 0 or 1, as hours or days across the top do. */
function countsUp(values: readonly string[], least: number): boolean {
  const first = Number(values[0]);
  return (
    values.length >= least &&
    (first === 0 || first === 1) &&
    values.every((value, index) => Number(value) === first + index)
  );
}

/** Whether a row is some labels and then different dates, with figures under them in a later row. */
function hasDatesAcross(row: TableRow, below: readonly TableRow[]): boolean {
  const columns = filledIn(row).filter((column) => isValue(cellOf(row, column)));
  const texts = columns.map((column) => cellOf(row, column));
  const isMonth = (text: string): boolean => /^(?:19|20)\d{4}$/.test(text) && !!readingsOf(text);
  const areDates = texts.every((text) => isPlainDate(text) || isMonth(text)) || areGridYears(texts);
  if (!areDates || columns.length < 2 || columns[0] === 0 || new Set(texts).size < texts.length)
    return false;
  const under = below
    .map((each) => columns.map((column) => cellOf(each, column)).filter(isValue))
    .find(({ length }) => length > 0);
  return under?.every((text) => !isPlainDate(text) && !isMonth(text)) ?? false;
}

/**
 * Finds the row of headings: of the rows of words above the data, the one that means the most.
 * The search ends where data begins, so that no data is ever passed over as a title.
 */
function findHeading(
  rows: readonly TableRow[],
  means: (cell: string) => boolean,
  usual: number,
): { index: number; known: number; datesAcross?: boolean } | undefined {
  const [top] = rows;
  if (top && !top.fault && top.cells.length > 1 && top.cells.every(means))
    return { index: 0, known: top.cells.length };
  let best: { index: number; known: number; score: number[] } | undefined;
  let dataRows = 0;
  for (const [index, row] of rows.entries()) {
    const filled = filledOf(row);
    if (row.fault || filled.length === 0) continue;
    const values = filled.filter(isValue);
    const known = filled.filter(means).length;
    const widest = !best || filledOf(rows[best.index]!).length < filled.length;
    if (widest && dataRows === 0 && hasDatesAcross(row, rows.slice(index + 1)))
      return { index, known: known + 1, datesAcross: true };
    if (widest && dataRows === 0 && countsUp(values, known > 0 ? 3 : 12))
      return { index, known: known + 1 };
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
  return best;
}

/** Whether months run across under their years, where the rows below are not years themselves. */
function areYearsOverMonths(upper: TableRow, lower: TableRow, body: readonly TableRow[]): boolean {
  const months = filledIn(lower).filter((column) => monthNamed(cellOf(lower, column)));
  return (
    months.length > 1 &&
    isYear(cellOf(upper, months[0]!)) &&
    !body.some((row) => isYear(filledOf(row)[0] ?? "")) &&
    months.every((column) => body.some((row) => isValue(cellOf(row, column))))
  );
}

export function findLayout(
  rows: readonly TableRow[],
  { knows = () => false, units = [] }: TableSettings,
): Layout | undefined {
  const means = (cell: string): boolean => knows(cell) || datesRows(cell);
  const usual = usualCount(rows);
  const found = findHeading(rows, means, usual);
  if (!found) return undefined;
  const { index, known, datesAcross = false } = found;
  const titles = rows.slice(0, index);
  const isData = (row: TableRow): boolean =>
    filledOf(row).length >= Math.max(usual, 2) && isValue(filledOf(row)[0]!);
  const heading = rows[index]!;
  const body = rows.slice(index + 1);
  const above = titles.at(-1);
  const second =
    (above && !datesAcross && carriesDown(above, heading, body, means) ? above : undefined) ??
    (above && areYearsOverMonths(above, heading, body) ? above : undefined) ??
    (body[0] && areYearsOverMonths(heading, body[0], body.slice(1)) ? body[0] : undefined);
  const subheadings = second
    ? { passed: [], units: [], second }
    : findSubheadings(heading, body, means, units);
  return { titles, heading, known, body, belowData: titles.some(isData), subheadings, datesAcross };
}

/** Why a file with this layout cannot be read, if it cannot. */
export function refusalOf(layout: Layout | undefined, file: string): Problem | undefined {
  if (!layout || layout.belowData) return problem("syntax.noHeading", {}, { file });
  const { heading, subheadings } = layout;
  if (!subheadings.second) return undefined;
  const lines = [heading.line, subheadings.second.line];
  const filling = { first: Math.min(...lines), second: Math.max(...lines) };
  return problem("syntax.twoHeadings", filling, { file, line: filling.second });
}
