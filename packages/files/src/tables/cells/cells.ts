import {
  choiceFinder,
  type Field,
  looseText,
  type NumberType,
  parseDay,
  parseNumber,
  parseUnit,
  type Problem,
  type Type,
} from "@vigencia/dsl";
import { dayOfSerial, hasUtcTime, readingsOf } from "./dates.js";
import { fold } from "../layout/headings.js";
import { problem } from "../messages.js";
import { bareText, isNoValue, valueText } from "./no-value.js";
import { localeSetting, type Notation, orderSettings } from "./notation.js";
import { readDigits, splitNumber, usualPattern, type DecimalMark } from "./numbers.js";
import type { CellKind, Table } from "../table.js";
import { remembering } from "./remembered.js";
import { type Scale, scaleOf } from "./units.js";

export type CellReader = (text: string, kind?: CellKind) => string | Problem;

const TRUTHS = new Map([
  ...["true", "yes", "y", "si", "s", "verdadero", "1"].map((word) => [word, "true"] as const),
  ...["false", "no", "n", "falso", "0"].map((word) => [word, "false"] as const),
]);

/** Why a workbook's `error` cell has no value. */
export const unreadable = (text: string): Problem =>
  problem(text.startsWith("=") ? "bad-value.formula" : "bad-value.errorCell", { text });

/** A day, month or year in ISO form. */
export function readDate(text: string, notation: Notation): string | Problem {
  const { order, serialsFrom, setting, decimalMark } = notation;
  // From 1954 to 2119. Smaller numbers are likelier to be something else.
  if (serialsFrom && /^[2-7]\d{4}$/.test(text))
    return dayOfSerial(Number(text), serialsFrom === 1904);
  const readings = readingsOf(text);
  if (!readings) return problem("bad-value.date", { text });
  if (hasUtcTime(text) && !notation.utcIsLocal) return problem("ambiguous.utc", { text });
  const filling = { text, ...orderSettings(setting, decimalMark) };
  if (readings.shortYear && !notation.stated) return problem("ambiguous.year", filling);
  const [date, other] = [
    readings[order],
    readings[order === "day-first" ? "month-first" : "day-first"],
  ];
  if (date === undefined) return problem("bad-value.order", filling);
  return notation.orderIsSure || other === undefined || other === date
    ? date
    : problem("ambiguous.order", filling);
}

function asPercent(fraction: string): string {
  const value = parseNumber(fraction);
  return typeof value === "object" ? `${value.times(100).toFixed()}%` : fraction;
}

/** Of a cell that has the usual pattern. */
function bareDigits(cell: string, mark: DecimalMark): string {
  let digits = "";
  for (const sign of cell) {
    if (sign === mark) digits += ".";
    else if (sign === "-" || sign >= "0") digits += sign;
  }
  return digits;
}

function numberReader(type: NumberType, scale: Scale, notation: Notation): CellReader {
  const { decimalMark: mark, markIsSure, setting } = notation;
  const settings = {
    comma: localeSetting(setting, "es-CO"),
    point: localeSetting(setting, "en-US"),
  };
  const currencies = parseUnit(type.unit.split("/")[0]!)?.names ?? [];
  const scaled = (number: string): string | Problem => {
    if (scale === "percent") return `${number}%`;
    if (!type.percent) return number;
    if (scale === "fraction") return asPercent(number);
    return /[1-9]/.test(number) ? problem("ambiguous.percent", { text: number }) : number;
  };
  // With three decimals, a number could be one with a thousands mark.
  const plain = new RegExp(`^-?\\d+(?:[${mark}]${markIsSure ? "\\d+" : "(?!\\d{3}$)\\d+"})?$`);
  const usual = new RegExp(`^${usualPattern(mark)}$`);
  return (cell, kind) => {
    if (kind === "number") return scaled(cell);
    if (kind === "percent") return asPercent(cell);
    if (plain.test(cell)) return scaled(mark === "." ? cell : cell.replace(",", "."));
    if (markIsSure && usual.test(cell)) return scaled(bareDigits(cell, mark));
    const text = valueText(cell);
    // Statistics offices mark so a figure that is withheld. A bare `x` is as likely a slip, and is refused.
    if (/^(?:\*{1,3}|\([xX]\)|\[[xX]\])?$/.test(text)) return "";
    const written = splitNumber(text);
    if (!written) return problem("bad-value.number", { text });
    const digits = readDigits(written.digits, mark);
    const other = readDigits(written.digits, mark === "." ? "," : ".");
    if (digits === undefined)
      return other === undefined
        ? problem("bad-value.number", { text })
        : problem("bad-value.mark", { text, mark, ...settings });
    if (!markIsSure && other !== undefined && other !== digits)
      return problem("ambiguous.mark", { text, ...settings });
    const number = `${written.negative ? "-" : ""}${digits}${written.exponent}`;
    const { unit, currency } = written;
    if (currency && !currencies.includes(currency)) return `${number} ${currency}`;
    return unit === "" ? scaled(number) : unit === "%" ? `${number}%` : `${number} ${unit}`;
  };
}

