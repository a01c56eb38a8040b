import { constants, crc32, deflateRaw } from "node:zlib";
import {
  type DeflatedSheet,
  SHEET_END,
  type SheetLayout,
  sheetStart,
  WorkbookWriter,
} from "@vigencia/report";
import type { CellCopier } from "./copied-cells.js";
import type { Destination, Emit } from "./output.js";
import { NEW_SHEET } from "./workbook.js";

/** The quickest. Rows of a table are so alike that slower ones gain little. */
const LEVEL = 1;

/** Pieces that are deflated apart join into one stream, so long as only the last one finishes it. */
function deflated(xml: Uint8Array, last: boolean): Promise<Buffer> {
  const finishFlush = last ? constants.Z_FINISH : constants.Z_SYNC_FLUSH;
  const settings = { level: LEVEL, finishFlush, chunkSize: Math.max(1024, xml.length >> 1) };
  return new Promise((resolve, reject) =>
    deflateRaw(xml, settings, (error, bytes) => (error ? reject(error) : resolve(bytes))),
  );
}

/** Packs rendered rows into an `.xlsx` file. Each piece is deflated on another core while the next is computed. */
export class WorkbookDestination implements Destination {
  private readonly writer: WorkbookWriter;
  private sheet!: DeflatedSheet;
  private checksum = 0;
  private size = 0;
  private packing: Promise<Buffer> | undefined;
  private sheets = 0;

  constructor(
    private readonly layout: SheetLayout,
    private readonly copier: CellCopier,
    emit: Emit,
  ) {
    this.writer = new WorkbookWriter(emit);
  }

  async write(rendered: Uint8Array): Promise<void> {
    // A copy, since the next rows are rendered meanwhile.
    let rest = Buffer.from(rendered);
    if (this.sheets === 0) await this.beginSheet();
    for (let end = rest.indexOf(NEW_SHEET); end >= 0; end = rest.indexOf(NEW_SHEET)) {
      await this.pack(rest.subarray(0, end));
      await this.endSheet();
      await this.beginSheet();
      rest = rest.subarray(end + 1);
    }
    await this.pack(rest);
  }

  async finish(): Promise<void> {
    await this.endSheet();
    this.writer.finish(this.copier.formats);
  }

  private async pack(xml: Buffer, last = false): Promise<void> {
    if (xml.length === 0) return;
    const earlier = this.packing;
    this.packing = deflated(xml, last);
    this.checksum = crc32(xml, this.checksum);
    this.size += xml.length;
    if (earlier) this.sheet.push(await earlier);
  }

  private beginSheet(): Promise<void> {
    const layout = this.sheets++ === 0 ? this.layout : { ...this.layout, frozenRows: 0 };
    this.sheet = this.writer.deflatedSheet(layout.name);
    this.checksum = this.size = 0;
    return this.pack(Buffer.from(sheetStart(layout)));
  }

  private async endSheet(): Promise<void> {
    await this.pack(Buffer.from(SHEET_END), true);
    this.sheet.end(await this.packing!, this.checksum, this.size);
    this.packing = undefined;
  }
}
