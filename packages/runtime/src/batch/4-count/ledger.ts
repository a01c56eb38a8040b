import {
  applyQuickly,
  compact,
  shownUnit,
  fail,
  Figure,
  LIMITS,
  OPERATORS,
  type PackedSum,
  ZERO_FIGURE,
} from "@vigencia/dsl";
import { detached } from "../detached.js";
import { problem } from "../messages.js";
import type { Quick } from "../quick.js";
import { Causes, type KnownCause, type RowCause } from "./causes.js";
import { totalsOf } from "./group-totals.js";
import { type Accounting, Group, type GroupData, MOVES } from "./group.js";
import { type LargeRow, Largest } from "./largest.js";
import { Spread } from "./spread.js";
import type { ChangeTotal, ExtremeRow, LedgerTotals, RowGroup, SumTotal } from "./summary.js";

const ONE = new Figure().narrow(1, 0);

/** A row as it is entered. Whoever enters rows may fill in the same one again. */
export interface LedgerRow {
  group: Group;
  number: number;
  account?: string;
  weight?: Figure;
}

/** All that a ledger has counted, as plain data that another can add. */
export interface LedgerData {
  readonly groups: readonly GroupData[];
  readonly causes: readonly KnownCause[];
  readonly rises: readonly LargeRow[];
  readonly falls: readonly LargeRow[];
  readonly spread: readonly PackedSum[];
}

/** Numbers by their size, and after them other text by its letters. */
function compareKeys(first: readonly string[], second: readonly string[]): number {
  const at = first.findIndex((text, index) => text !== second[index]);
  const [left, right] = [first[at]!, second[at]!];
  const sizeOf = (text: string): number =>
    /\d/.test(text) && Number.isFinite(Number(text)) ? Number(text) : Infinity;
  return sizeOf(left) - sizeOf(right) || (left < right ? -1 : 1);
}

/** Adds up rows exactly, by group. Its memory follows the groups, and its totals do not rest on the rows' order. */
export class Ledger {
  private readonly groups = new Map<string, Group>();
  private readonly causes = new Causes();
  private readonly rises = new Largest(1);
  private readonly falls = new Largest(-1);
  private readonly spread = new Spread();
  private readonly difference = new Figure();

  constructor(readonly accounting: Accounting) {}

  groupOf(key: readonly string[]): Group {
    const found = this.groups.get(key.length === 1 ? key[0]! : key.join("\0"));
    if (found) return found;
    if (this.groups.size >= LIMITS.listLength)
      fail(problem("limit.groups", { ...LIMITS, by: this.accounting.by.join(", ") }));

    const group = new Group(this.accounting, key.map(detached));
    this.groups.set(group.key.join("\0"), group);
    return group;
  }

  /** Enters a row that failed. It has a `weight` only if that could be read. */
  leaveOut({ group, weight }: LedgerRow): void {
    group.rows++;
    group.failed++;
    if (weight) group.weights[1]!.add(weight);
  }

  /** Enters a row that was computed, with the figures that the measures point to. */
  enter(row: LedgerRow, figures: readonly Quick[], causes?: readonly RowCause[]): void {
    const { group, weight } = row;
    const { measures, second } = this.accounting;
    group.rows++;
    if (weight) group.weights[0]!.add(weight);
    for (let index = 0; index < measures.length; index++) {
      const { at } = measures[index]!;
      const before = figures[at] as Figure;
      group.before[index]!.add(before, weight);
      if (second !== undefined) this.enterMove(row, index, before, figures[second + at] as Figure);
    }
    if (causes) this.enterCauses(row, figures, causes);
  }

  /** Enters what was billed beyond the tolerance, for the audited result at `index`. */
  enterDifference(
    row: LedgerRow,
    index: number,
    computed: Figure,
    billed: Figure,
    difference: Figure,
  ): void {
    const sign = difference.compare(ZERO_FIGURE) > 0 ? 1 : -1;
    (sign > 0 ? row.group.over : row.group.under)[index]!.add(difference, row.weight, sign);
    if (index === 0) this.offer(row, computed, billed, difference, sign);
  }

  /** Gives all that it has counted, and begins again. */
  take(): LedgerData {
    const filled = [...this.groups.values()].filter(({ rows }) => rows > 0);
    const groups = filled.map((group) => group.pack());
    const causes = this.causes.inOrder();
    for (const group of filled) group.clear();
    this.causes.clear();
    return {
      groups,
      causes,
      rises: this.rises.take(),
      falls: this.falls.take(),
      spread: this.spread.take(),
    };
  }

