import { Decimal as Base } from "decimal.js";
import { LIMITS } from "./limits.js";

/** An exact decimal number. Arithmetic carries 50 significant digits. */
export type Decimal = Base;
export const Decimal = Base.clone({
  defaults: true,
  precision: 50,
  rounding: Base.ROUND_HALF_UP,
  toExpNeg: -9e15,
  toExpPos: 9e15,
});

export const ZERO = new Decimal(0);

/** The digits that count. The other 16 absorb the error of divisions that never end. */
export const SIGNIFICANT = 34;
const NEGLIGIBLE = new Decimal(`1e-${SIGNIFICANT}`);

/** The number as it is compared, rounded and printed. */
export function cut(value: Decimal): Decimal {
  if (value.isZero()) return ZERO;
  return value.precision() > SIGNIFICANT ? value.toSignificantDigits(SIGNIFICANT) : value;
}

/** Rounds numbers to the last place that counts in the largest, or in a number of this `exponent` if that is larger. */
export function toCommonPlace(values: readonly Decimal[], exponent = -Infinity): Decimal[] {
  const largest = Math.max(exponent, ...values.flatMap((value) => (value.isZero() ? [] : value.e)));
  const place = `1e${largest - SIGNIFICANT + 1}`;
  return values.map((value) => (value.isZero() ? ZERO : value.toNearest(place)));
}

export function compareNumbers(left: Decimal, right: Decimal): number {
  return cut(left).comparedTo(cut(right));
}

/** A sum in which only the error of earlier divisions is left is zero. */
export function add(left: Decimal, right: Decimal): Decimal {
  const sum = left.plus(right);
  if (sum.e > Math.max(left.e, right.e) - SIGNIFICANT + 1) return sum;
  return sum.abs().lessThan(Decimal.max(left.abs(), right.abs()).times(NEGLIGIBLE)) ? ZERO : sum;
}

export function subtract(left: Decimal, right: Decimal): Decimal {
  return add(left, right.negated());
}

export function roundTo(value: Decimal, places: number, mode: Base.Rounding): Decimal {
  if (places >= 0) return cut(value).toDecimalPlaces(places, mode);
  return cut(value).toNearest(`1e${-places}`, mode);
}

export function withinLimits(value: Decimal): boolean {
  return value.isFinite() && Math.abs(value.e) <= LIMITS.exponent;
}

/** Reads digits with an optional sign, point and exponent; `"limit"` if it is too large to hold. */
export function parseNumber(text: string): Decimal | "limit" | undefined {
  const match = /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e([+-]?\d+))?$/i.exec(text);
  if (!match) return undefined;
  // decimal.js would turn a far larger exponent into zero or infinity without a word.
  if (Math.abs(Number(match[1] ?? 0)) > 2 * LIMITS.exponent) return "limit";
  const value = new Decimal(text);
  return withinLimits(value) && value.precision() <= LIMITS.digits ? value : "limit";
}

/** Plain decimal text, with no exponent. */
export function formatNumber(value: Decimal): string {
  return cut(value).toFixed();
}
