import { looseText } from "@vigencia/dsl";
import type { TableRow } from "../table.js";
import { datesRows } from "./dating.js";
import type { Layout } from "./layout.js";
import { cellOf, filledIn, isPlainDate, isValue } from "./row-shape.js";
import { mayHaveLabel, totalWordOf } from "./total-words.js";
import { labelOf } from "./totals.js";

/** A cell by which its row may be a total, though the row has all that data has. */
export interface Label {
  readonly column: number;
  /** Rows that share it are all totals, or all data. */
  readonly text: string;
  /** Its first word, where it does not say "total". */
  readonly word?: string;
  /** Whether it could hardly name anything but a total. */
  readonly isPlain: boolean;
  /** Whether nothing but dates comes before it, so that it is the row's name. */
  readonly leads: boolean;
}

export type LabelFinder = (row: TableRow) => Label | undefined;

/** Gives a row's plainest label. `ordinary` has, by column, the words that are no labels there. */
export function labelFinder(
  { heading }: Layout,
  ordinary: readonly (readonly string[])[] = [],
): LabelFinder {
  const dating = heading.cells.map(datesRows);
  const leads = (row: TableRow, column: number): boolean =>
    filledIn(row).every((at) => at >= column || dating[at] || isPlainDate(cellOf(row, at)));
  return (row) => {
    if (!mayHaveLabel(row, ordinary)) return undefined;
    const named = labelOf(row);
    const found = filledIn(row).flatMap((column): Omit<Label, "text" | "leads">[] => {
      const word = totalWordOf(cellOf(row, column));
      if (word) return ordinary[column]?.includes(word.word) ? [] : [{ column, ...word }];
      if (column !== named?.column) return [];
      return [{ column, isPlain: named.group === "" || /^sub/i.test(cellOf(row, column)) }];
    });
    const label = found.find(({ isPlain }) => isPlain) ?? found[0];
    if (!label) return undefined;
    const text = `${label.column} ${looseText(cellOf(row, label.column))}`;
    return { ...label, text, leads: leads(row, label.column) };
  };
}

/** By column, whether it holds figures that a total could add up. */
export function figureColumns({ heading, body }: Layout): boolean[] {
  return heading.cells.map((title, column) => {
    const cells = body.map((row) => cellOf(row, column)).filter(Boolean);
    const figures = cells.filter((cell) => isValue(cell) && !isPlainDate(cell));
    return !datesRows(title) && 2 * figures.length >= cells.length;
  });
}
