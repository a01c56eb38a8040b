import { Figure, includes, periodAt, type Day, type Expression } from "@vigencia/dsl";
import type { Dates } from "../../1-bind/bill.js";
import { type Break, hasGapBetween } from "../../1-bind/breaks.js";
import type { Quick } from "../quick.js";
import type { Engine, Plan } from "./engine.js";
import type { Lendable, Lender, Lent, Loan } from "./loans.js";

interface Kept extends Lendable {
  plan?: Plan;
  /** By the bill's place in its account. */
  readonly lent: (Lent | undefined)[];
  /** The figures that hold those values, which serve one account after another. */
  readonly figures: Figure[];
}

/**
 * Lends a row what it reads of its account's earlier bills. Each formula that some row has borrowed
 * is computed for every bill in its turn, as a database computes a lagged column.
 */
export class EarlierBills implements Lender {
  private readonly lendables: Kept[] = [];
  private readonly values: Quick[] = [];
  private dates: readonly Dates[] = [];
  private breaks: readonly Break[] = [];
  private place = 0;

  /** `otherwise` gives what has not been computed, such as a value in a month with no bill. */
  constructor(private readonly otherwise: (loan: Loan) => Lent | undefined) {}

  /** `dates` are those of an account's bills, in order. */
  beginAccount(dates: readonly Dates[], breaks: readonly Break[]): void {
    this.breaks = breaks;
    this.dates = dates;
    for (const { lent } of this.lendables) lent.length = 0;
  }

  /** Computes what the engine's current row has to lend. `place` is its place in the account. */
  beginBill(place: number, engine: Engine): void {
    this.place = place;
    if (place === this.dates.length - 1) return;
    for (const kept of this.lendables) {
      kept.plan ??= engine.plan([kept.expression], kept.by);
      const notices = engine.run(kept.plan, this.values);
      if (!notices) continue;
      const [value] = this.values as [Quick];
      const held =
        value instanceof Figure ? (kept.figures[place] ??= new Figure()).copy(value) : value;
      kept.lent[place] = { value: held, notices };
    }
  }

  lendable(expression: Expression, by: Lendable["by"]): Lendable {
    const isSame = (other: Expression): boolean =>
      other === expression ||
      (other.kind === "name" && expression.kind === "name" && other.name === expression.name);
    const known = this.lendables.find((each) => each.by === by && isSame(each.expression));
    if (known) return known;
    this.lendables.push({ expression, by, plan: undefined, lent: [], figures: [] });
    return this.lendables.at(-1)!;
  }

  lend(loan: Loan): Lent | undefined {
    const { by, lent } = loan.of as Kept;
    if (by === "month" && this.sharesMonth()) return undefined;
    const place = by === "bill" ? this.place + loan.at : this.onlyBillOfMonth(loan.at as Day);
    if (by === "bill" && hasGapBetween(this.breaks, place, this.place)) return this.otherwise(loan);
    return (place >= 0 && place < this.place ? lent[place] : undefined) ?? this.otherwise(loan);
  }

  /** Whether the current bill's month has another, which the evaluator doubts. */
  private sharesMonth(): boolean {
    const { dates, place } = this;
    const month = periodAt(dates[place]!.on.to, "month");
    return [dates[place - 1], dates[place + 1]].some((each) => each && includes(month, each.on.to));
  }

  /** Its place, or -1 unless the month that ends on this day has just one bill, and that an earlier one. */
  private onlyBillOfMonth(last: Day): number {
    const { dates } = this;
    const first = periodAt(last, "month").from;
    let place = this.place;
    while (place >= 0 && dates[place]!.on.to > last) place--;
    const isIn = (at: number): boolean => at >= 0 && dates[at]!.on.to >= first;
    return place < this.place && isIn(place) && !isIn(place - 1) ? place : -1;
  }
}
