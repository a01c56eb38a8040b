import { mentionFigure } from "../diagnostics/language.js";
import { problem } from "../diagnostics/messages.js";
import { ZERO_FIGURE } from "../values/figure.js";
import { add, cut, type Decimal, formatNumber, subtract } from "../values/numbers.js";
import { BOOLEAN, numberIn, PLAIN, type Type, UNKNOWN } from "../values/type.js";
import { multiplyUnits, raiseUnit } from "../values/units.js";
import { compareValues, equalValues, isList, sizeOf, type Value } from "../values/value.js";
import { divide, NoAnswer, tooLarge } from "./no-answer.js";
import {
  BINDING,
  EQUAL,
  GREATER,
  GRIP,
  LESS,
  type OperandTypes,
  type Operator,
  type Orders,
  type SheetFormula,
} from "./operation.js";

type Written = Pick<Operator, "usage" | "words" | "binding" | "operandBindings">;

/** An operator between two operands, of which several in a row are taken from the left. */
function between(sign: string, binding: number, en = sign, es = en): Written {
  return {
    usage: `a ${sign} b`,
    words: { en, es },
    binding,
    operandBindings: [binding, binding + 0.1],
  };
}

function sheetBetween(sign: string, grip: number, operandGrips = [grip, grip + 1]): SheetFormula {
  return { write: (left, right) => left + sign + right, grip, operandGrips };
}

/** A bare 0 plus what a fault hides is as unknown as that. */
function typeOfSum({ first, all: [left, right] }: OperandTypes): Type {
  return first.kind === "number" && first.zero && left!.kind !== right!.kind ? UNKNOWN : first;
}

/** `power` is -1 for a quotient. */
function typeOfProduct({ all: [left, right] }: OperandTypes, power: 1 | -1): Type {
  if (left?.kind !== "number" || right?.kind !== "number") return UNKNOWN;
  // A rule that is only ever 0 has no unit to multiply, so its product is as free as it is.
  if (left.zero || (right.zero && power === 1)) return { ...PLAIN, zero: true };
  return numberIn(multiplyUnits(left.unit, right.unit, power));
}

function raise(base: Decimal, written: Decimal): Decimal {
  const exponent = cut(written).isInteger() ? cut(written) : written;
  if (base.isZero() && exponent.lessThan(0))
    throw new NoAnswer((text) => problem("division-by-zero.operand", { text }));
  if (base.isZero() ? exponent.isZero() : base.isNegative() && !exponent.isInteger()) {
    throw new NoAnswer(() =>
      problem("bad-value.power", {
        base: mentionFigure(formatNumber(base)),
        exponent: mentionFigure(formatNumber(exponent)),
      }),
    );
  }
  const result = base.pow(exponent);
  if (result.isZero() && !base.isZero()) throw tooLarge();
  return result;
}

/** A whole power squares a few times for each digit of its exponent. Any other needs a logarithm. */
const needsLogarithm = (exponent: Decimal): boolean => !exponent.isInteger() || exponent.e >= 15;

export function orderOf(comparison: number): Orders {
  return comparison < 0 ? LESS : comparison > 0 ? GREATER : EQUAL;
}

const COMPARISON = {
  agree: "toCompare",
  gives: () => BOOLEAN,
  binding: BINDING.compare,
  operandBindings: [BINDING.sum, BINDING.sum],
  cost: (_: number, operands: Value[]) =>
    operands.reduce<number>((total, each) => total + (isList(each) ? sizeOf(each) : 0), 0),
} as const;

const sheetComparison = (sign: string): SheetFormula =>
  sheetBetween(sign, GRIP.compare, [GRIP.sign, GRIP.sign]);

function ordering(sign: string, shown: string, tex: string, holdsIf: Orders): Operator {
  return {
    ...between(sign, BINDING.compare, shown),
    ...COMPARISON,
    takes: ["ordered", "ordered"],
    evaluate: (left: Value, right: Value) => (orderOf(compareValues(left, right)) & holdsIf) !== 0,
    holdsIf,
    sheet: sheetComparison(sign),
    tex,
  };
}

function connective(en: "and" | "or", es: string, stopsAt: boolean): Operator {
  return {
    ...between(en, BINDING[en], en, es),
    takes: ["boolean", "boolean"],
    gives: () => BOOLEAN,
    evaluate: (left: boolean, right: boolean) => (left === stopsAt ? left : right),
    stopsAt,
    cost: () => 0,
    // `AND` and `OR` would fail on a second operand that has no value, also where it is not needed.
    sheet: "choice",
  };
}