  /** Adds rows that were numbered as if `rowsBefore` were not there. */
  add({ groups, causes, rises, falls, spread }: LedgerData, rowsBefore: number): void {
    for (const data of groups) this.groupOf(data.key).add(data);
    for (const cause of causes) this.causes.add(cause);
    this.rises.add(rises, rowsBefore);
    this.falls.add(falls, rowsBefore);
    this.spread.add(spread);
  }

  /** To be called once, at the end. */
  totals(): LedgerTotals<SumTotal | ChangeTotal> {
    const { accounting } = this;
    const { by, asked, audited, measures, second } = accounting;
    const packed = [...this.groups.values()].map((group) => group.pack());
    const keys = [...by.keys()];
    const firstFew = keys.slice(2, asked).map((count) => keys.slice(0, count));
    const alone = keys.filter((at) => asked !== 1 || at > 0).map((at) => [at]);
    const subtotals = [...alone, ...firstFew].flatMap((places) => this.rolledUp(packed, places));
    const whole = new Group(accounting);
    for (const data of packed) whole.add(data);
    const name = second === undefined ? audited[0]?.text : measures[0]?.name;
    const type = (second === undefined ? audited : measures)[0]?.type;
    const named = ({ key, ...row }: LargeRow): ExtremeRow => ({
      ...row,
      by: this.keysByName(keys, key),
    });
    return compact({
      ...totalsOf(whole, accounting, this.causes.inOrder()),
      groups: asked > 0 ? this.rolledUp(packed, keys.slice(0, asked)) : undefined,
      subtotals: subtotals.length > 0 ? subtotals : undefined,
      largest:
        name === undefined
          ? undefined
          : compact({
              name,
              unit: shownUnit(type!),
              rises: this.rises.take().map(named),
              falls: this.falls.take().map(named),
            }),
      spread: second === undefined || name === undefined ? undefined : this.spread.totals(),
    });
  }

  private keysByName(places: readonly number[], key: readonly string[]): Record<string, string> {
    return Object.fromEntries(places.map((place, at) => [this.accounting.by[place]!, key[at]!]));
  }

  /** The groups that there are if only the keys at these places count. */
  private rolledUp(
    packed: readonly GroupData[],
    places: readonly number[],
  ): RowGroup<SumTotal | ChangeTotal>[] {
    const coarser = new Ledger(this.accounting);
    for (const data of packed) coarser.groupOf(places.map((place) => data.key[place]!)).add(data);
    const causes = this.causes.inOrder();
    return [...coarser.groups.values()]
      .sort((a, b) => compareKeys(a.key, b.key))
      .map((group) => ({
        by: this.keysByName(places, group.key),
        ...totalsOf(group, this.accounting, causes),
      }));
  }

  private enterMove(row: LedgerRow, index: number, before: Figure, after: Figure): void {
    const { group, weight } = row;
    const sign = Math.sign(after.compare(before));
    const move = MOVES.length * index + sign + 1;
    group.after[index]!.add(after, weight);
    group.moves[move]!.add(weight ?? ONE);
    if (weight) group.movedRows[move]!.add(ONE);
    const difference = index === 0 && applyQuickly(OPERATORS["-"], this.difference, after, before);
    if (!difference) return;
    this.spread.enter(before, difference, sign, weight ?? ONE);
    if (sign !== 0) this.offer(row, before, after, difference, sign);
  }

  private offer(
    row: LedgerRow,
    before: Figure,
    after: Figure,
    difference: Figure,
    sign: number,
  ): void {
    const largest = sign > 0 ? this.rises : this.falls;
    const { number, account, group } = row;
    if (largest.wants(difference, number))
      largest.keep({ row: number, account, key: group.key, before, after, difference });
  }

  /** Each cause takes the row from where the last left it, and the last to where the second run has it. */
  private enterCauses(
    { group, weight }: LedgerRow,
    figures: readonly Quick[],
    causes: readonly RowCause[],
  ): void {
    const { measures, second } = this.accounting;
    for (const [turn, cause] of causes.entries()) {
      const sums = group.sumsOfCause(cause.key);
      for (const [index, { at }] of measures.entries()) {
        const to = turn === causes.length - 1 ? figures[second! + at] : cause.values[at];
        sums[index]!.add(to as Figure, weight);
        sums[index]!.add((causes[turn - 1]?.values[at] ?? figures[at]) as Figure, weight, -1);
      }
      sums.at(-1)!.add(ONE);
      this.causes.add(cause);
    }
  }
}
