import type { Shortcuts } from "../../../table.js";
import type { Range, SheetChunk } from "../book.js";
import { RowGatherer } from "../gatherer.js";
import {
  type Calendar,
  type Format,
  GENERAL,
  type StoredCell,
  storedDate,
  storedNumber,
  unsavedFormula,
} from "../stored.js";
import { type Attributes, type Listener, stream, unescaped } from "../xml.js";
import { damaged, type Part } from "../zip.js";
import { dullRowSkipper, readPlainRows, type PlainCell } from "./plain-rows.js";
import { columnOf, mergesIn, rangeOf } from "./ranges.js";

/** What the cells of a workbook refer to. */
export interface Shared extends Calendar {
  readonly strings: readonly string[];
  readonly formats: readonly Format[];
  /** The workbook was not computed when it was saved, as a script's is not. Such a script saves 0 for each result. */
  readonly uncalculated: boolean;
}

/** The text of a cell's elements: its value, its inline string and its formula. */
type Contents = Record<"v" | "t" | "f", string | undefined>;

class SheetListener implements Listener {
  readonly gatherer: RowGatherer;
  private line = 0;
  private column = -1;
  private type: string | undefined;
  private style: string | undefined;
  private readonly contents: Contents = { v: undefined, t: undefined, f: undefined };
  private within: keyof Contents | undefined;
  private inReading = false;
  private skipDull: ReturnType<typeof dullRowSkipper> | undefined;
  /** Formulas that fill a range, and are written only in its first cell. */
  private arrays: Range[] = [];

  constructor(
    private readonly shared: Shared,
    private readonly part: Part,
    private readonly shortcuts: Shortcuts = {},
  ) {
    this.gatherer = new RowGatherer(part.bytes.name);
  }

  readonly shortcut = {
    element: "row",
    read: (text: string, at: number): number => {
      const dull = this.skipDull ? undefined : this.shortcuts.dullIfStored?.();
      if (dull) this.skipDull = dullRowSkipper(dull, this.shared.formats);
      return readPlainRows(text, this.skipDull?.(text, at) ?? at, this.takeRow);
    },
  };

  private readonly takeRow = (line: string, cells: readonly PlainCell[]): void => {
    this.beginRow(line);
    for (const cell of cells) {
      this.beginCell(cell[1], cell[2], cell[3]);
      this.contents.v = cell[4];
      this.contents.t = cell[5];
      this.gatherer.put(this.column, this.content());
    }
    this.gatherer.endRow(this.line);
  };

  open(name: string, attributes: Attributes): void {
    const { contents } = this;
    if (name === "c") this.beginCell(attributes.r, attributes.s, attributes.t);
    else if (name === "v" || name === "f" || (name === "t" && !this.inReading)) {
      this.within = name;
      contents[name] ??= "";
      const array = name === "f" && attributes.t === "array" && rangeOf(attributes.ref ?? "");
      if (array && this.shared.uncalculated) this.arrays.push(array);
    } else if (name === "rPh") this.inReading = true;
    else if (name === "row") this.beginRow(attributes.r);
  }

  text(text: string): void {
    if (this.within) this.contents[this.within] += text;
  }

  close(name: string): void {
    this.within = undefined;
    if (name === "c") this.gatherer.put(this.column, this.content());
    else if (name === "rPh") this.inReading = false;
    else if (name === "row") this.gatherer.endRow(this.line);
  }

  private beginRow(reference: string | undefined): void {
    const line = reference ? Number(reference) : this.line + 1;
    if (!Number.isSafeInteger(line) || line <= this.line) damaged(this.part.bytes);
    this.line = line;
    this.column = -1;
    if (this.arrays.length > 0) this.arrays = this.arrays.filter(({ bottom }) => bottom >= line);
  }

  private beginCell(reference?: string, style?: string, type?: string): void {
    const column = reference ? columnOf(reference) : this.column + 1;
    if (column <= this.column) damaged(this.part.bytes);
    this.column = column;
    this.style = style;
    this.type = type;
    this.contents.v = this.contents.t = this.contents.f = undefined;
  }

  private content(): StoredCell {
    const { shared, contents, column } = this;
    const { type = "n", style = 0 } = this;
    const saved = type === "inlineStr" ? (contents.t ?? contents.v) : (contents.v ?? contents.t);
    const value = saved ?? "";
    const textual = type === "str" || type === "inlineStr";
    const inArray = this.arrays.some(({ left, right }) => left <= column && column <= right);
    if (contents.f !== undefined || inArray) {
      const unsaved = textual ? saved === undefined : value === "";
      const stub = shared.uncalculated && type === "n" && value.trim() === "0";
      if (unsaved || stub) return unsavedFormula(contents.f ?? "");
    }
    if (textual || value === "") return [unescaped(value), "text"];
    if (type === "s") return [shared.strings[Number(value)] ?? damaged(this.part.bytes), "text"];
    if (type === "b") return [String(value === "1" || value === "true"), "boolean"];
    if (type === "d") return storedDate(value);
    if (type !== "n") return [value, "error"];
    return storedNumber(value, shared.formats[Number(style)] ?? GENERAL, shared);
  }
}

/** Gives a function that streams the sheet, any number of times. */
export function sheetReader(
  shared: Shared,
  part: Part,
): (shortcuts?: Shortcuts) => AsyncGenerator<SheetChunk> {
  let found: Range[] | undefined;
  return async function* (shortcuts) {
    let merges = (found ??= await mergesIn(part));
    const listener = new SheetListener(shared, part, merges.length === 0 ? shortcuts : undefined);
    for await (const done of stream(part, "sheet", listener)) {
      yield { rows: listener.gatherer.take(), merges, done };
      merges = [];
    }
  };
}
