import { Decimal } from "@vigencia/dsl";
import { dayOfSerial } from "../../cells/dates.js";
import type { Assumes, CellKind, FormatCode } from "../../table.js";

export type StoredCell = readonly [text: string, kind: CellKind, format?: FormatCode];

/** What a cell's format says that its number is. `width` is that of a code shown as `007`. */
export interface Format {
  readonly kind: "number" | "percent" | "date" | "time";
  readonly width?: number;
  readonly code?: FormatCode;
}

/** How a workbook's numbers stand for dates and times. */
export interface Calendar {
  readonly from1904: boolean;
  readonly assumes?: Assumes;
}

export const GENERAL: Format = { kind: "number" };

const LAST_SERIAL = 2_957_003;
/** More days than this, shown as a time, are a date with its time. */
const LONGEST_DURATION = 10_000;
const SECONDS = 86_400;
/** A spreadsheet takes no longer code. */
const LONGEST_CODE = 255;

/** The format that a code such as `dd/mm/yyyy` or `0.00%` stands for. */
export function formatOfCode(code: string): Format {
  if (/^0{2,30}$/.test(code)) return { kind: "number", width: code.length, code };
  if (/^(?:general|standard|@)?$/i.test(code)) return GENERAL;
  const symbols = code
    .slice(0, LONGEST_CODE)
    .replace(/"[^"]*"|[\\_*].|\[[^[\]]*\]|general|standard/gi, "");
  if (/[dy]/i.test(symbols) || (/m/i.test(symbols) && !/[hs:]/i.test(symbols)))
    return { kind: "date", code };
  if (/h|m:|:s|:m/i.test(symbols) || /\[h+\]/i.test(code)) return { kind: "time", code };
  return { kind: symbols.includes("%") ? "percent" : "number", code };
}

/** A spreadsheet keeps 15 digits. Those that it writes beyond them are the noise of binary floats. */
function plainNumber(text: string): string | undefined {
  if (/^-?\d+$/.test(text)) return text;
  if (text.length <= 16 && /^-?\d+\.\d*[1-9]$/.test(text)) return text;
  if (text.length <= 16 && /^[1-9]\d*\.0+$/.test(text)) return text.slice(0, text.indexOf("."));
  const value = /^[-+]?[\d.]+(?:e[-+]?\d+)?$/i.test(text) ? Number(text) : NaN;
  if (!Number.isFinite(value)) return undefined;
  const short = String(Number(value.toPrecision(15)));
  return short.includes("e") ? new Decimal(short).toFixed() : short;
}

function plainDate(serial: number, from1904: boolean): string {
  const seconds = Math.round(serial * SECONDS);
  const day = dayOfSerial(seconds / SECONDS, from1904);
  const time = seconds % SECONDS;
  return time === 0 ? day : `${day} ${new Date(time * 1000).toISOString().slice(11, 19)}`;
}

/** Its hours go on past 23, so that the end of a day is `24:00:00`. */
function plainTime(days: number): string {
  const seconds = Math.round(days * SECONDS);
  const hours = String(Math.floor(seconds / 3600)).padStart(2, "0");
  return hours + new Date(seconds * 1000).toISOString().slice(13, 19);
}

/** A number as a workbook stores it, read as its format says. */
export function storedNumber(
  text: string,
  { kind, width, code }: Format,
  { from1904, assumes }: Calendar,
): StoredCell {
  const number = plainNumber(text.trim());
  if (number === undefined) return [text, "error"];
  if (kind === "number" || kind === "percent")
    return [width && /^\d+$/.test(number) ? number.padStart(width, "0") : number, kind, code];
  const serial = Number(number);
  if (serial < 0 || serial > LAST_SERIAL || (kind === "time" && assumes?.("numeric-times")))
    return [number, "number"];
  return kind === "time" && serial < LONGEST_DURATION
    ? [plainTime(serial), "time", code]
    : [plainDate(serial, from1904), "date", code];
}

/** A date that is stored as text, in ISO form. */
export function storedDate(text: string): StoredCell {
  // A time that was filled down drifts by a fraction of a second, which may cross midnight.
  const time = /T[\d:]{8}\.\d+$/.test(text) ? Math.round(Date.parse(`${text}Z`) / 1000) : NaN;
  const rounded = Number.isNaN(time) ? text : new Date(1000 * time).toISOString().slice(0, 19);
  return [rounded.replace(/T00:00:00(?:\.0+)?Z?$/, ""), "date"];
}

export function unsavedFormula(formula: string): StoredCell {
  return [`=${formula}`, "error"];
}
