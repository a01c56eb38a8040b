import { fail, suggest } from "@vigencia/dsl";
import { setAside } from "../aside.js";
import type { Bytes } from "../bytes.js";
import { fold } from "../headings.js";
import { findLayout, type Layout, SAMPLE_ROWS } from "../layout.js";
import { problem } from "../messages.js";
import type { Chunk, Table, TableRow, TableSettings } from "../table.js";
import { type Book, readBook, type Sheet } from "./book.js";
import { rowsOf } from "./sheet.js";

/** XML is slow to read, so the rows of a sheet of up to this many bytes are kept for the next reading. */
const KEPT_SIZE = 24_000_000;

function lettersOf(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : lettersOf(Math.floor(column / 26) - 1) + last;
}

async function sampleOf(book: Book, sheet: Sheet): Promise<TableRow[]> {
  let sample: TableRow[] = [];
  for await (const { rows } of rowsOf(book, sheet)) {
    sample = sample.concat(rows);
    if (sample.length >= SAMPLE_ROWS) break;
  }
  return sample.slice(0, SAMPLE_ROWS);
}

/** The sheet that is named, the only one with anything in it, or the only one whose headings fit. */
async function chooseSheet(
  book: Book,
  file: string,
  { sheet: wanted, knows }: TableSettings,
): Promise<{ sheet: Sheet; layout: Layout }> {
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
    const rows = await sampleOf(book, sheet);
    if (rows.length > 0) filled.push({ sheet, rows, layout: findLayout(rows, knows) });
  }
  const fitting = filled.filter(({ layout }) => layout?.known && layout.body.length > 0);
  const candidates = fitting.length > 0 ? fitting : filled;
  const [chosen] = candidates;
  if (candidates.length > 1 || (chosen?.sheet.hidden && filled.length > 1)) {
    const names = listed(filled.map(({ sheet }) => sheet));
    fail(problem("ambiguous.sheets", { sheets: names }, { file }));
  }
  const tooWide = (chosen?.layout?.titles ?? chosen?.rows)?.find(({ fault }) => fault);
  if (tooWide || !chosen?.layout || chosen.layout.belowData)
    fail(tooWide?.fault ?? problem("syntax.noHeading", {}, { file }));
  return { sheet: chosen.sheet, layout: chosen.layout };
}

export async function openWorkbook(bytes: Bytes, settings: TableSettings): Promise<Table> {
  const file = bytes.name;
  const book = await readBook(bytes);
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
    from1904: book.from1904,
    titles: layout.titles,
    heading,
    placeOf,
    async *chunks() {
      if (kept) return yield* kept;
      const chunks: Chunk[] | undefined = sheet.part.size <= KEPT_SIZE ? [] : undefined;
      const mark = setAside(layout, placeOf);
      for await (const chunk of rowsOf(book, sheet)) {
        const rows = chunk.rows.filter(({ line }) => line > heading.line);
        for (const row of rows) {
          mark(row);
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
