import {
  type Day,
  earliest,
  formatDay,
  type Grain,
  nodesOf,
  type Period,
  periodAt,
  type Problem,
} from "@vigencia/dsl";
import { doubtOfLoneRow, isOwnDay } from "../../1-bind/account.js";
import {
  type Account,
  type Bill,
  type Dates,
  type Holding,
  isAmount,
  type Standpoint,
} from "../../1-bind/bill.js";
import type { BoundCase, Facts } from "../../1-bind/case.js";
import { beyondAccount } from "../../1-bind/history.js";
import { type Tie, unbilled } from "../../1-bind/stand-ins.js";
import { formulasIn } from "../../3-evaluate/formulas.js";
import type { Doubt } from "../../assumptions/assumptions.js";
import { problem } from "../../messages.js";
import { checkedColumnsOf } from "./columns.js";
import type { Row } from "./row.js";

/** Thrown where a formula needs something of the account's other rows, which the current one cannot tell. */
export const NEEDS_ACCOUNT = new Error("another bill of the account is needed");

/** Where a standpoint lies from the row. */
const [OWN, BEFORE, ELSEWHERE] = [0, 1, 2];

/** Whether any formula speaks of the bill itself. */
function speaksOfBills({ facts: { graph }, questions }: BoundCase): boolean {
  return [...formulasIn(graph), ...questions.map(({ expression }) => expression)]
    .flatMap(nodesOf)
    .some(
      (node) =>
        node.kind === "bill" ||
        node.kind === "spread" ||
        (node.kind === "anchor" && node.grain === "bill"),
    );
}

/** Whether a row's period is other than the day, month or year that dates it. */
export const isRanged = ({ on, period, fault }: Dates): boolean =>
  fault !== undefined || on.grain !== period.grain || on.to !== period.to;

/**
 * The account as the current row sees it: its own bill, and one stand-in for all other days. What
 * is the same on both, such as a market's charges, is computed once for every row of that market.
 */
export class RowAccount implements Account {
  readonly bills = [];
  readonly doubt: Doubt | undefined;
  readonly own: Bill;
  readonly facts: Facts;
  private readonly standIn: Bill;
  private readonly tie: Tie;
  private readonly alwaysTellsApart: boolean;

  constructor(
    private readonly row: Row,
    bound: BoundCase,
  ) {
    const { graph, inputs, lookups, assumed, blanks } = bound.facts;
    this.tie = { graph, tied: row.tied, constants: bound.billing.constants };
    this.doubt = row.tied ? undefined : doubtOfLoneRow();
    this.own = {
      get dates(): Dates {
        return row.dates;
      },
      holdingOf: (name) => row.holdingOf(name),
    };
    this.standIn = { holdingOf: (name) => this.holdingElsewhere(name) };
    const checkedColumns = checkedColumnsOf(row.columns);
    this.facts = Object.defineProperties(
      { graph, inputs, lookups, assumed, blanks, checkedColumns, account: this },
      Object.getOwnPropertyDescriptors(row.terms),
    ) as unknown as Facts;
    const hasAmountKey = row.keys.some(
      ({ column: { role, name } }) => role === "input" && isAmount(graph.names.get(name)!),
    );
    this.alwaysTellsApart = row.tied || hasAmountKey || speaksOfBills(bound);
  }

  /** Whether a step that is shared between rows can differ by where it lies from them. */
  get tellsApart(): boolean {
    return this.alwaysTellsApart || isRanged(this.row.dates);
  }

  sideOf({ day, bill }: Standpoint): number {
    if (bill === this.own || !this.tellsApart) return OWN;
    const { on, period } = this.row.dates;
    return day < earliest(period.from, periodAt(on.to, "month").from) ? BEFORE : ELSEWHERE;
  }

  moved(from: Standpoint, day: Day, grain: Grain): Standpoint {
    // Going further back from before a row never arrives at it, whatever its date.
    if (day <= from.day && this.sideOf(from) === BEFORE) return { day, bill: this.standIn };
    const dates = this.tellsApart ? this.row.readDates() : this.row.dates;
    return { day, bill: isOwnDay(dates, day, grain) ? this.own : this.standIn };
  }

  counted(from: Standpoint, offset: number): Standpoint | Problem {
    if (this.row.tied) throw NEEDS_ACCOUNT;
    if (offset !== 0) return beyondAccount(problem("missing-input.untied", {}));
    return from.bill === this.own ? { ...from, day: this.row.readDates().on.to } : noBill(from);
  }

  periodAt(at: Standpoint): Period | Problem {
    const { fault, period } = this.row.readDates();
    if (at.bill === this.own) return fault ?? period;
    if (this.row.tied) throw NEEDS_ACCOUNT;
    return period.grain ? periodAt(at.day, period.grain) : noBill(at);
  }

  doubtOfPeriod({ bill }: Standpoint): Doubt | undefined {
    return bill === this.own ? this.row.readDates().doubt : undefined;
  }

  numberAt(at: Standpoint): number | Problem {
    if (this.row.tied) throw NEEDS_ACCOUNT;
    return at.bill === this.own ? 1 : noBill(at);
  }

  private holdingElsewhere(name: string): Holding | undefined {
    const { row, tie } = this;
    const holding = row.holdingOf(name);
    if (!holding) return undefined;
    const ofBill = isAmount(tie.graph.names.get(name)!);
    if (row.tied && (ofBill || row.keyOf("input", name)!.varies)) throw NEEDS_ACCOUNT;
    return ofBill ? unbilled(name, holding, tie) : holding;
  }
}

const noBill = ({ day }: Standpoint): Problem =>
  problem("missing-input.noBill", { period: formatDay(day, "month") });
