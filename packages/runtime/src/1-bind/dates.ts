import {
  addDays,
  formatPeriod,
  parsePeriod,
  parseSinglePeriod,
  type Problem,
  scalarAt,
  type Tree,
  type WrittenPeriod,
} from "@vigencia/dsl";
import { doubt, type Doubt } from "../assumptions/assumptions.js";
import { problem } from "../messages.js";
import type { Dates } from "./bill.js";

/** The end of a written period that is not one of its days. */
export type Excluded = "from" | "to";

export function periodOf(tree: Tree, key: string, problems: Problem[]): Dates["on"] | undefined {
  const written = scalarAt(tree, key);
  const period = written && parseSinglePeriod(written.text);
  if (written && !period)
    problems.push(problem("bad-value.date", { key, text: written.text }, written.at));
  return period;
}

function readPeriod(
  tree: Tree,
  exclude: Excluded | undefined,
  problems: Problem[],
): WrittenPeriod | undefined {
  const written = scalarAt(tree, "period");
  if (!written) return undefined;
  const period = parsePeriod(written.text);
  if (!period || !Number.isFinite(period.from) || !Number.isFinite(period.to))
    return void problems.push(problem("bad-value.period", written, written.at));
  if (!exclude || period.grain) return period;
  const from = addDays(period.from, exclude === "from" ? 1 : 0);
  const to = addDays(period.to, exclude === "to" ? -1 : 0);
  if (from <= to) return { from, to };
  const filling = { period: formatPeriod(period), exclude };
  return void problems.push(problem("bad-value.noDays", filling, written.at));
}

let oneDay: Doubt | undefined;

/** A day dates a bill, and does not say how long it is. */
export const doubtOfOneDay = (): Doubt =>
  (oneDay ??= doubt(problem("missing-input.oneDay", {}), "period"));

/** The dates of a bill that has no period of its own. */
export function datesOn(on: Dates["on"]): Dates {
  return { on, period: on, doubt: on.grain === "day" ? doubtOfOneDay() : undefined };
}

/** Reads `on` and `period`, either of which stands for the other. Undefined if there is neither. */
export function datesOf(
  tree: Tree,
  exclude: Excluded | undefined,
  problems: Problem[],
): Dates | undefined {
  const on = periodOf(tree, "on", problems);
  const period = readPeriod(tree, exclude, problems);
  if (!period) return on && datesOn(on);
  const { grain, to } = period;
  return { period, on: on ?? (grain ? { ...period, grain } : { from: to, to, grain: "day" }) };
}

/** The order of an account's bills. */
export function byDate(first: Dates, second: Dates): number {
  return first.on.to - second.on.to || first.period.from - second.period.from;
}
