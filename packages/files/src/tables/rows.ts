import {
  type Entry,
  fail,
  type List,
  mapping,
  type Mapping,
  type Position,
  scalar,
} from "@vigencia/dsl";
import { cellReader } from "./cells.js";
import { type Columns, matchColumns, type Wanted } from "./columns.js";
import { periodReader } from "./dating.js";
import { dataRowsOf, Faults } from "./faults.js";
import { inGrain } from "./grain.js";
import { problem } from "./messages.js";
import type { Notation } from "./notation.js";
import { notationOf, openNamed } from "./settings.js";
import type { DataSource, Table, TableRow } from "./table.js";

/** Each row's `on`. Days stand for months only if every name that is given is monthly. */
function datesOf(
  table: Table,
  rows: readonly TableRow[],
  { named, dating }: Columns,
  { needed }: Wanted,
  notation: Notation,
  faults: Faults,
): Entry[] {
  if (!dating) return [];
  const read = periodReader(dating, notation);
  const placeOf = (row: TableRow): Position => table.placeOf(row, dating.columns[0]!);
  const periods = rows.map((row) => faults.take(read(row), placeOf(row)) ?? "");
  const given = [...named.values()].filter(({ name }) => !needed.includes(name));
  const per = given.every((each) => each.per === given[0]!.per) ? given[0]?.per : undefined;
  const key = scalar("on", placeOf(table.heading));
  return inGrain(periods, per).map((period, index) => {
    const at = placeOf(rows[index]!);
    // An empty cell would otherwise make the row hold on every day.
    if (read(rows[index]!) === "") faults.add(problem("bad-value.undated", {}, at));
    return { key, value: scalar(period, at) };
  });
}

/** A table's or a lookup's rows, as a case writes them. Empty cells are left out. */
export async function readRows(
  settings: Mapping,
  wanted: Wanted,
  units: readonly string[],
  upload?: DataSource,
): Promise<List> {
  const table = await openNamed(settings, upload, (heading) => wanted.matches(heading).length > 0);
  const rows = await dataRowsOf(table);
  const columns = matchColumns(table, rows, settings, wanted);
  // A table may be empty. An empty lookup would let every default step in with no warning.
  if (wanted.dated && rows.length === 0)
    fail(problem("bad-value.noRows", {}, { file: table.name }));
  const holding = (kind: string): number[] =>
    [...columns.named].filter(([, { type }]) => type.kind === kind).map(([column]) => column);
  const notation = await notationOf(settings, table, {
    numbers: holding("number"),
    dates: [...holding("date"), ...(columns.dating?.columns ?? [])],
  });
  const readers = [...columns.named].map(([column, { name, type }]) => ({
    column,
    key: scalar(name, table.placeOf(table.heading, column)),
    read: cellReader(type, table.heading.cells[column]!, notation, { units }),
  }));
  const faults = new Faults();
  const dates = datesOf(table, rows, columns, wanted, notation, faults);
  const items = rows.map((row, index) => {
    const entries = readers.flatMap(({ column, key, read }) => {
      const at = table.placeOf(row, column);
      const text = faults.take(read(row.cells[column] ?? "", row.kinds?.[column]), at);
      return text ? [{ key, value: scalar(text, at) }] : [];
    });
    return mapping([...dates.slice(index, index + 1), ...entries], {
      file: table.name,
      line: row.line,
    });
  });
  faults.failIfAny();
  return { kind: "list", items, at: { file: table.name } };
}
