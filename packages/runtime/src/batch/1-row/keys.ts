import { ALWAYS, type Day, mapping, type Problem, scalar, type Tree } from "@vigencia/dsl";
import type { Dates, Holding } from "../../1-bind/bill.js";
import { bindOptions, type BoundCase } from "../../1-bind/case.js";
import { periodOf } from "../../1-bind/dates.js";
import { readGiven } from "../../1-bind/values.js";
import { detached } from "../detached.js";
import { type Cell, type Column, datesOfCells, emptyHolding } from "./columns.js";
import type { Branches } from "./memo.js";

/** What a reading weighs beside a kept result. */
const READING_WEIGHT = 8;

/** What one text of a key column says. Its `id` stands for it in memos. */
export interface Reading {
  readonly id: number;
  readonly problems: readonly Problem[];
  readonly empty: boolean;
  /** Of an input. */
  readonly holding?: Holding;
  /** Of `known`. */
  readonly day?: Day;
  readonly written: Tree;
}

/** A column whose values repeat, such as a market. Each text is read once. */
export class Key {
  current!: Reading;
  /** Whether the rows of the current account differ in it. */
  varies = false;
  private readonly readings = new Map<string, Reading>();

  /** `cell` is its place among a row's cells, and `index` that among the keys of a memo. */
  constructor(
    readonly column: Column,
    readonly cell: number,
    readonly index: number,
    private readonly bound: BoundCase,
    private readonly branches: Branches,
  ) {}

  read(text: string): Reading {
    return (this.current = this.readings.get(text) ?? this.readNew(detached(text)));
  }

  private readNew(text: string): Reading {
    const { role, name } = this.column;
    const { facts } = this.bound;
    const problems: Problem[] = [];
    const empty = text === "";
    const written = mapping([{ key: scalar(name), value: scalar(text) }]);
    let holding: Holding | undefined;
    if (role === "input") {
      const target = facts.graph.names.get(name)!;
      const value = empty ? undefined : readGiven(scalar(text), target, problems);
      holding =
        value === undefined
          ? emptyHolding(target, this.column, facts)
          : { kind: "given", given: { period: ALWAYS, value } };
    }
    if (role === "option" && !empty) bindOptions(written, facts.graph, facts.edition, problems);
    const day = role === "known" && !empty ? periodOf(written, name, problems)?.to : undefined;
    const ruled = problems.map((each) => ({ ...each, rule: name }));
    const reading = { id: this.readings.size, problems: ruled, empty, holding, day, written };
    this.readings.set(text, reading);
    this.branches.weight += READING_WEIGHT;
    return reading;
  }
}

/** A row's dates, and the id that stands for them in memos. */
export interface Dating extends Dates {
  readonly id: number;
}

/** The columns of a row's date and period, which together are one key. */
export class DateKey {
  private readonly onCell: number;
  private readonly periodCell: number;
  /** By the cell of `on`, and then by that of `period`. */
  private readonly readings = new Map<
    Cell | undefined,
    Map<Cell | undefined, Dating | Problem[]>
  >();
  private count = 0;

  constructor(
    columns: readonly Column[],
    private readonly bound: BoundCase,
    private readonly branches: Branches,
  ) {
    this.onCell = columns.findIndex(({ role }) => role === "on");
    this.periodCell = columns.findIndex(({ role }) => role === "period");
  }

  read(cells: readonly Cell[]): Dating | Problem[] {
    const on = this.onCell < 0 ? undefined : cells[this.onCell];
    const period = this.periodCell < 0 ? undefined : cells[this.periodCell];
    const known = this.readings.get(on)?.get(period);
    if (known) return known;
    const dates = datesOfCells(on, period, this.bound);
    const reading = Array.isArray(dates) ? dates : { ...dates, id: this.count++ };
    const kept = (cell: Cell | undefined): Cell | undefined =>
      typeof cell === "string" ? detached(cell) : cell;
    if (!this.readings.has(on)) this.readings.set(kept(on), new Map());
    this.readings.get(on)!.set(kept(period), reading);
    this.branches.weight += READING_WEIGHT;
    return reading;
  }
}
