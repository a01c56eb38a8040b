import { constants, crc32, deflateRaw } from "node:zlib";
import { Figure, isDay, parseDay, type Type } from "@vigencia/dsl";
import {
  type DeflatedSheet,
  MOST_ROWS,
  rowXml,
  SHEET_END,
  type SheetCell,
  type SheetLayout,
  sheetStart,
  WorkbookWriter,
} from "@vigencia/report";
import type { Quick } from "@vigencia/runtime";
import type { Table, TableRow } from "../../tables/table.js";
import { plainText } from "./delimited.js";
import type { Destination, Emit, Renderer } from "./output.js";
import { Sink } from "./sink.js";
import type { Typer } from "./typed-cells.js";

/** Stands before the first row of each further sheet. XML holds no such character. */
const NEW_SHEET = "\0";

/** The quickest. Rows of a table are so alike that slower ones gain little. */
const LEVEL = 1;

/** `added` is the number of columns of results. */
export function layoutOf({ heading, titles }: Table, added: number, name: string): SheetLayout {
  const widths = Array.from({ length: heading.cells.length + added }, (_, at) =>
    Math.min(Math.max((heading.cells[at]?.length ?? 14) + 4, 13), 40),
  );
  return { name, widths: [...widths, 60], frozenRows: titles.length < 4 ? titles.length + 1 : 0 };
}

function resultOf(value: Quick | undefined, type: Type | undefined): SheetCell {
  if (value === undefined) return undefined;
  if (value instanceof Figure) {
    const format = type?.kind === "number" && type.percent ? "percent" : "general";
    return { number: value.toString(), format };
  }
  if (typeof value === "boolean") return { truth: value };
  return isDay(value) ? { day: value } : { text: plainText(value) };
}

/** `types` are those of the results, and `typers` type the cells of a text file. */
export function sheetRenderer(
  { heading, titles }: Table,
  layout: SheetLayout,
  types: readonly Type[],
  typers: readonly (Typer | undefined)[],
): Renderer {
  const width = heading.cells.length;
  const cellOf = (row: TableRow, at: number, isData: boolean): SheetCell => {
    const text = row.cells[at];
    const kind = row.kinds?.[at];
    if (!text) return undefined;
    if (kind === "number" || kind === "percent")
      return { number: text, format: kind === "percent" ? "percent" : "general" };
    if (kind === "boolean") return { truth: text === "true" };
    const day = kind === "date" ? parseDay(text) : undefined;
    if (day !== undefined) return { day };
    return (isData && !row.fault && typers[at]?.(text)) || { text };
  };
  const write = (cells: readonly SheetCell[]): void => {
    const row = renderer.position++ % MOST_ROWS;
    if (row === 0 && renderer.position > 1) renderer.sink.text(NEW_SHEET);
    renderer.sink.text(rowXml(cells, row + 1, layout));
  };
  const renderer: Renderer = {
    sink: new Sink("utf-8"),
    position: 0,
    head(added) {
      titles.forEach(renderer.copy);
      write([...heading.cells, ...added].map((text) => ({ text, style: "heading" })));
    },
    copy: (row) => write(row.cells.map((_, at) => cellOf(row, at, row.aside === "total"))),
    row(row, added) {
      const cells: SheetCell[] = [];
      for (let at = 0; at < width; at++) cells.push(cellOf(row, at, true));
      for (let at = 0; at < added.length; at++) cells.push(resultOf(added[at], types[at]));
      // Cells beyond the headings go last, so that the results stay under theirs.
      for (let at = width; at < row.cells.length; at++) cells.push(cellOf(row, at, true));
      write(cells);
    },
  };
  return renderer;
}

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
    this.writer.finish();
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
