import { LIMITS } from "./limits.js";

declare const IS_DAY: unique symbol;

/**
 * A calendar day, counted from 1970-01-01. It has no time of day and no time zone. Only this file
 * makes one from a number, so that a count of days cannot pass for a date.
 */
export type Day = number & { readonly [IS_DAY]: true };
export type Grain = "day" | "month" | "quarter" | "year";

/** A run of days with both ends included. An open end is infinite. */
export interface Period {
  readonly from: Day;
  readonly to: Day;
}

/** A period as a file wrote it: one day, month or year has a `grain`, and `a..b` has none. */
export interface WrittenPeriod extends Period {
  readonly grain?: Grain;
}

/** The open ends of a period. */
export const BEFORE_ALL = -Infinity as Day;
export const AFTER_ALL = Infinity as Day;

export const ALWAYS: Period = { from: BEFORE_ALL, to: AFTER_ALL };

export const addDays = (day: Day, count: number): Day => (day + count) as Day;
export const daysBetween = (from: Day, to: Day): number => to - from;
export const earliest = (...days: Day[]): Day => Math.min(...days) as Day;
export const latest = (...days: Day[]): Day => Math.max(...days) as Day;

const MILLISECONDS = 86_400_000;
const DAYS_TO_1970 = 719_469;
const MEAN_MONTH = 365.2425 / 12;
const MONTHS_IN = { month: 1, quarter: 3, year: 12 } as const;

/** Months and days past their range carry over, so day 0 is the last of the month before. */
export function dayOf(year: number, month: number, day: number): Day {
  // Counted from March, a year ends with its leap day, and each five months have 153 days.
  const months = 12 * year + month - 3;
  const years = Math.floor(months / 12);
  const leaps = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  const inYear = Math.floor((153 * (months - 12 * years) + 2) / 5) + day;
  return (365 * years + leaps + inYear - DAYS_TO_1970) as Day;
}

export function partsOf(day: Day): { year: number; month: number; day: number } {
  // The mean length of a month gives one that is at most a month late.
  let months = Math.floor((day + 3) / MEAN_MONTH);
  if (dayOf(1970, months + 1, 1) > day) months--;
  const years = Math.floor(months / 12);
  return {
    year: 1970 + years,
    month: months - 12 * years + 1,
    day: day - dayOf(1970, months + 1, 0),
  };
}

const FIRST_DAY = dayOf(LIMITS.firstYear, 1, 1);
const LAST_DAY = dayOf(LIMITS.lastYear, 12, 31);

export function inCalendar(day: Day): boolean {
  return day >= FIRST_DAY && day <= LAST_DAY;
}

/** The day, month, quarter or year that holds `day`, moved by `offset` of its own kind. */
export function periodAt(day: Day, grain: Grain, offset = 0): Period {
  if (grain === "day") return { from: addDays(day, offset), to: addDays(day, offset) };
  const { year, month } = partsOf(day);
  const length = MONTHS_IN[grain];
  const first = month - ((month - 1) % length) + offset * length;
  return { from: dayOf(year, first, 1), to: dayOf(year, first + length, 0) };
}

/** The last day of each day, month, quarter or year that `period` touches. */
export function* endsWithin(period: Period, grain: Grain): Generator<Day> {
  for (let day = period.from; day <= period.to; day = addDays(day, 1)) {
    day = periodAt(day, grain).to;
    yield day;
  }
}

/** Clamps to the month's end: a month after 31 January is the last day of February. */
export function addMonths(day: Day, months: number): Day {
  const target = periodAt(day, "month", months);
  return earliest(addDays(target.from, partsOf(day).day - 1), target.to);
}

/**
 * The period of `months` that holds `day`, moved by `offset` of them, where one begins on `first`. Each
 * is counted from `first` itself, so that a short month does not move the later ones.
 */
export function periodFrom(first: Day, months: number, day: Day, offset = 0): Period {
  const apart = monthsBetween(first, day);
  const elapsed = addMonths(first, apart) > day ? apart - 1 : apart;
  const start = (Math.floor(elapsed / months) + offset) * months;
  return { from: addMonths(first, start), to: addDays(addMonths(first, start + months), -1) };
}

/** In calendar months, whatever the days of the month. */
export function monthsBetween(from: Day, to: Day): number {
  const first = partsOf(from);
  const last = partsOf(to);
  return (last.year - first.year) * 12 + last.month - first.month;
}

/** 1 for Monday. Day 0 was a Thursday. */
export const weekdayOf = (day: Day): number => ((((day + 3) % 7) + 7) % 7) + 1;

export function includes(period: Period, day: Day): boolean {
  return period.from <= day && day <= period.to;
}

export function daysIn({ from, to }: Period): number {
  return to - from + 1;
}

