import { Figure, isList, isRow, toJson, type Value } from "@vigencia/dsl";
import { csvField, isFormula } from "@vigencia/report";
import { type Quick } from "@vigencia/runtime";
import { encode } from "../../disk/encoding.js";
import type { Dialect, TableRow } from "../../tables/table.js";
import type { Rows } from "../1-read/rows.js";
import type { Added, BatchFormat, Renderer } from "./output.js";
import { Sink, viewOf } from "./sink.js";

export function plainText(value: Quick): string {
  if (value instanceof Figure) return value.toString();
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

/** `accented` says whether the messages that it adds may have accents. */
export function delimitedRenderer(rows: Rows, format: BatchFormat, accented: boolean): Renderer {
  const { delimiter, lineEnd, encoding, mark, declared } = dialectFor(rows, format, accented);
  const { table, notation } = rows;
  const width = table.heading.cells.length;
  const comma = notation.decimalMark === ",";
  const verbatim = rows.table.dialect?.delimiter === delimiter;
  const sink = new Sink(encoding);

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
  const field = (value: Quick): string =>
    value instanceof Figure ? number(value.toString()) : csvField(plainText(value), delimiter);
  const isSafe = (row: TableRow): boolean =>
    verbatim && !row.fault && row.cells.every((cell) => beginsPlainly(cell) || !isFormula(cell));

  const point = notation.decimalMark.charCodeAt(0);
  const between = delimiter.charCodeAt(0);
  const writesDigits = between < 128 && between !== point;
  // By column, its first text below the heading, ready to copy. The case's date is the same in every row.
  const firsts: { text: string; bytes: DataView; length: number }[] = [];
  const writeText = (text: string, at: number): void => {
    if (!firsts[at]) {
      const bytes = encode(delimiter + field(text), encoding);
      firsts[at] = { text, bytes: viewOf(bytes), length: bytes.length };
    }
    const first = firsts[at];
    if (text === first.text) sink.bytes(first.bytes, 0, first.length);
    else sink.text(delimiter + field(text));
  };
  const writeAdded = (added: Added): void => {
    for (let at = 0; at < added.length; at++) {
      const value = added[at];
      if (value === undefined) sink.text(delimiter);
      else if (typeof value === "string") writeText(value, at);
      else if (!(writesDigits && value instanceof Figure && sink.figure(between, value, point)))
        sink.text(delimiter + field(value));
    }
  };
  const write = (row: TableRow, added: Added): void => {
    const missing = width - row.cells.length;
    sink.text(isSafe(row) && missing >= 0 ? row.raw! : fields(row).slice(0, width).join(delimiter));
    if (missing > 0) sink.text(delimiter.repeat(Math.min(missing, width - 1)));
    writeAdded(added);
    // Cells beyond the headings go last, so that the results stay under theirs.
    if (missing < 0) sink.text(["", ...fields(row).slice(width)].join(delimiter));
    sink.text(lineEnd);
  };
  const line: Renderer["line"] = (bytes, start, end, added) => {
    sink.bytes(bytes, start, end);
    writeAdded(added);
    sink.text(lineEnd);
  };
  const copy = (row: TableRow): void =>
    sink.text((isSafe(row) ? row.raw! : fields(row).join(delimiter)) + lineEnd);
  const head = (added: readonly string[]): void => {
    sink.text(`${mark ? "\ufeff" : ""}${declared ? `sep=${delimiter}${lineEnd}` : ""}`);
    table.titles.forEach(copy);
    write(table.heading, added);
    firsts.length = 0;
  };
  return { sink, position: 0, head, copy, row: write, line: verbatim ? line : undefined };
}
