import { addDays, formatDay, parsePeriod } from "@vigencia/dsl";
import { detached } from "@vigencia/runtime";
import type { TableRow } from "../../tables/table.js";
import { columnHeaded, columnsHeaded } from "../1-read/columns.js";
import type { Rows } from "../1-read/rows.js";

/** Gives one of the keys of a row's group, from the column at `at`. */
export interface Grouper {
  readonly at: number;
  readonly keyOf: (row: TableRow) => string;
}

const LENGTHS: Readonly<Record<string, number>> = { year: 4, month: 7, on: 10 };

/** A row's date as it is written, or else the last day of its period. */
function dateIn(cell: string, exclude: string | undefined): string {
  const last = cell.includes("..") ? parsePeriod(cell)?.to : undefined;
  if (last === undefined || !Number.isFinite(last)) return cell;
  return formatDay(addDays(last, exclude === "to" ? -1 : 0));
}

export const isDated = ({ sources }: Pick<Rows, "sources">): boolean =>
  sources.some(({ role }) => role === "on" || role === "period");

export function grouperOf(
  { table, sources, readers }: Rows,
  by: string,
  exclude: string | undefined,
): Grouper {
  const dated = Object.hasOwn(LENGTHS, by) && isDated({ sources });
  const [headed] = columnsHeaded(table, by);
  const source = sources.findIndex(({ role, name, at }) =>
    dated
      ? role === "on" || role === "period"
      : headed === undefined
        ? name === by
        : at.length === 1 && at[0] === headed,
  );
  const read = readers[source];
  const at = sources[source]?.at[0] ?? columnHeaded(table, by);
  const dates = new Map<string, string>();
  const keyOf = (row: TableRow): string => {
    const cell = read?.(row);
    if (typeof cell !== "string") return (row.cells[at] ?? "").trim();
    if (!dated) return cell;
    if (!dates.has(cell)) dates.set(detached(cell), dateIn(cell, exclude).slice(0, LENGTHS[by]));
    return dates.get(cell)!;
  };
  return { at, keyOf };
}
