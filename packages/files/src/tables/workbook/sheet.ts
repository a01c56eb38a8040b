import { Decimal, LIMITS } from "@vigencia/dsl";
import { dayOfSerial } from "../dates.js";
import { problem } from "../messages.js";
import type { CellKind, DraftRow } from "../table.js";
import type { Book, Sheet } from "./book.js";
import { type Attributes, type Listener, stream, unescaped } from "./xml.js";
import { damaged } from "./zip.js";

/** A run of empty rows is kept up to this length, and only where something follows it. */
const LONGEST_GAP = 1000;
const LAST_SERIAL = 2_957_003;
const SECONDS = 86_400;

/** A spreadsheet keeps 15 digits. Those that it writes beyond them are the noise of binary floats. */
function plainNumber(text: string): string | undefined {
  if (/^-?\d+$/.test(text) || (text.length <= 16 && /^-?\d+\.\d*[1-9]$/.test(text))) return text;
  const value = /^[-+]?[\d.]+(?:e[-+]?\d+)?$/i.test(text) ? Number(text) : NaN;
  if (!Number.isFinite(value)) return undefined;
  const short = String(Number(value.toPrecision(15)));
  return short.includes("e") ? new Decimal(short).toFixed() : short;
}

function plainDate(serial: number, from1904: boolean): string {
  const seconds = Math.round(serial * SECONDS);
  const day = dayOfSerial(seconds / SECONDS, from1904);
  const time = seconds % SECONDS;
  return time === 0 ? day : `${day} ${new Date(time * 1000).toISOString().slice(11, 19)}`;
}

function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++)
    column = column * 26 + (reference.charCodeAt(at) & 31);
  return column - 1;
}

/** Gathers a sheet's XML into rows. */
class RowBuilder implements Listener {
  rows: DraftRow[] = [];
  private line = 0;
  private lastFilled = 0;
  private cells: string[] = [];
  private kinds: CellKind[] = [];
  private characters = 0;
  private column = -1;
  private cell: Attributes = {};
  private value: string | undefined;
  private formula: string | undefined;
  private within: "value" | "formula" | undefined;
  private inReading = false;

  constructor(
    private readonly book: Book,
    private readonly sheet: Sheet,
  ) {}

  open(name: string, attributes: Attributes): void {
    if (name === "c") {
      const column = attributes.r ? columnOf(attributes.r) : this.column + 1;
      if (column <= this.column) damaged(this.sheet.part.bytes);
      this.column = column;
      this.cell = attributes;
      this.value = this.formula = undefined;
    } else if (name === "v" || (name === "t" && !this.inReading)) {
      this.within = "value";
      this.value ??= "";
    } else if (name === "f") {
      this.within = "formula";
      this.formula = "";
    } else if (name === "rPh") this.inReading = true;
    else if (name === "row") {
      const line = attributes.r ? Number(attributes.r) : this.line + 1;
      if (!Number.isSafeInteger(line) || line <= this.line) damaged(this.sheet.part.bytes);
      [this.line, this.column, this.characters] = [line, -1, 0];
      [this.cells, this.kinds] = [[], []];
    }
  }

  text(text: string): void {
    if (this.within === "value") this.value += text;
    else if (this.within === "formula") this.formula += text;
  }

  close(name: string): void {
    this.within = undefined;
    if (name === "c") this.endCell();
    else if (name === "rPh") this.inReading = false;
    else if (name === "row" && this.characters > 0) this.endRow();
  }

  private endCell(): void {
    const [text, kind] = this.content();
    if (text === "") return;
    this.characters += this.column < LIMITS.rowWidth.columns ? text.length : Infinity;
    if (this.characters > LIMITS.rowWidth.characters) return;
    while (this.cells.length < this.column) {
      this.cells.push("");
      this.kinds.push("text");
    }
    this.cells.push(text);
    this.kinds.push(kind);
  }

  private content(): [string, CellKind] {
    const { value = "", formula, book } = this;
    const { t: type = "n", s: style = 0 } = this.cell;
    const textual = type === "str" || type === "inlineStr";
    if (formula !== undefined && (textual ? this.value === undefined : value === ""))
      return [`=${formula}`, "error"];
    if (textual || value === "") return [unescaped(value), "text"];
    if (type === "s")
      return [book.strings[Number(value)] ?? damaged(this.sheet.part.bytes), "text"];
    if (type === "b") return [String(value === "1" || value === "true"), "boolean"];
    if (type === "d") return [value.replace(/T00:00:00(?:\.0+)?Z?$/, ""), "date"];
    const number = type === "n" ? plainNumber(value.trim()) : undefined;
    if (number === undefined) return [value, "error"];
    const { kind, width } = book.formats[Number(style)] ?? { kind: "number" };
    if (kind !== "date")
      return [width && /^\d+$/.test(number) ? number.padStart(width, "0") : number, kind];
    const serial = Number(number);
    return serial >= 0 && serial <= LAST_SERIAL
      ? [plainDate(serial, book.from1904), "date"]
      : [number, "number"];
  }

  private endRow(): void {
    const { line, cells, kinds } = this;
    for (let empty = Math.max(this.lastFilled + 1, line - LONGEST_GAP); empty < line; empty++)
      this.rows.push({ line: empty, cells: [], kinds: [], fault: undefined, aside: false });
    const fault =
      this.characters > LIMITS.rowWidth.characters
        ? problem("limit.row", LIMITS.rowWidth, { file: this.sheet.part.bytes.name, line })
        : undefined;
    this.rows.push({ line, cells, kinds, fault, aside: false });
    this.lastFilled = line;
  }
}

export async function* rowsOf(
  book: Book,
  sheet: Sheet,
): AsyncGenerator<{ rows: DraftRow[]; done: number }> {
  const builder = new RowBuilder(book, sheet);
  for await (const done of stream(sheet.part, "sheet", builder))
    yield { rows: builder.rows.splice(0), done };
}
