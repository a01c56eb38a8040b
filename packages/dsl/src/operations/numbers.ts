import { type Label, mentionFigure } from "../diagnostics/language.js";
import { problem } from "../diagnostics/messages.js";
import { LIMITS } from "../values/limits.js";
import { cut, Decimal, formatNumber, roundTo, subtract, ZERO } from "../values/numbers.js";
import { numberIn } from "../values/type.js";
import { raiseUnit } from "../values/units.js";
import { divide, NoAnswer, wholeNumber } from "./no-answer.js";
import { type Operation, sheetCall } from "./operation.js";

interface Rounding {
  readonly name: string;
  readonly words: Label;
  readonly mode: Parameters<typeof roundTo>[2];
  /** Whether a size goes up, by what is cut off it and the size of the last place kept. With none, it has no fast form. */
  readonly goesUp?: (rest: number, step: number, negative: boolean) => boolean;
  readonly sheet: (value: string, places: string) => string;
}

function rounding({ name, words, mode, goesUp, sheet }: Rounding): Operation {
  return {
    usage: `${name}(x, places)`,
    words,
    takes: ["number", "plain"],
    optional: 1,
    gives: ({ first }) => first,
    evaluate: (value: Decimal, written: Decimal = ZERO) => {
      const places = wholeNumber(written, 1);
      if (Math.abs(places) > LIMITS.exponent)
        throw new NoAnswer(() => problem("limit.number", LIMITS), 1);
      return roundTo(value, places, mode);
    },
    fast: goesUp && ((result, value, places) => result.tryRounded(value, places, goesUp)),
    sheet: {
      // In binary, 10.2 * 2.5 falls just short of 25.5. Rounding first at a far place puts ties back.
      write: (value, places = "0") => {
        const far = /^\d+$/.test(places) ? Number(places) + 7 : `(${places})+7`;
        return sheet(`ROUND(${value},${far})`, places);
      },
    },
  };
}

/** The built-in functions of single numbers. */
export const OF_NUMBERS: Readonly<Record<string, Operation>> = {
  abs: {
    usage: "abs(x)",
    words: { en: "abs", es: "abs" },
    takes: ["number"],
    gives: ({ first }) => first,
    evaluate: (value: Decimal) => value.abs(),
    sheet: sheetCall("ABS"),
    tex: (value) => `\\left|${value.bare}\\right|`,
  },
  round: rounding({
    name: "round",
    words: { en: "round", es: "redondear" },
    mode: Decimal.ROUND_HALF_UP,
    goesUp: (rest, step) => 2 * rest >= step,
    sheet: (value, places) => `ROUND(${value},${places})`,
  }),
  round_half_even: rounding({
    name: "round_half_even",
    words: { en: "round half to even", es: "redondear al par" },
    mode: Decimal.ROUND_HALF_EVEN,
    sheet: (value, places) =>
      `IF(ROUND(MOD(ABS(${value})*10^(${places}),2),9)=0.5,ROUNDDOWN(${value},${places}),ROUND(${value},${places}))`,
  }),
  floor: rounding({
    name: "floor",
    words: { en: "round down", es: "redondear hacia abajo" },
    mode: Decimal.ROUND_FLOOR,
    goesUp: (rest, _, negative) => rest > 0 && negative,
    sheet: (value, places) =>
      `IF((${value})<0,ROUNDUP(${value},${places}),ROUNDDOWN(${value},${places}))`,
  }),
  ceil: rounding({
    name: "ceil",
    words: { en: "round up", es: "redondear hacia arriba" },
    mode: Decimal.ROUND_CEIL,
    goesUp: (rest, _, negative) => rest > 0 && !negative,
    sheet: (value, places) =>
      `IF((${value})<0,ROUNDDOWN(${value},${places}),ROUNDUP(${value},${places}))`,
  }),
  mod: {
    usage: "mod(x, divisor)",
    words: { en: "remainder", es: "residuo" },
    takes: ["number", "number"],
    agree: "toCombine",
    gives: ({ first }) => first,
    evaluate: (value: Decimal, divisor: Decimal) => {
      const quotient = cut(divide(value, divisor));
      // Past 34 digits the cut quotient has lost the remainder, which decimal.js still finds exactly.
      if (quotient.e < 33) return subtract(value, divisor.times(quotient.floor()));
      const rest = cut(value).mod(divisor);
      return rest.isZero() || rest.s === divisor.s ? rest : rest.plus(divisor);
    },
    cost: () => 40,
    sheet: sheetCall("MOD"),
  },
  sqrt: {
    usage: "sqrt(x)",
    words: { en: "square root", es: "raíz cuadrada" },
    takes: ["number"],
    gives: ({ first }) => {
      if (first.kind !== "number") return first;
      const unit = raiseUnit(first.unit, 0.5);
      return unit === undefined ? undefined : numberIn(unit);
    },
    evaluate: (value: Decimal) => {
      if (value.lessThan(0))
        throw new NoAnswer(() =>
          problem("bad-value.power", {
            base: mentionFigure(formatNumber(value)),
            exponent: mentionFigure("0.5"),
          }),
        );
      return value.sqrt();
    },
    cost: () => 300,
    sheet: sheetCall("SQRT"),
    tex: (value) => `\\sqrt{${value.bare}}`,
  },
};
