import { compareNumbers, Decimal, formatNumber } from "./numbers.js";

/** Integers up to here, and the sum of any two, are exact in a JavaScript number. */
const LARGEST = 2 ** 52;
const DIGITS = 15;
const POWERS = Float64Array.from({ length: DIGITS + 1 }, (_, power) => Number(`1e${power}`));

/** `units` moved left by `places`, or NaN, which fails every test of size. */
const shifted = (units: number, places: number): number =>
  places > DIGITS ? NaN : units * POWERS[places]!;

/**
 * An exact number that is cheap to compute with: a whole count of `units` of ten to the minus
 * `scale`. What does not fit that form exactly is `wide`, and is left to decimal.js. Each `try` method
 * writes its result into `this`, so that a row allocates nothing, or gives undefined if it would not fit.
 */
export class Figure {
  private units = 0;
  private scale = 0;
  /** A plain number here is a divisor that `units` still wait for, since rounding needs no more. */
  private wide: Decimal | number | undefined = undefined;

  set(value: Decimal): this {
    const scale = value.decimalPlaces();
    if (scale <= DIGITS && value.precision(true) <= DIGITS)
      return this.narrow(Number(value.toFixed().replace(".", "")), scale);
    this.wide = value;
    return this;
  }

  /** Reads plain digits with an optional minus and point, if they fit. */
  read(text: string): this | undefined {
    const start = text.charCodeAt(0) === 45 ? 1 : 0;
    const { length } = text;
    if (length === start || length - start > DIGITS) return undefined;
    let units = 0;
    let scale = 0;
    for (let at = start; at < length; at++) {
      const digit = text.charCodeAt(at) - 48;
      if (digit >= 0 && digit <= 9) units = units * 10 + digit;
      else if (digit === -2 && scale === 0 && at < length - 1) scale = length - 1 - at;
      else return undefined;
    }
    return this.narrow(start ? -units : units, scale);
  }

  /** Writes it to two entries of `pool`, and gives whether it fits there. */
  pack(pool: Int32Array, at: number): boolean {
    pool[at] = this.units;
    pool[at + 1] = this.scale;
    return this.wide === undefined && pool[at] === this.units;
  }

  copy({ units, scale, wide }: Figure): this {
    this.narrow(units, scale).wide = wide;
    return this;
  }

  /** `sign` is -1 for a difference. */
  trySum(left: Figure, right: Figure, sign: 1 | -1): this | undefined {
    if (left.wide !== undefined || right.wide !== undefined) return undefined;
    const scale = left.scale > right.scale ? left.scale : right.scale;
    const first = left.units * POWERS[scale - left.scale]!;
    const second = right.units * POWERS[scale - right.scale]!;
    const units = first + sign * second;
    return Math.abs(first) <= LARGEST && Math.abs(second) <= LARGEST && Math.abs(units) <= LARGEST
      ? this.narrow(units, scale)
      : undefined;
  }

  tryProduct(left: Figure, right: Figure): this | undefined {
    if (left.wide !== undefined || right.wide !== undefined) return undefined;
    const units = left.units * right.units;
    const scale = left.scale + right.scale;
    return Math.abs(units) <= LARGEST && scale <= DIGITS ? this.narrow(units, scale) : undefined;
  }

  tryQuotient(left: Figure, right: Figure): this | undefined {
    if (left.wide !== undefined || right.wide !== undefined) return undefined;
    const least = Math.max(0, right.scale - left.scale);
    if (right.units === 0) return undefined;
    // Below 2 ** 52 a quotient that is not whole is too far from any integer to be taken for it.
    for (let places = least; places <= least + 4; places += 2) {
      const units = shifted(left.units, places);
      const scale = left.scale + places - right.scale;
      if (Math.abs(units) <= LARGEST && scale <= DIGITS && Number.isInteger(units / right.units))
        return this.narrow(units / right.units, scale);
    }
    const divisor = Math.abs(right.units);
    const units = shifted(left.units, least) * Math.sign(right.units);
    if (!(Math.abs(units) <= LARGEST)) return undefined;
    this.narrow(units, left.scale + least - right.scale).wide = divisor;
    return this;
  }

