import { secondsOf } from "../cells/dates.js";
import { splitHeading } from "../layout/headings.js";
import { filledOf } from "../layout/row-shape.js";
import type { Table } from "../table.js";
import { DAY, intervalFor, type Moment, ordinalOf } from "./moments.js";
import { headingsOf } from "./settings.js";

/** By column, the time that each stands for, where a day's hours or intervals run across. */
export function hoursAcross(
  table: Table,
  columns: readonly number[],
): Map<number, Moment> | undefined {
  const headings = headingsOf(table);
  const titled = columns.map((column) => ({
    column,
    text: splitHeading(headings[column] ?? "").title,
  }));
  const clocks = titled.filter(({ text }) => /^\d\d?:\d\d/.test(text));
  if (clocks.length > 1) {
    const seconds = clocks.map(({ text }) => secondsOf(text) ?? 0);
    // A last column of `00:00` ends the day of its row.
    if (seconds.at(-1) === 0) seconds[seconds.length - 1] = DAY;
    return new Map(
      clocks.map(({ column, text }, at) => [
        column,
        { text, isAbsent: false, seconds: seconds[at], isClock: false },
      ]),
    );
  }
  const numbered = titled.flatMap((each) => {
    const ordinal = ordinalOf(each.text);
    return ordinal === undefined ? [] : [{ ...each, ordinal }];
  });
  const first = numbered[0]?.ordinal;
  if (first === undefined || first > 1 || numbered.length < 2) return undefined;
  if (numbered.some(({ ordinal }, at) => ordinal !== first + at)) return undefined;
  const length = intervalFor(numbered.length);
  // Bare numbers that fill no day may be months, days or strata.
  const isNamed = numbered.every(({ text }) => /\p{L}/u.test(text));
  if (!isNamed && numbered.length * length < DAY) return undefined;
  return new Map(
    numbered.map(({ column, text }, at) => [
      column,
      { text, isAbsent: false, seconds: at * length, isClock: false },
    ]),
  );
}

/** The same table, whose columns of hours have the unit that its title states. */
export function withUnitOfTitle(
  table: Table,
  hours: ReadonlyMap<number, Moment>,
  units: readonly string[],
): Table {
  const stated = table.titles
    .flatMap(filledOf)
    .flatMap((text) => splitHeading(text, units).unit ?? []);
  const unitOf = (column: number): string | undefined =>
    table.units[column] ?? (hours.has(column) ? stated[0] : undefined);
  return { ...table, units: table.heading.cells.map((_, column) => unitOf(column)) };
}
