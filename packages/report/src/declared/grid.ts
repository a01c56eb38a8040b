import { Decimal, formatDay, formatNumber, isNumber, type Language } from "@vigencia/dsl";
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

function cellOf(step: Step, item: FilledItem, language: Language): SheetCell {
  const { value } = step;
  if (typeof value === "number") return { day: value };
  if (value === undefined || !isNumber(value)) return { text: cellText(step, item, language) };
  return {
    number: formatNumber(value),
    style: item.type.kind === "number" && item.type.percent ? "percent" : undefined,
  };
}

function sectionRows({ section, items, rows }: FilledSection, language: Language): SheetCell[][] {
  const figures = (rows[0] ?? []).map((step, index): SheetCell[] => {
    const item = items[index]!;
    return [
      { text: `${item.item.ref ? `${item.item.ref}. ` : ""}${item.label[language]}` },
      cellOf(step, item, language),
      { text: unitOf(item) },
    ];
  });
  const table = [
    items.map((item): SheetCell => ({ text: columnHeading(item, language), style: "heading" })),
    ...rows.map((steps) => steps.map((step, index) => cellOf(step, items[index]!, language))),
  ];
  return [
    [],
    ...(section.title ? [[{ text: section.title[language], style: "strong" } as const]] : []),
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
    ...texts(reportTerms(report, language)),
    ...report.sections.flatMap((filled) => sectionRows(filled, language)),
    [],
    ...texts([
      [phrase("doc.resolutions")[language], documentsUnder(report).map(formatDocument).join(", ")],
      ...remarks,
    ]),
  ];
}

export function declaredWorkbook(report: FilledReport, language: Language): Uint8Array {
  const rows = gridOf(report, language);
  const widths = Array.from(
    { length: rows.reduce((most, { length }) => Math.max(most, length), 0) },
    (_, column) => (column === 0 ? 58 : 20),
  );
  return writeWorkbook([{ name: titleOf(report, language), widths, rows }]);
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
