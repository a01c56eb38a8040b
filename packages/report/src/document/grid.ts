import { type Grid, HELD } from "../format/table.js";
import { type Block, strong } from "./blocks.js";

/** A figure is kept on one line, which a longer formula cannot be. */
const LONGEST_FIGURE = 24;

export function gridBlocks({ head, rows, values, note }: Grid): Block[] {
  const lines = rows.map(({ cells, held }) => ({
    marked: held.length > 0,
    cells: cells.map((cell, column) => [
      ...(column === 0 && held.length > 0 ? [`${HELD} `] : []),
      held.includes(column) ? strong(cell) : cell,
    ]),
  }));
  const figures = values.filter((column) =>
    rows.every(({ cells }) => cells[column]!.length <= LONGEST_FIGURE),
  );
  return [
    { kind: "table", head, rows: lines, figures },
    ...(note ? [{ kind: "paragraph", tone: "muted", line: [note] } as const] : []),
  ];
}
