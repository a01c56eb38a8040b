import { type Day, formatDay, parsePeriod, type Period, periodAt } from "@vigencia/dsl";

/** A period for a new row: the one after all the others, as long as the latest of them. */
export function nextPeriod(keys: readonly string[], first: string): string {
  const periods = keys.flatMap((key) => parsePeriod(key) ?? []);
  const endOf = ({ from, to }: Period): Day => (Number.isFinite(to) ? to : from);
  const last = periods.toSorted((a, b) => endOf(a) - endOf(b)).at(-1);
  if (!last) return first;
  const grain = last.grain ?? "year";
  return formatDay(periodAt(endOf(last), grain, 1).from, grain);
}
