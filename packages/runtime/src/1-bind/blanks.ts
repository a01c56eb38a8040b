import { isSpan, type Period, type Place, type Tree } from "@vigencia/dsl";

/** An empty cell of a data file. It gives no value, and is kept so that an error can point at it. */
export interface Blank {
  readonly name: string;
  readonly period: Period;
  /** In a lookup, `keyOf` its row's key. */
  readonly key?: string;
  readonly at?: Place;
}

/** An empty value in a case itself is an error, like any other that cannot be read. */
export function isBlank(cell: Tree): boolean {
  const { at } = cell;
  return cell.kind === "scalar" && cell.text === "" && !!at && !isSpan(at) && !!at.line;
}
