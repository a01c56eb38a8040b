import {
  addDays,
  applyExactly,
  daysIn,
  Decimal,
  keyOf,
  type Node,
  OPERATORS,
  type Period,
  type Value,
} from "@vigencia/dsl";
import { billedPeriod } from "./bill-words.js";
import type { Evaluate, Scope } from "./context.js";

/** A run of days on which a formula comes out the same, by the same rules and values. */
export interface Stretch<Held = Value> extends Period {
  readonly value: Held;
}

/**
 * Cuts the bill's period into stretches. The formula is evaluated on the first day of each, and all
 * that it reads there tells how long it holds. Undefined after a fault.
 */
export function stretchesOf(
  node: Node<"spread">,
  scope: Scope,
  evaluate: Evaluate,
): Stretch[] | undefined {
  const period = billedPeriod(node, scope);
  if (!period) return undefined;
  const stretches: Stretch<Value | undefined>[] = [];
  for (let day = period.from; day <= period.to && !scope.context.meter.unwinding;) {
    const horizon = { until: period.to };
    const value = evaluate(node.of, { ...scope, day, horizon, spread: true });
    stretches.push({ from: day, to: horizon.until, value });
    day = addDays(horizon.until, 1);
  }
  const isWhole =
    !scope.context.meter.unwinding && stretches.every(({ value }) => value !== undefined);
  return isWhole ? (stretches as Stretch[]) : undefined;
}

/** The last stretch of the value that holds on most days. In a tie, the later value wins. */
export function prevailingAmong<Each extends Stretch>(stretches: readonly Each[]): Each {
  const totals = new Map<string, number>();
  let best = { days: 0, stretch: stretches[0]! };
  for (const stretch of stretches) {
    const key = keyOf(stretch.value);
    const days = (totals.get(key) ?? 0) + daysIn(stretch);
    totals.set(key, days);
    if (days >= best.days) best = { days, stretch };
  }
  return best.stretch;
}

/** @throws NoAnswer */
export function spreadOver({ how }: Node<"spread">, stretches: readonly Stretch[]): Value {
  if (how === "prevailing" || stretches.length === 1) return prevailingAmong(stretches).value;
  const total = stretches
    .map((each) => applyExactly(OPERATORS["*"], [each.value, new Decimal(daysIn(each))]))
    .reduce((sum, part) => applyExactly(OPERATORS["+"], [sum, part]));
  const days = daysIn({ from: stretches[0]!.from, to: stretches.at(-1)!.to });
  return applyExactly(OPERATORS["/"], [total, new Decimal(days)]);
}
