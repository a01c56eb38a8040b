import { addDays, type Day, fail, formatDay, parseDay } from "@vigencia/dsl";
import { problem } from "../messages.js";
import type { Reading } from "./reading.js";
import { clockMoment, DAY, HOUR } from "./moments.js";
import type { TimeZone } from "./time-zone.js";

// Which day a row with a time of day belongs to.

export type End = "start" | "end";

function movedTo(reading: Reading, day: Day, seconds: number, offset?: number): Reading {
  return { ...reading, period: formatDay(day), moment: clockMoment(seconds, offset) };
}

/** The readings by the clocks of `zone`. @throws VigenciaError if some are in UTC and there is no zone. */
export function inLocalTime(
  readings: readonly Reading[],
  zone: TimeZone | undefined,
): readonly Reading[] {
  // Clocks that are an hour ahead in summer, as London's are, agree with UTC in winter.
  const hasSummer = readings.some(({ moment }) => moment.offset === HOUR);
  return readings.map((reading) => {
    const { seconds, offset } = reading.moment;
    if (offset === undefined || seconds === undefined) return reading;
    const day = parseDay(reading.period);
    if (zone && day !== undefined && reading.moment.isClock) {
      const instant = day * DAY + seconds - offset;
      const ahead = zone(instant);
      const days = Math.floor((instant + ahead) / DAY);
      return movedTo(reading, addDays(day, days - day), instant + ahead - days * DAY, ahead);
    }
    const isUtc = offset === 0 && seconds !== 0 && !hasSummer && zone?.((day ?? 0) * DAY) !== 0;
    return isUtc
      ? fail(problem("ambiguous.utc", { text: reading.stamp }, reading.periodAt))
      : reading;
  });
}

/** Whether the rows begin one step after midnight, or stop at midnight, as those stamped with their ends do. */
function looksLikeEnds(readings: readonly Reading[]): boolean {
  const instants = readings.flatMap(({ period, moment }) => {
    const day = parseDay(period);
    return day === undefined || !moment.isClock ? [] : [day * DAY + (moment.seconds ?? 0)];
  });
  const [first, second, ...rest] = [...new Set(instants)].sort((a, b) => a - b);
  if (first === undefined || second === undefined || first % DAY === 0) return false;
  return first % DAY === second - first || (rest.at(-1) ?? second) % DAY === 0;
}

/**
 * Gives a row at midnight to the day that it ends or to the one that it begins. `headed` is what the
 * headings say that the times are.
 * @throws VigenciaError if the times seem to be ends, and the case does not say.
 */
export function byStamps(
  readings: readonly Reading[],
  stated: End | undefined,
  headed: End | undefined,
): readonly Reading[] {
  const isMidnight = ({ moment }: Reading): boolean => moment.isClock && moment.seconds === 0;
  const isDayEnd = ({ moment }: Reading): boolean => moment.isClock && moment.seconds === DAY;
  if (stated === undefined) {
    const midnight = readings.find(isMidnight);
    const hasTimes = readings.some(({ moment }) => moment.isClock && moment.seconds);
    const areEnds =
      headed === "end" || readings.some(isDayEnd) || (!headed && looksLikeEnds(readings));
    if (midnight && hasTimes && areEnds) fail(problem("ambiguous.stamps", {}, midnight.periodAt));
    return readings;
  }
  return readings.map((reading, index) => {
    const day = parseDay(reading.period);
    if (day === undefined) return reading;
    const { offset } = reading.moment;
    if (stated === "start")
      return isDayEnd(reading) ? movedTo(reading, addDays(day, 1), 0, offset) : reading;
    if (isDayEnd(reading)) return movedTo(reading, day, DAY, offset);
    if (!isMidnight(reading)) return reading;
    // Some meters write the day's last interval as its own 00:00, after its 23:00.
    const above = readings[index - 1];
    const closesItsDay = above?.period === reading.period && (above.moment.seconds ?? 0) > DAY / 2;
    return movedTo(reading, closesItsDay ? day : addDays(day, -1), DAY, offset);
  });
}
