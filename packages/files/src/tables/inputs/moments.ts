import { secondsOf } from "../cells/dates.js";
import { fold, splitHeading } from "../layout/headings.js";
import { cellOf } from "../layout/row-shape.js";
import type { Table, TableRow } from "../table.js";

/** When in its day a row was taken. */
export interface Moment {
  /** As it is written. Empty if the row has no time. */
  readonly text: string;
  /** Whether its time was left out. In a workbook, a date with none may be at midnight. */
  readonly isAbsent: boolean;
  /** Rises through the day. */
  readonly order: number;
}

const TIME_HEADING =
  /^(?:hora|hour|time|minuto|minute|hr|he|bloque|franja|slot)$|horari[oa]|interval|halfhour|hourending|settlementperiod/;

/** Those of `columns` that hold a time of day, by their heading or by their cells. */
export function timeColumns({ heading, sample }: Table, columns: readonly number[]): number[] {
  return columns.filter(
    (column) =>
      TIME_HEADING.test(fold(splitHeading(heading.cells[column]!).title)) ||
      (sample.length > 0 &&
        sample.every((row) => /^\d\d?:\d\d|^[Hh]\d\d?$/.test(cellOf(row, column)))),
  );
}

/** The time that a row's date has, or that its columns of times give. */
export function momentOf(row: TableRow, dated: number, times: readonly number[]): Moment {
  const inDate = secondsOf(cellOf(row, dated));
  const texts = times.map((column) => cellOf(row, column));
  const order = texts.reduce(
    (earlier, text) =>
      60 * earlier + (secondsOf(text) ?? (Number(text.replace(",", ".").replace(/^h/i, "")) || 0)),
    inDate ?? 0,
  );
  // A spreadsheet shows no time at midnight.
  const text = [...(inDate ? [cellOf(row, dated)] : []), ...texts].join(" ").trim();
  const mayBeMidnight = inDate === 0 || (times.length === 0 && row.kinds?.[dated] === "date");
  return { text, order, isAbsent: text === "" && !mayBeMidnight };
}
