import {
  ALWAYS,
  type Entry,
  mapping,
  type Name,
  type Place,
  type Problem,
  scalar,
} from "@vigencia/dsl";
import type { Dates, Holding } from "../../1-bind/bill.js";
import type { BoundCase, Facts } from "../../1-bind/case.js";
import { datesOf, datesOn } from "../../1-bind/dates.js";
import { doubt } from "../../assumptions/assumptions.js";
import { problem as runProblem } from "../../messages.js";
import { problem } from "../messages.js";

/** What a column gives: the row's date, its period, its knowledge date, an option, or a name's value. */
export interface Column {
  readonly role: "on" | "period" | "known" | "option" | "input";
  readonly name: string;
  /** Its heading, if it gives a rule and must agree with it. */
  readonly checkedAs?: string;
  /** Its empty cells stand for rows that leave the name out, as a program's may. */
  readonly isSparse?: boolean;
}

export function checkedColumnsOf(columns: readonly Column[]): Facts["checkedColumns"] {
  const checked = columns.flatMap(({ name, checkedAs }) =>
    checkedAs === undefined ? [] : [[name, checkedAs] as const],
  );
  return checked.length > 0 ? new Map(checked) : undefined;
}

/** A cell as a case would write it, which is empty if it gives nothing, or why it could not be read. */
export type Cell = string | Problem;

/** A row's cells, in the order of the columns, and where each is. */
export interface WrittenRow {
  readonly cells: readonly Cell[];
  readonly places?: readonly Place[];
}

/** An empty cell hides an undated value of a required input: one customer's consumption is no stand-in for another's. */
export function emptyHolding(name: Name, { isSparse }: Column, { inputs }: Facts): Holding {
  const required = name.definitions.every(
    ({ body }) => body.kind === "input" && !body.field.default && !body.field.optional,
  );
  const hides = required && inputs.get(name.name)?.[0]?.period === ALWAYS;
  return { kind: "empty", hides, isMeant: isSparse };
}

/**
 * A row's dates, from its cells of `on` and `period` if it has such columns, or why it has none.
 * Beside a date, a period that cannot be read is a fault only for the rules that ask for it.
 */
export function datesOfCells(
  on: Cell | undefined,
  period: Cell | undefined,
  bound: BoundCase,
): Dates | Problem[] {
  if (typeof on === "object") return [on];
  if (on?.includes("..") && period === undefined) return datesOfCells(undefined, on, bound);
  const [usual] = bound.periods;
  const read = (key: string, text: string, problems: Problem[]): Dates | undefined => {
    const entry: Entry = { key: scalar(key), value: scalar(text) };
    return datesOf(mapping([entry]), bound.billing.exclude, problems);
  };
  const problems: Problem[] = [];
  const dated = on ? read("on", on, problems) : undefined;
  if (problems.length > 0) return problems.map((each) => ({ ...each, rule: "on" }));
  if (period === undefined) {
    if (on === "") return [{ ...problem("missing-input.date", {}), rule: "on" }];
    const date = dated?.on ?? { from: usual!.from, to: usual!.to, grain: usual!.grain };
    const shared = usual?.bill?.dates;
    if (!shared) return datesOn(date);
    const isOwnDate = date.to !== shared.on.to;
    const doubtful = isOwnDate
      ? doubt(runProblem("ambiguous.casePeriod", {}), "period")
      : undefined;
    return { on: date, period: shared.period, doubt: doubtful };
  }
  if (typeof period === "object") problems.push(period);
  else if (!/^\d.*\d$/.test(period)) problems.push(problem("missing-input.period", {}));
  const spanned = problems.length > 0 ? undefined : read("period", period as string, problems);
  if (spanned) return { on: dated?.on ?? spanned.on, period: spanned.period };
  const fault = { ...problems[0]!, rule: "period" };
  return dated ? { ...dated, fault } : [fault];
}
