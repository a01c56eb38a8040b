import {
  type Day,
  type Edition,
  fieldsOf,
  formatPeriod,
  type Grain,
  includes,
  type Name,
  type Period,
  type Place,
  type Problem,
  type WrittenPeriod,
} from "@vigencia/dsl";
import type { Doubt } from "../assumptions/assumptions.js";
import type { Given } from "./series.js";

/** When a bill is for. Its date is the last day of `on`. */
export interface Dates {
  readonly on: Required<WrittenPeriod>;
  /** It has no `grain` if it was written as a range of days. */
  readonly period: WrittenPeriod;
  /** Why a row's cells give it no period, so that `on` stands in for all but the rules that ask. */
  readonly fault?: Problem;
  /** For the rules that ask for the period, where none was given and `period` stands in. */
  readonly doubt?: Doubt;
}

/** Which law a run sees. */
export interface Terms {
  readonly edition: Edition;
  readonly known?: Day;
  /** The day on which each option was chosen. */
  readonly options: ReadonlyMap<string, Day>;
}

/** What a bill says of one name. */
export type Holding =
  | { readonly kind: "given"; readonly given: Given }
  /** Its cell is empty. That `hides` an undated value of the case, where that is another customer's. It `isMeant` where a program left the name out. */
  | { readonly kind: "empty"; readonly hides: boolean; readonly isMeant?: boolean }
  /** An amount, on a day with no bill. A dated value goes before `given`, which is then carried. */
  | { readonly kind: "unbilled"; readonly given?: Given }
  | { readonly kind: "fault"; readonly problem: Problem };

/** One bill of an account or, with no `dates`, what stands in on the days that have none. */
export interface Bill {
  readonly dates?: Dates;
  /** From 1, in order of date. */
  readonly number?: number;
  /** In place of the case's. */
  readonly terms?: Terms;
  readonly at?: Place;
  holdingOf(title: string): Holding | undefined;
}

/** What a formula is evaluated for. A case with no period and no bills has only days. */
export interface Standpoint {
  readonly day: Day;
  readonly bill?: Bill;
}

/** One customer's bills, as formulas move among them. */
export interface Account {
  /** In order of date. A plain history has none, though its periods count as bills. */
  readonly bills: readonly Bill[];
  /** What the rows of a file call it. */
  readonly name?: string;
  /** For whatever counts its bills, where the count may be wrong. */
  readonly doubt?: Doubt;
  /** A plain history is a series of days, so a change within one of its periods is only an event. */
  readonly isHistory?: boolean;
  /** Where a subscript of this grain arrives, which lands on `day`. */
  moved(from: Standpoint, day: Day, grain: Grain): Standpoint | Problem;
  /** For the amounts of another bill, which is reached by counting periods or bills. */
  doubtOfCounting?(from: Standpoint, to: Standpoint, unit: Grain | "bill"): Doubt | undefined;
  /** The bill that lies `offset` bills later, on its own date. */
  counted(from: Standpoint, offset: number): Standpoint | Problem;
  periodAt(at: Standpoint): Period | Problem;
  /** For the rules that ask how long that period is, or when it began. */
  doubtOfPeriod(at: Standpoint): Doubt | undefined;
  numberAt(at: Standpoint): number | Problem;
}

/** An effective day, month or year, and the bill that it dates. The figure is that of its last day. */
export type Effective = Required<WrittenPeriod> & { readonly bill?: Bill };

export const standpointOf = ({ to, bill }: Effective): Standpoint => ({ day: to, bill });

/** The days that a run's figures are for. */
export const billedPeriodOf = (on: Effective): WrittenPeriod => on.bill?.dates?.period ?? on;

/** Whether a run's period is other than the day, month or year that dates it. */
export function hasOwnPeriod(on: Effective): boolean {
  const { from, to, grain } = billedPeriodOf(on);
  return grain === undefined || from !== on.from || to !== on.to;
}

export const formatEffective = (on: Effective): string => formatPeriod(billedPeriodOf(on));

/** Whether a step belongs to a run's own bill and days. */
export function isWithin(on: Effective, { day, bill }: Standpoint): boolean {
  return bill === on.bill && (day === on.to || includes(billedPeriodOf(on), day));
}

/** An amount is its bill's alone. Any other value of a bill is a standing fact. */
export function isAmount(name: Name): boolean {
  return name.type.kind === "number" && !fieldsOf(name).some(({ oneOf }) => oneOf);
}
