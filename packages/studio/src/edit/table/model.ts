import { entriesOf, itemsOf, type PlainData, scalarsOf, toPlain } from "@vigencia/dsl";
import type { Cells } from "../../grid/clipboard.js";
import type { Spot } from "../../grid/selection.js";
import type { Content } from "../../grid/use-sheet.js";
import { withUnit } from "../../parts/controls/numbers.js";
import type { Path } from "../../yaml/change.js";
import type { Editor } from "../editor.js";
import { t } from "../messages.js";
import { type Key, readKey, readValue, showKey, showValue, type Wording } from "./cells.js";
import { keyOf } from "./keys.js";

type Row = PlainData[];

/** A rule's table as a sheet, and the changes that keep its rows and columns in step. */
export class TableModel implements Content {
  readonly by: readonly string[];
  readonly across: string | undefined;
  readonly last: Spot;
  private readonly columns: Row;
  private readonly rows: readonly Row[];
  private readonly keys: readonly Key[];

  constructor(
    private readonly editor: Editor,
    private readonly path: Path,
    private readonly wording: Wording,
  ) {
    const [across] = entriesOf(editor.at([...path, "across"]));
    this.by = scalarsOf(editor.at([...path, "by"])).map(({ text }) => text);
    this.across = across?.key.text;
    this.columns = itemsOf(across?.value).map(toPlain);
    this.rows = itemsOf(editor.at([...path, "rows"])).map((row) => itemsOf(row).map(toPlain));
    this.keys = [...this.by, this.across ?? ""].map((formula) => keyOf(formula, wording));
    this.last = {
      row: this.rows.length,
      column: this.by.length + Math.max(1, this.columns.length) - 1,
    };
  }

  titleOf(formula: string): string {
    const { voice } = this.wording;
    return voice.graph.names.has(formula) ? voice.title(formula) : showValue(formula, this.wording);
  }

  readonly isFixed = ({ row, column }: Spot): boolean =>
    row === 0 && (column < this.by.length || !this.across);

  readonly textAt = (spot: Spot): string => {
    const { row, column } = spot;
    const { by, keys, wording } = this;
    if (this.isFixed(spot)) return column < by.length ? this.headingOf(by[column]!) : t("value");
    if (row === 0) return showKey(this.columns[column - by.length] ?? "", keys.at(-1)!, wording);
    const stored = this.rows[row - 1]?.[column] ?? "";
    if (column < by.length) return showKey(stored, keys[column]!, wording);
    return typeof stored === "string" ? showValue(stored, wording) : "?";
  };

  readonly write = (corner: Spot, cells: Cells): string | undefined => {
    const { by, keys, wording } = this;
    const width = Math.max(this.last.column + 1, corner.column + cells[0]!.length);
    if (width > this.last.column + 1 && !this.across) return t("tooWide");
    const filled = (row: Row, length: number): Row => [
      ...row,
      ...Array<string>(Math.max(0, length - row.length)).fill(""),
    ];
    const columns = filled(this.columns, width - by.length);
    const rows = this.rows.map((row) => filled(row, width));
    for (const [down, texts] of cells.entries()) {
      const row = corner.row + down;
      if (row > rows.length) rows.push(filled([], width));
      for (const [along, text] of texts.entries()) {
        const column = corner.column + along;
        const spot = { row, column };
        // A row of figures that is pasted over the headings would be lost.
        if (this.isFixed(spot) && /^-?\d/.test(text)) return t("overHeadings");
        if (this.isFixed(spot) || text === this.textAt(spot)) continue;
        if (row === 0) columns[column - by.length] = readKey(text, keys.at(-1)!, wording);
        else
          rows[row - 1]![column] =
            column < by.length ? readKey(text, keys[column]!, wording) : readValue(text, wording);
      }
    }
    this.store(rows, columns);
    return undefined;
  };

  /** Rows are counted from 1. A table keeps one, though it be empty. */
  spliceRows(row: number, removed: number, added: number): void {
    const blank = Array<string>(this.last.column + 1).fill("");
    const rows = this.rows.toSpliced(row - 1, removed, ...Array<Row>(added).fill(blank));
    this.store(rows.length > 0 ? rows : [blank]);
  }

  spliceColumns(column: number, removed: number, added: number): void {
    const blanks = Array<string>(added).fill("");
    this.store(
      this.rows.map((row) => row.toSpliced(column, removed, ...blanks)),
      this.columns.toSpliced(column - this.by.length, removed, ...blanks),
    );
  }

  addKey(): void {
    this.store(this.rows.map((row) => row.toSpliced(this.by.length, 0, "any")));
    this.editor.set([...this.path, "by"], [...this.by, ""]);
  }

  removeKey(index: number): void {
    this.store(this.rows.map((row) => row.toSpliced(index, 1)));
    this.editor.set([...this.path, "by"], this.by.toSpliced(index, 1));
  }

  /** With none, only the first column of values stays. */
  setAcross(formula: string): void {
    if (!formula) this.store(this.rows.map((row) => row.slice(0, this.by.length + 1)));
    const columns = this.across ? this.columns : [""];
    this.editor.set([...this.path, "across"], formula ? { [formula]: columns } : undefined);
  }

  private headingOf(formula: string): string {
    const { voice } = this.wording;
    const type = voice.graph.names.get(formula)?.type;
    return withUnit(this.titleOf(formula), type && voice.unit(type));
  }

  private store(rows: readonly Row[], columns = this.columns): void {
    this.editor.setRows([...this.path, "rows"], rows);
    if (this.across && JSON.stringify(columns) !== JSON.stringify(this.columns))
      this.editor.set([...this.path, "across", this.across], columns);
  }
}
