import type { Reader } from "../format/voice.js";

type Paint = (text: string) => string;

/** How text is written for one reader. */
export interface Style extends Reader {
  readonly bold: Paint;
  readonly dim: Paint;
  readonly red: Paint;
  readonly green: Paint;
  readonly yellow: Paint;
  readonly cyan: Paint;
}

export function styleOf(reader: Reader, colour: boolean): Style {
  const paint =
    (on: number, off: number): Paint =>
    (text) =>
      colour && text ? `\x1b[${on}m${text}\x1b[${off}m` : text;
  return {
    ...reader,
    inTerminal: true,
    bold: paint(1, 22),
    dim: paint(2, 22),
    red: paint(31, 39),
    green: paint(32, 39),
    yellow: paint(33, 39),
    cyan: paint(36, 39),
  };
}

/** Lays rows out in columns. `right` lists the columns that align right, and `paint` colours a cell once it is padded. */
export function columns(
  rows: readonly (readonly string[])[],
  right: readonly number[] = [],
  paint: (cell: string, row: number, column: number) => string = (cell) => cell,
): string[] {
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  return rows.map((row, index) => {
    const last = row.findLastIndex((cell) => cell !== "");
    return row
      .slice(0, last + 1)
      .map((cell, column) =>
        paint(
          right.includes(column)
            ? cell.padStart(widths[column]!)
            : column === last
              ? cell
              : cell.padEnd(widths[column]!),
          index,
          column,
        ),
      )
      .join("  ");
  });
}
