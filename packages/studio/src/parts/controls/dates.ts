import {
  type Day,
  type Language,
  parseSinglePeriod,
  partsOf,
  type Period,
  isWhole,
} from "@vigencia/dsl";

const DAY_FIRST = /^(?:(\d\d?)[-/.])?(\d\d?)[-/.](\d{4})$/;

/**
 * A typed day, month or year as a file writes it. The day comes first in every language, and a year
 * has four digits. Text that is no date is left as it is, to be refused by whatever reads it.
 */
export function writtenDate(typed: string): string {
  const text = typed.trim();
  const [, day, month, year] = DAY_FIRST.exec(text) ?? [];
  const written = [year, month, day].flatMap((part) => part?.padStart(2, "0") ?? []).join("-");
  return parseSinglePeriod(written) ? written : text;
}

/** The reverse: `2023-05-31` as `31/05/2023`. */
export function typedDate(written: string): string {
  return parseSinglePeriod(written) ? written.split("-").reverse().join("/") : written;
}

const LOCALES: Readonly<Record<Language, string>> = { es: "es-CO", en: "en-GB" };

function dateOf(day: Day): Date {
  const parts = partsOf(day);
  return new Date(Date.UTC(parts.year, parts.month - 1, parts.day));
}

/** "31 de mayo de 2023", "mayo de 2023", or a run of days. Both ends must be finite. */
export function periodInWords(period: Period, language: Language): string {
  const format = new Intl.DateTimeFormat(LOCALES[language], {
    timeZone: "UTC",
    year: "numeric",
    month: isWhole(period, "year") ? undefined : "long",
    day: isWhole(period, "month") ? undefined : "numeric",
  });
  return format.formatRange(dateOf(period.from), dateOf(period.to));
}
