import type { Day, Expression, Problem, Value } from "@vigencia/dsl";
import type { Fault } from "./step.js";

/** What a formula may ask of the run. `undefined` is a failure that has already been noted. */
export interface Context {
  read(name: string, args: readonly Value[], day: Day): Value | undefined;
  isGiven(name: string, day: Day): boolean | undefined;
  chosen(option: string): Day | undefined;
  fail(fault: Fault): void;
  take(branch: Expression): void;
  /** Counts the work done and how deep it goes. */
  readonly meter: { depth: number; spend(operations: number): void };
}

export interface Scope {
  readonly context: Context;
  readonly day: Day;
  /** Parameters, comprehensions' variables, and in a column's check the row's cells. */
  readonly locals: ReadonlyMap<string, Value | undefined>;
}

export type Evaluate = (node: Expression, scope: Scope) => Value | undefined;

export const NO_LOCALS: ReadonlyMap<string, Value> = new Map();

export function refuse(scope: Scope, problem: Problem): undefined {
  return void scope.context.fail({ kind: "problem", problem });
}
