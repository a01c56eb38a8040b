import {
  child,
  fail,
  fieldsOf,
  type Mapping,
  mapping,
  type Name,
  type Problem,
  scalar,
  scalarAt,
  withChild,
} from "@vigencia/dsl";
import { withDatesDown } from "./across.js";
import { cellReader, scalarOfCell } from "../cells/cells.js";
import { combined, oneEach, type Reading } from "./combine.js";
import { secondsOf } from "../cells/dates.js";
import { type Dating, findDating, periodReader } from "../layout/dating.js";
import { dataRowsOf, Faults, hasValues } from "./faults.js";
import { findGrid } from "./grid.js";
import { headingMatcher } from "../layout/headings.js";
import { problem } from "../messages.js";
import { momentOf, timeColumns } from "./moments.js";
import { valueText } from "../cells/no-value.js";
import { splitNumber } from "../cells/numbers.js";
import { cellOf, isValue } from "../layout/row-shape.js";
import { columnHeaded, headingsOf, listed, mappedIn, notationOf, openNamed } from "./settings.js";
import type { DataSource, Table, TableRow } from "../table.js";

/** Where a series lies in a table. */
interface Shape {
  /** The columns that hold its values, and those that show how the file writes numbers. */
  readonly values: number[];
  readonly numbers: number[];
  readonly dating: Dating;
  /** The columns that hold a time of day. */
  readonly times: number[];
  readonly monthAt?: (row: TableRow, column: number) => string | undefined;
}

const single = (column: number): Dating => ({ kind: "single", columns: [column] });

function statedDating(table: Table, settings: Mapping): Dating | undefined {
  const mapped = mappedIn(settings);
  const stray = mapped.find(({ name }) => name.text !== "on")?.name;
  if (stray)
    fail(problem("bad-value.setting", { key: "map", example: "map: { on: Fecha }" }, stray.at));
  return mapped[0] && single(columnHeaded(table, mapped[0].heading));
}

/** With no heading to go by, the dates are in the first column that holds any. */
function firstDated(rows: readonly TableRow[]): Dating {
  return single(
    Math.max(
      0,
      rows[0]!.cells.findIndex((cell) => isValue(cell.trim())),
    ),
  );
}

function findShape(
  table: Table,
  rows: readonly TableRow[],
  settings: Mapping,
  name: Name,
  isNamed: (heading: string) => boolean,
): Shape {
  const [stated, column] = [statedDating(table, settings), scalarAt(settings, "column")];
  const headings = headingsOf(table);
  const chosen = column && columnHeaded(table, column);
  const taken = (each: number): boolean =>
    chosen === undefined ? isNamed(headings[each]!) : each === chosen;
  const found = stated ?? findDating(table, taken) ?? firstDated(rows);
  const undated = [...headings.keys()].filter((each) => !found.columns.includes(each));
  // An hour from 23:00 to midnight belongs to the day on which it begins.
  const start = found.columns[0]!;
  const isHourly =
    found.kind === "span" &&
    new Set(rows.map((row) => secondsOf(cellOf(row, start)) ?? 0)).size > 1;
  const dating = isHourly ? single(start) : found;
  const times = timeColumns(
    table,
    undated.length > 1 ? undated.filter((each) => !taken(each)) : [],
  );
  const free = undated.filter((each) => !times.includes(each));
  const filled = free.filter((each) => hasValues(rows, each));
  const numbers = filled.filter((each) =>
    rows.some(
      ({ cells, kinds }) => kinds?.[each] === "error" || splitNumber(valueText(cells[each])),
    ),
  );
  // A series whose figures are not out yet must not give way to its neighbour.
  const isAwaited = (each: number): boolean =>
    !filled.includes(each) && rows.some((row) => /[^-–—\s]/.test(cellOf(row, each)));
  const figures = free.filter((each) => numbers.includes(each) || isAwaited(each));
  const candidates = [free.filter(taken), name.type.kind === "number" ? figures : [], filled];
  const values = candidates.find(({ length }) => length > 0) ?? [];
  if (values.length < 2) return { values, numbers, dating, times };
  const names = values.map((each) => headings[each]!);
  const filling = { name: name.name, headings: listed(names), example: JSON.stringify(names[0]) };
  return fail(problem("ambiguous.columns", filling, table.placeOf(table.heading, values[1]!)));
}

