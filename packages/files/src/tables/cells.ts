import {
  type NumberType,
  parseDay,
  parseNumber,
  parseUnit,
  type Problem,
  type Type,
} from "@vigencia/dsl";
import { dayOfSerial, readingsOf } from "./dates.js";
import { fold } from "./headings.js";
import { problem } from "./messages.js";
import { localeSetting, type Notation, orderSettings } from "./notation.js";
import { readDigits, splitNumber } from "./numbers.js";
import type { CellKind } from "./table.js";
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
  return (cell, kind) => {
    if (kind === "number") return scaled(cell);
    if (kind === "percent") return asPercent(cell);
    if (plain.test(cell)) return scaled(mark === "." ? cell : cell.replace(",", "."));
    const text = cell.trim();
    if (text === "") return "";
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

function textReader(choices: readonly string[] = []): CellReader {
  return (cell) => {
    // `="007"` is how a program keeps a spreadsheet from dropping the zeros.
    const text = (/^="([^"]*)"$/.exec(cell)?.[1] ?? cell).trim().normalize("NFC");
    if (choices.length === 0 || choices.includes(text)) return text;
    const alike = choices.filter(
      (choice) => choice.localeCompare(text, "en", { sensitivity: "base" }) === 0,
    );
    return alike.length === 1 ? alike[0]! : text;
  };
}

function trimmed(read: (text: string) => string | Problem): CellReader {
  return (cell) => cell.trim() && read(cell.trim());
}

function readerOf(
  ...[type, heading, notation, settings]: Parameters<typeof cellReader>
): CellReader {
  switch (type.kind) {
    case "number": {
      const scale = scaleOf(type, heading, settings);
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
    default:
      return textReader(type.kind === "text" ? type.oneOf : undefined);
  }
}

/**
 * Gives a cell as a case writes it, `""` if it is empty, or a problem with no place. The result
 * depends only on the cell's text and kind. `units` are the rulebook's; `unit` is the file's own.
 */
export function cellReader(
  type: Type,
  heading: string,
  notation: Notation,
  settings: { unit?: string; units: readonly string[] },
): CellReader {
  const read = readerOf(type, heading, notation, settings);
  return (text, kind) => (kind === "error" ? unreadable(text) : read(text, kind));
}
