import type { Expression, KeyCell, Node } from "../expression.js";
import { literalValue } from "../written-value.js";

/** One value of a table, with the key cells of its row and its column, in the order of `by`. */
export interface TableEntry {
  /** Both count from 0. */
  readonly row: number;
  readonly column: number;
  readonly keys: readonly KeyCell[];
  readonly value: Expression;
  /** The keys whose cells are values written out, and so can be indexed. */
  readonly fixed: readonly number[];
  /** The keys whose cells hold a formula, which only a run can test. A cell of `any` is in neither list. */
  readonly open: readonly number[];
}

const entries = new WeakMap<Expression, readonly TableEntry[]>();

export const isAny = ({ options }: KeyCell): boolean => options.some(({ length }) => length === 0);

const isFixed = ({ options }: KeyCell): boolean =>
  options.every((tests) => tests.every(({ bound }) => literalValue(bound) !== undefined));

function listEntries({ rows, across }: Node<"table">): TableEntry[] {
  return rows.flatMap((written, row) =>
    written.values.map((value, column) => {
      const keys = across ? [...written.keys, across[column]!] : written.keys;
      const fixed: number[] = [];
      const open: number[] = [];
      keys.forEach((cell, key) => isAny(cell) || (isFixed(cell) ? fixed : open).push(key));
      return { row, column, keys, value, fixed, open };
    }),
  );
}

/** Row by row. */
export function entriesOfTable(table: Node<"table">): readonly TableEntry[] {
  return entries.get(table) ?? entries.set(table, listEntries(table)).get(table)!;
}
