import { Figure, isDay, type Type } from "@vigencia/dsl";
import { MOST_ROWS, rowXml, type SheetCell, type SheetLayout } from "@vigencia/report";
import type { Quick } from "@vigencia/runtime";
import type { Table, TableRow } from "../../tables/table.js";
import type { CellCopier } from "./copied-cells.js";
import { plainText } from "./delimited.js";
import type { Renderer } from "./output.js";
import { Sink } from "./sink.js";
import type { Typer } from "./typed-cells.js";

/** Stands before the first row of each further sheet. XML holds no such character. */
export const NEW_SHEET = "\0";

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
  copier: CellCopier,
): Renderer {
  const width = heading.cells.length;
  const cellOf = (row: TableRow, at: number, isData: boolean): SheetCell => {
    const text = row.cells[at];
    const kind = row.kinds?.[at];
    if (!text) return undefined;
    if (kind) return copier.copy(text, kind, row.formats?.[at]) ?? { text };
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