  /** `goesUp` says whether a size goes up, by what is cut off it and the size of the last place kept. */
  tryRounded(
    { units, scale, wide }: Figure,
    count: Figure = ZERO_FIGURE,
    goesUp: (rest: number, step: number, negative: boolean) => boolean,
  ): this | undefined {
    const places = count.units | 0;
    const isSmallCount = count.wide === undefined && count.scale === 0 && places === count.units;
    if (typeof wide === "object" || !isSmallCount || places < 0 || places > DIGITS)
      return undefined;
    if (wide === undefined && scale <= places) return this.narrow(units, scale);
    const step = (wide ?? 1) * POWERS[Math.max(0, scale - places)]!;
    const size = Math.abs(units) * POWERS[Math.max(0, places - scale)]!;
    if (step > LARGEST || size > LARGEST) return undefined;

    const whole = Math.floor(size / step);
    const rounded = goesUp(size - whole * step, step, units < 0) ? whole + 1 : whole;
    return this.narrow(units < 0 ? -rounded : rounded, places);
  }

  /** Below, at or above zero, as this is less than, equal to or greater than `other`. */
  compare(other: Figure): number {
    if (this.wide === undefined && other.wide === undefined) {
      // Only one side is shifted. If that makes it inexact, it is also far the larger.
      const places = this.scale - other.scale;
      return places > 0
        ? this.units - other.units * POWERS[places]!
        : this.units * POWERS[-places]! - other.units;
    }
    return compareNumbers(this.toDecimal(), other.toDecimal());
  }

  /** The nearest JavaScript number, or NaN. Rounding keeps order, so where two of these differ, their figures differ alike. */
  nearest(): number {
    return this.wide === undefined ? this.units / POWERS[this.scale]! : NaN;
  }

  /** Sure only when true. */
  isZero(): boolean {
    return this.wide === undefined && this.units === 0;
  }

  /** Sure only when true. */
  isWhole(): boolean {
    return this.wide === undefined && (this.scale === 0 || this.units % POWERS[this.scale]! === 0);
  }

  toDecimal(): Decimal {
    const { units, scale, wide } = this;
    if (typeof wide === "object") return wide;
    const value = new Decimal(scale === 0 ? units : `${units}e-${scale}`);
    return wide === undefined ? value : (this.wide = value.div(wide));
  }

  /** Writes what `toString` gives, if it is a small number, in at most 18 bytes. Gives where it ends, or 0. */
  writeTo(bytes: Uint8Array, start: number, mark: number): number {
    const { units } = this;
    let size = units | 0;
    if (this.wide !== undefined || size !== units || size === -(2 ** 31)) return 0;
    if (size < 0) bytes[start++] = 45;
    size = Math.abs(size);
    let { scale } = this;
    for (; scale > 0 && size % 10 === 0; scale--) size = (size / 10) | 0;
    let digits = scale + 1;
    while (digits < 10 && size >= POWERS[digits]!) digits++;
    const end = start + digits + (scale > 0 ? 1 : 0);
    const point = scale > 0 ? end - 1 - scale : -1;
    for (let at = end - 1; at >= start; at--) {
      if (at === point) bytes[at--] = mark;
      const rest = (size / 10) | 0;
      bytes[at] = 48 + size - 10 * rest;
      size = rest;
    }
    return end;
  }

  /** The text that `formatNumber` gives. */
  toString(): string {
    if (this.wide !== undefined) return formatNumber(this.toDecimal());
    const { units } = this;
    if (this.scale === 0 || units === 0) return `${units}`;
    const digits = `${Math.abs(units)}`.padStart(this.scale + 1, "0");
    const point = digits.length - this.scale;
    let end = digits.length;
    while (end > point && digits.charCodeAt(end - 1) === 48) end--;
    return `${this.units < 0 ? "-" : ""}${digits.slice(0, point)}${end > point ? "." : ""}${digits.slice(point, end)}`;
  }

  /** `units` must be a whole number of at most 15 digits, and `scale` at most 15. */
  narrow(units: number, scale: number): this {
    this.units = units + 0;
    this.scale = scale;
    this.wide = undefined;
    return this;
  }
}

export const ZERO_FIGURE: Figure = new Figure();
