import { fail, type Graph } from "@vigencia/dsl";
import type { Column } from "@vigencia/runtime";
import { columnsOfEnd, type Dating, findDating } from "../../tables/layout/dating.js";
import type { Table } from "../../tables/table.js";
import { problem } from "../messages.js";

/** A column of dates, or the several that make up a date or a period. */
export interface DateSource extends Column {
  readonly at: readonly number[];
  readonly dating: Dating;
}

/** What a row's period is called in `--map`: as a whole, or by either of its ends. */
const PARTS: ReadonlyMap<string, "period" | "from" | "to"> = new Map([
  ["period", "period"],
  ["period_start", "from"],
  ["period_end", "to"],
  ["from", "from"],
  ["to", "to"],
]);

/** The part of a period that a name stands for, unless it is the rulebook's own. */
export function periodPartOf(name: string, { names, options }: Graph): string | undefined {
  return names.has(name) || options.has(name) ? undefined : PARTS.get(name);
}

/** What the user and the other sources have made of a file's columns. */
export interface Claims {
  /** By `on`, `period`, `from` and `to`: the column that the user named. */
  readonly mapped: ReadonlyMap<string, number>;
  /** Those that are not to be read, or are figures billed. */
  readonly dismissed: ReadonlySet<number>;
  /** Those, and all that give something. */
  readonly taken: ReadonlySet<number>;
}

function sourceOf(role: "on" | "period", dating: Dating): DateSource {
  return { role, name: role, at: dating.columns, dating };
}

function periodSource(
  table: Table,
  mapped: Claims["mapped"],
  isFree: (column: number) => boolean,
): DateSource | undefined {
  const whole = mapped.get("period");
  if (whole !== undefined) return sourceOf("period", { kind: "single", columns: [whole] });
  const [from, to] = (["from", "to"] as const).map((end) => {
    const [only, other] = columnsOfEnd(table, end).filter(isFree);
    return mapped.get(end) ?? (other === undefined ? only : undefined);
  });
  if (from !== undefined && to !== undefined)
    return sourceOf("period", { kind: "span", columns: [from, to] });
  if (mapped.has("from") || mapped.has("to"))
    fail(
      problem("missing-input.end", { end: from === undefined ? "from" : "to" }, { file: "--map" }),
    );
  return undefined;
}

/** The columns that give a row's date and its period. */
export function dateSources(table: Table, { mapped, dismissed, taken }: Claims): DateSource[] {
  const on = mapped.get("on");
  // Beside a date, a column may give both an input and an end of the period.
  const isFree = (column: number): boolean => !(on === undefined ? taken : dismissed).has(column);
  const period = periodSource(table, mapped, isFree);
  const dating: Dating | undefined =
    on === undefined
      ? findDating(table, (column) => taken.has(column) || period?.at.includes(column) === true)
      : { kind: "single", columns: [on] };
  const dated = dating && dating.kind !== "span" ? [sourceOf("on", dating)] : [];
  return period ? [...dated, period] : dated;
}
