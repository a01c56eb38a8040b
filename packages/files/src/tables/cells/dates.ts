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

const TIME =
  /(?:t|,? )\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?[ap]\.? ?m\.?)?(?: ?(?:z|utc|gmt))?(?: ?[+-]\d\d(?::?\d\d)?)?$/;
const OFFSET =
  /:\d\d(?:[.,]\d+)?(?:\s?[ap]\.?\s?m\.?)?\s?(z|utc|gmt)?\s?(?:([+-])(\d\d):?(\d\d)?)?$/i;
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

/** The seconds by which a date's time says that it is ahead of UTC, if it says. */
export function offsetOf(text: string): number | undefined {
  // In `01:00-02:00`, the second time is an end.
  if (/^\s*\d\d?:/.test(text)) return undefined;
  const [, utc, sign, hours, minutes = "0"] = OFFSET.exec(text.trim()) ?? [];
  if (!sign) return utc ? 0 : undefined;
  return (sign === "-" ? -60 : 60) * (60 * Number(hours) + Number(minutes));
}

/** Such a time may fall on another day where it was taken. Midnight is how programs write a plain date. */
export const hasUtcTime = (text: string): boolean => offsetOf(text) === 0 && secondsOf(text) !== 0;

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

const OPENING = /^(?:del?|desde(?: el)?|entre(?: el)?|from|between) /i;
const JOINT = / (?:al?|hasta(?: el)?|y(?: el)?|to|through|until|and) | ?[-‐-―−~/] ?/gi;
const LONGEST_PERIOD = 90;

/** The length of a date's ISO form, which tells a day from a month and a year. */
function grainOf(text: string): number | undefined {
  const readings = readingsOf(text);
  return (readings?.["day-first"] ?? readings?.["month-first"])?.length;
}

/** A first end as it is, and with what `1 al 31 de marzo de 2024` leaves to the last end. */
function completions(first: string, last: string): string[] {
  const year = /[-/., ]{1,2}\d{4}$/.exec(last)?.[0];
  if (!year) return [first];
  const month = /^\d\d?( \p{L}.*)$/u.exec(last)?.[1];
  return [first, /^\d\d?$/.test(first) ? first + (month ?? "") : first + year];
}

/** The ends of a period in one cell: `a..b`, `a - b`, `del a al b`. Any other text is its own one end. */
export function endsOf(cell: string): string[] {
  if (cell.includes("..")) return cell.split("..").map((end) => end.trim());
  if (cell.length < 11 || cell.length > LONGEST_PERIOD || readingsOf(cell)) return [cell];
  const text = cell.replace(/\s+/g, " ").replace(OPENING, "");
  for (const { 0: joint, index } of text.matchAll(JOINT)) {
    const last = text.slice(index + joint.length);
    const grain = grainOf(last);
    // With no spaces, only two whole dates are told from a code.
    const firsts =
      joint.length > 1 ? completions(text.slice(0, index), last) : [text.slice(0, index)];
    const first = grain && firsts.find((each) => grainOf(each) === grain);
    if (first) return [first, last];
  }
  return [cell];
}

export function isDate(text: string): boolean {
  const ends = endsOf(text);
  // `1000 - 2000` is likelier to be a range of amounts.
  if (ends.length > 1 && !text.includes("..") && ends.every((end) => /^\d+$/.test(end)))
    return false;
  return ends.every((end) => end === "" || readingsOf(end.trim()) !== undefined);
}

/** The order that a cell shows. It is `either` for `03/04/2020`, and undefined where none is needed. */
export function orderShownBy(text: string): DateOrder | "either" | undefined {
  const { "day-first": dayFirst, "month-first": monthFirst } = readingsOf(text.trim()) ?? {};
  if (dayFirst === monthFirst) return undefined;
  return !monthFirst ? "day-first" : !dayFirst ? "month-first" : "either";
}
