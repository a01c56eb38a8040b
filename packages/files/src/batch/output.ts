import {
  Figure,
  isDay,
  isList,
  isRow,
  parseDay,
  toJson,
  type Type,
  type Value,
} from "@vigencia/dsl";
import { csvField, type SheetCell, WorkbookWriter } from "@vigencia/report";
import { type Quick } from "@vigencia/runtime";
import type { Dialect, TableRow } from "../tables/table.js";
import type { Rows } from "./rows.js";
import { type Emit, Sink } from "./sink.js";
import type { Typer } from "./typed-cells.js";

/** The formats that a batch writes. `txt` is delimited as its input is. */
export const BATCH_FORMATS = ["csv", "tsv", "txt", "xlsx"] as const;
export type BatchFormat = (typeof BATCH_FORMATS)[number];

/** Writes each row of the input again, with what was added to it. */
export interface Output {
  /** A row that is not data. */
  copy(row: TableRow): void;
  heading(row: TableRow, added: readonly string[]): void;
  row(row: TableRow, added: readonly (Quick | undefined)[]): void;
  /** A row as the input's own bytes, where those can be copied as they are. */
  line?(bytes: Uint8Array, start: number, end: number, added: readonly (Quick | undefined)[]): void;
  flush(): void;
  finish(): void;
}

export function plainText(value: Exclude<Quick, Figure>): string {
  if (typeof value === "string") return value;
  return isList(value) || isRow(value as Value)
    ? JSON.stringify(toJson(value))
    : String(toJson(value));
}

/** With a digit or a letter, which no formula does. */
function beginsPlainly(cell: string): boolean {
  const code = cell === "" ? 48 : cell.charCodeAt(0);
  return (code >= 48 && code <= 57) || (code >= 65 && code <= 122);
}

/** The input's own dialect, where it has one that fits. A workbook gets the one of its locale. */
function dialectFor(
  { table: { dialect }, notation }: Rows,
  format: BatchFormat,
  accented: boolean,
): Dialect {
  const usual = notation.decimalMark === "," ? ";" : ",";
  if (!dialect)
    return {
      encoding: "utf-8",
      mark: true,
      delimiter: format === "csv" ? usual : "\t",
      lineEnd: "\r\n",
      declared: false,
    };
  if (format === "tsv") return { ...dialect, delimiter: "\t", declared: false };
  const tabbedUtf8 =
    dialect.delimiter === "\t" && dialect.encoding === "utf-8" && !dialect.declared;
  const delimiter = format === "csv" && tabbedUtf8 ? usual : dialect.delimiter;
  // Without a mark, Excel reads the accents of our messages as Windows-1252.
  const mark =
    dialect.mark ||
    (accented && dialect.encoding === "utf-8" && delimiter === ";" && !dialect.declared);
  return { ...dialect, delimiter, mark };
}

