import { type BlindSpots, blindSpotsInRow, type RowsRun } from "@vigencia/runtime";
import type { TableRow } from "../tables/table.js";
import { FileRow, type Rows } from "./1-read/rows.js";

/** How many kinds of row are computed again: where some result moved, and where none did. */
const MOST_PROBED = { moved: 4, unmoved: 200 };

/** Rows are of one kind if they have the same month, texts and empty cells. */
function kindOf({ cells }: FileRow, { sources }: Rows): string {
  return cells
    .map((cell, at) => {
      if (typeof cell !== "string") return "?";
      if (sources[at]!.dating) return cell.slice(-10).slice(0, 7);
      return /^-?\d\d|\./.test(cell) ? "#" : cell;
    })
    .join("|");
}

/** One row of each of the first kinds, and the row with the latest date, which a new rule is likeliest to reach. */
async function probesOf(rows: Rows, hasMoved: boolean): Promise<TableRow[]> {
  const most = hasMoved ? MOST_PROBED.moved : MOST_PROBED.unmoved;
  const dated = rows.sources.findIndex(({ role }) => role === "on" || role === "period");
  const kinds = new Map<string, TableRow>();
  let latest: { date: string; row: TableRow } | undefined;
  for await (const chunk of hasMoved ? [{ rows: rows.table.sample }] : rows.table.chunks())
    for (const row of chunk.rows.filter(({ aside }) => !aside)) {
      if (kinds.size < most) kinds.set(kindOf(new FileRow(rows, row), rows), row);
      const date = rows.readers[dated]?.(row);
      if (typeof date === "string" && date > (latest?.date ?? "")) latest = { date, row };
    }
  return [...new Set([...kinds.values(), ...(latest ? [latest.row] : [])])];
}

/** The given values that hide a change from some row, and the options that are in effect for none. */
export async function blindSpotsInFile(
  rows: Rows,
  runs: readonly RowsRun[],
  hasMoved: boolean,
): Promise<BlindSpots> {
  const found = (await probesOf(rows, hasMoved)).flatMap(
    (row) =>
      blindSpotsInRow(runs, [new FileRow(rows, row), new FileRow(rows, row, rows.second)]) ?? [],
  );
  const isAlwaysDormant = ({ option }: BlindSpots["dormant"][number]): boolean =>
    found.every(({ dormant }) => dormant.some((each) => each.option === option));
  return {
    shadowed: [...new Set(found.flatMap(({ shadowed }) => shadowed))],
    dormant: hasMoved ? [] : (found.at(-1)?.dormant.filter(isAlwaysDormant) ?? []),
  };
}
