import { strToU8, Zip, ZipDeflate } from "fflate/browser";
import { cellXml, type SheetCell } from "./cells.js";
import { partsFor, sheetPath } from "./parts.js";
import { DECLARATION, MAIN } from "./xml.js";

export type { SheetCell } from "./cells.js";

export interface SheetLayout {
  name: string;
  /** Of the first columns, in characters. */
  widths?: number[];
  frozenRows?: number;
}

export type Sheet = SheetLayout & { rows: readonly (readonly SheetCell[])[] };

/** The most rows that a spreadsheet opens in one sheet. */
const MOST_ROWS = 1_048_576;

const LONGEST_NAME = 31;
const BUFFERED = 1 << 16;

/** A time with no zone, which a zip file stores as written wherever it is made. */
const STAMP = "2000-01-01T12:00:00";

const SHEET_END =
  '</sheetData><pageMargins left="0.4" right="0.4" top="0.5" bottom="0.5" header="0.3" footer="0.3"/>' +
  '<pageSetup orientation="landscape" fitToWidth="1" fitToHeight="0"/></worksheet>';

function sheetStart({ widths = [], frozenRows }: SheetLayout): string {
  const pane = frozenRows
    ? `<pane ySplit="${frozenRows}" topLeftCell="A${frozenRows + 1}" activePane="bottomLeft" state="frozen"/>`
    : "";
  const columns = widths.map(
    (width, index) =>
      `<col min="${index + 1}" max="${index + 1}" width="${Math.min(width, 255)}" customWidth="1"/>`,
  );
  return [
    `${DECLARATION}<worksheet xmlns="${MAIN}"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>`,
    `<sheetViews><sheetView workbookViewId="0">${pane}</sheetView></sheetViews>`,

    columns.length > 0 ? `<cols>${columns.join("")}</cols>` : "",
    "<sheetData>",
  ].join("");
}

/** Excel keeps the name "History" for itself, and tells names apart without regard to case. */
function legalName(wanted: string, taken: readonly string[]): string {
  const used = new Set(["history", ...taken.map((name) => name.toLowerCase())]);
  const clean = wanted.replace(/[\\/?*:[\]\p{Cc}]/gu, " ").trim() || "Sheet";
  for (let count = 1; ; count++) {
    const suffix = count > 1 ? ` (${count})` : "";
    const name =
      clean.slice(0, LONGEST_NAME - suffix.length).replace(/^'|'$|\p{Cs}/gu, "_") + suffix;
    if (!used.has(name.toLowerCase())) return name;
  }
}

/** Not every spreadsheet fits a row to its wrapped text on opening, so the height is estimated. */
function heightOf(cells: readonly SheetCell[], { widths = [] }: SheetLayout): string {
  const lines = cells.map((cell, column) =>
    cell && "text" in cell && (cell.style === "wrapped" || cell.style === "heading")
      ? Math.ceil((cell.text.length * 1.1) / (widths[column] ?? Infinity))
      : 1,
  );
  const most = lines.reduce((a, b) => Math.max(a, b), 1);
  return most > 1 ? ` ht="${Math.min(15 * most, 409)}" customHeight="1"` : "";
}

/** Writes an `.xlsx` file row by row, in constant memory. The same calls give the same bytes. */
export class WorkbookWriter {
  private readonly zip: Zip;
  private readonly names: string[] = [];
  private open?: { layout: SheetLayout; file: ZipDeflate; pending: string; rows: number };

  constructor(emit: (chunk: Uint8Array) => void) {
    this.zip = new Zip((error, chunk) => {
      if (error) throw error;
      emit(chunk);
    });
  }

  /** Ends the sheet under way, and begins another. */
  sheet(layout: SheetLayout): void {
    this.close();
    const file = this.file(`xl/${sheetPath(this.names.length)}`);
    this.names.push(legalName(layout.name, this.names));
    this.open = { layout, file, pending: sheetStart(layout), rows: 0 };
  }

  /** Rows that a sheet has no room for go on in a new one. */
  row(cells: readonly SheetCell[]): void {
    if (!this.open || this.open.rows === MOST_ROWS)
      this.sheet({ name: "", ...this.open?.layout, frozenRows: 0 });
    const open = this.open!;
    const row = ++open.rows;
    open.pending += `<row r="${row}"${heightOf(cells, open.layout)}>${cells.map((cell, column) => cellXml(cell, column, row)).join("")}</row>`;
    if (open.pending.length < BUFFERED) return;
    open.file.push(strToU8(open.pending));
    open.pending = "";
  }

  finish(): void {
    if (this.names.length === 0) this.sheet({ name: "" });
    this.close();
    for (const [path, xml] of Object.entries(partsFor(this.names)))
      this.file(path).push(strToU8(xml), true);
    this.zip.end();
  }

  private file(path: string): ZipDeflate {
    const file = Object.assign(new ZipDeflate(path, { level: 4 }), { mtime: STAMP });
    this.zip.add(file);
    return file;
  }

  private close(): void {
    this.open?.file.push(strToU8(this.open.pending + SHEET_END), true);
    this.open = undefined;
  }
}

/** A whole `.xlsx` file. */
export function writeWorkbook(sheets: readonly Sheet[]): Uint8Array {
  const chunks: Uint8Array[] = [];
  const writer = new WorkbookWriter((chunk) => void chunks.push(chunk));
  for (const sheet of sheets) {
    writer.sheet(sheet);
    for (const cells of sheet.rows) writer.row(cells);
  }
  writer.finish();
  const bytes = new Uint8Array(chunks.reduce((size, { length }) => size + length, 0));
  chunks.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0);
  return bytes;
}
