import {
  Decimal,
  formatDay,
  formatNumber,
  isDay,
  isNumber,
  type Label,
  type Language,
} from "@vigencia/dsl";
import {
  documentsUnder,
  type FilledItem,
  type FilledReport,
  type FilledSection,
  remarksOf,
  type Step,
} from "@vigencia/runtime";
import { csvField } from "../format/csv.js";
import { formatDocument } from "../format/sources.js";
import { phrase } from "../messages.js";
import { type SheetCell, writeWorkbook } from "../xlsx/writer.js";
import { cellText, columnHeading, reportTerms, titleOf, unitOf } from "./page.js";

/** A column's width, in characters. */
const [NARROWEST, WIDEST] = [16, 70];

/** Text that stands clear of a figure on its left: a 1 beside "0 – 20" must not read as "10 – 20". */
const indented = (text: string): SheetCell => ({ text, style: "wrapped" });

const noteRows = (note: Label | undefined, language: Language): SheetCell[][] =>
  note ? [[{ text: note[language], style: "note" }]] : [];

function cellOf(step: Step, item: FilledItem, language: Language): SheetCell {
  const { value } = step;
  if (isDay(value)) return { day: value };
  if (value === undefined || !isNumber(value)) return indented(cellText(step, item, language));
  return {
    number: formatNumber(value),
    style: item.type.kind === "number" && item.type.percent ? "percent" : undefined,
  };
}

function sectionRows({ section, items, rows }: FilledSection, language: Language): SheetCell[][] {
  const figures = (rows[0] ?? []).map((step, index): SheetCell[] => {
    const item = items[index]!;
    return [
      indented(`${item.item.ref ? `${item.item.ref}. ` : ""}${item.label[language]}`),
      cellOf(step, item, language),
      indented(unitOf(item)),
    ];
  });
  const table = [
    items.map((item): SheetCell => ({ text: columnHeading(item, language), style: "heading" })),
    ...rows.map((steps) => steps.map((step, index) => cellOf(step, items[index]!, language))),
  ];
  return [
    [],
    ...(section.title ? [[{ text: section.title[language], style: "strong" } as const]] : []),
    ...noteRows(section.note, language),
    ...(section.form === "figures" ? figures : table),
  ];
}

/** A declared report as one grid, with its sections one under another and a diagram as its paths. */
function gridOf(report: FilledReport, language: Language): SheetCell[][] {
  const remarks = (["findings", "warnings"] as const).flatMap((part) =>
    remarksOf(report, part).map(({ message, cite }) => [
      phrase(part === "findings" ? "finding" : "warning")[language],
      message[language] + (cite ? ` (${cite[language]})` : ""),
    ]),
  );
  const texts = (rows: readonly (readonly string[])[]): SheetCell[][] =>
    rows.map((row) => row.map((text) => ({ text })));
  return [
    [{ text: titleOf(report, language), style: "title" }],
    [],
    ...noteRows(report.declaration.note, language),
    ...texts(reportTerms(report, language)),
    ...report.sections.flatMap((filled) => sectionRows(filled, language)),
    [],
    ...texts([
      [phrase("doc.resolutions")[language], documentsUnder(report).map(formatDocument).join(", ")],
      ...remarks,
    ]),
  ];
}

/** Wide enough for a label on one line, and for a heading on two. */
function widthsOf(rows: readonly (readonly SheetCell[])[]): number[] {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [column, cell] of row.entries()) {
      const confined =
        cell &&
        "text" in cell &&
        (cell.style === "heading" || cell.style === "wrapped" || column < row.length - 1);
      const lines = cell?.style === "heading" ? 2 : 1;
      const wanted = confined
        ? Math.min(Math.ceil((cell.text.length * 1.1) / lines) + 4, WIDEST)
        : 0;
      widths[column] = Math.max(widths[column] ?? NARROWEST, wanted);
    }
  }
  return widths;
}

export function declaredWorkbook(report: FilledReport, language: Language): Uint8Array {
  const rows = gridOf(report, language);
  return writeWorkbook([{ name: titleOf(report, language), widths: widthsOf(rows), rows }]);
}

/** In Spanish it has semicolons and decimal commas, as spreadsheets in that language expect. */
export function declaredCsv(report: FilledReport, language: Language): string {
  const [delimiter, mark] = language === "es" ? [";", ","] : [",", "."];
  const field = (cell: SheetCell): string => {
    if (cell && "number" in cell)
      return (
        cell.style === "percent"
          ? `${formatNumber(new Decimal(cell.number).times(100))}%`
          : cell.number
      ).replace(".", mark);
    return !cell
      ? ""
      : "day" in cell
        ? formatDay(cell.day)
        : "text" in cell
          ? csvField(cell.text, delimiter)
          : "";
  };
  return `\ufeff${gridOf(report, language)
    .map((row) => `${row.map(field).join(delimiter)}\r\n`)
    .join("")}`;
}
