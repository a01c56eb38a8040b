import type * as SheetJs from "@e965/xlsx";
import { fail, LIMITS } from "@vigencia/dsl";
import type { Bytes } from "../bytes.js";
import { problem } from "../../messages.js";
import type { Assumes } from "../../table.js";
import type { Book, SheetChunk } from "./book.js";
import { RowGatherer } from "./gatherer.js";
import { readWithSheetJs } from "./sheetjs.js";
import {
  type Calendar,
  formatOfCode,
  type StoredCell,
  storedNumber,
  unsavedFormula,
} from "./stored.js";
import { damaged } from "./zip.js";

const ROWS_IN_CHUNK = 1000;

const ERRORS: Readonly<Record<number, string>> = {
  0x00: "#NULL!",
  0x07: "#DIV/0!",
  0x0f: "#VALUE!",
  0x17: "#REF!",
  0x1d: "#NAME?",
  0x24: "#NUM!",
  0x2a: "#N/A",
};

/** SheetJS spells out the built-in dates, which a spreadsheet shows in its user's own order. */
const BUILT_IN: Readonly<Record<string, number>> = { "m/d/yy": 14, "m/d/yy h:mm": 22 };

function contentOf(cell: SheetJs.CellObject, calendar: Calendar): StoredCell {
  const { t: type, v: value, z: code = "", f: formula } = cell;
  if (value === undefined) return formula === undefined ? ["", "text"] : unsavedFormula(formula);
  if (type === "n") {
    const format = formatOfCode(String(code));
    const own = format.kind === "date" ? { ...format, code: BUILT_IN[code] ?? code } : format;
    return storedNumber(String(value), own, calendar);
  }
  if (type === "e") return [ERRORS[value as number] ?? "#ERROR!", "error"];
  return [String(value), type === "b" ? "boolean" : "text"];
}

function* chunksOf(
  sheet: SheetJs.WorkSheet,
  file: string,
  calendar: Calendar,
): Generator<SheetChunk> {
  const data = sheet["!data"] ?? [];
  const gatherer = new RowGatherer(file);
  let merges = (sheet["!merges"] ?? []).map(({ s: start, e: end }) => ({
    top: start.r + 1,
    bottom: end.r + 1,
    left: start.c,
    right: end.c,
  }));
  for (let line = 1; line <= data.length; line++) {
    data[line - 1]?.forEach((cell, column) => gatherer.put(column, contentOf(cell, calendar)));
    gatherer.endRow(line);
    if (line % ROWS_IN_CHUNK !== 0 && line < data.length) continue;
    yield { rows: gatherer.take(), merges, done: line / data.length };
    merges = [];
  }
}

async function parse(bytes: Bytes): Promise<SheetJs.WorkBook> {
  const limit = LIMITS.unpackedSize.held;
  if (bytes.size > limit) fail(problem("limit.unpacked", { limit }, { file: bytes.name }));
  const { name } = bytes;
  const answer = await readWithSheetJs(bytes.read(0, bytes.size));
  if ("book" in answer) return answer.book;
  if (/password|encrypt/i.test(answer.error)) fail(problem("file.password", { name }));
  if (/Cannot find Workbook/i.test(answer.error)) fail(problem("file.notATable", { name }));
  return fail(problem("file.damagedXls", { name }));
}

/** Reads an Excel 97 workbook, or an earlier one. SheetJS holds it whole. */
export async function readXls(bytes: Bytes, assumes?: Assumes): Promise<Book> {
  const { SheetNames: names, Sheets: sheets, Workbook: about } = await parse(bytes);
  const from1904 = about?.WBProps?.date1904 === true;
  return {
    from1904,
    sheets: names.map((name, index) => ({
      name,
      hidden: Boolean(about?.Sheets?.[index]?.Hidden),
      size: 0,
      chunks: () => chunksOf(sheets[name] ?? damaged(bytes), bytes.name, { from1904, assumes }),
    })),
  };
}
