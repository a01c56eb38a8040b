// A three-way merge of rule files, value by value.
import {
  child,
  entriesOf,
  itemsOf,
  type List,
  mapping,
  type Mapping,
  scalar,
  type Scalar,
  toPlain,
  type Tree,
} from "@vigencia/dsl";
import { isSameTree } from "@vigencia/runtime";
import { alignedWith, mergedOrder } from "./align.js";

/** One part of a file: when the draft began, in the saved law today, and in the draft. */
export interface Sides<Part = Tree | undefined> {
  readonly before: Part;
  readonly now: Part;
  readonly mine: Part;
}

export type Winner = "now" | "mine";

/** A key or a list's item on the way to a value, with what it holds on some side. */
export interface Step {
  readonly key: string | number;
  readonly tree?: Tree;
}

/** A value that is not the same on all three sides. */
export interface Difference extends Sides {
  readonly path: readonly Step[];
  /** Set if both sides changed it, each its own way. It is the same each time that the same sides are merged. */
  readonly clash?: string;
  readonly merged?: Tree;
}

const BODIES = ["formula", "values", "cases", "bands", "table"];
/** A date is one figure. */
const FIGURE = /(\d+(?:[.-]\d+)*)/;

const eachSide = <From, To>(sides: Sides<From>, map: (part: From) => To): Sides<To> => ({
  before: map(sides.before),
  now: map(sides.now),
  mine: map(sides.mine),
});

const allOf = <Part>({ before, now, mine }: Sides<Part>): Part[] => [mine, now, before];

const areAll = <Kind extends Tree>(sides: Sides, kind: Kind["kind"]): sides is Sides<Kind> =>
  allOf(sides).every((tree) => tree?.kind === kind);

const keysOf = (tree: Tree | undefined): string[] => entriesOf(tree).map(({ key }) => key.text);

const differOn = (sides: Sides, shapeOf: (tree: Tree | undefined) => unknown): boolean =>
  new Set(allOf(sides).map((tree) => JSON.stringify(shapeOf(tree)))).size > 1;

const bodyOf = (tree: Tree | undefined): Mapping =>
  mapping(entriesOf(tree).filter(({ key }) => BODIES.includes(key.text)));

const columnsOf = (table: Tree | undefined): unknown =>
  [child(table, "by"), child(table, "across")].map((part) => part && toPlain(part));

/** The side whose value stands, unless both changed it. */
function winnerOf<Part>(
  { before, now, mine }: Sides<Part>,
  isSame: (first: Part, second: Part) => boolean,
): Winner | undefined {
  if (isSame(before, mine)) return "now";
  return isSame(before, now) || isSame(now, mine) ? "mine" : undefined;
}

/** A formula of which each side changed other figures, and nothing else. */
function withFiguresMerged(sides: Sides<Scalar>): Scalar | undefined {
  const pieces = eachSide(sides, ({ text }) => text.replace(/\s+/g, " ").split(FIGURE));
  const wordings = allOf(pieces).map((all) => all.filter((_, index) => index % 2 === 0).join("#"));
  if (new Set(wordings).size > 1) return undefined;
  const merged = pieces.mine.map((_, index) => {
    const piece = eachSide(pieces, (all) => all[index]);
    const winner = winnerOf(piece, Object.is);
    return winner && piece[winner];
  });
  return merged.includes(undefined) ? undefined : scalar(merged.join(""));
}

/** Merges parts of one file, and lists the values that differ. Until a clash has a choice, the draft's value stands. */
export class Merge {
  readonly differences: Difference[] = [];

  constructor(private readonly choiceOn: (clash: string) => Winner | undefined = () => undefined) {}

  of(sides: Sides, path: readonly Step[] = []): Tree | undefined {
    if (isSameTree(sides.before, sides.now) && isSameTree(sides.before, sides.mine))
      return sides.now;
    if (areAll<Mapping>(sides, "map")) return this.ofMaps(sides, path);
    if (areAll<List>(sides, "list")) return this.ofLists(sides, path);
    return this.ofValue(sides, path);
  }

  private ofValue(sides: Sides, path: readonly Step[]): Tree | undefined {
    const winner = winnerOf(sides, isSameTree);
    const mixed = !winner && areAll<Scalar>(sides, "scalar") ? withFiguresMerged(sides) : undefined;
    // A choice holds for these very values, and is asked for again if the law moves once more.
    const clash =
      winner || mixed
        ? undefined
        : JSON.stringify([
            path.map(({ key }) => key),
            allOf(sides).map((tree) => tree && toPlain(tree)),
          ]);
    const merged = mixed ?? sides[winner ?? this.choiceOn(clash ?? "") ?? "mine"];
    this.differences.push({ ...sides, path, clash, merged });
    return merged;
  }

  private under(sides: Sides, path: readonly Step[], key: Step["key"]): Tree | undefined {
    return this.of(sides, [...path, { key, tree: sides.before ?? sides.mine ?? sides.now }]);
  }

  private ofMaps(sides: Sides<Mapping>, path: readonly Step[]): Tree | undefined {
    // The cells of two tables with other columns do not mean the same, and a repeal has no parts.
    const isWhole =
      (path.at(-1)?.key === "table" && differOn(sides, columnsOf)) ||
      differOn(sides, (tree) => child(tree, "repealed") !== undefined);
    if (isWhole) return this.ofValue(sides, path);
    const isRule = path.length === 2 && path[0]?.key === "rules";
    const body =
      isRule && differOn(sides, (tree) => keysOf(bodyOf(tree)))
        ? this.ofValue(eachSide(sides, bodyOf), path)
        : undefined;
    return mapping(
      mergedOrder(eachSide(sides, keysOf)).flatMap((key) => {
        const value =
          body && BODIES.includes(key)
            ? child(body, key)
            : this.under(
                eachSide(sides, (tree) => child(tree, key)),
                path,
                key,
              );
        return value ? [{ key: scalar(key), value }] : [];
      }),
    );
  }

  private ofLists(sides: Sides<List>, path: readonly Step[]): Tree | undefined {
    const keys = path.map(({ key }) => key);
    const isRow = keys.at(-3) === "table" && keys.at(-2) === "rows";
    const isTable = keys.at(-2) === "table" && keys.at(-1) === "rows";
    const by = isTable ? child(path.at(-2)?.tree, "by") : undefined;
    const keyCells = by?.kind === "scalar" ? 1 : itemsOf(by).length;
    if (isRow && differOn(sides, (row) => itemsOf(row).length)) return this.ofValue(sides, path);
    const items = eachSide(sides, (list): Map<string | number, Tree> =>
      isRow ? new Map(list.items.entries()) : alignedWith(sides.before.items, list.items, keyCells),
    );
    const orders = eachSide(items, (all) => [...all.keys()]);
    const merged = mergedOrder(orders).flatMap(
      (key) =>
        this.under(
          eachSide(items, (all) => all.get(key)),
          path,
          key,
        ) ?? [],
    );
    const list: List = { kind: "list", items: merged };
    // The first case that holds gives the value, so a new order is a change in itself.
    if (isReordered(orders.now) || isReordered(orders.mine))
      this.differences.push({ ...sides, path, merged: list });
    return list;
  }
}

function isReordered(keys: readonly (string | number)[]): boolean {
  const places = keys.filter((key) => typeof key === "number");
  return places.some((place, index) => place < (places[index - 1] ?? 0));
}

/** The values in which one tree differs from another, as `mine`. */
export function differencesOf(before: Tree | undefined, after: Tree | undefined): Difference[] {
  const merge = new Merge();
  merge.of({ before, now: before, mine: after });
  return merge.differences;
}
