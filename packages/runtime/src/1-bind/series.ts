import {
  addDays,
  AFTER_ALL,
  byStart,
  type Day,
  firstOverlap,
  formatPeriod,
  type Grain,
  includes,
  isWhole,
  languageProblem,
  medianOf,
  type Name,
  parsePeriod,
  type Place,
  type Problem,
  type Scalar,
  type Value,
  type WrittenPeriod,
} from "@vigencia/dsl";
import { phrase, problem } from "../messages.js";

/** A value that a case gives, for a period. */
export interface Given {
  readonly period: WrittenPeriod;
  readonly value: Value;
  readonly at?: Place;
  readonly isLookedUp?: boolean;
  /** In a series that is filled forward, where a hole or the end follows: the last day that it was written for. */
  readonly heldSince?: Day;
}

/** Given values in date order, with no day in two of them. */
export type Series = readonly Given[];

/** The place of the last value that begins by `day`, or else 0. */
function placeOf(series: Series, day: Day): number {
  let [low, high] = [0, series.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (series[middle]!.period.from <= day) low = middle;
    else high = middle - 1;
  }
  return low;
}

export function givenOn(series: Series, day: Day): Given | undefined {
  const found = series[placeOf(series, day)];
  return found && includes(found.period, day) ? found : undefined;
}

/** The last day until which a series gives what it gives on `day`, be that nothing. */
export function steadyUntil(series: Series, day: Day): Day {
  const place = placeOf(series, day);
  const found = series[place];
  if (!found) return AFTER_ALL;
  const { period, heldSince = period.to } = found;
  if (day < period.from) return addDays(period.from, -1);
  if (day <= period.to) return day <= heldSince ? heldSince : period.to;
  return addDays(series[place + 1]?.period.from ?? AFTER_ALL, -1);
}

export function isDated({ period }: Given): boolean {
  return Number.isFinite(period.from) || Number.isFinite(period.to);
}

const EXAMPLES: Readonly<Record<Grain, string>> = {
  day: "2020-09-30",
  month: "2020-09",
  quarter: "2020-07..2020-09",
  year: "2020",
};

/** Reads a dated key. A year's figure is never read as each month's; a range says that it holds throughout. */
export function readKey(
  key: Scalar,
  { name, per }: Name,
  problems: Problem[],
): WrittenPeriod | undefined {
  const period = parsePeriod(key.text);
  if (!period) return void problems.push(languageProblem("bad-value.period", key, key.at));
  if (!per || (period.grain ? period.grain === per : isWhole(period, per))) return period;
  return void problems.push(
    problem(
      "bad-value.per",
      { name, key: key.text, per: phrase(per), example: EXAMPLES[per] },
      key.at,
    ),
  );
}

export function seriesOf(name: string, values: readonly Given[], problems: Problem[]): Series {
  const [first, second] = firstOverlap(values) ?? [];
  if (first && second) {
    const periods = [first, second].map(({ period }) =>
      Number.isFinite(period.from) || Number.isFinite(period.to)
        ? formatPeriod(period)
        : phrase("everyDay"),
    );
    const related = first.at ? [{ at: first.at, label: phrase("otherValue") }] : [];
    problems.push({
      ...problem("ambiguous.overlap", { name, first: periods[0]!, second: periods[1]! }, second.at),
      related,
    });
  }
  return values.toSorted(byStart);
}

/** A series has a hole where two values are this many of its usual steps apart, and more days than any holidays last. */
const HOLE = { steps: 5, days: 10 };

/**
 * Each value holds until the next. To read one across a hole, past a stated end or past the series' end is a doubt.
 * So it is across the `stops`, which begin the periods that have some of their rows.
 */
export function fillForward(series: Series, stops: readonly Day[]): Series {
  const starts = series.map(({ period }) => period.from);
  const steps = starts.slice(1).map((start, index) => start - starts[index]!);
  const usual = medianOf(steps) ?? 0;
  const longest = Math.max(HOLE.steps * usual, HOLE.days);
  const stopped = new Set(stops.map((day) => placeOf(series, day)));
  return series.map((given, index) => {
    const { from, to, grain } = given.period;
    const isBridged =
      grain !== undefined && !stopped.has(index) && (steps[index] ?? Infinity) <= longest;
    return {
      ...given,
      period: { from, to: addDays(starts[index + 1] ?? AFTER_ALL, -1) },
      heldSince: isBridged ? undefined : to,
    };
  });
}
