import {
  ALWAYS,
  type Day,
  type Edition,
  fieldsOf,
  Figure,
  type Graph,
  type Problem,
} from "@vigencia/dsl";
import { type Holding, isAmount, type Terms } from "../../1-bind/bill.js";
import { bindOptions, type BoundCase, editionOf } from "../../1-bind/case.js";
import { Amount } from "./amounts.js";
import { type Cell, type Column, emptyHolding } from "./columns.js";
import { DateKey, type Dating, Key } from "./keys.js";
import { Branches, DATED, EMPTIES, type Mask, maskOf, VARIES } from "./memo.js";

/** The keys that every row has: its dates, and which of its amounts are empty. */
const FIXED_KEYS = 2;

/** The row that is being computed. It notes in `mask` which of its columns are read. */
export class Row {
  readonly branches: Branches;
  readonly amounts: Amount[] = [];
  readonly keys: Key[] = [];
  readonly dateKey: DateKey;
  /** The case's terms, with the row's `known` and options. */
  readonly terms: Terms;
  /** Its `bill_number`, where rows are tied into accounts. */
  readonly number = new Figure();
  mask: Mask = 0;
  dates!: Dating;
  /** Some declaration of one of its amounts does not allow it, so the one in force must be asked. */
  doubtful = false;
  private readonly amountsByName = new Map<string, Amount>();
  private readonly keysByRole = new Map<string, Map<string, Key>>();
  private readonly patterns = new Map<string, number>();

  constructor(
    private readonly bound: BoundCase,
    readonly columns: readonly Column[],
    readonly tied: boolean,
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
    const ordered = [...columns.entries()].sort(([, a], [, b]) => isOpen(a) - isOpen(b));
    this.branches = new Branches(new Int32Array(FIXED_KEYS + columns.length));
    this.dateKey = new DateKey(columns, bound, this.branches);
    for (const [cell, column] of ordered) {
      const { role } = column;
      const name = role === "input" ? facts.graph.names.get(column.name) : undefined;
      if (name && isAmount(name) && !picking.has(name.name)) {
        this.amounts.push(new Amount(name, cell));
        this.amountsByName.set(name.name, this.amounts.at(-1)!);
      } else if (role !== "on" && role !== "period") {
        const key = new Key(column, cell, FIXED_KEYS + this.keys.length, bound, this.branches);
        this.keys.push(key);
        this.keysByRole.set(role, (this.keysByRole.get(role) ?? new Map()).set(column.name, key));
      }
    }
    this.terms = this.watchedTerms();
  }

  /** Takes the next row, and gives what is wrong with its cells, if anything is. */
  load(cells: readonly Cell[]): Problem[] | undefined {
    const { ids } = this.branches;
    const dates = this.dateKey.read(cells);
    let problems: Problem[] | undefined;
    if (Array.isArray(dates)) problems = [...dates];
    else ids[0] = (this.dates = dates).id;
    for (const key of this.keys) {
      const cell = cells[key.cell]!;
      if (typeof cell !== "string") {
        (problems ??= []).push(cell);
        continue;
      }
      const reading = key.read(cell);
      ids[key.index] = this.tied ? 2 * reading.id + Number(key.varies) : reading.id;
      if (reading.problems.length > 0) (problems ??= []).push(...reading.problems);
    }
    let empties = "";
    this.doubtful = false;
    for (const amount of this.amounts) {
      const cell = cells[amount.cell]!;
      amount.empty = cell === "";
      if (amount.empty) empties += `${amount.cell} `;
      else if (typeof cell !== "string") (problems ??= []).push(cell);
      else if (!amount.readPlain(cell)) {
        const faults = amount.read(cell);
        if (faults.length > 0) (problems ??= []).push(...faults);
        else this.doubtful ||= !amount.isAllowed();
      }
    }
    ids[1] = empties === "" ? 0 : this.idOfPattern(empties);
    return problems;
  }

  get graph(): Graph {
    return this.bound.facts.graph;
  }

  amountOf(name: string): Amount | undefined {
    return this.amountsByName.get(name);
  }

  /** The key column that gives this, which then counts as read. */
  keyOf(role: Column["role"], name: string): Key | undefined {
    const key = this.keysByRole.get(role)?.get(name);
    if (key) this.mask |= maskOf(key.index);
    return key;
  }

  /** What the row says of a name, if a column gives it. */
  holdingOf(name: string): Holding | undefined {
    const amount = this.amountOf(name);
    if (!amount) return this.keyOf("input", name)?.current.holding;
    this.mask |= amount.empty ? EMPTIES : VARIES;
    return amount.empty
      ? emptyHolding(amount.name, this.columns[amount.cell]!, this.bound.facts)
      : { kind: "given", given: { period: ALWAYS, value: amount.figure.toDecimal() } };
  }

  /** The row's dates, which then count as read. */
  readDates(): Dating {
    this.mask |= DATED;
    return this.dates;
  }

  private idOfPattern(empties: string): number {
    if (!this.patterns.has(empties)) {
      this.patterns.set(empties, this.patterns.size + 1);
      this.branches.weight++;
    }
    return this.patterns.get(empties)!;
  }

  private watchedTerms(): Terms {
    const { facts } = this.bound;
    const known = (): Day | undefined => this.keyOf("known", "known")?.current.day ?? facts.known;
    const edition = (): Edition =>
      known() === facts.known ? facts.edition : editionOf(facts.graph, known());
    const choiceOf = (option: string): Day | undefined => {
      const reading = this.keyOf("option", option)?.current;
      if (!reading || reading.empty) return facts.options.get(option);
      return bindOptions(reading.written, facts.graph, edition(), []).get(option);
    };
    return {
      get known(): Day | undefined {
        return known();
      },
      get edition(): Edition {
        return edition();
      },
      // The evaluator only ever asks for an option by name.
      options: Object.assign(new Map<string, Day>(), { get: choiceOf }),
    };
  }
}