/** Finds the series in a file of any shape: dates down, dates across, or a grid of months and years. */
function locate(
  table: Table,
  rows: readonly TableRow[],
  settings: Mapping,
  name: Name,
  isNamed: (heading: string) => boolean,
): Shape & { table: Table; rows: readonly TableRow[] } {
  const column = scalarAt(settings, "column");
  const grid = column || child(settings, "map") ? undefined : findGrid(table, rows);
  if (grid) {
    const { columns, side, monthAt } = grid;
    const dating = single(side);
    return { table, rows, values: columns, numbers: columns, dating, times: [], monthAt };
  }
  const picks = headingMatcher([{ name: column?.text ?? "", aliases: [] }]);
  const isWanted = column ? (text: string): boolean => picks(text).length > 0 : isNamed;
  // With `column: 2020`, a grid gives that year's column.
  const across = table.datesAcross && !(column && isValue(column.text));
  const upright = across ? withDatesDown(table, rows, isWanted) : { table, rows };
  return { ...upright, ...findShape(upright.table, upright.rows, settings, name, isNamed) };
}

/** A file of dated values, as the `{ values, fill }` of a case. */
export async function readSeries(
  settings: Mapping,
  name: Name,
  { units, isNamed }: { units: readonly string[]; isNamed: (heading: string) => boolean },
  upload?: DataSource,
): Promise<Mapping> {
  const opened = await openNamed(settings, upload, { knows: isNamed, units });
  const empty = (): never => fail(problem("bad-value.noRows", {}, { file: opened.name }));
  const data = await dataRowsOf(opened);
  if (data.length === 0) empty();
  const shape = locate(opened, data, settings, name, isNamed);
  const { table, rows, values, numbers, dating, times, monthAt } = shape;
  const notation = await notationOf(settings, table, {
    numbers: name.type.kind === "number" ? numbers : [],
    dates: [...(monthAt ? [] : dating.columns), ...(name.type.kind === "date" ? values : [])],
  });
  const periodOf = periodReader(dating, notation);
  const side = dating.columns[0]!;
  const periodAt = (row: TableRow, column: number): string | Problem =>
    monthAt
      ? (monthAt(row, column) ?? problem("bad-value.date", { text: row.cells[side] ?? "" }))
      : periodOf(row) || problem("bad-value.undated", {});

  const unit = scalarAt(settings, "unit")?.text;
  const faults = new Faults();
  const readings: Reading[] = [];
  const fields = fieldsOf(name);
  for (const column of values) {
    const read = cellReader(name.type, table, column, { notation, unit, units, fields });
    for (const row of rows) {
      const [at, dateAt] = [table.placeOf(row, column), table.placeOf(row, side)];
      const cell = row.cells[column] ?? "";
      const text = faults.take(read(cell, row.kinds?.[column]), at);
      // A row with no value is a gap only if it is dated. Otherwise its cells may have run together.
      const dated = text || (text === "" && valueText(row.cells[side]));
      const period = dated ? faults.take(periodAt(row, column), dateAt) : undefined;
      if (!period) continue;
      const value = scalarOfCell(cell, text!, name.type, notation, at);
      readings.push({ period, periodAt: dateAt, moment: momentOf(row, side, times), value });
    }
  }
  faults.failIfAny();
  const how = scalarAt(settings, "combine");
  const entries = how ? combined(readings, name, how) : oneEach(readings, name);
  if (entries.length === 0) empty();
  return withChild(
    mapping([{ key: scalar("values"), value: mapping(entries) }], settings.at),
    "fill",
    child(settings, "fill"),
  );
}
