import type { Node } from "../graph/expression.js";
import type { Figure } from "../values/figure.js";
import { isNumber, type Value } from "../values/value.js";
import { OF_DATES } from "./dates.js";
import { OF_LISTS } from "./lists.js";
import { bounded, unlessNoAnswer } from "./no-answer.js";
import { OF_NUMBERS } from "./numbers.js";
import type { Operation, Operator } from "./operation.js";
import { OPERATORS } from "./operators.js";

/** The built-in functions. `given` and `chosen` are not here, since they ask about the case. */
export const FUNCTIONS: ReadonlyMap<string, Operation> = new Map(
  Object.entries({ ...OF_NUMBERS, ...OF_LISTS, ...OF_DATES }),
);

/** Everything that is called like a function and is not a rule. */
export const CALLABLE: ReadonlySet<string> = new Set([...FUNCTIONS.keys(), "given", "chosen"]);

/** The built-in function that a call is of, if it is of one. */
export function builtInOf({ name, own }: Node<"call">): Operation | undefined {
  return own ? undefined : FUNCTIONS.get(name);
}

/** A node that applies one operator to its children. */
export type Operated = Node<"negate" | "not" | "arithmetic" | "logic" | "in">;

export function operatorOf(node: Operated): Operator {
  return OPERATORS["operator" in node ? node.operator : node.kind];
}

/**
 * An operation's exact answer.
 * @throws NoAnswer
 */
export function applyExactly(operation: Operation, operands: readonly Value[]): Value {
  const value = operation.evaluate(
    ...((operation.gathers ? [operands.flat()] : operands) as never[]),
  );
  return isNumber(value) ? bounded(value) : value;
}

/** Writes into `result` the exact answer of an operation that gives a number. Undefined if it has none. */
export function applySlowly(
  operation: Operation,
  result: Figure,
  left: Figure,
  right?: Figure,
): Figure | undefined {
  const operands = right ? [left.toDecimal(), right.toDecimal()] : [left.toDecimal()];
  const value = unlessNoAnswer(() => applyExactly(operation, operands));
  return value !== undefined && isNumber(value) ? result.set(value) : undefined;
}

/** The same answer, by the operation's fast form where it has one that fits. */
export function applyQuickly(
  operation: Operation,
  result: Figure,
  left: Figure,
  right?: Figure,
): Figure | undefined {
  return operation.fast?.(result, left, right) ?? applySlowly(operation, result, left, right);
}
