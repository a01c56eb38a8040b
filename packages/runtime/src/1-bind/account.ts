import {
  type Day,
  formatDay,
  formatPeriod,
  type Grain,
  includes,
  type Period,
  periodAt,
  type Place,
  type Problem,
} from "@vigencia/dsl";
import { doubt, type Doubt } from "../assumptions/assumptions.js";
import { problem } from "../messages.js";
import type { Account, Dates, Effective, Holding, Standpoint, Terms } from "./bill.js";
import { type Break, breaksIn, hasGapBetween, isOutOfOrder } from "./breaks.js";
import { byDate } from "./dates.js";
import { beyondAccount, noSuchBill } from "./history.js";
import { formatPlace, held, type HeldBill, StandIns, type Tie } from "./stand-ins.js";

/** A bill that has not yet been given its place in an account. */
export interface BillEntry {
  readonly dates: Dates;
  readonly holdings: ReadonlyMap<string, Holding>;
  readonly terms?: Terms;
  readonly at?: Place;
}

export type DatedBill = HeldBill & BillEntry & { readonly number: number };

export const effectiveOf = (bill: DatedBill): Effective => ({ ...bill.dates.on, bill });

export const doubtOfLoneRow = (): Doubt => doubt(problem("carried.count", {}), "first-bill");

const monthOf = (day: Day): Day => periodAt(day, "month").to;

/** An account whose bills are written out, in a case or as rows. */
export class BilledAccount implements Account {
  readonly bills: readonly DatedBill[];
  readonly doubt: Doubt | undefined;
  private readonly breaks: readonly Break[];
  private readonly standIns: StandIns;
  private readonly placed: Map<BillEntry, DatedBill>;
  private readonly byMonth = new Map<Day, DatedBill[]>();
  private readonly byDay = new Map<Day, DatedBill[]>();

  /** Bills of one date keep the order that they are given in. */
  constructor(
    entries: readonly BillEntry[],
    readonly tie: Tie,
    readonly name?: string,
  ) {
    const sorted = entries.toSorted((a, b) => byDate(a.dates, b.dates));
    this.bills = sorted.map((entry, index) => held({ ...entry, number: index + 1 }) as DatedBill);
    this.placed = new Map(sorted.map((entry, index) => [entry, this.bills[index]!]));
    this.standIns = new StandIns(tie);
    this.breaks = breaksIn(sorted.map(({ dates }) => dates));
    if (!tie.tied) this.doubt = doubtOfLoneRow();
    else if (tie.undated) this.doubt = doubt(problem("ambiguous.undated", {}), "bills");
    else if (isOutOfOrder(this.breaks)) this.doubt = doubt(problem("ambiguous.order", {}), "bills");
    for (const bill of this.bills) {
      const month = monthOf(bill.dates.on.to);
      (this.byMonth.get(month) ?? this.byMonth.set(month, []).get(month)!).push(bill);
    }
  }

  billOf(entry: BillEntry): DatedBill {
    return this.placed.get(entry)!;
  }

  moved({ bill }: Standpoint, day: Day, grain: Grain): Standpoint | Problem {
    const from = bill as HeldBill;
    if (from.dates && isOwnDay(from.dates, day, grain)) return { day, bill };
    const found = grain === "day" ? this.billsHolding(day) : (this.byMonth.get(monthOf(day)) ?? []);
    if (found.length < 2) return { day, bill: found[0] ?? this.standIns.without(from) };
    const fault = problem("ambiguous.bills", {
      period: formatDay(day, grain === "day" ? "day" : "month"),
      bills: found.slice(0, 4).map(describeBill).join(", "),
    });
    const standIn = this.standIns.among(found, fault);
    return "code" in standIn ? standIn : { day, bill: standIn };
  }

  doubtOfCounting(
    { day, bill }: Standpoint,
    to: Standpoint,
    unit: Grain | "bill",
  ): Doubt | undefined {
    if (!bill?.dates || unit === "day") return undefined;
    if (unit === "bill") {
      const isAcross = hasGapBetween(this.breaks, bill.number! - 1, to.bill!.number! - 1);
      return isAcross ? doubt(problem("gap.across", {}), "bills") : undefined;
    }
    const date = bill.dates.on.to;
    if (!includes(periodAt(date, unit), day))
      return doubt(problem("ambiguous.otherMonth", {}), "months");
    const isShared = unit === "month" && this.byMonth.get(monthOf(date))!.length > 1;
    return isShared ? doubt(problem("ambiguous.sharedMonth", {}), "months") : undefined;
  }

  counted({ day, bill }: Standpoint, offset: number): Standpoint | Problem {
    const { number, fault } = bill as HeldBill;
    if (fault) return fault;
    if (!this.tie.tied && offset !== 0) return beyondAccount(problem("missing-input.untied", {}));
    if (number === undefined && offset === 0) return this.noBill({ day, bill });
    // A day with no bill lies between two, and counts from the one that is behind it.
    const own =
      number ?? this.bills.filter(({ dates }) => dates.on.to < day).length + Number(offset < 0);
    const found = this.bills[own - 1 + offset];
    if (this.tie.undated && !(number && found && this.isUnbroken(number, found.number)))
      return problem("missing-input.undated", { place: formatPlace(this.tie.undated) });
    return found
      ? { day: found.dates.on.to, bill: found }
      : noSuchBill(own, offset, this.bills.length);
  }

  periodAt(at: Standpoint): Period | Problem {
    const { dates, grain } = at.bill as HeldBill;
    return dates?.fault ?? dates?.period ?? (grain ? periodAt(at.day, grain) : this.noBill(at));
  }

  doubtOfPeriod({ bill }: Standpoint): Doubt | undefined {
    return bill?.dates?.doubt;
  }

  numberAt(at: Standpoint): number | Problem {
    return at.bill!.number ?? this.noBill(at);
  }

  private noBill({ day, bill }: Standpoint): Problem {
    return (
      (bill as HeldBill).fault ??
      problem("missing-input.noBill", { period: formatDay(day, "month") })
    );
  }

  /** Whether no day lies between the periods from one bill to another, so that no undated bill can. */
  private isUnbroken(first: number, second: number): boolean {
    const run = this.bills.slice(Math.min(first, second) - 1, Math.max(first, second));
    return run.every(
      ({ dates }, at) => !at || dates.period.from <= run[at - 1]!.dates.period.to + 1,
    );
  }

  private billsHolding(day: Day): DatedBill[] {
    if (!this.byDay.has(day))
      this.byDay.set(
        day,
        this.bills.filter(({ dates }) => isOwnDay(dates, day, "day")),
      );
    return this.byDay.get(day)!;
  }
}

/** Whether a subscript of this grain that lands on `day` stays on the bill. */
export function isOwnDay({ on, period }: Dates, day: Day, grain: Grain): boolean {
  return grain === "day" ? day === on.to || includes(period, day) : monthOf(day) === monthOf(on.to);
}

/** Its period, and where it is written. */
export function describeBill({ dates, at }: { dates?: Dates; at?: Place }): string {
  const isPlaced = at !== undefined && formatPlace(at).includes(":");
  return formatPeriod(dates!.period) + (isPlaced ? ` (${formatPlace(at)})` : "");
}
