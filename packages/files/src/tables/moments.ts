import { secondsOf } from "./dates.js";
import { fold, splitHeading } from "./headings.js";
import { cellOf } from "./row-shape.js";
import type { Table, TableRow } from "./table.js";

/** When in its day a row was taken. */
export interface Moment {
  /** As it is written. Empty if the row has no time. */
  readonly text: string;
  /** Rises through the day. */
  readonly order: number;
}

const TIME_HEADING = /^(?:hora|hour|time|horario|minuto|minute|intervalo|interval|hr|he)$/;

/** Those of `columns` that hold a time of day, by their heading or by their cells. */
export function timeColumns({ heading, sample }: Table, columns: readonly number[]): number[] {
  return columns.filter(
    (column) =>
      TIME_HEADING.test(fold(splitHeading(heading.cells[column]!).title)) ||
      (sample.length > 0 && sample.every((row) => /^\d\d?:\d\d/.test(cellOf(row, column)))),
  );
}

/** The time that a row's date has, or that its columns of times give. */
export function momentOf(row: TableRow, dated: number, times: readonly number[]): Moment {
  const inDate = secondsOf(cellOf(row, dated));
  const texts = times.map((column) => cellOf(row, column));
  const order = texts.reduce(
    (earlier, text) => 60 * earlier + (secondsOf(text) ?? (Number(text.replace(",", ".")) || 0)),
    inDate ?? 0,
  );
  // A spreadsheet shows no time at midnight.
  return { text: [...(inDate ? [cellOf(row, dated)] : []), ...texts].join(" "), order };
}
