import {
  child,
  type Entry,
  fail,
  fieldsOf,
  groupsOf,
  type Mapping,
  mapping,
  type Problem,
  scalar,
  scalarAt,
  withChild,
} from "@vigencia/dsl";
import { cellReader } from "../cells/cells.js";
import { valueText } from "../cells/no-value.js";
import { periodReader } from "../layout/dating.js";
import { cellOf } from "../layout/row-shape.js";
import { problem } from "../messages.js";
import type { DataSource, TableRow } from "../table.js";
import { combined, inMonths, isEmpty, oneEach, wholeOf } from "./combine.js";
import { dataRowsOf, Faults } from "./faults.js";
import { listsInvoices, picksTotal, refuseOtherKeys } from "./keys.js";
import { DAY, momentReader } from "./moments.js";
import type { Reading } from "./reading.js";
import { notationOf, openNamed } from "./settings.js";
import { findShape, type Shape, type WantedSeries } from "./shape.js";
import { byStamps, type End, inLocalTime } from "./stamps.js";
import { timeZoneNamed } from "./time-zone.js";
import { endNamedBy } from "./validity.js";

async function readingsIn(
  { table, rows, values, dating, times, hours, monthAt }: Shape,
  settings: Mapping,
  { name, units }: WantedSeries,
): Promise<Reading[]> {
  const notation = await notationOf(settings, table, {
    numbers: name.type.kind === "number" ? values : [],
    dates: [...(monthAt ? [] : dating.columns), ...(name.type.kind === "date" ? values : [])],
  });
  // A time in UTC is judged later, with the series' time zone.
  const periodOf = periodReader(dating, { ...notation, utcIsLocal: true });
  const [side = 0] = dating.columns;
  const periodAt = (row: TableRow, column: number): string | Problem =>
    monthAt
      ? (monthAt(row, column) ?? problem("bad-value.date", { text: row.cells[side] ?? "" }))
      : periodOf(row) || problem("bad-value.undated", {});
  const momentOf = momentReader(table, rows, side, times);

  const unit = scalarAt(settings, "unit")?.text;
  const faults = new Faults();
  const readings: Reading[] = [];
  const fields = fieldsOf(name);
  for (const column of values) {
    const read = cellReader(name.type, table, column, { notation, unit, units, fields });
    const hour = hours?.get(column);
    // Only the day on which the clocks go back has a 25th hour.
    const isSpare = hour !== undefined && !hour.text.includes(":") && (hour.seconds ?? 0) >= DAY;
    for (const row of rows) {
      const at = table.placeOf(row, column);
      const dateAt = table.placeOf(row, side);
      const text = faults.take(read(row.cells[column] ?? "", row.kinds?.[column]), at);
      // A row with no value is a gap only if it is dated. Otherwise its cells may have run together.
      if (text === undefined || (text === "" && (isSpare || !valueText(row.cells[side])))) continue;
      const period = faults.take(periodAt(row, column), dateAt);
      if (!period) continue;
      const stamp = [side, ...times].map((each) => cellOf(row, each)).join(" ");
      const moment = hour ?? momentOf(row);
      readings.push({ period, periodAt: dateAt, stamp, row, moment, value: scalar(text, at) });
    }
  }
  faults.failIfAny();
  return readings;
}

/** One value for each period, from readings that may be in UTC, or be parts of their periods. */
function entriesOf(
  written: readonly Reading[],
  shape: Shape,
  settings: Mapping,
  { name, namesKey }: WantedSeries,
): Entry[] {
  const { table, rows, dating, times, unread } = shape;
  const [side = 0] = dating.columns;
  const zoneName = scalarAt(settings, "timezone");
  const zone = zoneName && timeZoneNamed(zoneName);
  const local = inLocalTime(written, zone);
  const stamps = scalarAt(settings, "stamps")?.text as End | undefined;
  const headed = [...times, side].map((column) => endNamedBy(cellOf(table.heading, column)));
  const how = scalarAt(settings, "combine");
  if (!how) {
    const readings = stamps ? byStamps(local, stamps, undefined) : local;
    const differ = ([first, ...others]: Reading[]): boolean =>
      others.some(({ value }) => value.text !== first?.value.text);
    const rivals = groupsOf(readings, ({ period, moment }) => `${period} ${moment.text}`).filter(
      differ,
    );
    refuseOtherKeys(rivals, { table, unread, namesKey, isIrregular: false });
    return oneEach(readings, name);
  }
  const readings = inMonths(
    byStamps(local, stamps, headed.includes("start") ? "start" : headed.find(Boolean)),
    name,
  );
  const parts = scalarAt(settings, "parts")?.text;
  const isIrregular = parts ? parts === "some" : listsInvoices(table, rows, side, unread);
  const periods = groupsOf(readings, (reading) => wholeOf(reading, name));
  refuseOtherKeys(periods, { table, unread, namesKey, isIrregular });
  return combined(readings, name, { how, isIrregular, zone });
}

/** A file of dated values, as the `{ values, fill }` of a case. A period with no value has an empty text. */
export async function readSeries(
  settings: Mapping,
  wanted: WantedSeries,
  upload?: DataSource,
): Promise<Mapping> {
  const opened = await openNamed(settings, upload, {
    knows: wanted.isNamed,
    units: wanted.units,
    isKeyed: picksTotal(settings),
  });
  const empty = (): never => fail(problem("bad-value.noRows", {}, { file: opened.name }));
  const data = await dataRowsOf(opened);
  if (data.length === 0) empty();
  const shape = findShape(opened, data, settings, wanted);
  const readings = await readingsIn(shape, settings, wanted);
  const entries = entriesOf(readings, shape, settings, wanted);
  if (entries.every(isEmpty)) empty();
  // A value whose row says when it ends does not hold on.
  const saysEnds = readings.every(({ period }) => period.includes(".."));
  const fill =
    saysEnds && scalarAt(settings, "fill")?.text === "forward"
      ? undefined
      : child(settings, "fill");
  return withChild(
    mapping([{ key: scalar("values"), value: mapping(entries) }], settings.at),
    "fill",
    fill,
  );
}
