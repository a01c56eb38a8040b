import type { Sheet, SheetCell } from "./writer.js";

type Grid = readonly (readonly SheetCell[])[];

export function rowsUnder(notice: string | undefined, rows: Grid): Grid {
  return notice ? [[{ text: notice, style: "title" }], ...rows] : rows;
}

/** The notice takes a row of its own, which stays in sight. For a sheet with no formulas. */
export function sheetUnder(notice: string | undefined, sheet: Sheet): Sheet {
  if (!notice) return sheet;
  return { ...sheet, rows: rowsUnder(notice, sheet.rows), frozenRows: (sheet.frozenRows ?? 0) + 1 };
}

/** The notice leads the first cell, a title or a heading, so that no address moves. */
export function sheetLedBy(notice: string | undefined, sheet: Sheet): Sheet {
  if (!notice) return sheet;
  const [[first, ...beside] = [], ...below] = sheet.rows;
  const text = first && "text" in first ? `${notice} ${first.text}` : notice;
  return { ...sheet, rows: [[{ text, style: first?.style }, ...beside], ...below] };
}
