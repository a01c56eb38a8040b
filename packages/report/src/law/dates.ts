import { type Day, isWhole, type Language, partsOf, type Period } from "@vigencia/dsl";
import { phrase } from "./messages.js";

const monthName = (month: number, language: Language): string =>
  phrase("months")[language].split(" ")[month - 1] ?? "";

/** "1 de enero de 2027". */
export function dayInWords(date: Day, language: Language): string {
  const { year, month, day } = partsOf(date);
  return phrase("day", { day, month: monthName(month, language), year })[language];
}

/** "desde el 1 de enero de 2027 hasta el 30 de junio de 2027". */
export function termInWords({ from, to }: Period, language: Language): string {
  const ends = [
    ...(Number.isFinite(from) ? [phrase("from", { day: dayInWords(from, language) })] : []),
    ...(Number.isFinite(to) ? [phrase("until", { day: dayInWords(to, language) })] : []),
  ];
  return ends.map((end) => end[language]).join(" ") || phrase("atAllTimes")[language];
}

/** A day, a month or a year by its name, and any other period by its ends. */
export function periodInWords(period: Period, language: Language): string {
  const { from, to } = period;
  if (!Number.isFinite(to - from)) return termInWords(period, language);
  if (from === to) return dayInWords(from, language);
  const first = partsOf(from);
  const last = partsOf(to);
  if (first.year === last.year && isWhole(period, "year")) return String(first.year);
  if (first.year === last.year && first.month === last.month && isWhole(period, "month"))
    return phrase("month", { month: monthName(first.month, language), year: first.year })[language];
  return termInWords(period, language);
}
