import { strToU8, Zip, ZipDeflate, type ZipInputFile } from "fflate/browser";
import { joined, STAMP } from "../format/zip.js";
import type { SheetCell } from "./cells.js";
import { partsFor, sheetPath } from "./parts.js";
import { rowXml, SHEET_END, sheetStart, type SheetLayout } from "./sheet.js";
import type { CopiedFormat } from "./styles.js";

export type { SheetCell } from "./cells.js";

export type Sheet = SheetLayout & { rows: readonly (readonly SheetCell[])[] };

const LONGEST_NAME = 31;
const BUFFERED = 1 << 16;

const DEFLATED = 8;

/** Takes a sheet's XML, which its caller deflates. The checksum and the size are those of the XML itself. */
export interface DeflatedSheet {
  push(deflated: Uint8Array): void;
  end(deflated: Uint8Array, checksum: number, size: number): void;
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

/** Writes an `.xlsx` file sheet by sheet. The same calls give the same bytes. */
export class WorkbookWriter {
  private readonly zip: Zip;
  private readonly names: string[] = [];

  constructor(emit: (chunk: Uint8Array) => void) {
    this.zip = new Zip((error, chunk) => {
      if (error) throw error;
      emit(chunk);
    });
  }

  sheet({ rows, ...layout }: Sheet): void {
    const file = this.file(this.pathOfNext(layout.name));
    let pending = sheetStart(layout);
    for (const [index, cells] of rows.entries()) {
      pending += rowXml(cells, index + 1, layout);
      if (pending.length < BUFFERED) continue;
      file.push(strToU8(pending));
      pending = "";
    }
    file.push(strToU8(pending + SHEET_END), true);
  }

  deflatedSheet(name: string): DeflatedSheet {
    const filename = this.pathOfNext(name);
    const file: ZipInputFile = { filename, size: 0, crc: 0, compression: DEFLATED, mtime: STAMP };
    const give = (bytes: Uint8Array, last: boolean): void =>
      file.ondata!(null, bytes as Uint8Array<ArrayBuffer>, last);
    this.zip.add(file);
    return {
      push: (deflated) => give(deflated, false),
      end(deflated, crc, size) {
        Object.assign(file, { crc, size });
        give(deflated, true);
      },
    };
  }

  /** `formats` are those that cells name by `copiedFormat`. */
  finish(formats: readonly CopiedFormat[] = []): void {
    if (this.names.length === 0) this.sheet({ name: "", rows: [] });
    for (const [path, xml] of Object.entries(partsFor(this.names, formats)))
      this.file(path).push(strToU8(xml), true);
    this.zip.end();
  }

  private file(path: string): ZipDeflate {
    const file = Object.assign(new ZipDeflate(path, { level: 4 }), { mtime: STAMP });
    this.zip.add(file);
    return file;
  }

  private pathOfNext(name: string): string {
    return `xl/${sheetPath(this.names.push(legalName(name, this.names)) - 1)}`;
  }
}

/** A whole `.xlsx` file. */
export function writeWorkbook(sheets: readonly Sheet[]): Uint8Array {
  const chunks: Uint8Array[] = [];
  const writer = new WorkbookWriter((chunk) => void chunks.push(chunk));
  for (const sheet of sheets) writer.sheet(sheet);
  writer.finish();
  return joined(chunks);
}
