// What the columns that are not read hold, over all the rows.
import { valueText } from "../../tables/cells/no-value.js";
import type { Table, TableRow } from "../../tables/table.js";

/** A column's different values, up to this many, tell what kind it is. */
const ENOUGH = 40;

/** A longer cell is left out of the patterns, which have a limit of their own. */
const LONGEST_KNOWN = 200;

/** A column that is not read, with the first of its different values. */
export interface UnreadColumn {
  readonly at: number;
  readonly heading: string;
  readonly values: readonly string[];
}

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/** Matches the cells of a text file that are already known. */
function patternOf(cells: ReadonlySet<string>, delimiter: string): string {
  const plain = [...cells].filter((cell) => cell.length <= LONGEST_KNOWN && !/["\r\n]/.test(cell));
  const bare = plain.filter((cell) => !cell.includes(delimiter));
  return `(?:"(?:${plain.map(escaped).join("|")})"|${bare.map(escaped).join("|")})`;
}

/** Reads on only while some column has few values, and passes over the lines that show nothing new. */
export async function surveyUnread(
  table: Table,
  columns: readonly number[],
): Promise<UnreadColumn[]> {
  const seen = new Map(columns.map((column) => [column, new Set([""])]));
  const open = new Map(seen);
  const note = (rows: readonly TableRow[]): void => {
    for (const { cells, aside } of rows)
      for (const [column, known] of aside ? [] : open)
        if (known.add(cells[column] ?? "").size > ENOUGH) open.delete(column);
  };
  const dull = (): Map<number, string> =>
    new Map(
      [...open].map(([column, known]) => [column, patternOf(known, table.dialect!.delimiter)]),
    );
  note(table.sample);
  if (open.size > 0)
    for await (const { rows } of table.chunks({ dull })) {
      note(rows);
      if (open.size === 0) break;
    }
  return [...seen].map(([at, cells]) => ({
    at,
    heading: table.heading.cells[at]!.trim(),
    values: [...new Set([...cells].map(valueText))].filter(Boolean),
  }));
}
