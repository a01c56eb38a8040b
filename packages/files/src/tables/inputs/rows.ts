import {
  child,
  type Entry,
  fail,
  type List,
  type Mapping,
  mapping,
  type Position,
  type Scalar,
  scalar,
  suggest,
} from "@vigencia/dsl";
import { cellReader } from "../cells/cells.js";
import { type Columns, matchColumns, type Wanted } from "./columns.js";
import { periodReader } from "../layout/dating.js";
import { dataRowsOf, Faults, mergedAway } from "./faults.js";
import { inGrain } from "./grain.js";
import { problem } from "../messages.js";
import { momentReader, timeColumns } from "./moments.js";
import type { Notation } from "../cells/notation.js";
import { cellOf } from "../layout/row-shape.js";
import { notationOf, openNamed, spellingsIn } from "./settings.js";
import type { DataSource, Table, TableRow } from "../table.js";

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

/** Rows of one key and day at different times would pass for repeats of one row. */
function refusePartsOfDays(
  table: Table,
  rows: readonly TableRow[],
  { named, dating }: Columns,
  { needed }: Wanted,
  dates: readonly Entry[],
): void {
  if (!dating) return;
  const keys = [...named].filter(([, { name }]) => needed.includes(name));
  const unread = [...table.heading.cells.keys()].filter(
    (column) => !named.has(column) && !dating.columns.includes(column),
  );
  const momentOf = momentReader(table, rows, dating.columns[0]!, timeColumns(table, unread));
  const moments = new Map<string, string>();
  for (const [index, row] of rows.entries()) {
    const { text: period, at } = dates[index]!.value as Scalar;
    const key = JSON.stringify([period, ...keys.map(([column]) => cellOf(row, column))]);
    const { text } = momentOf(row);
    if ((moments.get(key) ?? text) !== text)
      fail(problem("ambiguous.partsInLookup", { period }, at));
    moments.set(key, text);
  }
}

/** A table's or a lookup's rows, as a case writes them. Empty cells are left out, but for a lookup's values, so that a run can point at them. */
export async function readRows(
  settings: Mapping,
  wanted: Wanted,
  units: readonly string[],
  upload?: DataSource,
): Promise<List> {
  const knows = (heading: string): boolean =>
    wanted.matches(heading).length + wanted.labelled(heading).length > 0;
  const table = await openNamed(settings, upload, { knows, units, isKeyed: wanted.dated });
  if (table.datesAcross) fail(problem("syntax.datesAcross", {}, table.placeOf(table.heading, 0)));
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
  const spellings = spellingsIn(settings);
  const names = [...columns.named.values()].map(({ name }) => name);
  for (const name of [...spellings.keys()].filter((each) => !names.includes(each))) {
    const filling = { name, suggestion: suggest(name, names) };
    fail(problem("unknown-name.spelt", filling, child(settings, "values")!.at));
  }
  const readers = [...columns.named].map(([column, { name, type, fields }]) => ({
    column,
    key: scalar(name, table.placeOf(table.heading, column)),
    read: cellReader(type, table, column, {
      notation,
      units,
      fields,
      spellings: spellings.get(name),
      keepsMarks: wanted.needed.includes(name),
    }),
  }));
  const faults = new Faults();
  const dates = datesOf(table, rows, columns, wanted, notation, faults);
  const items = rows.map((row, index) => {
    // A lookup's row that is repeated does no harm, whereas a table's counts twice.
    const repeat = wanted.dated ? undefined : mergedAway(table, row, [...columns.named.keys()]);
    if (repeat) faults.add(repeat);
    const entries = readers.flatMap(({ column, key, read }) => {
      const at = table.placeOf(row, column);
      const cell = row.cells[column] ?? "";
      const text = faults.take(read(cell, row.kinds?.[column]), at);
      const isKept = text === "" && wanted.dated && !wanted.needed.includes(key.text);
      return text || isKept ? [{ key, value: scalar(text, at) }] : [];
    });
    return mapping([...dates.slice(index, index + 1), ...entries], {
      file: table.name,
      line: row.line,
    });
  });
  faults.failIfAny();
  refusePartsOfDays(table, rows, columns, wanted, dates);
  return { kind: "list", items, at: { file: table.name } };
}
