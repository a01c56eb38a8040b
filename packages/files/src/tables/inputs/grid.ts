import { isoOf, monthNamed } from "../cells/dates.js";
import { isYear } from "../layout/row-shape.js";
import { headingsOf } from "./settings.js";
import type { Table, TableRow } from "../table.js";

/** Months down and years across, or years down and months across. */
export interface Grid {
  /** The column that says which month or year a row is. */
  readonly side: number;
  readonly columns: number[];
  /** Undefined if the row's side is no month, or no year. */
  monthAt(row: TableRow, column: number): string | undefined;
}

export function findGrid(table: Table, rows: readonly TableRow[]): Grid | undefined {
  const headings = headingsOf(table);
  const side = Math.max(0, rows[0]?.cells.findIndex((cell) => cell.trim() !== "") ?? 0);
  const sideOf = ({ cells }: TableRow): string => (cells[side] ?? "").trim();
  const across = (holds: (heading: string) => unknown): number[] =>
    [...headings.keys()].filter((column) => column > side && holds(headings[column]!));
  const monthIn = (year: string, month: string): string | undefined =>
    isYear(year) ? isoOf(year, monthNamed(month) ?? month) : undefined;

  const years = across(isYear);
  const numbered = /^(?:mes|month)$/i.test(headings[side] ?? "");
  if (years.length > 0 && (numbered || rows.some((row) => monthNamed(sideOf(row)))))
    return { side, columns: years, monthAt: (row, at) => monthIn(headings[at]!, sideOf(row)) };
  const months = across(monthNamed);
  if (months.length > 1 && rows.some((row) => isYear(sideOf(row))))
    return { side, columns: months, monthAt: (row, at) => monthIn(sideOf(row), headings[at]!) };
  return undefined;
}
