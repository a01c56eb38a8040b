import {
  entriesOf,
  isSpan,
  mapping,
  positionOf,
  type Period,
  type Place,
  type Tree,
} from "@vigencia/dsl";

/** An empty cell of a data file, or a period that lacks some of its rows. It gives no value, and is kept so that an error can point at it. */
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

/** A period that lacks rows has a line of its file, and no cell. */
export function lacksParts({ at }: Blank): boolean {
  const { column, cell } = positionOf(at!);
  return column === undefined && cell === undefined;
}

/** A case with its data files read, as a case file can hold it. */
export function withoutBlanks<Part extends Tree>(tree: Part): Part {
  if (tree.kind === "list") return { ...tree, items: tree.items.map(withoutBlanks) };
  if (tree.kind === "scalar") return tree;
  const entries = entriesOf(tree)
    .filter(({ value }) => !isBlank(value))
    .map(({ key, value }) => ({ key, value: withoutBlanks(value) }));
  return mapping(entries, tree.at) as Part;
}
