import { problem } from "../diagnostics/messages.js";
import { addMonths, type Day, partsOf, periodAt } from "../values/calendar.js";
import { LIMITS } from "../values/limits.js";
import { add, cut, Decimal, formatNumber, roundTo, subtract, ZERO } from "../values/numbers.js";
import { BOOLEAN, DATE, isAbsent, itemOf, numberIn, PLAIN, type Type } from "../values/type.js";
import { raiseUnit } from "../values/units.js";
import { compareValues, equalValues, keyOf, type Value } from "../values/value.js";
import { boundedDay, divide, NoAnswer, wholeNumber } from "./operations.js";

/** What an argument must be. `plain` has no unit, `days` may be in days, `ordered` is a number or a date. */
export type Takes =
  "number" | "plain" | "days" | "date" | "boolean" | "ordered" | "list" | "numbers" | "sortable";

export interface BuiltIn {
  /** How it is called, for messages. */
  readonly usage: string;
  readonly takes: readonly Takes[];
  /** How many of the last arguments may be left out. */
  readonly optional?: number;
  /** It takes any number of values or lists of one type, and sees them as a single list. */
  readonly gathers?: boolean;
  /** Its two arguments must have the same unit. */
  readonly sameUnit?: boolean;
  /** The result's type from the first argument's, or undefined if its unit does not allow the call. */
  readonly gives: (first: Type) => Type | undefined;
  readonly evaluate: (...args: never[]) => Value;
  /** How many operations a call counts as, by the values in its arguments. The default is two for each. */
  readonly cost?: (values: number) => number;
  /** The spreadsheet formula, where there is one. A list arrives as a range. */
  readonly sheet?: (...args: string[]) => string;
}

const same = (type: Type): Type => type;
const plain = (): Type => PLAIN;
const days = (): Type => numberIn("day");
const total = (values: readonly Decimal[]): Decimal => values.reduce(add, ZERO);
const call =
  (name: string) =>
  (...args: string[]): string =>
    `${name}(${args.join(",")})`;

function filled<T>(values: readonly T[], name: string): readonly T[] {
  if (values.length > 0) return values;
  throw new NoAnswer((text) =>
    problem(name.endsWith("mean") ? "division-by-zero.empty" : "bad-value.empty", { name, text }),
  );
}

function extreme(name: string, sign: number): BuiltIn {
  return {
    usage: `${name}(a, b, …)`,
    takes: ["ordered"],
    gathers: true,
    gives: same,
    evaluate: (values: Value[]) =>
      filled(values, name).reduce((best, next) =>
        compareValues(next, best) * sign > 0 ? next : best,
      ),
    sheet: call(name.toUpperCase()),
  };
}

function rounding(
  name: string,
  mode: Parameters<typeof roundTo>[2],
  sheet: (x: string, places: string) => string,
): BuiltIn {
  return {
    usage: `${name}(x, places)`,
    takes: ["number", "plain"],
    optional: 1,
    gives: same,
    evaluate: (x: Decimal, written: Decimal = ZERO) => {
      const places = wholeNumber(written, 1);
      if (Math.abs(places) > LIMITS.exponent)
        throw new NoAnswer(() => problem("limit.number", LIMITS), 1);
      return roundTo(x, places, mode);
    },
    // In binary, 10.2 * 2.5 falls just short of 25.5. Rounding first at a far place puts ties back.
    sheet: (x, places = "0") =>
      sheet(`ROUND(${x},${/^\d+$/.test(places) ? Number(places) + 7 : `(${places})+7`})`, places),
  };
}

function datePart(part: "year" | "month" | "day"): BuiltIn {
  return {
    usage: `${part}(date)`,
    takes: ["date"],
    gives: plain,
    evaluate: (day: Day) => new Decimal(partsOf(day)[part]),
    sheet: call(part.toUpperCase()),
  };
}

