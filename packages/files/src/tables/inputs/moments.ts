import { offsetOf, secondsOf } from "../cells/dates.js";
import { fold, splitBracket } from "../layout/headings.js";
import { cellOf } from "../layout/row-shape.js";
import type { Table, TableRow } from "../table.js";

/** When in its day a row was taken. */
export interface Moment {
  /** The same for two rows of one time. Empty if the row has no time. */
  readonly text: string;
  /** Whether its time was left out. In a workbook, a date with none may be at midnight. */
  readonly isAbsent: boolean;
  /** How far into its day it lies. Absent for a name, such as `punta`. */
  readonly seconds?: number;
  /** Whether it is told by a clock, and not by the number of its hour or interval. */
  readonly isClock: boolean;
  /** The seconds by which it is ahead of UTC, where that is known. */
  readonly offset?: number;
}

export const HOUR = 3600;
export const DAY = 24 * HOUR;

const TIME_HEADING =
  /^(?:hora|hour|time|minuto|minute|hr|he|bloque|franja|slot)$|horari[oa]|interval|halfhour|hourending|settlementperiod/;
const SAYS_UTC = /(?<![a-z])(?:utc|gmt)(?! ?[-+−] ?0?[1-9]|[a-z])|\d(?:z|\+00:?00)$/i;

/** Those of `columns` that hold a time of day, by their heading or by their cells. */
export function timeColumns({ heading, sample }: Table, columns: readonly number[]): number[] {
  return columns.filter((column) => {
    const cells = sample.map((row) => cellOf(row, column)).filter(Boolean);
    return (
      TIME_HEADING.test(fold(splitBracket(heading.cells[column] ?? "").title)) ||
      (cells.length > 0 && cells.every((cell) => /^\d\d?:\d\d|^[Hh]\d\d?$/.test(cell)))
    );
  });
}

/** The number in `7`, `H07` or `Hora 7`. */
export function ordinalOf(text: string): number | undefined {
  const [, digits] =
    /^(?:(?:he?|hr|hora|hour)[ _.]?)?(\d{1,3})(?:[.,]0+)?(?: ?h)?$/i.exec(text) ?? [];
  return digits === undefined ? undefined : Number(digits);
}

/** The seconds in each of a day's numbered intervals, of which a long day may have an hour's more. */
export function intervalFor(highest: number): number {
  return (
    [HOUR, HOUR / 2, HOUR / 4, 600, 300].find((length) => highest * length <= DAY + HOUR) ?? 60
  );
}

export function clockMoment(seconds: number, offset: number | undefined): Moment {
  // A spreadsheet shows no time at midnight.
  const text = seconds === 0 ? "" : `${seconds} ${offset ?? ""}`;
  return { text, isAbsent: false, seconds, isClock: true, offset };
}

/** Gives the time that a row's date has, or that its columns of times give. */
export function momentReader(
  table: Table,
  rows: readonly TableRow[],
  dated: number,
  times: readonly number[],
): (row: TableRow) => Moment {
  const headings = [dated, ...times].map((column) => table.heading.cells[column] ?? "");
  const highest = times.map((column) =>
    rows.reduce((most, row) => Math.max(most, ordinalOf(cellOf(row, column)) ?? 0), 0),
  );
  const [hours = 0, within = 0] = highest;
  // After the hour's number comes the minute, or the number of a part of the hour.
  const lengths = [intervalFor(hours), within > 0 && within <= 12 ? HOUR / within : 60];
  const isUtc = headings.some((heading) => SAYS_UTC.test(heading));
  return (row) => {
    const date = cellOf(row, dated);
    const texts = times.map((column) => cellOf(row, column));
    const inDate = secondsOf(date);
    const inColumn = texts.map(secondsOf).find((seconds) => seconds !== undefined);
    const saysUtc = isUtc || texts.some((text) => SAYS_UTC.test(text));
    const offset = offsetOf(date) ?? (saysUtc ? 0 : undefined);
    const beside = texts.join(" ").trim();
    if (beside === "") {
      const mayBeMidnight = times.length === 0 && row.kinds?.[dated] === "date";
      return inDate === undefined && !mayBeMidnight
        ? { text: "", isAbsent: true, isClock: false }
        : clockMoment(inDate ?? 0, offset);
    }
    const text = `${inDate || ""} ${offset ?? ""} ${beside}`;
    const clock = inDate || inColumn;
    if (clock !== undefined)
      return { text, isAbsent: false, seconds: clock, isClock: true, offset };
    const numbered = texts.flatMap((each, at) => {
      const ordinal = ordinalOf(each);
      return ordinal === undefined ? [] : [ordinal * (lengths[at] ?? 1)];
    });
    const seconds = numbered.length > 0 ? numbered.reduce((sum, each) => sum + each) : undefined;
    return { text, isAbsent: false, seconds, isClock: false, offset };
  };
}
