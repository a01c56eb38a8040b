const gcd = (a, b) => {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
};

/** An exact fraction on BigInt, for working figures out apart from the engine. */
class Fraction {
  constructor(top, bottom = 1n) {
    const divisor = gcd(top, bottom) * (bottom < 0n ? -1n : 1n);
    [this.top, this.bottom] = [top / divisor, bottom / divisor];
  }

  plus(other) {
    const { top, bottom } = exact(other);
    return new Fraction(this.top * bottom + top * this.bottom, this.bottom * bottom);
  }
  minus(other) {
    return this.plus(exact(other).times(-1));
  }
  times(other) {
    const { top, bottom } = exact(other);
    return new Fraction(this.top * top, this.bottom * bottom);
  }
  over(other) {
    const { top, bottom } = exact(other);
    return new Fraction(this.top * bottom, this.bottom * top);
  }
  below(other) {
    return this.minus(other).top < 0n;
  }
  min(other) {
    return this.below(other) ? this : exact(other);
  }
  max(other) {
    return this.below(other) ? exact(other) : this;
  }

  /** Half away from zero. */
  round(places = 0) {
    const [scale, sign] = [10n ** BigInt(places), this.top < 0n ? -1n : 1n];
    return new Fraction(
      sign * ((2n * sign * this.top * scale + this.bottom) / (2n * this.bottom)),
      scale,
    );
  }

  /** Decimal text to at most `places`, with no trailing zeros. */
  text(places = 12) {
    const { top } = this.round(places).times(`1${"0".repeat(places)}`);
    const digits = String(top < 0n ? -top : top).padStart(places + 1, "0");
    return `${top < 0n ? "-" : ""}${digits.slice(0, -places)}.${digits.slice(-places)}`.replace(
      /\.?0{0,99}$/,
      "",
    );
  }
}

/** A fraction from decimal text, which may end in a percent sign. */
export function exact(value) {
  if (value instanceof Fraction) return value;
  const [, whole, part = "", percent] = /^(-?\d+)(?:\.(\d+))?(%)?$/.exec(String(value));
  return new Fraction(BigInt(whole + part), 10n ** BigInt(part.length + (percent ? 2 : 0)));
}
