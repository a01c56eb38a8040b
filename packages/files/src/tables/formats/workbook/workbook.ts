import { fail, suggest } from "@vigencia/dsl";
import { partsAround, setAside } from "../../layout/aside.js";
import type { Bytes } from "../bytes.js";
import { fold } from "../../layout/headings.js";
import { findLayout, type Layout, refusalOf, SAMPLE_ROWS } from "../../layout/layout.js";
import { problem } from "../../messages.js";
import type { Chunk, Table, TableRow, TableSettings } from "../../table.js";
import type { Book, Sheet } from "./book.js";
import { MergeFiller } from "./merges.js";
import { readOds } from "./ods/book.js";
import { readXls } from "./xls.js";
import { readXlsx } from "./xlsx/book.js";
import { lettersOf } from "./xlsx/ranges.js";
import { partsOf } from "./zip.js";

/** XML is slow to read, so the rows of a sheet of up to this many bytes are kept for the next reading. */
const KEPT_SIZE = 24_000_000;

function readArchive(bytes: Bytes): Promise<Book> {
  const parts = partsOf(bytes);
  if (parts.has("encrypted-package")) fail(problem("file.password", { name: bytes.name }));
  return (parts.has("content.xml") ? readOds : readXlsx)(bytes, parts);
}

async function sampleOf(sheet: Sheet, file: string): Promise<TableRow[]> {
  const filler = new MergeFiller(file);
  let sample: TableRow[] = [];
  for await (const { rows, merges } of sheet.chunks()) {
    filler.expect(merges);
    for (const row of rows) filler.fillDown(row);
    sample = sample.concat(rows);
    if (sample.length >= SAMPLE_ROWS) break;
  }
  return sample.slice(0, SAMPLE_ROWS);
}

/** The sheet that is named, the only one with anything in it, or the only one whose headings fit. */
async function chooseSheet(
  book: Book,
  file: string,
  settings: TableSettings,
): Promise<{ sheet: Sheet; layout: Layout }> {
  const wanted = settings.sheet;
  const listed = (sheets: readonly Sheet[]): string =>
    sheets.map(({ name }) => `\`${name}\``).join(", ");
  let { sheets } = book;
  if (wanted !== undefined) {
    const exact = sheets.filter(({ name }) => name === wanted);
    sheets = exact.length > 0 ? exact : sheets.filter(({ name }) => fold(name) === fold(wanted));
    if (sheets.length === 0) {
      const suggestion = suggest(
        wanted,
        book.sheets.map(({ name }) => name),
      );
      const filling = { name: wanted, suggestion, sheets: listed(book.sheets) };
      fail(problem("unknown-name.sheet", filling, { file }));
    }
  }
  const filled = [];
  for (const sheet of sheets) {
    const rows = await sampleOf(sheet, file);
    if (rows.length > 0) filled.push({ sheet, rows, layout: findLayout(rows, settings) });
  }
  const fitting = filled.filter(({ layout }) => layout?.known && layout.body.length > 0);
  const candidates = fitting.length > 0 ? fitting : filled;
  const [chosen] = candidates;
  if (candidates.length > 1 || (chosen?.sheet.hidden && filled.length > 1)) {
    const names = listed(filled.map(({ sheet }) => sheet));
    fail(problem("ambiguous.sheets", { sheets: names }, { file }));
  }
  if (!chosen && wanted !== undefined)
    fail(problem("bad-value.emptySheet", { name: wanted, sheets: listed(book.sheets) }, { file }));
  const tooWide = (chosen?.layout?.titles ?? chosen?.rows)?.find(({ fault }) => fault);
  const refusal = tooWide?.fault ?? refusalOf(chosen?.layout, file);
  return refusal ? fail(refusal) : { sheet: chosen!.sheet, layout: chosen!.layout! };
}

/** `container` is `zip` for XLSX and ODS files, and `binary` for XLS. */
export async function openWorkbook(
  bytes: Bytes,
  container: "zip" | "binary",
  settings: TableSettings,
): Promise<Table> {
  const file = bytes.name;
  const book = await (container === "zip" ? readArchive(bytes) : readXls(bytes));
  const { sheet, layout } = await chooseSheet(book, file, settings);
  // Cells cannot shift in a sheet, so a column with no heading is still a column.
  const width = Math.max(...[layout.heading, ...layout.body].map(({ cells }) => cells.length));
  const heading: TableRow = {
    line: layout.heading.line,
    cells: Array.from({ length: width }, (_, column) => layout.heading.cells[column] ?? ""),
    kinds: Array.from({ length: width }, (_, column) => layout.heading.kinds?.[column] ?? "text"),
  };
  const prefix = book.sheets.length > 1 ? `${sheet.name}!` : "";
  const placeOf: Table["placeOf"] = ({ line }, column) => ({
    file,
    line,
    cell: `${prefix}${lettersOf(column)}${line}`,
  });
  let kept: Chunk[] | undefined;
  return {
    name: file,
    size: sheet.size,
    from1904: book.from1904,
    ...partsAround(layout, placeOf),
    heading,
    placeOf,
    async *chunks(shortcuts) {
      if (kept) return yield* kept;
      const chunks: Chunk[] | undefined = sheet.size <= KEPT_SIZE ? [] : undefined;
      const mark = setAside(layout, placeOf);
      const filler = new MergeFiller(file);
      for await (const chunk of sheet.chunks(chunks ? undefined : shortcuts)) {
        const rows: TableRow[] = [];
        filler.expect(chunk.merges);
        for (const row of chunk.rows) {
          filler.fillDown(row);
          if (row.line <= heading.line) continue;
          rows.push(row);
          mark(row);
          if (!row.aside && !row.fault && filler.isBand(row, heading.cells)) row.aside = "note";
          if (!row.aside) filler.fillAcross(row, heading.cells);
          if (row.cells.length > width && !row.aside)
            row.fault ??= problem("syntax.beyond", {}, placeOf(row, row.cells.length - 1));
        }
        chunks?.push({ rows, done: chunk.done });
        yield { rows, done: chunk.done };
      }
      kept = chunks;
    },
  };
}
