import { fail, LIMITS } from "@vigencia/dsl";
import { problem } from "../../../messages.js";
import type { Assumes } from "../../../table.js";
import type { Range, SheetChunk } from "../book.js";
import { RowGatherer } from "../gatherer.js";
import {
  type Format,
  type StoredCell,
  storedDate,
  storedNumber,
  unsavedFormula,
} from "../stored.js";
import { type Attributes, type Listener, stream } from "../xml.js";
import { damaged, type Part } from "../zip.js";
import type { Styles } from "./styles.js";

/** Elements within a cell whose text is not the cell's. */
const REMARKS = ["annotation", "frame", "custom-shape", "g"];
const SPACES: Readonly<Record<string, string>> = { tab: "\t", "line-break": "\n" };

/** `PT01H30M00S` as `01:30:00`. */
const timeOf = (duration: string): string =>
  duration.replace(/^PT(\d+)H(\d+)M([\d.]+)S$/, "$1:$2:$3");

function contentOf(
  cell: Attributes,
  shown: string | undefined,
  format: Omit<Format, "kind">,
): StoredCell {
  const type = cell["office:value-type"];
  const formula = cell["table:formula"]?.replace(/^\w*:?=/, "");
  const number = cell["office:value"];
  if (cell["calcext:value-type"] === "error") return [shown || "#ERROR!", "error"];
  if (type === "date") return [storedDate(cell["office:date-value"] ?? "")[0], "date", format.code];
  if (type === "time") return [timeOf(cell["office:time-value"] ?? ""), "time", format.code];
  if (type === "boolean")
    return [String(/^(?:true|1)$/i.test(cell["office:boolean-value"] ?? "")), "boolean"];
  if (type !== "string" && number)
    return storedNumber(
      number,
      { kind: type === "percentage" ? "percent" : "number", ...format },
      { from1904: false },
    );
  const text = cell["office:string-value"] ?? shown;
  return text === undefined && formula !== undefined
    ? unsavedFormula(formula)
    : [text ?? "", "text"];
}

/** Follows one table of `content.xml`. A cell or a row may stand for many of its like. */
class TableListener implements Listener {
  readonly gatherer: RowGatherer;
  merges: Range[] = [];
  ended = false;
  private tablesBegun = 0;
  private depth = 0;
  private remarks = 0;
  private line = 1;
  private column = 0;
  private rowRepeats = 1;
  private repeatedCells = 0;
  private filled: [column: number, cell: StoredCell][] = [];
  private columnStyles: (string | undefined)[] = [];
  private cell: Attributes | undefined;
  private shown: string | undefined;
  private inParagraph = false;

  constructor(
    private readonly part: Part,
    private readonly index: number,
    private readonly styles: Styles,
    private readonly assumes?: Assumes,
  ) {
    this.gatherer = new RowGatherer(part.bytes.name);
  }

  private get isFollowing(): boolean {
    return this.depth === 1 && this.remarks === 0 && this.tablesBegun === this.index + 1;
  }

  open(name: string, attributes: Attributes): void {
    if (name === "table" && this.depth++ === 0) this.tablesBegun++;
    if (REMARKS.includes(name)) this.remarks++;
    if (!this.isFollowing) return;
    if (name === "table-column") this.addColumns(attributes);
    else if (name === "table-row") {
      this.rowRepeats = this.countIn(attributes, "rows-repeated");
      this.column = 0;
    } else if (name === "table-cell" || name === "covered-table-cell") {
      this.cell = attributes;
      this.shown = undefined;
    } else if (name === "p") {
      this.shown = this.shown === undefined ? "" : `${this.shown}\n`;
      this.inParagraph = true;
    } else if (name === "s") this.addSpaces(Number(attributes["text:c"] ?? 1));
    else if (Object.hasOwn(SPACES, name)) this.text(SPACES[name]!);
  }

  text(text: string): void {
    if (this.inParagraph && this.isFollowing) this.shown += text;
  }

  close(name: string): void {
    if (this.isFollowing) {
      if (name === "p") this.inParagraph = false;
      else if (name === "table-cell" || name === "covered-table-cell") this.endCell(this.cell!);
      else if (name === "table-row") this.endRow();
      else if (name === "table") this.ended = true;
    }
    if (name === "table") this.depth--;
    if (REMARKS.includes(name)) this.remarks--;
  }

  private addSpaces(count: number): void {
    if (!Number.isSafeInteger(count) || count < 0) damaged(this.part.bytes);
    // One more than a row may hold is enough to have it refused.
    const room = Math.max(0, LIMITS.rowWidth.characters + 1 - (this.shown?.length ?? 0));
    const shrinks = count !== 1 && this.assumes?.("single-spaces");
    this.text(" ".repeat(shrinks ? 1 : Math.min(count, room)));
  }

  private countIn(attributes: Attributes, what: string): number {
    const count = Number(attributes[`table:number-${what}`] ?? 1);
    return Number.isSafeInteger(count) && count > 0 ? count : damaged(this.part.bytes);
  }

  private addColumns(attributes: Attributes): void {
    const room = LIMITS.rowWidth.columns - this.columnStyles.length;
    const count = Math.min(this.countIn(attributes, "columns-repeated"), room);
    const style = attributes["table:default-cell-style-name"];
    this.columnStyles = this.columnStyles.concat(Array<typeof style>(count).fill(style));
  }

  private endCell(cell: Attributes): void {
    const { line, column } = this;
    const repeats = this.countIn(cell, "columns-repeated");
    const style = cell["table:style-name"] ?? this.columnStyles[column];
    const content = contentOf(cell, this.shown, this.styles.formatOf(style));
    this.column += repeats;
    if (content[0] === "") return;
    const more = repeats * this.rowRepeats - 1;
    if ((this.repeatedCells += more) > LIMITS.repeatedCells)
      fail(problem("limit.repeated", LIMITS, { file: this.part.bytes.name, line }));
    for (let at = column; at < this.column; at++) this.filled.push([at, content]);
    const bottom = line + this.countIn(cell, "rows-spanned") - 1;
    const right = column + this.countIn(cell, "columns-spanned") - 1;
    if (bottom > line || right > column)
      this.merges.push({ top: line, bottom, left: column, right });
  }

  private endRow(): void {
    const { filled, gatherer } = this;
    for (let repeat = 0; repeat < this.rowRepeats && filled.length > 0; repeat++) {
      for (const [column, content] of filled) gatherer.put(column, content);
      gatherer.endRow(this.line + repeat);
    }
    this.line += this.rowRepeats;
    this.filled = [];
  }
}

export async function* chunksOf(
  content: Part,
  index: number,
  styles: Styles,
  assumes?: Assumes,
): AsyncGenerator<SheetChunk> {
  const listener = new TableListener(content, index, styles, assumes);
  for await (const done of stream(content, "sheet", listener)) {
    const { gatherer, merges, ended } = listener;
    yield { rows: gatherer.take(), merges: merges.splice(0), done: ended ? 1 : done };
    if (ended) return;
  }
}
