import { child, fail, type Mapping, type Name, scalarAt } from "@vigencia/dsl";
import type { Dating } from "../layout/dating.js";
import { headingMatcher } from "../layout/headings.js";
import { isValue } from "../layout/row-shape.js";
import { problem } from "../messages.js";
import type { Table, TableRow } from "../table.js";
import { withDatesDown } from "./across.js";
import { findGrid } from "./grid.js";
import { hoursAcross, withUnitOfTitle } from "./hours.js";
import { rowsWhere } from "./keys.js";
import { type Moment, timeColumns } from "./moments.js";
import { columnHeaded, headingsOf, ignoredIn, mappedIn } from "./settings.js";
import { datingOfSeries, type StatedDates } from "./validity.js";
import { onlyColumn, unnamedColumn } from "./value-column.js";

/** What the rulebook says of a series, and of the names beside it. */
export interface WantedSeries {
  readonly name: Name;
  readonly units: readonly string[];
  /** Whether a heading stands for the series. */
  readonly isNamed: (heading: string) => boolean;
  /** Whether a heading stands for one of the rulebook's texts or whole numbers. */
  readonly namesKey: (heading: string) => boolean;
}

/** Where a series lies in a table. */
export interface Shape {
  readonly table: Table;
  readonly rows: readonly TableRow[];
  /** The columns that hold its values. */
  readonly values: number[];
  readonly dating: Dating;
  /** The columns that hold a time of day. */
  readonly times: number[];
  /** Those that nothing reads, and that the case does not name. */
  readonly unread: number[];
  /** By column, where the hours run across. */
  readonly hours?: ReadonlyMap<number, Moment>;
  readonly monthAt?: (row: TableRow, column: number) => string | undefined;
}

function statedDates(table: Table, settings: Mapping): StatedDates {
  const stated: StatedDates = {};
  for (const { name, heading } of mappedIn(settings)) {
    if (name.text !== "on" && name.text !== "from" && name.text !== "to")
      fail(problem("bad-value.setting", { key: "map", example: "map: { on: Fecha }" }, name.at));
    stated[name.text] = columnHeaded(table, heading);
  }
  return stated;
}

/** `settled` are the columns that the case has dealt with. */
function shapeDown(
  table: Table,
  rows: readonly TableRow[],
  settings: Mapping,
  { name, units, isNamed }: WantedSeries,
  settled: readonly number[],
): Shape {
  const stated = statedDates(table, settings);
  const column = scalarAt(settings, "column");
  const headings = headingsOf(table);
  const chosen = column && columnHeaded(table, column);
  const isWanted = (each: number): boolean =>
    chosen === undefined ? isNamed(headings[each] ?? "") : each === chosen;
  const taken = (each: number): boolean => isWanted(each) || settled.includes(each);
  const dating = datingOfSeries(table, rows, stated, taken, child(settings, "fill") !== undefined);
  const undated = [...headings.keys()].filter(
    (each) => !dating.columns.includes(each) && !settled.includes(each),
  );
  const named = onlyColumn(table, undated.filter(isWanted), name);
  const hours = named === undefined ? hoursAcross(table, undated) : undefined;
  if (hours) {
    const unread = undated.filter((each) => !hours.has(each));
    const values = [...hours.keys()];
    return {
      table: withUnitOfTitle(table, hours, units),
      rows,
      values,
      dating,
      times: [],
      unread,
      hours,
    };
  }
  const times = timeColumns(
    table,
    undated.length > 1 ? undated.filter((each) => each !== named) : [],
  );
  const free = undated.filter((each) => !times.includes(each));
  const found = named ?? unnamedColumn(table, rows, free, name, units);
  const unread = free.filter((each) => each !== found);
  return { table, rows, values: found === undefined ? [] : [found], dating, times, unread };
}

/** Finds the series in a file of any shape: dates down, dates across, hours across, or a grid of months and years. */
export function findShape(
  table: Table,
  all: readonly TableRow[],
  settings: Mapping,
  wanted: WantedSeries,
): Shape {
  const { rows, columns: picking } = rowsWhere(table, all, settings);
  const settled = [...picking, ...ignoredIn(table, settings)];
  const column = scalarAt(settings, "column");
  const grid = column || child(settings, "map") ? undefined : findGrid(table, rows);
  if (grid) {
    const { columns, side, monthAt } = grid;
    const dating: Dating = { kind: "single", columns: [side] };
    const unread = [...table.heading.cells.keys()].filter(
      (each) => ![side, ...columns, ...settled].includes(each),
    );
    return { table, rows, values: columns, dating, times: [], unread, monthAt };
  }
  // With `column: 2020`, a grid gives that year's column.
  if (!table.datesAcross || (column && isValue(column.text)))
    return shapeDown(table, rows, settings, wanted, settled);
  const picks = headingMatcher([{ name: column?.text ?? "", aliases: [] }], wanted.units);
  const isWanted = column ? (text: string): boolean => picks(text).length > 0 : wanted.isNamed;
  const upright = withDatesDown(table, rows, isWanted);
  return shapeDown(upright.table, upright.rows, settings, wanted, []);
}
