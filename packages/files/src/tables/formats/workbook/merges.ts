import { fail, LIMITS } from "@vigencia/dsl";
import { problem } from "../../messages.js";
import type { CellKind, DraftRow, FormatCode } from "../../table.js";
import type { Range } from "./book.js";
import type { StoredCell } from "./stored.js";

function put(row: DraftRow, column: number, [text, kind, format]: StoredCell): void {
  const cells = row.cells as string[];
  const kinds = row.kinds as CellKind[];
  while (cells.length < column) {
    cells.push("");
    kinds.push("text");
  }
  cells[column] = text;
  kinds[column] = kind;
  if (format !== undefined) ((row.formats ??= []) as FormatCode[])[column] = format;
}

/** Gives each cell of a merged range the range's value. It must be shown every row, in order. */
export class MergeFiller {
  /** The last to begin comes first. */
  private waiting: Range[] = [];
  private open: { range: Range; value: StoredCell }[] = [];

  constructor(private readonly file: string) {}

  expect(merges: readonly Range[]): void {
    if (merges.length > 0)
      this.waiting = [...this.waiting, ...merges].sort((a, b) => b.top - a.top);
  }

  /** A row with nothing of its own stays empty: it is the lower half of the row above. */
  fillDown(row: DraftRow): void {
    if (this.open.length > 0) this.open = this.open.filter(({ range }) => range.bottom >= row.line);
    if (row.cells.length > 0 && this.open.length > 0) {
      for (const { range, value } of this.open) put(row, range.left, value);
      row.fromAbove = this.open.map(({ range }) => range.left);
    }
    while ((this.waiting.at(-1)?.top ?? Infinity) <= row.line) {
      const range = this.waiting.pop()!;
      const text = range.top === row.line && row.cells[range.left];
      if (text)
        this.open.push({
          range,
          value: [text, row.kinds![range.left]!, row.formats?.[range.left]],
        });
    }
    // Ranges never overlap, so a row lies in at most one for each of its cells.
    const widths = this.open.reduce((sum, { range }) => sum + range.right - range.left + 1, 0);
    if (widths > LIMITS.rowWidth.columns) fail(problem("file.damaged", { name: this.file }));
  }

  /** Whether a row is one text that is merged across all the headings, as a group's title is. */
  isBand({ cells, kinds }: DraftRow, headings: readonly string[]): boolean {
    const { range } = this.open.length === 1 ? this.open[0]! : {};
    return (
      range !== undefined &&
      range.right > range.left &&
      kinds?.[range.left] === "text" &&
      cells.filter(Boolean).length === 1 &&
      headings.every((heading, at) => !heading || (range.left <= at && at <= range.right))
    );
  }

  /** Only for data, and only under a heading: a title or a wide column is one cell. */
  fillAcross(row: DraftRow, headings: readonly string[]): void {
    for (const { range, value } of this.open)
      for (let column = range.left + 1; column <= range.right; column++)
        if (headings[column]) put(row, column, value);
  }
}
