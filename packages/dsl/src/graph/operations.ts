import { problem } from "../diagnostics/messages.js";
import type { Problem } from "../diagnostics/problem.js";
import { type Day, inCalendar } from "../values/calendar.js";
import { LIMITS } from "../values/limits.js";
import { add, cut, type Decimal, formatNumber, subtract, withinLimits } from "../values/numbers.js";
import { compareValues, equalValues, type Value } from "../values/value.js";
import type { Arithmetic, Comparator } from "./expression.js";

/** Thrown by an operation that has no answer. The evaluator adds the rule, the day and the place. */
export class NoAnswer extends Error {
  /** `operand` is the index of the operand at fault, and `describe` is told how that is written. */
  constructor(
    readonly describe: (operand: string) => Problem,
    readonly operand = 0,
  ) {
    super("the operation has no answer");
  }
}

const tooLarge = (): NoAnswer => new NoAnswer(() => problem("limit.number", LIMITS));

export function bounded(value: Decimal): Decimal {
  if (!withinLimits(value)) throw tooLarge();
  return value;
}

export function boundedDay(day: Day): Day {
  if (!inCalendar(day)) throw new NoAnswer(() => problem("limit.date", LIMITS));
  return day;
}

export function wholeNumber(value: Decimal, operand: number): number {
  if (cut(value).isInteger()) return cut(value).toNumber();
  throw new NoAnswer(
    (text) => problem("bad-value.whole", { text, value: formatNumber(value) }),
    operand,
  );
}

export function divide(left: Decimal, right: Decimal): Decimal {
  if (right.isZero())
    throw new NoAnswer((text) => problem("division-by-zero.operand", { text }), 1);
  return left.div(right);
}

function power(base: Decimal, written: Decimal): Decimal {
  const exponent = cut(written).isInteger() ? cut(written) : written;
  if (base.isZero() && exponent.lessThan(0))
    throw new NoAnswer((text) => problem("division-by-zero.operand", { text }));
  if (base.isZero() ? exponent.isZero() : base.isNegative() && !exponent.isInteger()) {
    throw new NoAnswer(() =>
      problem("bad-value.power", { base: formatNumber(base), exponent: formatNumber(exponent) }),
    );
  }
  const result = base.pow(exponent);
  if (result.isZero() && !base.isZero()) throw tooLarge();
  return result;
}

const ARITHMETIC: Readonly<Record<Arithmetic, (left: Decimal, right: Decimal) => Decimal>> = {
  "+": add,
  "-": subtract,
  "*": (left, right) => left.times(right),
  "/": divide,
  "^": power,
};

export function calculate(operator: Arithmetic, left: Decimal, right: Decimal): Decimal {
  return bounded(ARITHMETIC[operator](left, right));
}

export function holds(operator: Comparator, left: Value, right: Value): boolean {
  switch (operator) {
    case "=":
      return equalValues(left, right);
    case "!=":
      return !equalValues(left, right);
    case "<":
      return compareValues(left, right) < 0;
    case "<=":
      return compareValues(left, right) <= 0;
    case ">":
      return compareValues(left, right) > 0;
    case ">=":
      return compareValues(left, right) >= 0;
  }
}
