import {
  applyExactly,
  isNumber,
  keyOf,
  type Operation,
  type Place,
  sizeOf,
  type Value,
} from "@vigencia/dsl";
import type { Budget } from "./budget.js";

/** In operations. */
const RECALL_COST = 20;

const slowAnswers = new WeakMap<Budget, Map<string, Value>>();

/** What the operands of an operation with no cost of its own, or the arguments of a rule, count as. */
export function usualCost(operands: readonly Value[]): number {
  return 2 * valuesIn(operands);
}

function valuesIn(operands: readonly Value[]): number {
  return operands.reduce<number>((total, operand) => total + sizeOf(operand), 0);
}

/**
 * Applies an operation, and counts it against the budget.
 * @throws NoAnswer
 */
export function applyWithin(
  budget: Budget,
  operation: Operation,
  operands: readonly Value[],
  at: Place,
): Value {
  const cost = operation.cost?.(valuesIn(operands), operands as never) ?? usualCost(operands);
  if (!operation.isSlow?.(...(operands as never[]))) {
    budget.spend(cost, at);
    return applyExactly(operation, operands);
  }
  const known = slowAnswers.get(budget) ?? slowAnswers.set(budget, new Map()).get(budget)!;
  const written = operands.map((each) => (isNumber(each) ? each.toExponential() : keyOf(each)));
  const key = [operation.usage, ...written].join();
  budget.spend(known.has(key) ? RECALL_COST : cost, at);
  return known.get(key) ?? known.set(key, applyExactly(operation, operands)).get(key)!;
}
