import { fail, LIMITS } from "@vigencia/dsl";
import { type Hindsight, partsAround } from "../../layout/aside.js";
import { findLabelledSums, type LabelledSums } from "../../layout/labelled-sums.js";
import { breathe, type Bytes } from "../bytes.js";
import { findLayout, highest, type Layout, refusalOf, SAMPLE_ROWS } from "../../layout/layout.js";
import { problem } from "../../messages.js";
import { Sums } from "../../layout/sums.js";
import type { Table, TableRow, TableSettings } from "../../table.js";
import { mayBeTotal } from "../../layout/totals.js";
import { SEGMENT, TextReader, type TextFile } from "./reader.js";
import { Scanner, type Syntax } from "./scanner.js";
import { type Coding, codingOf, textOf } from "./text.js";

/** Where two fit equally, the earlier is taken: a comma is the likeliest to be part of a cell. */
const DELIMITERS = ["\t", ";", "|", ","];

const countOf = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

function sampleOf(bytes: Bytes, coding: Coding): { text: string; whole: boolean } {
  let [sample, lines] = ["", 0];
  for (const piece of textOf(bytes, coding)) {
    const [text, { done }] = [piece.text(), piece];
    sample += text;
    lines += countOf(text, /\r\n|[\r\n]/g);
    if (done < 1 && (lines > SAMPLE_ROWS || sample.length > 2 * LIMITS.rowWidth.characters))
      return { text: sample, whole: false };
  }
  return { text: sample, whole: true };
}

/** How well a delimiter explains the file: headings that are known, then rows as wide as they are. */
function fitOf({ heading, known, body }: Layout, delimiter: string): number[] {
  const width = heading.cells.length;
  const even = body.filter(({ cells, fault }) => !fault && cells.length === width).length;
  return [Number(width > 1), known, even, Number(width === 1 && delimiter === ",")];
}

/** Some programs end every row but the heading with a delimiter. In only some rows, it is a shifted cell. */
function widened({ heading, body }: Layout, delimiter: string): TableRow {
  const width = heading.cells.length;
  const rows = body.filter(({ cells }) => cells.length > 1);
  const trailing = ({ cells }: TableRow): boolean =>
    cells.length === width + 1 && cells[width]!.trim() === "";
  return rows.length > 1 && rows.every(trailing)
    ? { ...heading, cells: [...heading.cells, ""], raw: heading.raw + delimiter }
    : heading;
}

/** Many systems export a web page, or XML, under a spreadsheet's name. */
function refuseOtherFormats(text: string, name: string): void {
  const head = text.trimStart().slice(0, 4096);
  const isMarkup = /^<[?!a-z]|^MIME-Version:/i.test(head);
  if (
    isMarkup &&
    /<(?:!doctype html|html|table|body|meta|div|style)\b|^MIME/i.test(head.split("<Workbook")[0]!)
  )
    fail(problem("file.html", { name }));
  if (isMarkup) fail(problem("file.xml", { name }));
  if (/^%PDF|^[[{]\s*["{[]/.test(head)) fail(problem("file.notATable", { name }));
}

function* rowsIn(bytes: Bytes, coding: Coding, syntax: Syntax): Generator<TableRow> {
  const scanner = new Scanner(syntax);
  for (const { text, done } of textOf(bytes, coding)) yield* scanner.scan(text(), done === 1);
}

/** By line, how many rows each total below `line` sums. */
function findSums(rows: Iterable<TableRow>, line: number): Map<number, number> {
  const sums = new Sums();
  const found = new Map<number, number>();
  for (const row of rows) {
    const summed = row.line > line ? sums.see(row, mayBeTotal(row)) : 0;
    if (summed > 0) found.set(row.line, summed);
  }
  return found;
}

export function openCsv(bytes: Bytes, settings: TableSettings): Table {
  const file = bytes.name;
  const coding = codingOf(bytes);
  const { text, whole: isWhole } = sampleOf(bytes, coding);
  refuseOtherFormats(text, file);
  if (text.includes("\0")) fail(problem("file.binary", { name: file }));
  const newline = countOf(text, /\r(?![\r\n])/g) > countOf(text, /\n/g) ? "\r" : "\n";
  const lineEnd = newline === "\n" && /^[^\n]*\r\n/.test(text) ? "\r\n" : newline;
  const declared = /^"?sep=([^\r\n"])"?[,;\t]*[\r\n]/i.exec(text)?.[1];

  const present = DELIMITERS.filter((each) => each === "," || text.includes(each));
  // A lone column of decimal commas has no delimiter to show, and is as a semicolon file's.
  if (!/^.*,/.test(text) && !present.includes(";")) present.push(";");
  const trials = (declared ? [declared] : present).map((delimiter) => {
    const syntax: Syntax = { file, delimiter, newline };
    const rows = new Scanner(syntax).scan(text, isWhole).slice(declared ? 1 : 0, SAMPLE_ROWS);
    const layout = findLayout(rows, settings);
    const [only = "", second] = layout?.heading.cells ?? [];
    const undivided = second === undefined && DELIMITERS.some((each) => only.includes(each));
    return { syntax, rows, layout: undivided ? undefined : layout };
  });
  const { syntax, rows, layout } = highest(trials, (trial) =>
    trial.layout ? fitOf(trial.layout, trial.syntax.delimiter) : [-1],
  )!;
  const tooWide = (layout?.titles ?? rows).find(({ fault }) => fault?.code === "limit");
  if (tooWide || !layout || layout.belowData)
    fail((tooWide ?? rows[0])?.fault ?? problem("syntax.noHeading", {}, { file }));

  const refusal = refusalOf(layout, file);
  if (refusal) fail(refusal);

  const { delimiter } = syntax;
  const heading = widened(layout, delimiter);
  const width = heading.cells.length;
  const placeOf: Table["placeOf"] = ({ line }, column) => ({ file, line, column: column + 1 });
  const beforeData = (layout.subheadings.passed.at(-1) ?? heading).line;
  const parts = partsAround(layout, placeOf, settings.assumes);
  const { ordinaryWords } = parts;
  const allRows = (): Iterable<TableRow> => rowsIn(bytes, coding, { ...syntax, width });
  let sums: Map<number, number> | undefined;
  let labelled: LabelledSums | undefined;
  const hindsight: Hindsight = {
    ordinaryWords,
    assumes: settings.assumes,
    rowsSummed: ({ line }) => (sums ??= findSums(allRows(), beforeData)).get(line) ?? 0,
    labelledSums: (row, label) =>
      (labelled ??= findLabelledSums(layout, allRows, ordinaryWords))(row, label),
  };
  const whole: TextFile = {
    bytes,
    coding,
    segment: settings.segment ?? SEGMENT,
    syntax: { ...syntax, width },
    layout,
    placeOf,
    beforeData,
    hindsight,
  };
  const splitter = new Scanner(whole.syntax);
  const canBeCut = newline === "\n" && !coding.encoding.startsWith("utf-16");
  return {
    name: file,
    size: bytes.size,
    segments: canBeCut
      ? {
          count: Math.ceil(bytes.size / whole.segment),
          reader: (from) => new TextReader(whole, from),
        }
      : undefined,
    split: (raw) => splitter.split(raw),
    dialect: { ...coding, delimiter, lineEnd, declared: declared !== undefined },
    ...parts,
    heading,
    placeOf,
    async *chunks(shortcuts) {
      for (const chunk of new TextReader(whole, "start").read(0, bytes.size, shortcuts)) {
        yield chunk;
        if (chunk.done < 1) await breathe();
      }
    },
  };
}
