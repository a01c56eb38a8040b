import { DATE, Decimal, parseDay, PLAIN, VigenciaError } from "@vigencia/dsl";
import type { SheetCell } from "@vigencia/report";
import { cellReader } from "../../tables/cells/cells.js";
import { secondsOf } from "../../tables/cells/dates.js";
import { valueText } from "../../tables/cells/no-value.js";
import { type Notation, surveyNotation } from "../../tables/cells/notation.js";
import { splitNumber, usualPattern } from "../../tables/cells/numbers.js";
import { remembering } from "../../tables/cells/remembered.js";
import { isPlainDate } from "../../tables/layout/row-shape.js";
import { unreadColumns } from "../1-read/doubts.js";
import type { Rows } from "../1-read/rows.js";

/** The first cells of a column that have a value. */
const examplesIn = ({ sample }: Rows["table"], column: number): string[] =>
  sample.map(({ cells }) => valueText(cells[column])).filter(Boolean);

const mostly = (texts: readonly string[], holds: (text: string) => unknown): boolean =>
  2 * texts.filter(holds).length > texts.length;

/** Gives a text file's cell as a number or a date, or undefined where it must stay text. */
export type Typer = (text: string) => SheetCell;

/** A spreadsheet would drop the digits past the fifteenth, and show a code of twelve as a power of ten. */
const keepsItsDigits = (number: string): boolean =>
  /^-?\d+(?:\.\d+)?$/.test(number) && number.length <= (number.includes(".") ? 16 : 11);

/** A code, such as `007`, `+57 1` or `12E3`, is no amount. */
const isAmount = (text: string): boolean =>
  !/^(?:0\d|\+|=)|\d[eE]/.test(text) && ["", "%"].includes(splitNumber(text)?.unit ?? "?");

/** The columns that are not read have had no say in the notation. Where they leave a doubt, their cells stay text. */
async function notationWith(rows: Rows, numbers: number[], dates: number[]): Promise<Notation> {
  const { table, notation } = rows;
  if (notation.stated) return notation;
  const surveyed = async (columns: { numbers: number[]; dates: number[] }): Promise<Notation> => {
    try {
      return await surveyNotation(table, columns, notation);
    } catch (error) {
      if (error instanceof VigenciaError) return notation;
      throw error;
    }
  };
  const ofNumbers = await surveyed({ numbers, dates: [] });
  const ofDates = await surveyed({ numbers: [], dates });
  const { decimalMark, markIsSure } = ofNumbers;
  const { order, orderIsSure } = ofDates.orderIsSure ? ofDates : notation;
  return { ...notation, decimalMark, markIsSure, order, orderIsSure };
}

/** By column, how the cells of a text file are written to a workbook. `numeric` are the columns that are read as numbers. */
export async function typersOf(
  rows: Rows,
  numeric: readonly number[],
): Promise<(Typer | undefined)[]> {
  const { table } = rows;
  if (!table.dialect) return [];
  const columns = [...table.heading.cells.keys()];
  const unread = unreadColumns(rows);
  const holdsAmounts = (column: number): boolean => {
    const texts = examplesIn(table, column);
    return mostly(texts, isAmount) && !texts.some((text) => /^0\d+$/.test(text));
  };
  const amounts = unread.filter(holdsAmounts);
  const dates = columns.filter((column) => mostly(examplesIn(table, column), isPlainDate));
  const own = await notationWith(rows, amounts.length > 0 ? [...numeric, ...amounts] : [], dates);
  // With no heading or unit to fit, a cell is read as it is written.
  const bare = { ...table, heading: { line: 0, cells: columns.map(() => "") }, units: [] };

  return columns.map((column): Typer | undefined => {
    const isRead = numeric.includes(column);
    if (isRead || amounts.includes(column)) {
      const notation = isRead ? rows.notation : own;
      const read = cellReader(PLAIN, bare, column, { notation, units: [] });
      const usual = new RegExp(`^(?!0\\d)${usualPattern(notation.decimalMark)}$`);
      return (text) => {
        const cell = usual.test(text) || isAmount(text.trim()) ? read(text) : "";
        const number =
          typeof cell !== "string" ? "" : cell.endsWith("%") ? cell.slice(0, -1) : cell;
        if (!keepsItsDigits(number)) return undefined;
        if (number === cell) return { number };
        return { number: new Decimal(number).div(100).toFixed(), format: "percent" };
      };
    }
    if (!dates.includes(column)) return undefined;
    const read = cellReader(DATE, bare, column, { notation: own, units: [] });
    return remembering((text) => {
      const cell = isPlainDate(text.trim()) && !secondsOf(text) ? read(text) : "";
      const day = typeof cell === "string" ? parseDay(cell) : undefined;
      return day === undefined ? undefined : { day };
    });
  });
}
