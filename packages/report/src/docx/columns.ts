import type { Line, Table } from "../document/blocks.js";

const textOf = (line: Line): string =>
  line.map((part) => (typeof part === "string" ? part : part.text)).join("");

/** A cell's margins, in characters. */
const PADDING = 3;

/**
 * Each column's part of a page that is `room` characters wide. Each gets its longest word, and what
 * is left goes to those with the most text.
 */
export function sharesOf({ head, rows, shares, figures = [] }: Table, room: number): number[] {
  if (shares) return shares.map((share) => share / 100);
  const lines = [...(head ? [head] : []), ...rows.map(({ cells }) => cells.map(textOf))];
  const least: number[] = [];
  const most: number[] = [];
  lines.forEach((cells, index) =>
    cells.forEach((text, column) => {
      const isWhole = figures.includes(column) && (index > 0 || !head);
      const word = Math.max(...(isWhole ? [text] : text.split(" ")).map(({ length }) => length));
      least[column] = Math.max(least[column] ?? 0, Math.min(word, 24) + PADDING);
      most[column] = Math.max(most[column] ?? 0, Math.min(text.length, room) + PADDING);
    }),
  );
  const sum = (all: readonly number[]): number => all.reduce((total, each) => total + each, 0);
  const wanted = sum(most) - sum(least);
  const granted = wanted > 0 ? Math.min(1, Math.max(0, room - sum(least)) / wanted) : 0;
  const widths = least.map((width, column) => width + granted * (most[column]! - width));
  return widths.map((width) => width / sum(widths));
}
