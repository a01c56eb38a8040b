import { type Day, formatDay, parseDay } from "@vigencia/dsl";
import { type CellFormat, type CellStyle, copiedStyleIndex, styleIndex } from "./styles.js";
import { escapeText } from "./xml.js";

/** A `number` is decimal text, so that no figure passes through a binary float on its way to the file. */
export type SheetValue = { text: string } | { number: string } | { day: Day } | { truth: boolean };

/** A `formula` has no leading `=`. Text is never read as a formula, whatever it begins with. */
export type SheetCell =
  | undefined
  | ((SheetValue | { formula: string; cached?: SheetValue }) & {
      style?: CellStyle;
      format?: CellFormat;
      /** In place of those, an index among the formats that the workbook is finished with. */
      copiedFormat?: number;
    });

const LONGEST_TEXT = 32_767;
const EPOCH = parseDay("1899-12-30")!;

/** Before March 1900 spreadsheets disagree about which day a number is. */
const FIRST_SERIAL = 61;

/** The number that a spreadsheet holds for a day, if it has one. */
export function serialOf(day: Day): number | undefined {
  return day - EPOCH >= FIRST_SERIAL ? day - EPOCH : undefined;
}

/** The letters of a column, counted from zero. */
function columnName(index: number): string {
  return (
    (index < 26 ? "" : columnName(Math.floor(index / 26) - 1)) +
    String.fromCharCode(65 + (index % 26))
  );
}

const columnNames: string[] = [];

function contentOf(value: SheetValue): { type: "str" | "n" | "b"; content: string } {
  if ("truth" in value) return { type: "b", content: value.truth ? "1" : "0" };
  if ("day" in value) {
    const serial = serialOf(value.day);
    return contentOf(serial ? { number: String(serial) } : { text: formatDay(value.day) });
  }
  if ("number" in value)
    return /^-?\d{1,99}(?:\.\d+)?$/.test(value.number) || Number.isFinite(Number(value.number))
      ? { type: "n", content: value.number }
      : contentOf({ text: value.number });
  const { text } = value;
  return {
    type: "str",
    content: escapeText(text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT - 1)}…` : text),
  };
}

export function cellXml(cell: SheetCell, column: number, row: number): string {
  if (!cell) return "";
  const value = "formula" in cell ? cell.cached : cell;
  const format = cell.format ?? (value && "day" in value ? "day" : "general");
  let style = "";
  if (cell.copiedFormat !== undefined) style = ` s="${copiedStyleIndex(cell.copiedFormat)}"`;
  else if (cell.style || format !== "general")
    style = ` s="${styleIndex(cell.style ?? "plain", format)}"`;
  const open = `<c r="${(columnNames[column] ??= columnName(column))}${row}"${style}`;
  const formula = "formula" in cell ? `<f>${escapeText(cell.formula)}</f>` : "";
  if (!value) return `${open}>${formula}</c>`;
  const { type, content } = contentOf(value);
  if (type === "str" && !formula) {
    const space = /^\s|\s$|[\t\n]/.test(content) ? ' xml:space="preserve"' : "";
    return `${open} t="inlineStr"><is><t${space}>${content}</t></is></c>`;
  }
  return `${open}${type === "n" ? "" : ` t="${type}"`}>${formula}<v>${content}</v></c>`;
}
