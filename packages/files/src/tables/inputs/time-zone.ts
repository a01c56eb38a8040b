import { type Day, fail, type Scalar } from "@vigencia/dsl";
import { offsetOf } from "../cells/dates.js";
import { problem } from "../messages.js";
import { DAY } from "./moments.js";

/** Gives the seconds by which a place is ahead of UTC, at so many seconds from 1970. */
export type TimeZone = (instant: number) => number;

/** @throws VigenciaError for a name that is no zone's. */
export function timeZoneNamed({ text, at }: Scalar): TimeZone {
  try {
    const format = new Intl.DateTimeFormat("en-US", { timeZone: text, timeZoneName: "longOffset" });
    return (instant) => {
      const name = format.formatToParts(1000 * instant).find(({ type }) => type === "timeZoneName");
      return offsetOf(`T00:00${name?.value}`) ?? 0;
    };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return fail(
      problem("bad-value.setting", { key: "timezone", example: "timezone: America/Bogota" }, at),
    );
  }
}

/** In seconds. It is an hour more or less where the clocks change. */
export function lengthOfDay(zone: TimeZone, day: Day): number {
  const midnight = day * DAY - zone(day * DAY - DAY / 2);
  return DAY + zone(midnight - 1) - zone(midnight + DAY - 1);
}
