import { calculate, type Decimal, type Node } from "@vigencia/dsl";
import type { Budget } from "./budget.js";

/** In operations, roughly as the time taken, so that the limit on them bounds time. */
const COSTS = { plain: 4, division: 20, digitOfPower: 50, logarithm: 1000 };

const powers = new WeakMap<Budget, Map<string, Decimal>>();

/** Does arithmetic, and counts it against the budget. */
export function calculateWithin(
  budget: Budget,
  { operator, at }: Node<"arithmetic">,
  left: Decimal,
  right: Decimal,
): Decimal {
  if (operator !== "^") {
    budget.spend(operator === "/" ? COSTS.division : COSTS.plain, at);
    return calculate(operator, left, right);
  }
  // A whole power squares a few times for each digit of its exponent. Any other needs a logarithm.
  if (right.isInteger() && right.e < 15) {
    budget.spend(COSTS.digitOfPower * (right.e + 1), at);
    return calculate(operator, left, right);
  }
  // A daily factor such as `(1 + rate)^(1/365)` is the same for as long as its rate is.
  const known = powers.get(budget) ?? powers.set(budget, new Map()).get(budget)!;
  const key = `${left.toExponential()}^${right.toExponential()}`;
  budget.spend(known.has(key) ? COSTS.division : COSTS.logarithm, at);
  return known.get(key) ?? known.set(key, calculate(operator, left, right)).get(key)!;
}
