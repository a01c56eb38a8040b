import fc from "fast-check";
import { compileRulebook } from "vigencia";
import { expect, test } from "vitest";
import { attempt, codesOf, filesOf } from "../language/runner.js";

const book = compileRulebook(filesOf({}));
const ask = (formula) => book.evaluate({ on: "2020-01-01", get: [formula] }).results[formula].value;

// The reference: a fraction is a pair of BigInts, the second positive.
const magnitude = (n) => (n < 0n ? -n : n);
const EXACT = {
  "+": ([a, b], [c, d]) => [a * d + c * b, b * d],
  "-": ([a, b], [c, d]) => [a * d - c * b, b * d],
  "*": ([a, b], [c, d]) => [a * c, b * d],
  "/": ([a, b], [c, d]) => (c === 0n ? undefined : [(c < 0n ? -a : a) * d, b * magnitude(c)]),
};

/** Whether a magnitude goes up, from twice its remainder, its divisor, its whole part and its sign. */
const GOES_UP = {
  round: (twice, divisor) => twice >= divisor,
  round_half_even: (twice, divisor, whole) =>
    twice > divisor || (twice === divisor && whole % 2n === 1n),
  floor: (twice, _divisor, _whole, negative) => twice > 0n && negative,
  ceil: (twice, _divisor, _whole, negative) => twice > 0n && !negative,
};

const tenTo = (power) => (power < 0 ? [1n, 10n ** BigInt(-power)] : [10n ** BigInt(power), 1n]);

function rounded(fraction, places, mode) {
  const [top, bottom] = EXACT["*"](fraction, tenTo(places));
  const [whole, rest] = [magnitude(top) / bottom, magnitude(top) % bottom];
  const size = whole + (GOES_UP[mode](2n * rest, bottom, whole, top < 0n) ? 1n : 0n);
  return EXACT["/"]([top < 0n ? -size : size, 1n], tenTo(places));
}

function fractionOf(decimal) {
  const [whole, part = ""] = decimal.toFixed().split(".");
  return [BigInt(whole + part), 10n ** BigInt(part.length)];
}

const difference = (left, right) => EXACT["-"](left, right)[0];

const literal = fc
  .tuple(fc.oneof(fc.bigInt(-9n, 9n), fc.bigInt(-9999n, 9999n)), fc.nat(2))
  .map(([digits, places]) => ({
    text: `(${digits}e-${places})`,
    exact: EXACT["/"]([digits, 1n], tenTo(places)),
  }));

const joined = (operand) =>
  fc.tuple(operand, fc.constantFrom(..."+-*/"), operand).map(([left, operator, right]) => ({
    text: `(${left.text} ${operator} ${right.text})`,
    exact: left.exact && right.exact && EXACT[operator](left.exact, right.exact),
  }));

const formula = [1, 2, 3].reduce((inner) => fc.oneof(inner, joined(inner), joined(inner)), literal);
const defined = formula.filter(({ exact }) => exact);
const settings = { seed: 2000, numRuns: 400 };

test("a formula is within one part in 1e33 of its fraction, or divides by zero as that does", () => {
  const property = fc.property(formula, ({ text, exact }) => {
    const { value, error } = attempt(() => ask(text));
    if (!exact)
      return void expect(new Set(codesOf(error.diagnostics))).toEqual(
        new Set(["division-by-zero"]),
      );
    const [top, bottom] = EXACT["-"](fractionOf(value), exact);
    expect(magnitude(top) * exact[1] * 10n ** 33n).toBeLessThanOrEqual(
      magnitude(exact[0]) * bottom,
    );
  });
  fc.assert(property, settings);
});

test("each way of rounding gives what it gives for the fraction", () => {
  const [modes, places] = [
    fc.constantFrom(...Object.keys(GOES_UP)),
    fc.integer({ min: -2, max: 4 }),
  ];
  const property = fc.property(defined, modes, places, ({ text, exact }, mode, count) => {
    const value = ask(`${mode}(${text} / 3 * 3, ${count})`);
    expect(difference(fractionOf(value), rounded(exact, count, mode))).toBe(0n);
  });
  fc.assert(property, settings);
});

test("formulas compare as their fractions do", () => {
  const property = fc.property(
    defined,
    defined,
    ({ text: a, exact }, { text: b, exact: other }) => {
      const gap = difference(exact, other);
      const found = ask(`[${a} < ${b}, ${a} = ${b}, ${a} > ${b}, ${a} / 7 * 7 = ${a}]`);
      expect(found).toEqual([gap < 0n, gap === 0n, gap > 0n, true]);
    },
  );
  fc.assert(property, settings);
});

test.each(["", "-"])("every tie from %s0.005 on, in cents, rounds away from zero", (sign) => {
  const cents = Array.from({ length: 10_000 }, (_, index) => index);
  const write = (count) =>
    `${sign}${Math.trunc(count / 100)}.${String(count % 100).padStart(2, "0")}`;
  const found = ask(
    `[round(x, 2) for x in [${cents.map((each) => `${write(each)}5`).join(", ")}]]`,
  );
  expect(found.map((value) => value.toFixed(2))).toEqual(cents.map((each) => write(each + 1)));
});
