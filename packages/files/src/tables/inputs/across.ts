import { fail } from "@vigencia/dsl";
import { fold } from "../layout/headings.js";
import { problem } from "../messages.js";
import { cellOf, isValue } from "../layout/row-shape.js";
import type { Table, TableRow } from "../table.js";

/**
 * Turns a table whose headings are dates into one with a row for each date and a column for each
 * series. The series are named by a column before the dates: the one with a name that `isWanted`.
 */
export function withDatesDown(
  table: Table,
  series: readonly TableRow[],
  isWanted: (name: string) => boolean,
): { table: Table; rows: TableRow[] } {
  const { heading } = table;
  const dates = [...heading.cells.keys()].filter((column) => isValue(heading.cells[column]!));
  const sides = [...Array(dates[0]).keys()];
  const namesIn = (column: number): string[] => series.map((row) => cellOf(row, column));
  const tellsApart = (column: number): boolean =>
    !namesIn(column).includes("") && new Set(namesIn(column)).size === series.length;
  const side =
    sides.find((column) => namesIn(column).some(isWanted)) ?? sides.find(tellsApart) ?? 0;
  const [first, twin] = series.filter((row) => isWanted(cellOf(row, side)));
  if (first && twin && cellOf(first, side) === cellOf(twin, side))
    fail(problem("ambiguous.rows", { name: cellOf(twin, side) }, table.placeOf(twin, side)));
  const unitColumn = sides.find((column) => /^(?:unidad|unit)/.test(fold(heading.cells[column]!)));
  const lines = [heading, ...series];
  // Here a row's `line` is the column that it was.
  const rows = dates.map((column) => ({
    line: column,
    cells: lines.map(({ cells }) => cells[column] ?? ""),
    kinds: heading.kinds && lines.map(({ kinds }) => kinds?.[column] ?? "text"),
  }));
  return {
    rows,
    table: {
      ...table,
      heading: { line: side, cells: ["on", ...namesIn(side)] },
      units: unitColumn === undefined ? [] : [undefined, ...namesIn(unitColumn)],
      sample: rows,
      datesAcross: false,
      placeOf: ({ line }, column) => table.placeOf(lines[column]!, line),
      async *chunks() {
        yield { rows, done: 1 };
      },
    },
  };
}
