import { fail, suggest } from "@vigencia/dsl";
import { labelMarker, partsAround, setAside } from "../../layout/aside.js";
import { LabelledSumFinder, type LabelledSums } from "../../layout/labelled-sums.js";
import type { Bytes } from "../bytes.js";
import { fold } from "../../layout/headings.js";
import { findLayout, type Layout, refusalOf, SAMPLE_ROWS } from "../../layout/layout.js";
import { problem } from "../../messages.js";
import type { Chunk, Table, TableRow, TableSettings } from "../../table.js";
import type { Book, Sheet } from "./book.js";
import { goesOnFrom, JoinedSheets } from "./continued.js";
import { MergeFiller } from "./merges.js";
import { readOds } from "./ods/book.js";
import { readXls } from "./xls.js";
import { readXlsx } from "./xlsx/book.js";
import { lettersOf } from "./xlsx/ranges.js";
import { partsOf } from "./zip.js";

/** XML is slow to read, so the rows of a sheet of up to this many bytes are kept for the next reading. */
const KEPT_SIZE = 24_000_000;

/** In place of a name, every sheet of the same table. No sheet can be called so. */
const EVERY_SHEET = "*";

function readArchive(bytes: Bytes, { assumes }: TableSettings): Promise<Book> {
  const parts = partsOf(bytes);
  if (parts.has("encrypted-package")) fail(problem("file.password", { name: bytes.name }));
  return (parts.has("content.xml") ? readOds : readXlsx)(bytes, parts, assumes);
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

/** The sheet that is named, the only one with anything in it, or the only one whose headings fit, with those in which its rows go on. */
async function chooseSheet(
  book: Book,
  file: string,
  settings: TableSettings,
): Promise<{ sheet: JoinedSheets; layout: Layout }> {
  const wantsAll = settings.sheet === EVERY_SHEET;
  const wanted = wantsAll ? undefined : settings.sheet;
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
  const filled: { sheet: Sheet; rows: TableRow[]; layout?: Layout }[] = [];
  for (const sheet of sheets) {
    const rows = await sampleOf(sheet, file);
    if (rows.length > 0) filled.push({ sheet, rows, layout: findLayout(rows, settings) });
  }
  const fitting = filled.filter(({ layout }) => layout?.known && layout.body.length > 0);
  const candidates = fitting.length > 0 ? fitting : filled;
  const [chosen] = candidates;
  const headingsOf = (layout?: Layout): string => JSON.stringify(layout?.heading.cells.map(fold));
  const rivals = wantsAll
    ? fitting.filter(({ layout }) => headingsOf(layout) !== headingsOf(chosen?.layout))
    : candidates.slice(1);
  if (rivals.length > 0 || (chosen?.sheet.hidden && filled.length > 1)) {
    const names = listed(filled.map(({ sheet }) => sheet));
    fail(problem("ambiguous.sheets", { sheets: names }, { file }));
  }
  if (!chosen && wanted !== undefined)
    fail(problem("bad-value.emptySheet", { name: wanted, sheets: listed(book.sheets) }, { file }));
  const tooWide = (chosen?.layout?.titles ?? chosen?.rows)?.find(({ fault }) => fault);
  const refusal = tooWide?.fault ?? refusalOf(chosen?.layout, file);
  if (refusal || !chosen?.layout) return fail(refusal ?? problem("syntax.noHeading", {}, { file }));
  const { sheet, layout } = chosen;
  const further = filled.flatMap((each) => {
    if (each === chosen) return [];
    if (each.layout && headingsOf(each.layout) === headingsOf(layout))
      return wantsAll ? [{ sheet: each.sheet, firstLine: each.layout.heading.line + 1 }] : [];
    return goesOnFrom(layout, each.rows) ? [{ sheet: each.sheet, firstLine: 1 }] : [];
  });
  const goesOn = further.length > 0 && !settings.assumes?.("one-sheet");
  const stretches = [{ sheet, firstLine: 1 }, ...(goesOn ? further : [])] as const;
  return { sheet: new JoinedSheets(stretches, file, wantsAll), layout };
}

async function findSums(
  sheet: JoinedSheets,
  file: string,
  finder: LabelledSumFinder,
): Promise<LabelledSums> {
  for (const see of finder.passes()) {
    const filler = new MergeFiller(file);
    for await (const { rows, merges } of sheet.chunks()) {
      filler.expect(merges);
      for (const row of rows) {
        filler.fillDown(row);
        see(row);
      }
    }
  }
  return finder.result();
}

/** `container` is `zip` for XLSX and ODS files, and `binary` for XLS. */
export async function openWorkbook(
  bytes: Bytes,
  container: "zip" | "binary",
  settings: TableSettings,
): Promise<Table> {
  const file = bytes.name;
  const book = await (container === "zip"
    ? readArchive(bytes, settings)
    : readXls(bytes, settings.assumes));
  const { sheet, layout } = await chooseSheet(book, file, settings);
  // Cells cannot shift in a sheet, so a column with no heading is still a column.
  const width = Math.max(...[layout.heading, ...layout.body].map(({ cells }) => cells.length));
  const heading: TableRow = {
    line: layout.heading.line,
    cells: Array.from({ length: width }, (_, column) => layout.heading.cells[column] ?? ""),
    kinds: Array.from({ length: width }, (_, column) => layout.heading.kinds?.[column] ?? "text"),
  };
  const placeOf: Table["placeOf"] = (row, column) => {
    const { name, line } = sheet.locate(row.line);
    const prefix = book.sheets.length > 1 ? `${name}!` : "";
    return { file, line, cell: `${prefix}${lettersOf(column)}${line}` };
  };
  const { assumes } = settings;
  const parts = partsAround(layout, placeOf, assumes);
  const { ordinaryWords } = parts;
  let sums: LabelledSums | undefined;
  let kept: Chunk[] | undefined;
  return {
    name: file,
    size: sheet.size,
    from1904: book.from1904,
    ...parts,
    heading,
    placeOf,
    async *chunks(shortcuts) {
      if (kept) return yield* kept;
      const chunks: Chunk[] | undefined = sheet.size <= KEPT_SIZE ? [] : undefined;
      let needsSums = false;
      const labelledSums: LabelledSums = (row, label) => {
        needsSums = sums === undefined;
        return sums?.(row, label);
      };
      const hindsight = { ordinaryWords, labelledSums, assumes };
      const mark = setAside(layout, placeOf, hindsight);
      const markByLabel = labelMarker(layout, placeOf, hindsight);
      const filler = new MergeFiller(file);
      for await (const chunk of sheet.chunks(chunks ? undefined : shortcuts)) {
        const rows: TableRow[] = [];
        filler.expect(chunk.merges);
        for (const row of chunk.rows) {
          filler.fillDown(row);
          if (row.line <= heading.line) continue;
          rows.push(row);
          const { fault } = row;
          mark(row);
          // The sheet is read again only for a row that needs it.
          if (needsSums) {
            row.fault = fault;
            sums = await findSums(sheet, file, new LabelledSumFinder(layout, ordinaryWords));
            markByLabel(row);
          }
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
