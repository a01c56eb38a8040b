import { type Bytes, bytesOf } from "./bytes.js";
import { openCsv } from "./csv/csv.js";
import type { DataSource, Table, TableSettings } from "../table.js";

/** XLS files since Excel 5 are compound files. Earlier ones begin with their first record. */
const BINARY = /^(?:d0cf11e0|0900040|090[24]0600|09080[68]00|09081000)/;

function containerOf(bytes: Bytes): "zip" | "binary" | undefined {
  const signature = bytes.read(0, 4).toString("hex");
  if (signature === "504b0304") return "zip";
  return BINARY.test(signature) ? "binary" : undefined;
}

export function isWorkbook(source: DataSource): boolean {
  return containerOf(bytesOf(source)) !== undefined;
}

/**
 * Opens a delimited text file or a workbook, told apart by their contents, and finds its headings.
 * @throws VigenciaError if it is neither, or has no headings.
 */
export async function openTable(source: DataSource, settings: TableSettings = {}): Promise<Table> {
  const bytes = bytesOf(source);
  const container = containerOf(bytes);
  if (!container) return openCsv(bytes, settings);
  const { openWorkbook } = await import("./workbook/workbook.js");
  return openWorkbook(bytes, container, settings);
}