export const OPERATORS = {
  "+": {
    ...between("+", BINDING.sum),
    takes: ["amount", "amount"],
    agree: "toAdd",
    gives: typeOfSum,
    evaluate: add,
    cost: () => 4,
    fast: (result, left, right) => result.trySum(left, right!, 1),
    zero: "leaves",
    sheet: sheetBetween("+", GRIP.sum),
    tex: "+",
  },
  "-": {
    ...between("-", BINDING.sum, "−"),
    takes: ["amount", "amount"],
    agree: "toSubtract",
    gives: typeOfSum,
    evaluate: subtract,
    cost: () => 4,
    fast: (result, left, right) => result.trySum(left, right!, -1),
    zero: "leaves",
    sheet: sheetBetween("-", GRIP.sum),
    tex: "-",
  },
  "*": {
    ...between("*", BINDING.product, "×"),
    takes: ["amount", "amount"],
    gives: (operands) => typeOfProduct(operands, 1),
    evaluate: (left: Decimal, right: Decimal) => left.times(right),
    cost: () => 4,
    fast: (result, left, right) => result.tryProduct(left, right!),
    zero: "absorbs",
    sheet: sheetBetween("*", GRIP.product),
    tex: "\\times",
  },
  "/": {
    ...between("/", BINDING.product),
    takes: ["amount", "amount"],
    gives: (operands) => typeOfProduct(operands, -1),
    evaluate: divide,
    cost: () => 20,
    fast: (result, left, right) => result.tryQuotient(left, right!),
    sheet: sheetBetween("/", GRIP.product),
    tex: (left, right) => `\\dfrac{${left.bare}}{${right.bare}}`,
    texIsEnclosed: true,
  },
  "^": {
    ...between("^", BINDING.power),
    operandBindings: [BINDING.tight, BINDING.sign],
    takes: ["amount", "exponent"],
    gives: ({ first, constantAt }) => {
      if (first.kind !== "number") return UNKNOWN;
      const unit = raiseUnit(first.unit, constantAt(1)?.toNumber() ?? NaN);
      return unit === undefined ? undefined : numberIn(unit);
    },
    evaluate: raise,
    cost: (_, [, exponent]: [Decimal, Decimal]) =>
      needsLogarithm(exponent) ? 1000 : 50 * (exponent.e + 1),
    // A daily factor such as `(1 + rate)^(1/365)` is the same for as long as its rate is.
    isSlow: (_: Decimal, exponent: Decimal) => needsLogarithm(exponent),
    sheet: sheetBetween("^", GRIP.power, [GRIP.call, GRIP.call]),
    tex: (base, exponent) => `{${base.held}}^{${exponent.bare}}`,
  },
  negate: {
    usage: "-a",
    words: { en: "−", es: "−" },
    binding: BINDING.sign,
    operandBindings: [BINDING.sign],
    takes: ["amount"],
    gives: ({ first }) => first,
    evaluate: (value: Decimal) => value.negated(),
    cost: () => 0,
    fast: (result, value) => result.trySum(ZERO_FIGURE, value, -1),
    sheet: { write: (value) => `-${value}`, grip: GRIP.sign, operandGrips: [GRIP.call] },
    tex: "-",
  },
  "=": {
    ...between("=", BINDING.compare),
    ...COMPARISON,
    takes: ["any", "any"],
    evaluate: equalValues,
    holdsIf: EQUAL,
    // A spreadsheet's `=` takes no account of case.
    sheet: { ...sheetComparison("="), writeForText: (left, right) => `EXACT(${left},${right})` },
    tex: "=",
  },
  "!=": {
    ...between("!=", BINDING.compare, "≠"),
    ...COMPARISON,
    takes: ["any", "any"],
    evaluate: (left: Value, right: Value) => !equalValues(left, right),
    holdsIf: LESS | GREATER,
    sheet: {
      ...sheetComparison("<>"),
      writeForText: (left, right) => `NOT(EXACT(${left},${right}))`,
    },
    tex: "\\ne",
  },
  "<": ordering("<", "<", "\\lt", LESS),
  "<=": ordering("<=", "≤", "\\le", LESS | EQUAL),
  ">": ordering(">", ">", "\\gt", GREATER),
  ">=": ordering(">=", "≥", "\\ge", GREATER | EQUAL),
  in: {
    ...between("in", BINDING.compare, "in", "en"),
    ...COMPARISON,
    takes: ["any", "list"],
    evaluate: (item: Value, list: Value[]) => list.some((each) => equalValues(item, each)),
    cost: (_, [, list]: [Value, Value[]]) => sizeOf(list),
    sheet: "member",
    tex: "\\in",
  },
  not: {
    usage: "not a",
    words: { en: "not", es: "no" },
    binding: BINDING.not,
    operandBindings: [BINDING.not],
    takes: ["boolean"],
    gives: () => BOOLEAN,
    evaluate: (truth: boolean) => !truth,
    cost: () => 0,
    sheet: { write: (truth) => `NOT(${truth})` },
  },
  and: connective("and", "y", false),
  or: connective("or", "o", true),
} satisfies Record<string, Operator>;