export function delimitedOutput(
  rows: Rows,
  format: BatchFormat,
  accented: boolean,
  emit: Emit,
): Output {
  const { delimiter, lineEnd, encoding, mark, declared } = dialectFor(rows, format, accented);
  const [width, comma] = [rows.table.heading.cells.length, rows.notation.decimalMark === ","];
  const verbatim = rows.table.dialect?.delimiter === delimiter;
  const tabbed = delimiter === "\t";
  /** Whether a line may hold a cell that begins as a formula does. A plain negative number is let through. */
  const isRisky = (raw: string): boolean =>
    (!tabbed && raw.includes("\t")) ||
    raw.split(delimiter).some((part) => /^[\s"]*(?:[=@+]|-(?![\d.]+$))/.test(part));
  const sink = new Sink(encoding, emit);
  sink.text(`${mark ? "\ufeff" : ""}${declared ? `sep=${delimiter}${lineEnd}` : ""}`);

  const number = (text: string): string => {
    if (!comma || !text.includes(".")) return text;
    return delimiter === "," ? `"${text.replace(".", ",")}"` : text.replace(".", ",");
  };
  const fields = ({ cells, kinds }: TableRow): string[] =>
    cells.map((cell, at) =>
      kinds?.[at] === "number" || kinds?.[at] === "percent"
        ? number(cell)
        : csvField(cell, delimiter),
    );
  const field = (value: Quick | undefined): string =>
    value instanceof Figure
      ? number(value.toString())
      : value === undefined
        ? ""
        : csvField(plainText(value), delimiter);
  const isSafe = (row: TableRow): boolean =>
    verbatim && !row.fault && (row.cells.every(beginsPlainly) || !isRisky(row.raw!));

  const write = (row: TableRow, added: readonly (Quick | undefined)[]): void => {
    const missing = width - row.cells.length;
    let line = isSafe(row) && missing >= 0 ? row.raw! : fields(row).slice(0, width).join(delimiter);
    if (missing > 0) line += delimiter.repeat(Math.min(missing, width - 1));
    for (const value of added) line += delimiter + field(value);
    // Cells beyond the headings go last, so that the results stay under theirs.
    sink.text((missing < 0 ? [line, ...fields(row).slice(width)].join(delimiter) : line) + lineEnd);
  };
  const [quoted, point] = [comma && delimiter === ",", rows.notation.decimalMark.charCodeAt(0)];
  const line: Output["line"] = (bytes, start, end, added) => {
    sink.bytes(bytes, start, end);
    for (const value of added) {
      sink.short(delimiter);
      if (value === undefined || (!quoted && value instanceof Figure && sink.figure(value, point)))
        continue;
      sink.short(field(value));
    }
    sink.short(lineEnd);
  };
  return {
    copy: (row) => sink.text((isSafe(row) ? row.raw! : fields(row).join(delimiter)) + lineEnd),
    heading: write,
    row: write,
    line: verbatim ? line : undefined,
    flush: () => sink.flush(),
    finish: () => sink.flush(),
  };
}

export function workbookOutput(
  { table }: Rows,
  types: readonly Type[],
  typers: readonly (Typer | undefined)[],
  sheet: string,
  emit: Emit,
): Output {
  const writer = new WorkbookWriter(emit);
  const width = table.heading.cells.length;
  const cellOf = (row: TableRow, at: number, isData: boolean): SheetCell => {
    const [text = "", kind] = [row.cells[at], row.kinds?.[at]];
    if (text === "") return undefined;
    if (kind === "number" || kind === "percent")
      return { number: text, format: kind === "percent" ? "percent" : "general" };
    if (kind === "boolean") return { truth: text === "true" };
    if (kind === "date" && parseDay(text) !== undefined) return { day: parseDay(text)! };
    return (isData && !row.fault && typers[at]?.(text)) || { text };
  };
  const cellsOf = (row: TableRow, isData: boolean): SheetCell[] =>
    Array.from({ length: Math.max(width, row.cells.length) }, (_, at) => cellOf(row, at, isData));
  const resultOf = (value: Quick | undefined, type: Type | undefined): SheetCell => {
    if (value instanceof Figure)
      return {
        number: value.toString(),
        format: type?.kind === "number" && type.percent ? "percent" : "general",
      };
    if (typeof value === "boolean") return { truth: value };
    return isDay(value)
      ? { day: value }
      : value === undefined
        ? undefined
        : { text: plainText(value) };
  };
  const widths = Array.from({ length: width + types.length }, (_, at) =>
    Math.min(Math.max((table.heading.cells[at]?.length ?? 14) + 4, 13), 40),
  );
  writer.sheet({
    name: sheet,
    widths: [...widths, 60],
    frozenRows: table.titles.length < 4 ? table.titles.length + 1 : 0,
  });
  return {
    copy: (row) => writer.row(cellsOf(row, row.aside === "total")),
    heading: (row, added) =>
      writer.row([...row.cells, ...added].map((text) => ({ text, style: "heading" }))),
    row: (row, added) =>
      writer.row(
        cellsOf(row, true).toSpliced(
          width,
          0,
          ...added.map((value, at) => resultOf(value, types[at])),
        ),
      ),
    flush: () => undefined,
    finish: () => writer.finish(),
  };
}
