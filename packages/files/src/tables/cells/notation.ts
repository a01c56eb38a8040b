import { fail, type Place } from "@vigencia/dsl";
import type { DateOrder } from "./dates.js";
import { type Evidence, gatherEvidence, type Tally } from "./evidence.js";
import { conventionsOf } from "./locale.js";
import { problem } from "../messages.js";
import type { DecimalMark } from "./numbers.js";
import type { Assumes, Table } from "../table.js";

/** How a file writes numbers and dates. It is plain data, which can be sent to a worker. */
export interface Notation {
  readonly decimalMark: DecimalMark;
  /** Whether `1.660` may be read by `decimalMark`: not where the file shows both marks. */
  readonly markIsSure: boolean;
  readonly order: DateOrder;
  readonly orderIsSure: boolean;
  /** Whether a locale was stated, without which a year of two digits is not read. */
  readonly stated: boolean;
  /** The year from which a date of five digits counts its days, if such dates are read. */
  readonly serialsFrom?: 1900 | 1904;
  /** Whether a time in UTC lies on the day that it is written with. */
  readonly utcIsLocal?: boolean;
  /** Where the user would state a locale. */
  readonly setting: "case" | "flag";
}

type Columns = { numbers: number[]; dates: number[] };

interface SurveySettings {
  readonly locale?: string;
  /** Where the locale was stated. */
  readonly localeAt?: Place;
  readonly setting: Notation["setting"];
  readonly assumes?: Assumes;
}

/** How to state a locale, for a message. */
export const localeSetting = (setting: Notation["setting"], locale: string): string =>
  setting === "flag" ? `--locale ${locale}` : `locale: ${locale}`;

/** The form that more cells show, if one does. */
function prevailing<Form extends string>(
  tally: Tally<Form>,
  first: Form,
  second: Form,
): Settled<Form> | undefined {
  const [firsts, seconds] = [tally[first]?.count ?? 0, tally[second]?.count ?? 0];
  if (firsts === seconds) return undefined;
  return { form: firsts > seconds ? first : second, sure: firsts === 0 || seconds === 0 };
}

interface Settled<Form> {
  readonly form: Form;
  readonly sure: boolean;
}

function settleMark(
  table: Table,
  { marks }: Evidence,
  { setting, assumes }: SurveySettings,
): Settled<DecimalMark> {
  const shown = prevailing<DecimalMark>(marks, ".", ",");
  if (shown) return shown;
  const doubt = marks[","] ?? marks.grouped ?? marks.either;
  if (!doubt) return { form: table.dialect?.delimiter === ";" ? "," : ".", sure: false };
  const onlyPoints = !marks[","] && !marks.grouped;
  if (onlyPoints && table.dialect?.delimiter === "," && assumes?.("decimal-point"))
    return { form: ".", sure: true };
  const settings = {
    comma: localeSetting(setting, "es-CO"),
    point: localeSetting(setting, "en-US"),
  };
  const other = marks["."]?.text;
  return fail(
    other === undefined
      ? problem("ambiguous.mark", { text: doubt.text, ...settings }, doubt.at)
      : problem("ambiguous.marks", { text: doubt.text, other, ...settings }, doubt.at),
  );
}

/** The order that headings such as `Fecha (dd/mm/aaaa)` state. */
function orderInHeadings({ heading }: Table, columns: readonly number[]): DateOrder | undefined {
  const text = columns.map((column) => heading.cells[column]).join(" ");
  const dayFirst = /\bdd?[-/.]mm?[-/.][ay]{2}/i.test(text);
  const monthFirst = /\bmm?[-/.]dd?[-/.][ay]{2}/i.test(text);
  return dayFirst === monthFirst ? undefined : dayFirst ? "day-first" : "month-first";
}

/** The settings that say which comes first in a date, and leave the decimal mark as it is. */
export function orderSettings(
  setting: Notation["setting"],
  mark: DecimalMark,
): { dayFirst: string; monthFirst: string } {
  return {
    dayFirst: localeSetting(setting, mark === "," ? "es-CO" : "es-MX"),
    monthFirst: localeSetting(setting, "en-US"),
  };
}

function settleOrder(
  table: Table,
  { dates }: Columns,
  { orders }: Evidence,
  settings: ReturnType<typeof orderSettings>,
): Settled<DateOrder> {
  const shown = prevailing(orders, "day-first", "month-first");
  if (shown) return shown;
  const [dayFirst, monthFirst] = [orders["day-first"], orders["month-first"]];
  if (dayFirst && monthFirst) {
    const filling = { text: monthFirst.text, other: dayFirst.text, ...settings };
    fail(problem("ambiguous.orders", filling, monthFirst.at));
  }
  const [stated, doubt] = [orderInHeadings(table, dates), orders.either];
  if (doubt && !stated)
    fail(problem("ambiguous.order", { text: doubt.text, ...settings }, doubt.at));
  return { form: stated ?? "day-first", sure: stated !== undefined };
}

/** A spreadsheet that opens dates in the wrong order swaps those that it can, and leaves the rest as text. */
function refuseSwapped({ stored, orders }: Evidence): void {
  const left = orders["day-first"] ?? orders["month-first"];
  if (left && stored.either && !stored.late && !orders.either)
    fail(problem("ambiguous.swapped", { text: left.text }, stored.either.at));
}

/**
 * Settles the decimal mark and the order of day and month, from `locale` or else from every cell
 * of the given columns.
 * @throws VigenciaError `ambiguous` if a cell needs one of them and nothing settles it.
 */
export async function surveyNotation(
  table: Table,
  columns: Columns,
  settings: SurveySettings,
): Promise<Notation> {
  const { locale, localeAt, setting, assumes } = settings;
  const stated = locale === undefined ? undefined : conventionsOf(locale, localeAt);
  const evidence = await gatherEvidence(table, {
    numbers: stated ? [] : columns.numbers,
    dates: stated?.order && table.dialect && !assumes ? [] : columns.dates,
  });
  refuseSwapped(evidence);
  const mark: Settled<DecimalMark> = stated
    ? { form: stated.decimalMark, sure: true }
    : settleMark(table, evidence, settings);
  const order = stated?.order
    ? { form: stated.order, sure: true }
    : settleOrder(table, columns, evidence, orderSettings(setting, mark.form));
  return {
    decimalMark: mark.form,
    markIsSure: mark.sure,
    order: order.form,
    orderIsSure: order.sure,
    stated: stated !== undefined,
    serialsFrom: evidence.serials || stated ? (table.from1904 ? 1904 : 1900) : undefined,
    utcIsLocal: evidence.utc && assumes?.("utc-days"),
    setting,
  };
}
