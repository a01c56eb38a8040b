import {
  ALWAYS,
  type Day,
  type Decimal,
  type Edition,
  type Field,
  fieldsOf,
  Figure,
  literalValue,
  mapping,
  type Name,
  type Problem,
  scalar,
  type Tree,
} from "@vigencia/dsl";
import {
  bindOptions,
  type BoundCase,
  editionOf,
  type Effective,
  type Facts,
  periodOf,
} from "../1-bind/case.js";
import type { Series } from "../1-bind/series.js";
import { readGiven } from "../1-bind/values.js";
import { detached } from "./detached.js";
import { type Mask, maskOf, Tries, VARIES } from "./memo.js";
import { problem } from "./messages.js";

/** What a column gives: the row's date, its knowledge date, an option, or a name's value. */
export interface Column {
  readonly role: "on" | "known" | "option" | "input";
  readonly name: string;
}

/** A cell as a case would write it, which is empty if it gives nothing, or why it could not be read. */
export type Cell = string | Problem;

/** The row's date, and which of its amounts are empty. They are the first two keys. */
export const [DATED, EMPTIES] = [maskOf(0), maskOf(1)];

interface Reading {
  readonly id: number;
  readonly problems: readonly Problem[];
  readonly empty: boolean;
  readonly period?: Effective;
  readonly series?: Series;
  readonly written: Tree;
}

/** A column whose values repeat, such as a market. Each text is read once. */
interface Key extends Column {
  readonly cell: number;
  readonly index: number;
  readonly readings: Map<string, Reading>;
  current?: Reading;
}

/** A column of numbers that may differ in every row. */
export interface Amount {
  readonly name: Name;
  readonly cell: number;
  readonly figure: Figure;
  readonly allows: (figure: Figure) => boolean;
  empty: boolean;
}

/** A map whose `get` is ours. The runtime only ever asks a case's inputs and options by name. */
function watched<Held>(get: (name: string) => Held | undefined): ReadonlyMap<string, Held> {
  return Object.assign(new Map<string, Held>(), { get });
}

/** A quick test that every declaration of a name allows a number. */
function testOf(fields: readonly Field[]): Amount["allows"] {
  const limits = (side: "min" | "max"): Figure[] =>
    fields.flatMap((field) =>
      field[side] ? new Figure().set(literalValue(field[side]) as Decimal) : [],
    );
  const [least, most, whole] = [
    limits("min"),
    limits("max"),
    fields.some(({ integer }) => integer),
  ];
  return (figure) => {
    for (const limit of least) if (figure.compare(limit) < 0) return false;
    for (const limit of most) if (figure.compare(limit) > 0) return false;
    return !whole || figure.isWhole();
  };
}

/** Whether an empty cell hides the case's value: one customer's consumption is no stand-in for another's. */
export function hidesCase(name: Name, { inputs }: Facts): boolean {
  const required = name.definitions.every(
    ({ body }) => body.kind === "input" && !body.field.default && !body.field.optional,
  );
  return required && inputs.get(name.name)?.[0]?.period === ALWAYS;
}

/** The row that is being computed, laid over its case. It notes in `mask` which columns are read. */
export class Row {
  readonly tries: Tries;
  readonly facts: Facts;
  readonly amounts = new Map<string, Amount>();
  mask: Mask = 0;
  on: Effective;
  /** Some declaration of one of its amounts does not allow it, so the one in force must be asked. */
  doubtful = false;
  readonly amountList: Amount[] = [];
  private readonly keys: Key[] = [];
  private readonly patterns = new Map<string, number>([["", 0]]);

  constructor(
    private readonly bound: BoundCase,
    columns: readonly Column[],
    /** Gains each name that is asked for, and that no column gives. */
    private readonly withoutColumn: Set<string>,
  ) {
    const { facts } = bound;
    const picking = new Set([...facts.lookups.values()].flat().flatMap(({ by }) => by));
    // Memos branch on keys in this order, and are smallest with the most varied ones last.
    const isOpen = ({ role, name }: Column): number =>
      Number(
        role === "input" &&
          picking.has(name) &&
          !fieldsOf(facts.graph.names.get(name)!).some(({ oneOf }) => oneOf),
      );
    for (const [cell, column] of [...columns.entries()].sort(
      ([, a], [, b]) => isOpen(a) - isOpen(b),
    )) {
      const name = column.role === "input" ? facts.graph.names.get(column.name) : undefined;
      if (
        name?.type.kind === "number" &&
        !picking.has(name.name) &&
        !fieldsOf(name).some(({ oneOf }) => oneOf)
      ) {
        this.amountList.push({
          name,
          cell,
          figure: new Figure(),
          allows: testOf(fieldsOf(name)),
          empty: true,
        });
        this.amounts.set(name.name, this.amountList.at(-1)!);
      } else {
        this.keys.push({
          ...column,
          cell,
          index: column.role === "on" ? 0 : this.keys.length + 2,
          readings: new Map(),
          current: undefined,
        });
      }
    }
    this.tries = new Tries(new Int32Array(this.keys.length + 2));
    this.on = bound.periods[0]!;
    const known = (): Day | undefined =>
      this.readingOf("known", "known")?.period?.to ?? facts.known;
    this.facts = {
      graph: facts.graph,
      lookups: facts.lookups,
      get known(): Day | undefined {
        return known();
      },
      get edition(): Edition {
        return known() === facts.known ? facts.edition : editionOf(facts.graph, known());
      },
      inputs: watched((name) => this.seriesOf(name)),
      options: watched((name) => this.choiceOf(name)),
    };
  }

