import { type Day, formatDay } from "./calendar.js";
import { compareNumbers, Decimal, formatNumber } from "./numbers.js";

/** One row of a table, by column name. An optional column may be absent. */
export type Row = ReadonlyMap<string, Value>;

/** What a formula computes. An amount is always a `Decimal`, and no bare JavaScript number is a value. */
export type Value = Decimal | boolean | string | Day | Row | readonly Value[];

export function isList(value: Value): value is readonly Value[] {
  return Array.isArray(value);
}

export function isRow(value: Value): value is Row {
  return value instanceof Map;
}

export function isNumber(value: Value): value is Decimal {
  return value instanceof Decimal;
}

export function isDay(value: Value | undefined): value is Day {
  return typeof value === "number";
}

/** Orders two numbers, dates or texts. */
export function compareValues(left: Value, right: Value): number {
  if (isNumber(left)) return compareNumbers(left, right as Decimal);
  return left === right ? 0 : left < right ? -1 : 1;
}

export function equalValues(left: Value, right: Value): boolean {
  if (typeof left !== "object") return left === right;
  return isNumber(left) ? compareValues(left, right) === 0 : keyOf(left) === keyOf(right);
}

/** A value in JSON: numbers and dates are text. */
export type JsonValue =
  string | boolean | readonly JsonValue[] | { readonly [column: string]: JsonValue };

export function toJson(value: Value): JsonValue {
  if (isDay(value)) return formatDay(value);
  if (typeof value !== "object") return value;
  if (isList(value)) return value.map(toJson);
  if (isRow(value))
    return Object.fromEntries([...value].map(([name, cell]) => [name, toJson(cell)]));
  return formatNumber(value);
}

/** Text that two values of one type share exactly when they are equal. */
export function keyOf(value: Value): string {
  return JSON.stringify(toJson(value));
}

const sizes = new WeakMap<readonly Value[], number>();

/** The single values in a value. Lists share their parts, so a small one in memory may hold very many. */
export function sizeOf(value: Value): number {
  if (!isList(value)) return isRow(value) ? Math.max(1, value.size) : 1;
  const [first] = value;
  if (first === undefined || !(isList(first) || isRow(first))) return Math.max(1, value.length);
  if (!sizes.has(value))
    sizes.set(
      value,
      value.reduce<number>((total, item) => total + sizeOf(item), 0),
    );
  return sizes.get(value)!;
}
