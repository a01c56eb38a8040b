import { valueText } from "../../tables/cells/no-value.js";
import type { Table } from "../../tables/table.js";

/** The first cells of a column that have a value. */
export const examplesIn = ({ sample }: Table, column: number): string[] =>
  sample.map(({ cells }) => valueText(cells[column])).filter(Boolean);

export const mostly = (texts: readonly string[], holds: (text: string) => unknown): boolean =>
  2 * texts.filter(holds).length > texts.length;