  get allKeys(): Mask {
    return this.keys.reduce((mask, { index }) => mask | maskOf(index), EMPTIES);
  }

  /** Takes the next row, and gives what is wrong with its cells, if anything is. */
  load(cells: readonly Cell[]): Problem[] | undefined {
    let problems: Problem[] | undefined;
    for (const key of this.keys) {
      const cell = cells[key.cell]!;
      if (typeof cell !== "string") {
        (problems ??= []).push(cell);
        continue;
      }
      const reading = (key.current = key.readings.get(cell) ?? this.readKey(key, cell));
      this.tries.ids[key.index] = reading.id;
      if (key.index === 0) this.on = reading.period!;
      if (reading.problems.length > 0) (problems ??= []).push(...reading.problems);
    }
    let empties = "";
    this.doubtful = false;
    for (const amount of this.amountList) {
      const cell = cells[amount.cell]!;
      amount.empty = cell === "";
      if (amount.empty) empties += `${amount.cell} `;
      else if (typeof cell !== "string") (problems ??= []).push(cell);
      else if (!this.readPlain(amount, cell)) {
        const faults = this.readAmount(amount, cell);
        if (faults.length > 0) (problems ??= []).push(...faults);
      }
    }
    if (empties && !this.patterns.has(empties)) {
      this.patterns.set(empties, this.patterns.size);
      this.tries.weight++;
    }
    this.tries.ids[1] = empties ? this.patterns.get(empties)! : 0;
    return problems;
  }

  /** Whether the name has a column, and this row leaves it empty. */
  leavesEmpty(name: string): boolean {
    const amount = this.amounts.get(name);
    if (amount) this.mask |= EMPTIES;
    return (amount ?? this.readingOf("input", name))?.empty ?? false;
  }

  private readPlain({ name, figure, allows }: Amount, text: string): boolean {
    return (
      !(name.type.kind === "number" && name.type.percent) &&
      figure.read(text) !== undefined &&
      allows(figure)
    );
  }

  private readAmount({ name, figure, allows }: Amount, text: string): Problem[] {
    const problems: Problem[] = [];
    const value = readGiven(scalar(text), name, problems);
    if (value !== undefined && !allows(figure.set(value as Decimal))) this.doubtful = true;
    return problems.map((each) => ({ ...each, rule: name.name }));
  }

  private readKey({ role, name, readings }: Key, cell: string): Reading {
    const text = detached(cell);
    const { graph, edition } = this.bound.facts;
    const [problems, empty] = [[] as Problem[], text === ""];
    const written = mapping([{ key: scalar(name), value: scalar(text) }]);
    const value =
      role === "input" && !empty
        ? readGiven(scalar(text), graph.names.get(name)!, problems)
        : undefined;
    const period =
      (role === "on" || role === "known") && !empty ? periodOf(written, name, problems) : undefined;
    if (role === "option" && !empty) bindOptions(written, graph, edition, problems);
    if (role === "on" && empty) problems.push(problem("missing-input.date", {}));
    const series = value === undefined ? undefined : [{ period: ALWAYS, value }];
    const reading = {
      id: readings.size,
      problems: problems.map((each) => ({ ...each, rule: name })),
      empty,
      period,
      series,
      written,
    };
    readings.set(text, reading);
    this.tries.weight += 8;
    return reading;
  }

  private readingOf(role: Column["role"], name: string): Reading | undefined {
    const key = this.keys.find((each) => each.role === role && each.name === name);
    if (key) this.mask |= maskOf(key.index);
    return key?.current;
  }

  private seriesOf(name: string): Series | undefined {
    const { facts } = this.bound;
    if (this.leavesEmpty(name))
      return hidesCase(facts.graph.names.get(name)!, facts) ? undefined : facts.inputs.get(name);
    const amount = this.amounts.get(name);
    if (!amount) {
      const reading = this.readingOf("input", name);
      if (!reading) this.withoutColumn.add(name);
      return reading?.series ?? facts.inputs.get(name);
    }
    this.mask |= VARIES;
    return [{ period: ALWAYS, value: amount.figure.toDecimal() }];
  }

  private choiceOf(option: string): Day | undefined {
    const reading = this.readingOf("option", option);
    if (!reading || reading.empty) return this.bound.facts.options.get(option);
    return bindOptions(reading.written, this.facts.graph, this.facts.edition, []).get(option);
  }
}
