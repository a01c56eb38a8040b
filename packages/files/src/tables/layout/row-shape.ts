import { isDate } from "../cells/dates.js";
import { bareText } from "../cells/no-value.js";
import { splitNumber } from "../cells/numbers.js";
import type { TableRow } from "../table.js";

export const cellOf = ({ cells }: TableRow, column: number): string => cells[column]?.trim() ?? "";

export const filledOf = ({ cells }: TableRow): string[] =>
  cells.map((cell) => cell.trim()).filter((cell) => cell !== "");

/** The columns in which a row has something. */
export const filledIn = (row: TableRow): number[] =>
  [...row.cells.keys()].filter((column) => cellOf(row, column) !== "");

/** Whether a cell is a number or a date, in any notation. */
export function isValue(cell: string): boolean {
  if (!/\d/.test(cell)) return false;
  const text = bareText(cell);
  const hasLetters = /\p{L}/u.test(text.replace(/(?:CR|DB|DR)$/, ""));
  return (!hasLetters && splitNumber(text) !== undefined) || isDate(text);
}

/** Whether a cell is a date that could be no number. */
export const isPlainDate = (text: string): boolean =>
  /\d/.test(text) && !/^\d+(?:[.,]\d+)?$/.test(text) && isDate(text);

export const isYear = (text: string): boolean => /^(?:1[89]|2[01])\d\d$/.test(text.trim());
