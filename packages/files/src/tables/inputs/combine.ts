import {
  add,
  type Decimal,
  type Entry,
  equalValues,
  fail,
  formatPeriod,
  groupsOf,
  isWhole,
  type Name,
  parsePeriod,
  periodAt,
  type Position,
  printValue,
  type Problem,
  readLiteral,
  type Scalar,
  scalar,
  suggest,
} from "@vigencia/dsl";
import { coverageTest } from "./coverage.js";
import { Faults } from "./faults.js";
import { inGrain } from "./grain.js";
import { phrase, problem } from "../messages.js";
import type { Reading } from "./reading.js";
import type { TimeZone } from "./time-zone.js";

const sum = (values: readonly Decimal[]): Decimal => values.reduce(add);

const ARITHMETIC: Readonly<Record<string, (values: readonly Decimal[]) => Decimal>> = {
  sum,
  mean: (values) => sum(values).div(values.length),
  max: (values) => values.reduce((most, each) => (each.greaterThan(most) ? each : most)),
  min: (values) => values.reduce((least, each) => (each.lessThan(least) ? each : least)),
};

const otherRow = ({ value }: Reading): { at: Position; label: ReturnType<typeof phrase> }[] => [
  { at: value.at as Position, label: phrase("otherValue") },
];

/** Whether a period is one that a name can have a value for. */
function fits(text: string, { per }: Name): boolean {
  const period = parsePeriod(text);
  if (!period || !per) return period !== undefined;
  return period.grain ? period.grain === per : isWhole(period, per);
}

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
  // An empty cell is kept, so that a run which needs it can point at it.
  const all = inGrain(
    readings.map(({ period }) => period),
    name.per,
  );
  for (const [index, reading] of readings.entries()) {
    const period = all[index] ?? reading.period;
    if (reading.value.text === "" && !firsts.has(period) && fits(period, name))
      firsts.set(period, reading);
  }
  return [...firsts].map(([period, first]) => ({
    key: scalar(period, first.periodAt),
    value: first.value,
  }));
}

/** The period of the name that a row is part of. */
export function wholeOf({ period }: Reading, { per }: Name): string {
  const own = parsePeriod(period)!;
  if (!per || !Number.isFinite(own.from)) return period;
  const whole = periodAt(own.from, per);
  if (own.to > whole.to) return period;
  return formatPeriod({ ...whole, grain: per === "quarter" ? undefined : per });
}

/** How the rows of a period make its value. */
export interface Combining {
  readonly how: Scalar;
  /** Whether a period has only some of its days or hours, as with invoices. */
  readonly isIrregular: boolean;
  readonly zone?: TimeZone;
}

/** A spreadsheet stores a month as its first day. One such day alone may well be a day. */
export function inMonths(readings: readonly Reading[], { per }: Name): readonly Reading[] {
  if (!per || per === "day" || readings.length < 2) return readings;
  if (readings.some(({ moment }) => moment.text !== "")) return readings;
  const months = inGrain(
    readings.map(({ period }) => period),
    "month",
  );
  return readings.map((reading, at) => ({ ...reading, period: months[at] ?? reading.period }));
}

function inOrder(first: Reading, second: Reading): number {
  if (first.period !== second.period) return first.period < second.period ? -1 : 1;
  const instantOf = ({ moment }: Reading): number => (moment.seconds ?? 0) - (moment.offset ?? 0);
  return instantOf(first) - instantOf(second);
}

/** The faults of rows that would count twice. */
function repeatsIn(
  parts: readonly Reading[],
  whole: string,
  name: Name,
  isIrregular: boolean,
): Problem[] {
  const faults: Problem[] = [];
  const isPart = ({ period, moment }: Reading): boolean => period !== whole || moment.text !== "";
  const single = isIrregular ? parts.filter(({ moment }) => moment.text !== "") : parts;
  const alike = groupsOf(single, ({ period, moment }) => `${period} ${moment.text}`);
  const [first, twin] = alike.find(({ length }) => length > 1) ?? [];
  if (first && twin && parts.some(isPart)) {
    const key = parts.some(({ moment }) => moment.text !== "")
      ? "ambiguous.moment"
      : "ambiguous.day";
    faults.push({ ...problem(key, { name: name.name }, twin.periodAt), related: otherRow(first) });
  }
  const total = parts.find(({ period, moment }) => period === whole && moment.isAbsent);
  if (total && parts.some(isPart))
    faults.push(problem("ambiguous.whole", { name: name.name, period: whole }, total.periodAt));
  return faults;
}

/**
 * One value for each period, from the rows that are its parts. A period that has none gets an empty
 * text: at the cell that is empty, or else, with no column, at the line of its first part.
 */
export function combined(
  readings: readonly Reading[],
  name: Name,
  { how, isIrregular, zone }: Combining,
): Entry[] {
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
  const isCovered = isIrregular ? () => true : coverageTest(readings, how.text, zone);
  const arithmetic = ARITHMETIC[how.text];
  let lack: Problem | undefined;
  const entries = groupsOf(readings, (reading) => wholeOf(reading, name)).flatMap(
    (group): Entry[] => {
      const parts = group.filter(({ value }) => value.text !== "").sort(inOrder);
      const empty = group.find(({ value }) => value.text === "");
      const chosen = parts.at(how.text === "last" ? -1 : 0) ?? empty;
      if (!chosen) return [];
      const whole = wholeOf(chosen, name);
      const key = scalar(whole, chosen.periodAt);
      for (const fault of repeatsIn(parts, whole, name, isIrregular)) faults.add(fault);
      const numbers = arithmetic ? parts.flatMap(numberOf) : [];
      // A part with no value is not 0, so its period has no sum.
      const isKnown = parts.length > 0 && !(empty && how.text === "sum") && isCovered(whole, parts);
      if (!isKnown) {
        const { file, line } = chosen.periodAt;
        lack ??= empty
          ? problem("bad-value.emptyPart", {}, empty.value.at)
          : problem("missing-input.parts", { name: name.name, period: whole }, { file, line });
        return fits(whole, name)
          ? [{ key, value: empty?.value ?? scalar("", { file, line }) }]
          : [];
      }
      if (!arithmetic || numbers.length === 0) return [{ key, value: chosen.value }];
      return [
        { key, value: { ...chosen.value, text: printValue(arithmetic(numbers), name.type) } },
      ];
    },
  );
  faults.failIfAny();
  if (lack && entries.every(isEmpty)) fail(lack);
  return entries;
}

export const isEmpty = ({ value }: Entry): boolean => value.kind === "scalar" && value.text === "";
