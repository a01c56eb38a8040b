import { type Grid, HELD } from "../format/table.js";
import { columns, type Style } from "./style.js";

/** With several columns of values, the cell that held is also put in brackets, since colour may be off. */
export function gridLines({ head, rows, values, note }: Grid, { bold, dim }: Style): string[] {
  const isMarked = rows.some(({ held }) => held.length > 0);
  const margin = (mark: string): string[] => (isMarked ? [mark] : []);
  const lines = columns(
    [
      [...margin(""), ...head],
      ...rows.map(({ cells, held }) => [
        ...margin(held.length > 0 ? HELD : ""),
        ...cells.map((cell, column) =>
          values.length > 1 && held.includes(column) ? `[${cell}]` : cell,
        ),
      ]),
    ],
    values.map((column) => column + Number(isMarked)),
    (cell, row) => (row === 0 ? dim(cell) : rows[row - 1]!.held.length > 0 ? bold(cell) : cell),
  );
  return note ? [...lines, dim(note)] : lines;
}
