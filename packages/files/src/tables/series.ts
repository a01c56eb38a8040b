import {
  child,
  type Entry,
  equalValues,
  fail,
  mapping,
  type Mapping,
  type Name,
  type Problem,
  readLiteral,
  type Scalar,
  scalar,
  scalarAt,
  withChild,
} from "@vigencia/dsl";
import { cellReader } from "./cells.js";
import { type Dating, findDating, periodReader } from "./dating.js";
import { dataRowsOf, Faults, hasValues } from "./faults.js";
import { inGrain } from "./grain.js";
import { findGrid } from "./grid.js";
import { isValue } from "./layout.js";
import { phrase, problem } from "./messages.js";
import { splitNumber } from "./numbers.js";
import { columnHeaded, headingsOf, listed, mappedIn, notationOf, openNamed } from "./settings.js";
import type { DataSource, Table, TableRow } from "./table.js";

/** Where a series lies in a table. */
interface Shape {
  /** The columns that hold its values, and those that show how the file writes numbers. */
  readonly values: number[];
  readonly numbers: number[];
  readonly dating: Dating;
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
  const grid = stated || column ? undefined : findGrid(table, rows);
  if (grid) {
    const { columns, side, monthAt } = grid;
    return { values: columns, numbers: columns, dating: single(side), monthAt };
  }
  const headings = headingsOf(table);
  const chosen = column && columnHeaded(table, column);
  const taken = (each: number): boolean =>
    chosen === undefined ? isNamed(headings[each]!) : each === chosen;
  const dating = stated ?? findDating(table, taken) ?? firstDated(rows);
  const free = [...headings.keys()].filter((each) => !dating.columns.includes(each));
  const filled = free.filter((each) => hasValues(rows, each));
  const numbers = filled.filter((each) =>
    rows.some(
      ({ cells, kinds }) => kinds?.[each] === "error" || splitNumber((cells[each] ?? "").trim()),
    ),
  );
  const candidates = [free.filter(taken), name.type.kind === "number" ? numbers : [], filled];
  const values = candidates.find(({ length }) => length > 0) ?? [];
  if (values.length < 2) return { values, numbers, dating };
  const names = values.map((each) => headings[each]!);
  const filling = { name: name.name, headings: listed(names), example: JSON.stringify(names[0]) };
  return fail(problem("ambiguous.columns", filling, table.placeOf(table.heading, values[1]!)));
}

/** A period may come twice, but not with two values. */
function distinct(entries: readonly { key: Scalar; value: Scalar }[], name: Name): Entry[] {
  const faults = new Faults();
  const byPeriod = new Map<string, { key: Scalar; value: Scalar }>();
  const agree = (...both: [Scalar, Scalar]): boolean => {
    const [first, second] = both.map((each) => readLiteral(each, name.type, name.name));
    return "value" in first! && "value" in second! && equalValues(first.value, second.value);
  };
  for (const { key, value } of entries) {
    const earlier = byPeriod.get(key.text)?.value;
    if (!earlier) byPeriod.set(key.text, { key, value });
    else if (earlier.text !== value.text && !agree(earlier, value)) {
      const filling = {
        name: name.name,
        period: key.text,
        first: earlier.text,
        second: value.text,
      };
      const related = [{ at: earlier.at!, label: phrase("otherValue") }];
      faults.add({ ...problem("ambiguous.values", filling, value.at), related });
    }
  }
  faults.failIfAny();
  return [...byPeriod.values()];
}

/** A file of dated values, as the `{ values, fill }` of a case. */
export async function readSeries(
  settings: Mapping,
  name: Name,
  { units, isNamed }: { units: readonly string[]; isNamed: (heading: string) => boolean },
  upload?: DataSource,
): Promise<Mapping> {
  const table = await openNamed(settings, upload, isNamed);
  const empty = (): never => fail(problem("bad-value.noRows", {}, { file: table.name }));
  const rows = await dataRowsOf(table);
  if (rows.length === 0) empty();
  const { values, numbers, dating, monthAt } = findShape(table, rows, settings, name, isNamed);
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
  const entries: { key: Scalar; value: Scalar }[] = [];
  for (const column of values) {
    const read = cellReader(name.type, table.heading.cells[column]!, notation, { unit, units });
    for (const row of rows) {
      const [at, dateAt] = [table.placeOf(row, column), table.placeOf(row, side)];
      const value = faults.take(read(row.cells[column] ?? "", row.kinds?.[column]), at);
      // A row with no value is a gap only if it is dated. Otherwise its cells may have run together.
      const dated = value || (value === "" && row.cells[side]?.trim());
      const period = dated ? faults.take(periodAt(row, column), dateAt) : undefined;
      if (value && period) entries.push({ key: scalar(period, dateAt), value: scalar(value, at) });
    }
  }
  faults.failIfAny();
  if (entries.length === 0) empty();
  const periods = inGrain(
    entries.map(({ key }) => key.text),
    name.per,
  );
  const dated = entries.map(({ key, value }, index) => ({
    key: scalar(periods[index]!, key.at),
    value,
  }));
  return withChild(
    mapping([{ key: scalar("values"), value: mapping(distinct(dated, name)) }], settings.at),
    "fill",
    child(settings, "fill"),
  );
}
