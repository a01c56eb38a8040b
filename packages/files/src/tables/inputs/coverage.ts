import { groupsOf, medianOf, parseDay, parsePeriod, type Period } from "@vigencia/dsl";
import type { Reading } from "./reading.js";
import { DAY } from "./moments.js";
import { lengthOfDay, type TimeZone } from "./time-zone.js";

// Whether a period's parts are all there, by what the file's own rows lead one to expect.

/** A file with times in this much of the day is meant to cover all of it. */
const MOST_OF_A_DAY = 0.75 * DAY;
/** A weekend between holidays, as at Easter. */
const LONGEST_BREAK = 5;

const rising = (numbers: Iterable<number>): number[] => [...new Set(numbers)].sort((a, b) => a - b);

const stepsOf = (sorted: readonly number[]): number[] =>
  sorted.slice(1).map((each, at) => each - (sorted[at] ?? each));

/** To the minute, since a meter's clock may be some seconds late. */
const timesOf = (parts: readonly Reading[]): number[] =>
  rising(
    parts.flatMap(({ moment: { seconds } }) =>
      seconds === undefined ? [] : [60 * Math.round(seconds / 60)],
    ),
  );

/** Gives whether one day's parts, in order, are all that it should have. Irregular times show nothing. */
function dayTest(
  readings: readonly Reading[],
  zone: TimeZone | undefined,
): (parts: readonly Reading[]) => boolean {
  const days = groupsOf(readings, ({ period }) => period).map(timesOf);
  const steps = days.flatMap(stepsOf);
  const step = medianOf(steps);
  if (!step || 2 * steps.filter((each) => each === step).length <= steps.length) return () => true;
  const slots = rising(days.flat().map((time) => Math.floor(time / step)));
  // Other days may show that a hole is part of the timetable.
  const usual = days.length > 1 ? slots.length : (slots.at(-1) ?? 0) - (slots[0] ?? 0) + 1;
  if (usual * step <= MOST_OF_A_DAY) return (parts) => parts.length >= usual;
  return (parts) => {
    const day = parseDay(parts[0]?.period ?? "");
    const offsets = parts.flatMap(({ moment }) => moment.offset ?? []);
    const length =
      zone && day !== undefined
        ? lengthOfDay(zone, day)
        : DAY + (offsets[0] ?? 0) - (offsets.at(-1) ?? 0);
    return parts.length >= Math.floor(length / step);
  };
}

/** The most days in a row that a series of levels may lack: none if it is of every day, more if of working days or weeks. */
function usualBreak(readings: readonly Reading[]): number {
  const days = rising(readings.flatMap(({ period }) => parseDay(period) ?? []));
  const step = medianOf(stepsOf(days));
  if (step === undefined || readings.some(({ period }) => parseDay(period) === undefined)) return 0;
  if (step > 1) return Math.floor(1.5 * step);
  // Day 2 was a Saturday.
  const has = (weekday: number): boolean => days.some((day) => (day - weekday) % 7 === 0);
  return has(2) && has(3) ? 0 : LONGEST_BREAK;
}

/** The days that are lacking before each of some periods in order, and after the last. */
function breaksIn(whole: Period, periods: readonly Period[]): number[] {
  let reached = whole.from - 1;
  const breaks = periods.map(({ from, to }) => {
    const lacking = from - reached - 1;
    reached = Math.max(reached, to);
    return lacking;
  });
  return [...breaks, whole.to - reached];
}

/** Gives whether the parts of a period that have values, in order, are enough to combine in this way. */
export function coverageTest(
  readings: readonly Reading[],
  how: string,
  zone: TimeZone | undefined,
): (whole: string, parts: readonly Reading[]) => boolean {
  const isWholeDay = dayTest(readings, zone);
  const allowed = how === "sum" ? 0 : usualBreak(readings.filter(({ value }) => value.text !== ""));
  const relevant = <Item>(items: Item[]): Item[] =>
    how === "first" ? items.slice(0, 1) : how === "last" ? items.slice(-1) : items;
  return (whole, parts) => {
    const days = groupsOf(parts, ({ period }) => period);
    if (!relevant(days).every(isWholeDay)) return false;
    const period = parsePeriod(whole);
    if (!period || parts.some((part) => part.period === whole)) return true;
    const periods = days.flatMap(([first]) => parsePeriod(first?.period ?? "") ?? []);
    return relevant(breaksIn(period, periods)).every((lacking) => lacking <= allowed);
  };
}
