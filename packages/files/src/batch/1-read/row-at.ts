import { fail, LIMITS } from "@vigencia/dsl";
import type { BoundCase, RowInAccount } from "@vigencia/runtime";
import type { DataSource, TableRow } from "../../tables/table.js";
import { problem } from "../messages.js";
import {
  accountOf,
  faultOf,
  FileRow,
  matchFile,
  type Rows,
  type RowSettings,
  rowsOf,
  surveyFile,
} from "./rows.js";

async function findRow({ table }: Rows, wanted: number): Promise<TableRow> {
  let count = 0;
  for await (const { rows } of table.chunks()) {
    const row = rows.find(({ aside }) => !aside && ++count === wanted);
    if (row) return row;
  }
  return fail(problem("bad-value.row", { row: wanted, count }, { file: table.name }));
}

/** All the rows of an account, or more than one may have. */
async function findAccount(rows: Rows, account: string): Promise<TableRow[]> {
  const found: TableRow[] = [];
  for await (const chunk of rows.table.chunks()) {
    found.push(...chunk.rows.filter((row) => !row.aside && accountOf(rows, row) === account));
    if (found.length > LIMITS.periods) break;
  }
  return found;
}

/** One row of a file, counted from 1 without headings, empty rows and notes, with the others of its account. */
export async function rowAt(
  source: DataSource,
  bound: BoundCase,
  settings: RowSettings,
  wanted: number,
): Promise<RowInAccount & { line: number }> {
  const file = await matchFile(source, bound, settings);
  const rows = rowsOf(file, await surveyFile(file, bound, settings), bound, settings);
  const row = await findRow(rows, wanted);
  const fault = faultOf(rows, row);
  if (fault) fail(fault);
  const account = rows.account === undefined ? undefined : accountOf(rows, row);
  const all = account ? await findAccount(rows, account) : [row];
  return {
    columns: rows.sources.map(({ role, name }) => ({ role, name })),
    rows: all
      .map((each) => new FileRow(rows, each))
      .map(({ cells, places }) => ({ cells, places })),
    index: Math.max(
      0,
      all.findIndex(({ line }) => line === row.line),
    ),
    account,
    line: row.line,
  };
}
