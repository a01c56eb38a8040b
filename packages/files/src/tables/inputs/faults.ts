import { fail, failIfAny, LIMITS, type Place, type Problem } from "@vigencia/dsl";
import { phrase, problem } from "../messages.js";
import { valueText } from "../cells/no-value.js";
import type { Table, TableRow } from "../table.js";

const SHOWN = 3;

/** A file's faults. One mistake in every row is one cause, and needs only a few examples. */
export class Faults {
  private readonly first: Problem[] = [];
  private readonly messages = new Set<string>();
  private more = 0;

  add(fault: Problem, at: Place | undefined = fault.at): void {
    if (this.first.length === SHOWN || this.messages.has(fault.message.en)) this.more++;
    else {
      this.first.push({ ...fault, at });
      this.messages.add(fault.message.en);
    }
  }

  /** What a reader gave for a cell, or undefined if that was a fault. */
  take(read: string | Problem, at: Place): string | undefined {
    return typeof read === "string" ? read : void this.add(read, at);
  }

  failIfAny(): void {
    const { first, more } = this;
    failIfAny(
      first.map((fault) =>
        more > 0 && fault === first.at(-1)
          ? { ...fault, message: phrase("more", { message: fault.message, count: more }) }
          : fault,
      ),
    );
  }
}

/** All the data of a table. @throws VigenciaError if some row cannot be split into its cells. */
export async function dataRowsOf(table: Table): Promise<TableRow[]> {
  const faults = new Faults();
  const data: TableRow[] = [];
  const most = LIMITS.heldTable;
  let [cells, characters] = [0, 0];
  for await (const { rows } of table.chunks())
    for (const row of rows) {
      if (row.fault) faults.add(row.fault);
      else if (!row.aside) data.push(row);
      if (row !== data.at(-1)) continue;
      cells += row.cells.length;
      for (const cell of row.cells) characters += cell.length;
      if (data.length > most.rows || cells > most.cells || characters > most.characters)
        fail(problem("limit.held", most, { file: table.name, line: row.line }));
    }
  faults.failIfAny();
  return data;
}

/** Why a row is none of its own, if all that is read of it in `columns` is merged with the row above. */
export function mergedAway(
  table: Table,
  row: TableRow,
  columns: readonly number[],
): Problem | undefined {
  const { fromAbove, cells } = row;
  if (!fromAbove) return undefined;
  const filled = columns.filter((column) => cells[column]);
  return filled.length > 0 && filled.every((column) => fromAbove.includes(column))
    ? problem("ambiguous.merged", {}, table.placeOf(row, filled[0]!))
    : undefined;
}

export const hasValues = (rows: readonly TableRow[], column: number): boolean =>
  rows.some(({ cells }) => valueText(cells[column]));
