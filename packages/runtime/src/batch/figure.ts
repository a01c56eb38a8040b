import {
  bounded,
  roundTo,
  calculate,
  compareNumbers,
  Decimal,
  formatNumber,
  NoAnswer,
} from "@vigencia/dsl";

/** Integers up to here, and the sum of any two, are exact in a JavaScript number. */
const LARGEST = 2 ** 52;
const DIGITS = 15;
const POWERS = Array.from({ length: DIGITS + 1 }, (_, power) => Number(`1e${power}`));

/** `units` moved left by `places`, or NaN, which fails every test of size. */
const shifted = (units: number, places: number): number =>
  places > DIGITS ? NaN : units * POWERS[places]!;

/** What a figure can be made from two others by. A rounding's second is its places, from 0 to 15. */
export const enum Operation {
  sum,
  difference,
  product,
  quotient,
  power,
  min,
  max,
  round,
  floor,
  ceil,
}

const MODES = [Decimal.ROUND_HALF_UP, Decimal.ROUND_FLOOR, Decimal.ROUND_CEIL];

/**
 * An exact number that is cheap to compute with: a whole count of `units` of ten to the minus
 * `scale`. What does not fit that form exactly is `wide`, and is left to decimal.js. Each operation
 * writes its result into `this`, so that a row allocates nothing, and gives undefined if it has no answer.
 */
export class Figure {
  private units = 0;
  private scale = 0;
  private wide: Decimal | undefined = undefined;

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

  apply(operation: Operation, left: Figure, right: Figure): this | undefined {
    if (operation <= Operation.difference)
      return this.sum(left, right, operation === Operation.sum ? 1 : -1);
    if (operation === Operation.product) return this.product(left, right);
    if (operation >= Operation.round) return this.rounded(left, right.units | 0, operation);
    if (operation === Operation.quotient) return this.quotient(left, right);
    if (operation === Operation.power) return this.slowly("^", left, right);
    const order = right.compare(left);
    return this.copy((operation === Operation.min ? order < 0 : order > 0) ? right : left);
  }

  /** `sign` is -1 for a difference. */
  sum(left: Figure, right: Figure, sign: 1 | -1 = 1): this | undefined {
    if (left.wide === undefined && right.wide === undefined) {
      const scale = Math.max(left.scale, right.scale);
      const first = shifted(left.units, scale - left.scale);
      const second = shifted(right.units, scale - right.scale);
      const units = first + sign * second;
      if (Math.abs(first) <= LARGEST && Math.abs(second) <= LARGEST && Math.abs(units) <= LARGEST)
        return this.narrow(units, scale);
    }
    return this.slowly(sign > 0 ? "+" : "-", left, right);
  }

  private product(left: Figure, right: Figure): this | undefined {
    const units = left.units * right.units;
    const scale = left.scale + right.scale;
    return left.wide === undefined &&
      right.wide === undefined &&
      Math.abs(units) <= LARGEST &&
      scale <= DIGITS
      ? this.narrow(units, scale)
      : this.slowly("*", left, right);
  }

  private quotient(left: Figure, right: Figure): this | undefined {
    if (left.wide === undefined && right.wide === undefined) {
      const least = Math.max(0, right.scale - left.scale);
      for (let places = least; places <= least + 4; places += 2) {
        const units = shifted(left.units, places);
        const scale = left.scale + places - right.scale;
        if (Math.abs(units) <= LARGEST && scale <= DIGITS && units % right.units === 0)
          return this.narrow(units / right.units, scale);
      }
    }
    return this.slowly("/", left, right);
  }

  private rounded(
    { units, scale, wide }: Figure,
    places: number,
    mode: Operation,
  ): this | undefined {
    if (wide !== undefined) return this.roundedSlowly(wide, places, mode);
    if (scale <= places) return this.narrow(units, scale);
    const step = POWERS[scale - places]!;
    const size = Math.abs(units);
    // Below 2 ** 52 a quotient that is not whole is too far from the next integer to round up to it.
    const whole = Math.floor(size / step);
    const rest = size - whole * step;
    const away =
      mode === Operation.round
        ? 2 * rest >= step
        : rest > 0 && units < 0 === (mode === Operation.floor);
    return this.narrow((units < 0 ? -1 : 1) * (away ? whole + 1 : whole), places);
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

  /** Sure only when true. */
  isWhole(): boolean {
    return this.wide === undefined && (this.scale === 0 || this.units % POWERS[this.scale]! === 0);
  }

  toDecimal(): Decimal {
    return this.wide ?? new Decimal(this.scale === 0 ? this.units : `${this.units}e-${this.scale}`);
  }

  /** Writes what `toString` gives, if it is a small number, in at most 18 bytes. Gives where it ends, or 0. */
  writeTo(bytes: Uint8Array, start: number, mark: number): number {
    let size = Math.abs(this.units) | 0;
    if (this.wide !== undefined || size !== Math.abs(this.units)) return 0;
    let { scale } = this;
    for (; scale > 0 && size % 10 === 0; scale--) size = (size / 10) | 0;
    let digits = scale + 1;
    while (digits < 10 && size >= POWERS[digits]!) digits++;
    if (this.units < 0) bytes[start++] = 45;
    const end = start + digits + Number(scale > 0);
    for (let at = end - 1; at >= start; at--) {
      if (scale > 0 && at === end - 1 - scale) bytes[at--] = mark;
      bytes[at] = 48 + (size % 10);
      size = (size / 10) | 0;
    }
    return end;
  }

  /** The text that `formatNumber` gives. */
  toString(): string {
    if (this.wide) return formatNumber(this.wide);
    const { units } = this;
    if (this.scale === 0 || units === 0) return `${units}`;
    const digits = `${Math.abs(units)}`.padStart(this.scale + 1, "0");
    const point = digits.length - this.scale;
    let end = digits.length;
    while (end > point && digits.charCodeAt(end - 1) === 48) end--;
    return `${this.units < 0 ? "-" : ""}${digits.slice(0, point)}${end > point ? "." : ""}${digits.slice(point, end)}`;
  }

  private roundedSlowly(value: Decimal, places: number, mode: Operation): this | undefined {
    return unlessNoAnswer(() =>
      this.set(bounded(roundTo(value, places, MODES[mode - Operation.round]!))),
    );
  }

  private slowly(
    operator: Parameters<typeof calculate>[0],
    left: Figure,
    right: Figure,
  ): this | undefined {
    const value = unlessNoAnswer(() => calculate(operator, left.toDecimal(), right.toDecimal()));
    return value && this.set(value);
  }

  /** `units` must be a whole number of at most 15 digits, and `scale` at most 15. */
  narrow(units: number, scale: number): this {
    this.units = units + 0;
    this.scale = scale;
    this.wide = undefined;
    return this;
  }
}

export const NOUGHT: Figure = new Figure();

export function unlessNoAnswer<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof NoAnswer) return undefined;
    throw error;
  }
}
