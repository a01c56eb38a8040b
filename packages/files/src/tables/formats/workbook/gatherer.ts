import { LIMITS } from "@vigencia/dsl";
import { problem } from "../../messages.js";
import type { CellKind, DraftRow, FormatCode } from "../../table.js";
import type { StoredCell } from "./stored.js";

/** A run of empty rows is kept up to this length, and only where something follows it. */
const LONGEST_GAP = 1000;

/** Gathers a sheet's cells into rows, within the limits on a row's size. */
export class RowGatherer {
  private rows: DraftRow[] = [];
  private lastFilled = 0;
  private cells: string[] = [];
  private kinds: CellKind[] = [];
  private formats: FormatCode[] | undefined;
  private characters = 0;

  constructor(private readonly file: string) {}

  get isEmpty(): boolean {
    return this.characters === 0;
  }

  /** Columns must rise within a row. */
  put(column: number, [text, kind, format]: StoredCell): void {
    if (text === "") return;
    this.characters += column < LIMITS.rowWidth.columns ? text.length : Infinity;
    if (this.characters > LIMITS.rowWidth.characters) return;
    while (this.cells.length < column) {
      this.cells.push("");
      this.kinds.push("text");
    }
    this.cells.push(text);
    this.kinds.push(kind);
    if (format !== undefined) (this.formats ??= [])[column] = format;
  }

  endRow(line: number): void {
    if (this.isEmpty) return;
    const { cells, kinds, formats } = this;
    for (let empty = Math.max(this.lastFilled + 1, line - LONGEST_GAP); empty < line; empty++)
      this.rows.push({ line: empty, cells: [], kinds: [], fault: undefined, aside: undefined });
    const fault =
      this.characters > LIMITS.rowWidth.characters
        ? problem("limit.row", LIMITS.rowWidth, { file: this.file, line })
        : undefined;
    this.rows.push({ line, cells, kinds, formats, fault, aside: undefined });
    this.lastFilled = line;
    this.cells = [];
    this.kinds = [];
    this.formats = undefined;
    this.characters = 0;
  }

  /** The rows that have ended since the last call. */
  take(): DraftRow[] {
    return this.rows.splice(0);
  }
}
