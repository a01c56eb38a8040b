import { fail, LIMITS } from "@vigencia/dsl";
import {
  assumptionOf,
  type BoundCase,
  likenessOf,
  needsOfRow,
  type RowInAccount,
} from "@vigencia/runtime";
import type { DataSource, TableRow } from "../../tables/table.js";
import { problem } from "../messages.js";
import { type Billed, billedIn } from "./billed.js";
import { ColumnDoubts } from "./doubts.js";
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
import { statedOf } from "./stated.js";

async function findRow({ table }: Rows, wanted: number): Promise<TableRow> {
  let count = 0;
  for await (const { rows } of table.chunks()) {
    const row = rows.find(({ aside }) => !aside && ++count === wanted);
    if (row) return row;
  }
  return fail(problem("bad-value.row", { row: wanted, count }, { file: table.name }));
}

/** All the rows of an account, or more than one may have, and whether another account is written almost alike. */
async function findAccount(
  rows: Rows,
  account: string,
): Promise<{ all: TableRow[]; hasLookalike: boolean }> {
  const all: TableRow[] = [];
  const likeness = likenessOf(account);
  let hasLookalike = false;
  for await (const chunk of rows.table.chunks()) {
    for (const row of chunk.rows.filter(({ aside }) => !aside)) {
      const own = accountOf(rows, row);
      if (own === account) all.push(row);
      else hasLookalike ||= likenessOf(own) === likeness;
    }
    if (all.length > LIMITS.periods) break;
  }
  return { all, hasLookalike };
}

/** A row of a file, with its account's other rows. */
export interface FoundRow extends RowInAccount {
  readonly line: number;
  /** For each of `rows`. */
  readonly billed: readonly Billed[];
}

/** One row of a file, counted from 1 without headings, empty rows and notes, with the others of its account. */
export async function rowAt(
  source: DataSource,
  bound: BoundCase,
  settings: RowSettings,
  wanted: number,
): Promise<FoundRow> {
  const file = await matchFile(source, bound, settings);
  const rows = rowsOf(file, await surveyFile(file, bound, settings), bound, settings);
  const row = await findRow(rows, wanted);
  const fault = faultOf(rows, row);
  if (fault) fail(fault);
  const account = rows.account === undefined ? undefined : accountOf(rows, row);
  const { all, hasLookalike } = account
    ? await findAccount(rows, account)
    : { all: [row], hasLookalike: false };
  const found = {
    columns: rows.sources.map(({ role, name, checkedAs }) => ({ role, name, checkedAs })),
    rows: all
      .map((each) => new FileRow(rows, each))
      .map(({ cells, places }) => ({ cells, places })),
    index: Math.max(
      0,
      all.findIndex(({ line }) => line === row.line),
    ),
    account,
    hasLookalike,
  };
  const doubts = new ColumnDoubts(rows, [{ bound, columns: rows.sources }], settings);
  await doubts.checkDates();
  await doubts.check(needsOfRow(bound, found));
  const assumed = [...rows.assumed, ...doubts.settled].map(assumptionOf);
  return {
    ...found,
    stated: [...statedOf(rows, bound.facts.graph, settings), ...assumed],
    line: row.line,
    billed: all.map((each) => billedIn(rows, each)),
  };
}
