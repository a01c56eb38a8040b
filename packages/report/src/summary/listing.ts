import { Decimal, type Language } from "@vigencia/dsl";
import { formatDecimal } from "../format/figures.js";

/** A number with all its digits. A percentage is its plain number. */
export interface Amount {
  readonly value: string;
  readonly unit?: string;
  /** A change, which is shown with its sign. */
  readonly signed?: boolean;
}

export type Entry = string | Amount;

export interface ListingRow {
  readonly entries: readonly Entry[];
  readonly level?: "subtotal" | "total";
}

/** A table whose numbers are still numbers, so that a page, a sheet and a terminal can each show it. */
export interface Listing {
  readonly head: readonly string[];
  readonly rows: readonly ListingRow[];
}

export const amount = (value: string | number | undefined, unit?: string): Entry =>
  value === undefined ? "" : { value: new Decimal(value).toFixed(), unit };

export const change = (value: string | undefined, unit?: string): Entry =>
  value === undefined ? "" : { value, unit, signed: true };

/** A change as a share of where it began, to a hundredth of a percent. */
export function share(before: string | undefined, difference: string | undefined): Entry {
  if (before === undefined || new Decimal(before).isZero()) return "";
  const ratio = new Decimal(difference!).div(new Decimal(before).abs());
  return change(ratio.toDecimalPlaces(Math.max(4, -ratio.e)).toFixed(), "%");
}

/** `decimals` is how many are shown before a figure is shortened. */
export function entryText(entry: Entry, language: Language, decimals?: number): string {
  if (typeof entry === "string") return entry;
  const isPercent = entry.unit === "%";
  const value = new Decimal(entry.value).times(isPercent ? 100 : 1);
  const sign = entry.signed && value.greaterThan(0) ? "+" : "";
  return (
    sign +
    formatDecimal(value, language, true, isPercent ? 2 : 0, decimals) +
    (isPercent ? "%" : "")
  );
}

export function figureColumns({ head, rows }: Listing): number[] {
  return [...head.keys()].filter((at) =>
    rows.some(({ entries }) => typeof entries[at] === "object"),
  );
}
