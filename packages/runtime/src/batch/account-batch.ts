import type { Problem } from "@vigencia/dsl";
import type { Dates } from "../1-bind/bill.js";
import { type Break, breaksIn, isOutOfOrder } from "../1-bind/breaks.js";
import type { BoundCase } from "../1-bind/case.js";
import { byDate } from "../1-bind/dates.js";
import { concernedBy } from "../4-review/continuity.js";
import { unsettled } from "../assumptions/assumptions.js";
import type { Settings } from "../4-review/outcome.js";
import type { Column, WrittenRow } from "./1-row/columns.js";
import { checkRowsFit, doubtOfAccount, refusalOf, rowsAsCase } from "./1-row/rows-as-case.js";
import { EarlierBills } from "./3-compute/earlier-bills.js";
import { Engine, type Plan } from "./3-compute/engine.js";
import { WholeAccount } from "./3-compute/whole-account.js";
import { Noticeboard, type Notices, Refusals } from "./4-count/notices.js";
import { type Computed, errorsIn } from "./batch.js";
import { type Quick, toQuick } from "./quick.js";

/** Told of each row by its place as given, with its errors if it has any. */
export type RowListener = (index: number, errors: readonly Problem[] | undefined) => void;

/** Computes one case for the rows of one account after another. Each gives what its account would give as a case's `bills`. */
export class AccountBatch implements Computed {
  readonly values: Quick[] = [];
  notices: Notices;
  private engine!: Engine;
  private plan!: Plan;
  private earlier!: EarlierBills;
  private readonly refusals: Refusals;
  private current!: {
    name: string;
    rows: readonly WrittenRow[];
    index: number;
    whole?: WholeAccount;
  };

  constructor(
    private readonly bound: BoundCase,
    private readonly columns: readonly Column[],
    private readonly settings: Settings = {},
    private readonly board = new Noticeboard(),
  ) {
    checkRowsFit(bound, columns);
    this.notices = board.none;
    this.refusals = new Refusals(board, bound.facts.assumed, settings);
    this.startAfresh();
  }

  /**
   * Computes an account's rows, which may be in any order, and tells of each as soon as it is done.
   * `hasLookalike` says that another account may be this one, written another way.
   */
  compute(
    name: string,
    rows: readonly WrittenRow[],
    listener: RowListener,
    hasLookalike = false,
  ): void {
    const doubts = hasLookalike ? [doubtOfAccount(name)] : [];
    const refusal = refusalOf(name, rows.length) ?? unsettled(doubts, this.bound.facts.assumed)[0];
    if (refusal) return rows.forEach((_, index) => listener(index, [refusal]));
    if (this.engine.isFull) this.startAfresh();
    this.current = { name, rows, index: 0, whole: undefined };
    const quickDates = this.quickDatesOf(rows);
    const dates = quickDates ?? this.whole().rows.bills.map((on) => on?.bill!.dates);
    const order = rows.map((_, index) => index).filter((index) => dates[index]);
    order.sort((a, b) => byDate(dates[a]!, dates[b]!));
    const ordered = order.map((index) => dates[index]!);
    const breaks = breaksIn(ordered);
    const continuity = this.continuityOf(breaks);
    const ofAccount = hasLookalike ? this.board.of(doubtOfAccount("")) : this.board.none;
    // Recordings count bills without a doubt.
    const isQuick = quickDates !== undefined && !isOutOfOrder(breaks);
    this.earlier.beginAccount(ordered, breaks);
    for (let place = 0; place < order.length; place++) {
      const index = order[place]!;
      const errors = this.computeRow(index, isQuick ? place : undefined);
      this.notices = this.notices.with(continuity?.[place] ?? this.board.none).with(ofAccount);
      listener(index, errors);
    }
    if (order.length === rows.length) return;
    for (const index of rows.keys()) if (!dates[index]) listener(index, this.computeRow(index));
  }

  /**
   * Each row's dates, if recordings can serve the account: all its rows have a place in time, and
   * are under one law. It also tells each key whether the rows differ in it.
   */
  private quickDatesOf(rows: readonly WrittenRow[]): Dates[] | undefined {
    const { keys, dateKey } = this.engine.row;
    for (const key of keys) {
      const first = rows[0]!.cells[key.cell]!;
      key.varies = rows.some(({ cells }) => cells[key.cell] !== first);
      if (key.column.role === "input") continue;
      if (key.varies || typeof first !== "string" || key.read(first).problems[0]) return undefined;
    }
    const dates = rows.map(({ cells }) => dateKey.read(cells));
    return dates.some((each) => Array.isArray(each)) ? undefined : (dates as Dates[]);
  }

  private continuityOf(breaks: readonly Break[]): Notices[] | undefined {
    if (breaks.length === 0) return undefined;
    const notices: Notices[] = [];
    for (const found of breaks)
      for (const place of concernedBy(found))
        notices[place] = this.board.break(found).with(notices[place] ?? this.board.none);
    return notices;
  }

  /** `place` is the row's among the account's bills, if recordings may serve it. */
  private computeRow(index: number, place?: number): readonly Problem[] | undefined {
    this.current.index = index;
    this.notices = this.board.none;
    try {
      const notices = (place === undefined ? undefined : this.quickly(place)) ?? this.slowly();
      const refused = this.refusals.of(notices);
      if (typeof refused === "object") return refused;
      if (refused) this.whole().refuse(index, this.settings);
      this.notices = notices;
      return undefined;
    } catch (thrown) {
      return errorsIn(thrown);
    }
  }

  private quickly(place: number): Notices | undefined {
    const { engine, current } = this;
    if (engine.row.load(current.rows[current.index]!.cells)) return undefined;
    engine.row.number.narrow(place + 1, 0);
    this.earlier.beginBill(place, engine);
    return engine.run(this.plan, this.values);
  }

  private slowly(): Notices {
    const { values, notices } = this.whole().compute(this.current.index);
    values.forEach((value, at) => (this.values[at] = toQuick(value)!));
    return notices;
  }

  private whole(): WholeAccount {
    const { bound, columns, current } = this;
    return (current.whole ??= new WholeAccount(
      bound,
      rowsAsCase(bound, columns, current.rows, current.name),
      this.board,
    ));
  }

  private startAfresh(): void {
    const { bound, columns, board } = this;
    this.earlier = new EarlierBills((loan) => this.whole().lend(this.current.index, loan));
    this.engine = new Engine(bound, columns, board, this.earlier);
    this.plan = this.engine.plan(
      bound.questions.map(({ expression }) => expression),
      "results",
    );
  }
}