/** How a column is read. */
export interface CellSettings {
  readonly notation: Notation;
  /** The rulebook's units. */
  readonly units: readonly string[];
  /** The unit that the case states for the file. */
  readonly unit?: string;
  /** The declarations of the name, which may list its values and their labels. */
  readonly fields?: readonly Field[];
  /** The value that the user gives to each of the file's own spellings. */
  readonly spellings?: Readonly<Record<string, string>>;
  /** Whether a text such as `-` is itself the value, as where one is needed and any will do. */
  readonly keepsMarks?: boolean;
}

function trimmed(read: (text: string) => string | Problem): CellReader {
  return (cell) => {
    const text = valueText(cell);
    return text && read(text);
  };
}

function readerOf(type: Type, table: Table, column: number, settings: CellSettings): CellReader {
  const { notation } = settings;
  switch (type.kind) {
    case "number": {
      const scale = scaleOf(type, table, column, settings);
      return typeof scale === "string" ? numberReader(type, scale, notation) : trimmed(() => scale);
    }
    case "boolean":
      return trimmed(
        (text) =>
          (/^(?:\p{L}\p{M}*)+$|^\d$/u.test(text) && TRUTHS.get(fold(text))) ||
          problem("bad-value.boolean", { text }),
      );
    case "date":
      return trimmed((text) => {
        const date = readDate(text, notation);
        return typeof date === "string" && parseDay(date) === undefined
          ? problem("bad-value.notADay", { text })
          : date;
      });
    case "text":
    case "list":
    case "row":
    case "unknown": {
      const isFree = type.kind !== "text" || !type.oneOf;
      return (cell) => {
        const text = bareText(cell).normalize("NFC");
        const isEmpty = isFree ? !settings.keepsMarks && isNoValue(text, "texts") : isNoValue(text);
        return isEmpty ? "" : text;
      };
    }
  }
}

/** Gives the value that a cell names by the user's spellings or the rulebook's labels, if there are any. */
function namer({
  fields = [],
  spellings = {},
}: CellSettings): ((cell: string) => string | undefined) | undefined {
  const exact = new Map(Object.entries(spellings));
  if (exact.size === 0 && !fields.some(({ choices }) => choices)) return undefined;
  const loose = new Map([...exact].map(([cell, value]) => [looseText(cell), value]));
  const choiceOf = choiceFinder(fields);
  const isListedText = fields.some(({ type }) => type.kind === "text");
  return (cell) => {
    const text = bareText(cell);
    const spelt = exact.size === 0 ? undefined : (exact.get(text) ?? loose.get(looseText(text)));
    if (spelt !== undefined) return choiceOf(spelt) ?? spelt;
    // Digits are read by the file's notation, which may not be the rulebook's.
    return isListedText || /\p{L}/u.test(text) ? choiceOf(text) : undefined;
  };
}

/**
 * Gives a cell as a case writes it, `""` if it is empty, or a problem with no place. The result
 * depends only on the cell's text and kind.
 */
export function cellReader(
  type: Type,
  table: Table,
  column: number,
  settings: CellSettings,
): CellReader {
  const read = readerOf(type, table, column, settings);
  const named = namer(settings);
  const whole: CellReader = (text, kind) =>
    named?.(text) ?? (kind === "error" ? valueText(text) && unreadable(text) : read(text, kind));
  if (type.kind === "number" && !named) return whole;
  const ofText = remembering((text) => whole(text));
  return (text, kind) => (kind === undefined || kind === "text" ? ofText(text) : whole(text, kind));
}