export function overlap(first: Period, second: Period): Period | undefined {
  const from = latest(first.from, second.from);
  const to = earliest(first.to, second.to);
  return from <= to ? { from, to } : undefined;
}

/** The first two items, in date order, whose periods share a day. */
export function firstOverlap<T extends { readonly period: Period }>(
  items: readonly T[],
): [T, T] | undefined {
  const sorted = items.toSorted(byStart);
  const index = sorted.findIndex(
    (item, at) => at > 0 && item.period.from <= sorted[at - 1]!.period.to,
  );
  return index < 0 ? undefined : [sorted[index - 1]!, sorted[index]!];
}

export function byStart(
  first: { readonly period: Period },
  second: { readonly period: Period },
): number {
  return first.period.from === second.period.from ? 0 : first.period.from - second.period.from;
}

/** Cuts all of time wherever one of `periods` begins or ends. */
export function segmentsOf(periods: Iterable<Period>): Period[] {
  const cuts = new Set<Day>();
  for (const { from, to } of periods) cuts.add(from).add(addDays(to, 1));
  const starts = [BEFORE_ALL, ...[...cuts].filter(Number.isFinite).sort((a, b) => a - b)];
  return starts.map((from, index) => ({ from, to: addDays(starts[index + 1] ?? AFTER_ALL, -1) }));
}

/** Reads `2020`, `2020-09` or `2020-09-30`. */
export function parseSinglePeriod(text: string): Required<WrittenPeriod> | undefined {
  const match = /^(\d{4})(?:-(\d\d)(?:-(\d\d))?)?$/.exec(text);
  if (!match) return undefined;
  const [year, month, day] = [Number(match[1]), Number(match[2] ?? 1), Number(match[3] ?? 1)];
  const first = dayOf(year, month, day);
  if (!inCalendar(first) || partsOf(first).month !== month) return undefined;
  const grain = match[3] ? "day" : match[2] ? "month" : "year";
  return { ...periodAt(first, grain), grain };
}

export function parseDay(text: string): Day | undefined {
  const period = parseSinglePeriod(text);
  return period?.grain === "day" ? period.from : undefined;
}

/** Reads a day, month or year, or a range of them: `a..b`, `a..` or `..b`. */
export function parsePeriod(text: string): WrittenPeriod | undefined {
  const ends = text.split("..").map((end) => end.trim());
  if (ends.length === 1) return parseSinglePeriod(text);
  if (ends.length > 2 || ends.every((end) => end === "")) return undefined;
  const [first, last] = ends.map((end) => (end === "" ? ALWAYS : parseSinglePeriod(end)));
  return first && last && first.from <= last.to ? { from: first.from, to: last.to } : undefined;
}

/** The day in ISO form, or the month or year that holds it. */
export function formatDay(day: Day, grain: Grain = "day"): string {
  const length = grain === "year" ? 4 : grain === "day" ? 10 : 7;
  if (!inCalendar(day)) return new Date(day * MILLISECONDS).toISOString().slice(0, length);
  const parts = partsOf(day);
  const padded = (part: number): string => (part < 10 ? `0${part}` : `${part}`);
  return `${parts.year}-${padded(parts.month)}-${padded(parts.day)}`.slice(0, length);
}

/** The shortest text that `parsePeriod` reads back as the same days. */
export function formatPeriod(period: WrittenPeriod): string {
  const grain = period.grain ?? (["year", "month"] as const).find((each) => isWhole(period, each));
  const [from, to] = [period.from, period.to].map((end) =>
    Number.isFinite(end) ? formatDay(end, grain) : "",
  );
  return from === to && from ? from : `${from}..${to}`;
}

/** Whether `period` is made of whole months, or years. */
export function isWhole({ from, to }: Period, grain: Grain): boolean {
  return (
    (from === -Infinity || periodAt(from, grain).from === from) &&
    (to === Infinity || periodAt(to, grain).to === to)
  );
}

/** Lists days as ranges. Without a `grain`, days that all end a month are shown as months. */
export function formatDays(days: Iterable<Day>, grain?: Grain): string {
  const sorted = [...new Set(days)].sort((a, b) => a - b);
  const step =
    grain ?? (sorted.every((day) => periodAt(day, "month").to === day) ? "month" : "day");
  const runs: { from: Day; to: Day }[] = [];
  for (const day of sorted) {
    const { from, to } = periodAt(day, step);
    const last = runs.at(-1);
    if (last && from <= last.to + 1) last.to = to;
    else runs.push({ from, to });
  }
  const texts = runs.map((run) => formatPeriod({ ...run, grain: step }));
  return (texts.length > 12 ? [...texts.slice(0, 9), "…", ...texts.slice(-2)] : texts).join(", ");
}
