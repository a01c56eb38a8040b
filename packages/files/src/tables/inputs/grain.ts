import { formatDay, type Grain, parseDay, periodAt } from "@vigencia/dsl";

/**
 * A spreadsheet stores a month as its first day, and publishers often date it by its last. Days are
 * read as months, quarters or years only if all are first days, or all are last days.
 */
export function inGrain(periods: readonly string[], per: Grain | undefined): readonly string[] {
  if (per === undefined || per === "day") return periods;
  const days = periods.map(parseDay).filter((day) => day !== undefined);
  const allAt = (end: "from" | "to"): boolean =>
    days.every((day) => periodAt(day, per)[end] === day);
  if (days.length < periods.length || !(allAt("from") || allAt("to"))) return periods;
  return days.map((day) => {
    if (per !== "quarter") return formatDay(day, per);
    const { from, to } = periodAt(day, per);
    return `${formatDay(from, "month")}..${formatDay(to, "month")}`;
  });
}
