import { cellXml, type SheetCell } from "./cells.js";
import { DECLARATION, MAIN } from "./xml.js";

export interface SheetLayout {
  name: string;
  /** Of the first columns, in characters. */
  widths?: number[];
  frozenRows?: number;
}

/** The most rows that a spreadsheet opens in one sheet. */
export const MOST_ROWS = 1_048_576;

export const SHEET_END =
  '</sheetData><pageMargins left="0.4" right="0.4" top="0.5" bottom="0.5" header="0.3" footer="0.3"/>' +
  '<pageSetup orientation="landscape" fitToWidth="1" fitToHeight="0"/></worksheet>';

export function sheetStart({ widths = [], frozenRows }: SheetLayout): string {
  const pane = frozenRows
    ? `<pane ySplit="${frozenRows}" topLeftCell="A${frozenRows + 1}" activePane="bottomLeft" state="frozen"/>`
    : "";
  const columns = widths.map(
    (width, index) =>
      `<col min="${index + 1}" max="${index + 1}" width="${Math.min(width, 255)}" customWidth="1"/>`,
  );
  return [
    `${DECLARATION}<worksheet xmlns="${MAIN}"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>`,
    `<sheetViews><sheetView workbookViewId="0">${pane}</sheetView></sheetViews>`,
    columns.length > 0 ? `<cols>${columns.join("")}</cols>` : "",
    "<sheetData>",
  ].join("");
}

/** Not every spreadsheet fits a row to its wrapped text on opening, so the height is estimated. */
function linesOf(cell: SheetCell, width = Infinity): number {
  const wraps = cell && (cell.style === "wrapped" || cell.style === "heading") && "text" in cell;
  return wraps ? Math.ceil((cell.text.length * 1.1) / width) : 1;
}

/** `row` counts from 1. */
export function rowXml(cells: readonly SheetCell[], row: number, { widths }: SheetLayout): string {
  let xml = "";
  let lines = 1;
  for (let column = 0; column < cells.length; column++) {
    xml += cellXml(cells[column], column, row);
    lines = Math.max(lines, linesOf(cells[column], widths?.[column]));
  }
  const height = lines > 1 ? ` ht="${Math.min(15 * lines, 409)}" customHeight="1"` : "";
  return `<row r="${row}"${height}>${xml}</row>`;
}
