// Rows of cells as a sheet, or as the CSV file that a spreadsheet would open to the same cells.
import { Decimal, formatDay, formatNumber, type Language } from "@vigencia/dsl";
import { csvField } from "../format/csv.js";
import type { Sheet, SheetCell } from "./writer.js";

type Grid = readonly (readonly SheetCell[])[];

/** A column's width, in characters. */
const NARROWEST = 16;
const WIDEST = 70;

/** Wide enough for a label on one line, and for a heading on two. */
function widthsOf(rows: Grid): number[] {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [column, cell] of row.entries()) {
      const confined =
        cell &&
        "text" in cell &&
        (cell.style === "heading" || cell.style === "wrapped" || column < row.length - 1);
      const lines = cell?.style === "heading" ? 2 : 1;
      const wanted = confined
        ? Math.min(Math.ceil((cell.text.length * 1.1) / lines) + 4, WIDEST)
        : 0;
      widths[column] = Math.max(widths[column] ?? NARROWEST, wanted);
    }
  }
  return widths;
}

export function fittedSheet(name: string, rows: Grid): Sheet {
  return { name, widths: widthsOf(rows), rows };
}

/** In Spanish it has semicolons and decimal commas, as spreadsheets in that language expect. */
export function gridCsv(rows: Grid, language: Language): string {
  const [delimiter, mark] = language === "es" ? [";", ","] : [",", "."];
  const field = (cell: SheetCell): string => {
    if (cell && "number" in cell)
      return (
        cell.style === "percent" || cell.format === "percent"
          ? `${formatNumber(new Decimal(cell.number).times(100))}%`
          : cell.number
      ).replace(".", mark);
    return !cell
      ? ""
      : "day" in cell
        ? formatDay(cell.day)
        : "text" in cell
          ? csvField(cell.text, delimiter)
          : "";
  };
  return `\ufeff${rows.map((row) => `${row.map(field).join(delimiter)}\r\n`).join("")}`;
}
