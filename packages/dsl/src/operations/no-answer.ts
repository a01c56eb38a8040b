import { mentionFigure } from "../diagnostics/language.js";
import { problem } from "../diagnostics/messages.js";
import type { Problem } from "../diagnostics/problem.js";
import { type Day, inCalendar } from "../values/calendar.js";
import { LIMITS } from "../values/limits.js";
import { cut, type Decimal, formatNumber, withinLimits } from "../values/numbers.js";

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

export const tooLarge = (): NoAnswer => new NoAnswer(() => problem("limit.number", LIMITS));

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
    (text) => problem("bad-value.whole", { text, value: mentionFigure(formatNumber(value)) }),
    operand,
  );
}

export function divide(left: Decimal, right: Decimal): Decimal {
  if (right.isZero())
    throw new NoAnswer((text) => problem("division-by-zero.operand", { text }), 1);
  return left.div(right);
}

/** What `work` gives, or undefined if it has no answer. */
export function unlessNoAnswer<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof NoAnswer) return undefined;
    throw error;
  }
}
