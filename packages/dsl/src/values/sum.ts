import { Figure } from "./figure.js";
import { Decimal, SIGNIFICANT, toCommonPlace } from "./numbers.js";

/** It only adds and multiplies, and so never drops a digit. */
const Unrounded = Decimal.clone({ precision: 1e9 });
const NOTHING = new Unrounded(0);
const PRODUCT = new Figure();

/** A sum as plain data: all its digits, and its `blur`. */
export type PackedSum = readonly [digits: string, blur: number];

/** A sum that comes out the same in whatever order its terms come, since it is never rounded on the way. */
export class Sum {
  /** The exponent of the largest term that came of a division that never ends. Past its 34th digit nothing counts. */
  blur = -Infinity;
  private readonly small = new Figure();
  private large = NOTHING;

  /** `sign` is -1 to take the term away. */
  add(term: Figure, weight?: Figure, sign: 1 | -1 = 1): void {
    const product = weight ? PRODUCT.tryProduct(term, weight) : term;
    if (product && this.small.trySum(this.small, product, sign)) return;
    const value = term.toDecimal();
    const weighted = weight ? new Unrounded(value).times(weight.toDecimal()) : value;
    if (value.precision() > SIGNIFICANT && !weighted.isZero())
      this.blur = Math.max(this.blur, weighted.e);
    this.large = sign > 0 ? this.total().plus(weighted) : this.total().minus(weighted);
  }

  addPacked([digits, blur]: PackedSum): void {
    if (PRODUCT.read(digits)) this.add(PRODUCT);
    else this.large = this.large.plus(digits);
    this.blur = Math.max(this.blur, blur);
  }

  pack(): PackedSum {
    return [this.large.isZero() ? this.small.toString() : this.total().toFixed(), this.blur];
  }

  /** With every digit, also those that do not count. */
  total(): Decimal {
    if (!this.small.isZero()) this.large = this.large.plus(this.small.toDecimal());
    this.small.narrow(0, 0);
    return this.large;
  }

  clear(): void {
    this.small.narrow(0, 0);
    this.large = NOTHING;
    this.blur = -Infinity;
  }
}

/**
 * The running totals of some sums, each divided by `divisor` if there is one. They are rounded to one
 * place, so that the moves between them add up to the last digit.
 */
export function runningTotals(sums: readonly Sum[], divisor?: Decimal): Decimal[] {
  let running = NOTHING;
  const totals = sums.map((sum) => new Decimal((running = running.plus(sum.total()))));
  const blur = Math.max(...sums.map((sum) => sum.blur)) - (divisor?.e ?? 0);
  return toCommonPlace(divisor ? totals.map((total) => total.div(divisor)) : totals, blur);
}
