import {
  type DecimalMark,
  decimalMarkOf,
  type Language,
  readDigits,
  readTypedNumber,
  shownUnit,
  splitNumber,
  type Type,
  unitIn,
} from "@vigencia/dsl";
import type { Voice } from "@vigencia/report";

/** 1.660 is a thousand and more to a Spanish reader, and 1,660 to an English one. */
export const GROUPED = /(?<![\d.,])[1-9]\d{0,2}\.\d{3}(?![\d.,])/;

/**
 * A typed number as a case writes it. A percentage gains its sign. One
 * that is in doubt is written with a comma, which no case accepts, so it is never computed with. Text
 * that is no number stays as it is, to be refused too. A known `mark` leaves no doubt.
 */
export function writtenNumber(
  typed: string,
  type: Type,
  language: Language,
  mark?: DecimalMark,
): string {
  const unit = shownUnit(type);
  const number = readTypedNumber(typed, unit && unitIn(unit, { language }), mark);
  if (!number) return typed.trim();
  const [first, second] = number.readings;
  return withSuffix(second?.replace(".", ",") ?? first, number.unit || (unit === "%" ? "%" : ""));
}

const withSuffix = (digits: string, unit: string): string =>
  unit === "" || unit === "%" ? digits + unit : `${digits} ${unit}`;

/** The two numbers that a written one in doubt may mean, as a case writes each: the whole one, then the fraction. */
export function readingsOf(written: string): string[] {
  const number = written.includes(",") ? readTypedNumber(written) : undefined;
  return number?.readings.length === 2
    ? number.readings.map((reading) => withSuffix(reading, number.unit))
    : [];
}

/** Whether a written number is still to be settled or mended in its field. */
export function isUnread(written: string): boolean {
  const digits = splitNumber(written)?.digits;
  return written !== "" && (!digits || digits.includes(",") || !readDigits(digits, "."));
}

/** The reverse of `writtenNumber`, less the unit, which stands beside the field. */
export function typedNumber(written: string, type: Type, language: Language): string {
  const unit = shownUnit(type);
  const bare = unit && written.endsWith(unit) ? written.slice(0, -unit.length).trim() : written;
  return isUnread(written) ? bare : bare.replace(".", decimalMarkOf(language));
}

/** A type's unit as the reader says it, for a field. A percentage keeps its sign. */
export const unitOf = (type: Type, voice: Voice): string | undefined =>
  voice.unit(type) || shownUnit(type);

/** A heading over values that stand without their unit. */
export const withUnit = (heading: string, unit: string | undefined): string =>
  unit ? `${heading} (${unit})` : heading;
