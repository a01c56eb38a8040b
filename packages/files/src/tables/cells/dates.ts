import { addDays, dayOf, formatDay, parseSinglePeriod } from "@vigencia/dsl";
import { fold } from "../layout/headings.js";

export type DateOrder = "day-first" | "month-first";

const MONTHS = [
  "enero january ene jan",
  "febrero february feb",
  "marzo march mar",
  "abril april abr apr",
  "mayo may",
  "junio june jun",
  "julio july jul",
  "agosto august ago aug",
  "septiembre setiembre september sep sept set",
  "octubre october oct",
  "noviembre november nov",
  "diciembre december dic dec",
];
const MONTH_NUMBERS = new Map(
  MONTHS.flatMap((names, index) => names.split(" ").map((name) => [name, index + 1] as const)),
);

/** From 1, for a month's name or its short form in Spanish or English. */
export const monthNamed = (text: string): number | undefined => MONTH_NUMBERS.get(fold(text));

/** A day, month or year in ISO form, if there is such a one. */
export function isoOf(year: string, ...rest: (string | number)[]): string | undefined {
  const text = [year, ...rest.map((part) => String(part).padStart(2, "0"))].join("-");
  return parseSinglePeriod(text) && text;
}

/** The day that a spreadsheet stores as a number. Its calendar has a 29 February 1900. */
export function dayOfSerial(serial: number, from1904 = false): string {
  const start = from1904 ? dayOf(1904, 1, 1) : dayOf(1899, 12, serial < 61 ? 31 : 30);
  return formatDay(addDays(start, Math.floor(serial)));
}

/** What a text may mean. Where the order of day and month does not matter, both are the same. */
export interface DateReadings extends Readonly<Record<DateOrder, string | undefined>> {
  /** The year has two digits, and is taken to lie from 1969 to 2068. */
  readonly shortYear: boolean;
}

// A time in UTC other than midnight may fall on another day where it was taken, and is not dropped.
const TIME =
  /(?:t|,? )(?:00:00(?::00(?:\.0+)?)? ?(?:z|utc)|\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?[ap]\.? ?m\.?)?(?: ?[+-]\d\d:?\d\d)?)$/;
const WEEKDAY =
  /^(?:lunes|martes|mi[eé]rcoles|jueves|viernes|s[aá]bado|domingo|(?:mon|tues|wednes|thurs|fri|satur|sun)day),? /;

/** The seconds into its day that a date's time, or a time alone, stands for. */
export function secondsOf(text: string): number | undefined {
  const [, hours, minutes, seconds = "0", half] =
    /(?<!\d)(\d\d?):(\d\d)(?::(\d\d(?:\.\d{1,9})?))?(?:\s?([ap])\.?\s?m)?/i.exec(text) ?? [];
  if (hours === undefined) return undefined;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  return 3600 * hour + 60 * Number(minutes) + Number(seconds);
}

function partsOf(text: string): string[] {
  const plain = text
    .toLowerCase()
    .replace(/\s+/g, " ")
    .replace(/[‐-―−]/g, "-");
  const bare = plain
    .replace(/ ?\((?:pr?|e)\)$/, "")
    .replace(TIME, "")
    .replace(WEEKDAY, "");
  const packed = /^(\d{4})(?:m?(\d\d)(\d\d)?)$/.exec(bare);
  if (packed) return packed.slice(1).filter((part) => part !== undefined);
  // As a number, October 2020 written `2020.10` has lost its zero.
  if (/^\d{4}\.\d$|^\d\d?\.\d+$|^[-.,/]/.test(bare)) return [];
  // Figures that a space or a comma divides are likelier to be cells that ran together.
  if (/^[\d./-]*[ ,][\d ,./-]*$/.test(bare)) return [];
  return bare
    .replace(/(?<=\d)(?:st|nd|rd|th|º|°)(?=[ ,])| (?:del?|of)(?= )/g, "")
    .split(/[-/., ]+|(?<=\d)(?=[a-z]{3})|(?<=[a-z]{3})(?=\d)/);
}

/** Undefined if the text has the shape of no day, month or year. */
export function readingsOf(text: string): DateReadings | undefined {
  if (text.length > 60) return undefined;
  if (parseSinglePeriod(text)) return { "day-first": text, "month-first": text, shortYear: false };
  const parts = partsOf(text);
  const shape = parts
    .map((part) =>
      /^\d{4}$/.test(part) ? "Y" : /^\d\d?$/.test(part) ? "n" : monthNamed(part) ? "M" : "?",
    )
    .join("");
  const shortYear = ["nnn", "nMn", "Mnn", "Mn"].includes(shape);
  if (shortYear && parts.at(-1)!.length < 2) return undefined;
  const [first = "", second = "", third = ""] = parts.map((part, index) =>
    shortYear && index === parts.length - 1
      ? `${Number(part) < 69 ? 20 : 19}${part}`
      : String(monthNamed(part) ?? part),
  );
  const either = (dayFirst?: string, monthFirst?: string): DateReadings | undefined =>
    (dayFirst ?? monthFirst)
      ? { "day-first": dayFirst, "month-first": monthFirst, shortYear }
      : undefined;
  const only = (iso?: string): DateReadings | undefined => either(iso, iso);
  switch (shortYear ? `${shape.slice(0, -1)}Y` : shape) {
    case "Y":
      return only(isoOf(first));
    case "Yn":
    case "YM":
      return only(isoOf(first, second));
    case "nY":
    case "MY":
      return only(isoOf(second, first));
    case "Ynn":
    case "YMn":
      return only(isoOf(first, second, third));
    case "nMY":
      return only(isoOf(third, second, first));
    case "MnY":
      return only(isoOf(third, first, second));
    case "nnY":
      return either(isoOf(third, second, first), isoOf(third, first, second));
    default:
      return undefined;
  }
}

export const isDate = (text: string): boolean =>
  text.split("..").every((end) => end === "" || readingsOf(end.trim()) !== undefined);

/** The order that a cell shows. It is `either` for `03/04/2020`, and undefined where none is needed. */
export function orderShownBy(text: string): DateOrder | "either" | undefined {
  const { "day-first": dayFirst, "month-first": monthFirst } = readingsOf(text.trim()) ?? {};
  if (dayFirst === monthFirst) return undefined;
  return !monthFirst ? "day-first" : !dayFirst ? "month-first" : "either";
}
