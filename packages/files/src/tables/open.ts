import { fail } from "@vigencia/dsl";
import { bytesOf } from "./bytes.js";
import { openCsv } from "./csv/csv.js";
import { problem } from "./messages.js";
import type { DataSource, Table, TableSettings } from "./table.js";

export { encode, type Encoding } from "../disk/encoding.js";

const ZIP = "504b0304";
/** The container of `.xls` files, and of workbooks that have a password. */
const COMPOUND = "d0cf11e0";

export function isWorkbook(source: DataSource): boolean {
  return bytesOf(source).read(0, 4).toString("hex") === ZIP;
}

/**
 * Opens a delimited text file or an XLSX workbook, told apart by their contents, and finds its headings.
 * @throws VigenciaError if it is neither, or has no headings.
 */
export async function openTable(source: DataSource, settings: TableSettings = {}): Promise<Table> {
  const bytes = bytesOf(source);
  const signature = bytes.read(0, 4).toString("hex");
  if (signature === COMPOUND) fail(problem("file.oldWorkbook", { name: source.name }));
  if (signature !== ZIP) return openCsv(bytes, settings);
  const { openWorkbook } = await import("./workbook/workbook.js");
  return openWorkbook(bytes, settings);
}
