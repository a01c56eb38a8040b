import type { Day, Expression, Graph, Problem, Value } from "@vigencia/dsl";
import type { Account, Standpoint } from "../1-bind/bill.js";
import type { Doubt } from "../assumptions/assumptions.js";
import type { Budget } from "./budget.js";
import type { Fault, Horizon } from "./step.js";

/** A standpoint from which something is read. */
export interface Vantage extends Standpoint {
  /** Absent under a subscript, whose day stays where it is. */
  readonly horizon?: Horizon;
  /** Under `prorate` or `prevailing`, which settle any change within the period. */
  readonly spread?: boolean;
  /** Under a subscript that may have come to the wrong bill: the doubt, should a name that rests on its amounts be read. */
  readonly doubt?: (name: string) => Doubt | undefined;
}

export function narrow({ horizon }: Vantage, until: Day): void {
  if (horizon && until < horizon.until) horizon.until = until;
}

/** What a formula may ask of the run. `undefined` is a failure that has already been noted. */
export interface Context {
  readonly graph: Graph;
  readonly account: Account;
  read(name: string, args: readonly Value[], at: Vantage): Value | undefined;
  isGiven(name: string, at: Vantage): boolean | undefined;
  chosen(option: string, at: Standpoint): Day | undefined;
  doubt(doubt: Doubt): void;
  /** Notes that the bill's period was asked for. */
  needPeriod(): void;
  fail(fault: Fault): void;
  take(branch: Expression): void;
  readonly meter: Budget;
}

export interface Scope extends Vantage {
  readonly context: Context;
  /** Parameters, comprehensions' variables, and in a column's check the row's cells. */
  readonly locals: ReadonlyMap<string, Value | undefined>;
}

export function scopeAt(at: Vantage, context: Context, locals: Scope["locals"]): Scope {
  return { context, day: at.day, bill: at.bill, horizon: at.horizon, spread: at.spread, locals };
}

/** The same scope under a subscript. */
export function movedTo<Outer extends Scope>(scope: Outer, { day, bill }: Standpoint): Outer {
  return { ...scope, day, bill, horizon: undefined };
}

export type Evaluate = (node: Expression, scope: Scope) => Value | undefined;

export const NO_LOCALS: ReadonlyMap<string, Value> = new Map();

/** In operations. A fault is worded in every language and kept, and a list may have one for each item. */
const FAULT_COST = 100;

export function refuse(scope: Scope, problem: Problem): undefined {
  scope.context.meter.spend(FAULT_COST, problem.at);
  return void scope.context.fail({ kind: "problem", problem });
}
