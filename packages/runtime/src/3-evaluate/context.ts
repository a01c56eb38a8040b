import type { Day, Expression, Problem, Value } from "@vigencia/dsl";
import type { Budget } from "./budget.js";
import type { Fault } from "./step.js";

/** What a formula may ask of the run. `undefined` is a failure that has already been noted. */
export interface Context {
  read(name: string, args: readonly Value[], day: Day): Value | undefined;
  isGiven(name: string, day: Day): boolean | undefined;
  chosen(option: string): Day | undefined;
  fail(fault: Fault): void;
  take(branch: Expression): void;
  readonly meter: Budget;
}

export interface Scope {
  readonly context: Context;
  readonly day: Day;
  /** Parameters, comprehensions' variables, and in a column's check the row's cells. */
  readonly locals: ReadonlyMap<string, Value | undefined>;
}

export type Evaluate = (node: Expression, scope: Scope) => Value | undefined;

export const NO_LOCALS: ReadonlyMap<string, Value> = new Map();

/** In operations. A fault is worded in every language and kept, and a list may have one for each item. */
const FAULT_COST = 100;

export function refuse(scope: Scope, problem: Problem): undefined {
  scope.context.meter.spend(FAULT_COST, problem.at);
  return void scope.context.fail({ kind: "problem", problem });
}
