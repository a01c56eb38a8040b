import { type Grid, HELD } from "../format/table.js";
import { type Block, strong } from "./blocks.js";

export function gridBlocks({ head, rows, values, note }: Grid): Block[] {
  const lines = rows.map(({ cells, held }) => ({
    marked: held.length > 0,
    cells: cells.map((cell, column) => [
      ...(column === 0 && held.length > 0 ? [`${HELD} `] : []),
      held.includes(column) ? strong(cell) : cell,
    ]),
  }));
  return [
    { kind: "table", head, rows: lines, figures: values },
    ...(note ? [{ kind: "paragraph", tone: "muted", line: [note] } as const] : []),
  ];
}