/** The built-in functions. `given` and `chosen` are not here, since they ask about the case. */
export const FUNCTIONS: ReadonlyMap<string, BuiltIn> = new Map(
  Object.entries<BuiltIn>({
    min: extreme("min", -1),
    max: extreme("max", 1),
    abs: {
      usage: "abs(x)",
      takes: ["number"],
      gives: same,
      evaluate: (x: Decimal) => x.abs(),
      sheet: call("ABS"),
    },
    round: rounding("round", Decimal.ROUND_HALF_UP, call("ROUND")),
    round_half_even: rounding(
      "round_half_even",
      Decimal.ROUND_HALF_EVEN,
      (x, places) =>
        `IF(ROUND(MOD(ABS(${x})*10^(${places}),2),9)=0.5,ROUNDDOWN(${x},${places}),ROUND(${x},${places}))`,
    ),
    floor: rounding(
      "floor",
      Decimal.ROUND_FLOOR,
      (x, places) => `IF((${x})<0,ROUNDUP(${x},${places}),ROUNDDOWN(${x},${places}))`,
    ),
    ceil: rounding(
      "ceil",
      Decimal.ROUND_CEIL,
      (x, places) => `IF((${x})<0,ROUNDDOWN(${x},${places}),ROUNDUP(${x},${places}))`,
    ),
    mod: {
      usage: "mod(x, divisor)",
      takes: ["number", "number"],
      sameUnit: true,
      gives: same,
      evaluate: (x: Decimal, divisor: Decimal) => {
        const quotient = cut(divide(x, divisor));
        // Past 34 digits the cut quotient has lost the remainder, which decimal.js still finds exactly.
        if (quotient.e < 33) return subtract(x, divisor.times(quotient.floor()));
        const rest = cut(x).mod(divisor);
        return rest.isZero() || rest.s === divisor.s ? rest : rest.plus(divisor);
      },
      cost: () => 40,
      sheet: call("MOD"),
    },
    sqrt: {
      usage: "sqrt(x)",
      takes: ["number"],
      gives: (type) => {
        const unit = raiseUnit(type.kind === "number" ? type.unit : "", 0.5);
        return unit === undefined ? undefined : type.kind === "number" ? numberIn(unit) : type;
      },
      evaluate: (x: Decimal) => {
        if (x.lessThan(0))
          throw new NoAnswer(() =>
            problem("bad-value.power", { base: formatNumber(x), exponent: "0.5" }),
          );
        return x.sqrt();
      },
      cost: () => 300,
      sheet: call("SQRT"),
    },
    sum: {
      usage: "sum(list)",
      takes: ["number"],
      gathers: true,
      gives: (type) => (isAbsent(type) ? { ...PLAIN, zero: true } : type),
      evaluate: total,
      sheet: call("SUM"),
    },
    mean: {
      usage: "mean(list)",
      takes: ["number"],
      gathers: true,
      gives: same,
      evaluate: (values: Decimal[]) => total(filled(values, "mean")).div(values.length),
      sheet: call("AVERAGE"),
    },
    weighted_mean: {
      usage: "weighted_mean(values, weights)",
      takes: ["numbers", "numbers"],
      gives: itemOf,
      evaluate: (values: Decimal[], weights: Decimal[]) => {
        if (values.length !== weights.length)
          throw new NoAnswer(
            () => problem("bad-value.lengths", { values: values.length, weights: weights.length }),
            1,
          );
        const products = filled(values, "weighted_mean").map((value, index) =>
          value.times(weights[index]!),
        );
        return divide(total(products), total(weights));
      },
      cost: (values) => 5 * values,
      sheet: (values, weights) => `(SUMPRODUCT(${values},${weights})/SUM(${weights}))`,
    },
    count: {
      usage: "count(list)",
      takes: ["list"],
      gives: plain,
      evaluate: (values: Value[]) => new Decimal(values.length),
      cost: () => 1,
      sheet: call("COUNT"),
    },
    distinct: {
      usage: "distinct(list)",
      takes: ["list"],
      gives: same,
      evaluate: (values: Value[]) => [
        ...new Map(values.map((value) => [keyOf(value), value])).values(),
      ],
      cost: (values) => 5 * values,
    },
    sort: {
      usage: "sort(list)",
      takes: ["sortable"],
      gives: same,
      evaluate: (values: Value[]) => values.toSorted(compareValues),
      cost: (values) => 4 * values * Math.ceil(Math.log2(values + 1)),
    },
    nth: {
      usage: "nth(list, position)",
      takes: ["list", "plain"],
      gives: itemOf,
      evaluate: (values: Value[], written: Decimal) => {
        const position = wholeNumber(written, 1);
        const value = values[position - 1];
        if (value !== undefined) return value;
        throw new NoAnswer(
          () => problem("bad-value.position", { position, length: values.length }),
          1,
        );
      },
      cost: () => 1,
      sheet: call("INDEX"),
    },
    any: {
      usage: "any(list)",
      takes: ["boolean"],
      gathers: true,
      gives: () => BOOLEAN,
      evaluate: (values: boolean[]) => values.includes(true),
      sheet: (...args) => `OR(FALSE,${args.join(",")})`,
    },
    all: {
      usage: "all(list)",
      takes: ["boolean"],
      gathers: true,
      gives: () => BOOLEAN,
      evaluate: (values: boolean[]) => !values.includes(false),
      sheet: (...args) => `AND(TRUE,${args.join(",")})`,
    },
    unchanged_for: {
      usage: "unchanged_for(list, periods)",
      takes: ["list", "plain"],
      gives: () => BOOLEAN,
      evaluate: (values: Value[], periods: Decimal) => {
        const lastUnlike = (end: number): number =>
          values.findLastIndex((value, index) => index < end && !equalValues(value, values[end]!));
        const replaced = lastUnlike(values.length - 1);
        return replaced < 0 || replaced - lastUnlike(replaced) >= wholeNumber(periods, 1);
      },
    },
    year: datePart("year"),
    month: datePart("month"),
    day: datePart("day"),
    add_months: {
      usage: "add_months(date, months)",
      takes: ["date", "plain"],
      gives: () => DATE,
      evaluate: (day: Day, months: Decimal) => boundedDay(addMonths(day, wholeNumber(months, 1))),
      sheet: call("EDATE"),
    },
    add_days: {
      usage: "add_days(date, days)",
      takes: ["date", "days"],
      gives: () => DATE,
      evaluate: (day: Day, count: Decimal) => boundedDay(day + wholeNumber(count, 1)),
      sheet: (day, count) => `((${day})+(${count}))`,
    },
    start_of_month: {
      usage: "start_of_month(date)",
      takes: ["date"],
      gives: () => DATE,
      evaluate: (day: Day) => periodAt(day, "month").from,
      sheet: (day) => `(EOMONTH(${day},-1)+1)`,
    },
    start_of_year: {
      usage: "start_of_year(date)",
      takes: ["date"],
      gives: () => DATE,
      evaluate: (day: Day) => periodAt(day, "year").from,
      sheet: (day) => `DATE(YEAR(${day}),1,1)`,
    },
    days_in_month: {
      usage: "days_in_month(date)",
      takes: ["date"],
      gives: days,
      evaluate: (day: Day) => new Decimal(partsOf(periodAt(day, "month").to).day),
      sheet: (day) => `DAY(EOMONTH(${day},0))`,
    },
    days_between: {
      usage: "days_between(from, to)",
      takes: ["date", "date"],
      gives: days,
      evaluate: (from: Day, to: Day) => new Decimal(to - from),
      sheet: (from, to) => `((${to})-(${from}))`,
    },
    months_between: {
      usage: "months_between(from, to)",
      takes: ["date", "date"],
      gives: plain,
      evaluate: (from: Day, to: Day) => {
        const [first, last] = [partsOf(from), partsOf(to)];
        return new Decimal((last.year - first.year) * 12 + last.month - first.month);
      },
      sheet: (from, to) => `((YEAR(${to})-YEAR(${from}))*12+MONTH(${to})-MONTH(${from}))`,
    },
  }),
);

/** Everything that is called like a function and is not a rule. */
export const CALLABLE: ReadonlySet<string> = new Set([...FUNCTIONS.keys(), "given", "chosen"]);
