import {
  add,
  type Decimal,
  type Entry,
  equalValues,
  fail,
  formatPeriod,
  type Name,
  parsePeriod,
  periodAt,
  type Position,
  printValue,
  readLiteral,
  type Scalar,
  scalar,
  suggest,
} from "@vigencia/dsl";
import { Faults } from "./faults.js";
import { inGrain } from "./grain.js";
import { phrase, problem } from "../messages.js";
import type { Moment } from "./moments.js";

/** One row of a series. Its `value` has no text where the cell is empty. */
export interface Reading {
  readonly period: string;
  readonly periodAt: Position;
  readonly moment: Moment;
  readonly value: Scalar;
}

const sum = (values: readonly Decimal[]): Decimal => values.reduce(add);

const ARITHMETIC: Readonly<Record<string, (values: readonly Decimal[]) => Decimal>> = {
  sum,
  mean: (values) => sum(values).div(values.length),
  max: (values) => values.reduce((most, each) => (each.greaterThan(most) ? each : most)),
  min: (values) => values.reduce((least, each) => (each.lessThan(least) ? each : least)),
};

function groupedBy(readings: readonly Reading[], periods: readonly string[]): Reading[][] {
  const groups = new Map<string, Reading[]>();
  for (const [index, reading] of readings.entries()) {
    const period = periods[index]!;
    (groups.get(period) ?? groups.set(period, []).get(period)!).push(reading);
  }
  return [...groups.values()];
}

const otherRow = ({ value }: Reading): { at: Position; label: ReturnType<typeof phrase> }[] => [
  { at: value.at as Position, label: phrase("otherValue") },
];

/** One value for each period. A period may come twice, but not with two values, nor at two times of day. */
export function oneEach(readings: readonly Reading[], name: Name): Entry[] {
  const filled = readings.filter(({ value }) => value.text !== "");
  const periods = inGrain(
    filled.map(({ period }) => period),
    name.per,
  );
  const agree = (first: Scalar, second: Scalar): boolean => {
    if (first.text === second.text) return true;
    const one = readLiteral(first, name.type, name.name);
    const other = readLiteral(second, name.type, name.name);
    return "value" in one && "value" in other && equalValues(one.value, other.value);
  };
  const faults = new Faults();
  const firsts = new Map<string, Reading>();
  for (const [index, reading] of filled.entries()) {
    const period = periods[index]!;
    const { value, moment } = reading;
    const first = firsts.get(period) ?? firsts.set(period, reading).get(period)!;
    const related = otherRow(first);
    if (first.moment.text !== moment.text)
      fail({
        ...problem("ambiguous.parts", { name: name.name, period }, reading.periodAt),
        related,
      });
    const filling = { name: name.name, period, first: first.value.text, second: value.text };
    if (!agree(first.value, value))
      faults.add({ ...problem("ambiguous.values", filling, value.at), related });
  }
  faults.failIfAny();
  return [...firsts].map(([period, first]) => ({
    key: scalar(period, first.periodAt),
    value: first.value,
  }));
}

/** The period of the name that a row is part of. */
function wholeOf({ period }: Reading, { per }: Name): string {
  const own = parsePeriod(period)!;
  if (!per || !Number.isFinite(own.from)) return period;
  const whole = periodAt(own.from, per);
  if (own.to > whole.to) return period;
  return formatPeriod({ ...whole, grain: per === "quarter" ? undefined : per });
}

/** One value for each period, from the rows that are its parts. */
export function combined(readings: readonly Reading[], name: Name, how: Scalar): Entry[] {
  const ways = [...(name.type.kind === "number" ? Object.keys(ARITHMETIC) : []), "first", "last"];
  if (!ways.includes(how.text)) {
    const filling = { text: how.text, suggestion: suggest(how.text, ways), ways: ways.join(", ") };
    fail(problem("bad-value.combine", filling, how.at));
  }
  const faults = new Faults();
  const numberOf = ({ value }: Reading): Decimal[] => {
    const read = readLiteral(value, name.type, name.name);
    if ("problem" in read) faults.add(read.problem);
    return "value" in read ? [read.value as Decimal] : [];
  };
  const wholes = readings.map((reading) => wholeOf(reading, name));
  const entries = groupedBy(readings, wholes).flatMap((group): Entry[] => {
    const whole = wholeOf(group[0]!, name);
    const timed = group.some(({ period, moment }) => period !== whole || moment.text !== "");
    const parts = group
      .filter(({ value }) => value.text !== "")
      .sort((a, b) =>
        a.period === b.period ? a.moment.order - b.moment.order : a.period < b.period ? -1 : 1,
      );
    const moments = parts.map(({ period, moment }) => `${period} ${moment.text}`);
    const [first, twin] = groupedBy(parts, moments).find(({ length }) => length > 1) ?? [];
    if (timed && first && twin)
      faults.add({
        ...problem("ambiguous.moment", { name: name.name }, twin.periodAt),
        related: otherRow(first),
      });
    const isWhole = ({ period, moment }: Reading): boolean => period === whole && moment.isAbsent;
    const total = parts.find(isWhole);
    if (total && parts.some((part) => part.period !== whole || part.moment.text !== ""))
      faults.add(problem("ambiguous.whole", { name: name.name, period: whole }, total.periodAt));
    // A part with no value is not 0, so its period has no sum.
    if (parts.length === 0 || (how.text === "sum" && parts.length < group.length)) return [];
    const { periodAt: at, value } = how.text === "last" ? parts.at(-1)! : parts[0]!;
    const key = scalar(whole, at);
    if (!Object.hasOwn(ARITHMETIC, how.text)) return [{ key, value }];
    const numbers = parts.flatMap(numberOf);
    if (numbers.length === 0) return [];
    const text = printValue(ARITHMETIC[how.text]!(numbers), name.type);
    const doubt = parts.find((part) => part.value.doubt)?.value.doubt;
    return [{ key, value: { ...value, text, doubt } }];
  });
  faults.failIfAny();
  const empty = readings.find(({ value }) => value.text === "");
  if (entries.length === 0 && empty) fail(problem("bad-value.emptyPart", {}, empty.value.at));
  return entries;
}
