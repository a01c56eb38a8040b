import type { Label } from "../diagnostics/language.js";
import { problem } from "../diagnostics/messages.js";
import { add, Decimal, ZERO } from "../values/numbers.js";
import { BOOLEAN, isAbsent, itemOf, PLAIN } from "../values/type.js";
import { compareValues, equalValues, keyOf, type Value } from "../values/value.js";
import { divide, NoAnswer, wholeNumber } from "./no-answer.js";
import { type Operation, sheetCall } from "./operation.js";

const total = (values: readonly Decimal[]): Decimal => values.reduce(add, ZERO);

function filled<Item>(values: readonly Item[], name: string): readonly Item[] {
  if (values.length > 0) return values;
  throw new NoAnswer((text) =>
    problem(name.endsWith("mean") ? "division-by-zero.empty" : "bad-value.empty", { name, text }),
  );
}

/** `sign` is 1 for the greatest, and -1 for the least. */
function extreme(name: string, words: Label, sign: number): Operation {
  return {
    usage: `${name}(a, b, …)`,
    words,
    takes: ["ordered"],
    gathers: true,
    gives: ({ first }) => first,
    evaluate: (values: Value[]) =>
      filled(values, name).reduce((best, next) =>
        compareValues(next, best) * sign > 0 ? next : best,
      ),
    fast: (result, best, next) => result.copy(next!.compare(best) * sign > 0 ? next! : best),
    sheet: { ...sheetCall(name.toUpperCase()), needsAnItem: true },
  };
}

/** The built-in functions of lists. */
export const OF_LISTS: Readonly<Record<string, Operation>> = {
  min: extreme("min", { en: "minimum", es: "mínimo" }, -1),
  max: extreme("max", { en: "maximum", es: "máximo" }, 1),
  sum: {
    usage: "sum(list)",
    words: { en: "sum", es: "suma" },
    takes: ["number"],
    gathers: true,
    gives: ({ first }) => (isAbsent(first) ? { ...PLAIN, zero: true } : first),
    evaluate: total,
    sheet: sheetCall("SUM"),
  },
  mean: {
    usage: "mean(list)",
    words: { en: "mean", es: "promedio" },
    takes: ["number"],
    gathers: true,
    gives: ({ first }) => first,
    evaluate: (values: Decimal[]) => total(filled(values, "mean")).div(values.length),
    sheet: sheetCall("AVERAGE"),
  },
  weighted_mean: {
    usage: "weighted_mean(values, weights)",
    words: { en: "weighted mean", es: "promedio ponderado" },
    takes: ["numbers", "numbers"],
    gives: ({ first }) => itemOf(first),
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
    sheet: {
      write: (values, weights) => `(SUMPRODUCT(${values},${weights})/SUM(${weights}))`,
      blank: ZERO,
    },
  },
  count: {
    usage: "count(list)",
    words: { en: "count", es: "contar" },
    takes: ["list"],
    gives: () => PLAIN,
    evaluate: (values: Value[]) => new Decimal(values.length),
    cost: () => 1,
    sheet: "length",
  },
  distinct: {
    usage: "distinct(list)",
    words: { en: "distinct", es: "distintos" },
    takes: ["list"],
    gives: ({ first }) => first,
    evaluate: (values: Value[]) => [
      ...new Map(values.map((value) => [keyOf(value), value])).values(),
    ],
    cost: (values) => 5 * values,
  },
  sort: {
    usage: "sort(list)",
    words: { en: "sort", es: "ordenar" },
    takes: ["sortable"],
    gives: ({ first }) => first,
    evaluate: (values: Value[]) => values.toSorted(compareValues),
    cost: (values) => 4 * values * Math.ceil(Math.log2(values + 1)),
    sheet: "sorted",
  },
  nth: {
    usage: "nth(list, position)",
    words: { en: "item", es: "elemento" },
    takes: ["list", "plain"],
    gives: ({ first }) => itemOf(first),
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
    sheet: "item",
  },
  any: {
    usage: "any(list)",
    words: { en: "any", es: "alguno" },
    takes: ["boolean"],
    gathers: true,
    gives: () => BOOLEAN,
    evaluate: (values: boolean[]) => values.includes(true),
    sheet: { write: (...values) => `OR(FALSE,${values.join(",")})`, blank: false },
  },
  all: {
    usage: "all(list)",
    words: { en: "all", es: "todos" },
    takes: ["boolean"],
    gathers: true,
    gives: () => BOOLEAN,
    evaluate: (values: boolean[]) => !values.includes(false),
    sheet: { write: (...values) => `AND(TRUE,${values.join(",")})`, blank: true },
  },
  unchanged_for: {
    usage: "unchanged_for(list, periods)",
    words: { en: "unchanged for", es: "sin cambio durante" },
    takes: ["list", "plain"],
    gives: () => BOOLEAN,
    evaluate: (values: Value[], periods: Decimal) => {
      const lastUnlike = (end: number): number =>
        values.findLastIndex((value, index) => index < end && !equalValues(value, values[end]!));
      const replaced = lastUnlike(values.length - 1);
      return replaced < 0 || replaced - lastUnlike(replaced) >= wholeNumber(periods, 1);
    },
  },
};
