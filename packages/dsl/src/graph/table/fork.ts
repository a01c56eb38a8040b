import { looseText } from "../../values/loose-text.js";
import { compareValues, type Value } from "../../values/value.js";
import type { Expression, KeyCell, KeyTest, Match, Node } from "../expression.js";
import { literalValue } from "../written-value.js";
import { entriesOfTable, type TableEntry } from "./entries.js";

/** Segments, both ends included. */
type Reach = readonly [first: number, last: number];

/** An entry that holds in more segments than this is looked for when one is asked for, and is not listed under each. */
const WIDE = 8;

/** An end with more entries than this is found anew each time, since a sum of nested ranges has very many such. */
const MOST_KEPT = 64;

/** A key's values, cut at each that some cell names. Segment `2n + 1` is `cuts[n]`, and the even ones lie between. */
interface Split {
  readonly cuts: readonly Value[];
  readonly narrow: ReadonlyMap<number, readonly TableEntry[]>;
  readonly wide: readonly { readonly entry: TableEntry; readonly reaches: readonly Reach[] }[];
}

/** What is left of a text after a spreadsheet or a typist: a code such as 05001 loses its first zeros. */
export const spellingOf = (text: string): string => looseText(text).replace(/^0+(?=[1-9]\d*$)/, "");

function reachesOfTest({ operator }: KeyTest, point: number, last: number): Reach[] {
  const below: Reach = [0, operator === "<=" ? point : point - 1];
  const above: Reach = [operator === ">=" ? point : point + 1, last];
  if (operator === "=") return [[point, point]];
  if (operator === "!=") return [below, above];
  return [operator[0] === "<" ? below : above];
}

function reachesOf(cell: KeyCell, points: ReadonlyMap<Expression, number>, last: number): Reach[] {
  return cell.options.flatMap((tests) => {
    let reaches: Reach[] = [[0, last]];
    for (const test of tests)
      reaches = reachesOfTest(test, points.get(test.bound)!, last).flatMap(([from, to]) =>
        reaches.map(([first, end]): Reach => [Math.max(first, from), Math.min(end, to)]),
      );
    return reaches.filter(([first, end]) => first <= end);
  });
}

function splitOf(entries: readonly TableEntry[], key: number): Split {
  const cells = new Set(
    entries.flatMap(({ fixed, keys }) => (fixed.includes(key) ? keys[key]! : [])),
  );
  const bounds = [...cells]
    .flatMap(({ options }) => options.flat())
    .map(({ bound }) => ({ bound, value: literalValue(bound)! }))
    .sort((a, b) => compareValues(a.value, b.value));
  const cuts: Value[] = [];
  const points = new Map<Expression, number>();
  for (const { bound, value } of bounds) {
    if (cuts.length === 0 || compareValues(cuts.at(-1)!, value) !== 0) cuts.push(value);
    points.set(bound, 2 * cuts.length - 1);
  }
  const last = 2 * cuts.length;
  const narrow = new Map<number, TableEntry[]>();
  const wide: Split["wide"][number][] = [];
  for (const entry of entries) {
    const cell = entry.keys[key]!;
    const reaches = cells.has(cell) ? reachesOf(cell, points, last) : [[0, last] as const];
    if (reaches.some(([first, end]) => end - first >= WIDE)) wide.push({ entry, reaches });
    else
      for (const [first, end] of reaches)
        for (let segment = first; segment <= end; segment++) {
          const listed = narrow.get(segment) ?? narrow.set(segment, []).get(segment)!;
          if (listed.at(-1) !== entry) listed.push(entry);
        }
  }
  return { cuts, narrow, wide };
}

/**
 * A table's index: the entries that may still hold once some keys are known, and the key to ask for
 * next. A key that only other entries test is never asked for, as in `cases`. It grows as it is used.
 */
export class Fork {
  readonly entries: readonly TableEntry[];
  /** Undefined at an end, where each entry holds unless one of its `open` cells fails. */
  readonly key: number | undefined;
  private split?: Split;
  private spellings?: ReadonlyMap<string, string>;
  private readonly next = new Map<number, Fork>();

  constructor(
    entries: readonly TableEntry[],
    private readonly match: Match,
    private readonly known: readonly number[] = [],
  ) {
    const isUnknown = (key: number): boolean => !known.includes(key);
    const isUntested = ({ fixed }: TableEntry): boolean => fixed.some(isUnknown);
    const sure =
      match === "first" ? entries.findIndex((each) => !each.open.length && !isUntested(each)) : -1;
    this.entries = sure < 0 ? entries : entries.slice(0, sure + 1);
    this.key = this.entries.find(isUntested)?.fixed.find(isUnknown);
  }

  /** In rising order. */
  get cuts(): readonly Value[] {
    return this.parts.cuts;
  }

  /** How many entries each `onward` looks through. */
  get cost(): number {
    return 1 + this.parts.wide.length;
  }

  /** Whether `key` is the last that any entry needs. */
  get isLast(): boolean {
    const isSettled = (key: number): boolean => key === this.key || this.known.includes(key);
    return this.entries.every(({ fixed, open }) => open.length === 0 && fixed.every(isSettled));
  }

  /** The segment of a value, by bisection. `orderTo` compares that value with the cut at an index. */
  search(orderTo: (index: number) => number): number {
    let low = 0;
    let high = this.cuts.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      const order = orderTo(middle);
      if (order === 0) return 2 * middle + 1;
      if (order < 0) high = middle;
      else low = middle + 1;
    }
    return 2 * low;
  }

  segmentOf(value: Value): number {
    const { cuts } = this;
    return this.search((index) => compareValues(value, cuts[index]!));
  }

  /** For a text that no cell names: one that some cell does, and that differs only in case, accents, spaces or first zeros. */
  lookalikeOf(value: Value): string | undefined {
    if (typeof value !== "string" || this.segmentOf(value) % 2 === 1) return undefined;
    this.spellings ??= new Map((this.cuts as string[]).map((text) => [spellingOf(text), text]));
    return this.spellings.get(spellingOf(value));
  }

  /** What is left when `key` lies in a segment. */
  onward(segment: number): Fork {
    const kept = this.next.get(segment);
    if (kept) return kept;
    const { narrow, wide } = this.parts;
    const entries = [...(narrow.get(segment) ?? [])];
    for (const { entry, reaches } of wide)
      if (reaches.some(([first, last]) => first <= segment && segment <= last)) entries.push(entry);
    entries.sort((a, b) => a.row - b.row || a.column - b.column);
    const fork = new Fork(entries, this.match, [...this.known, this.key!]);
    if (fork.key !== undefined || fork.entries.length <= MOST_KEPT) this.next.set(segment, fork);
    return fork;
  }

  private get parts(): Split {
    return (this.split ??= splitOf(this.entries, this.key!));
  }
}

const indexes = new WeakMap<Expression, Fork>();

export function indexOfTable(table: Node<"table">): Fork {
  if (!indexes.has(table)) indexes.set(table, new Fork(entriesOfTable(table), table.match));
  return indexes.get(table)!;
}
