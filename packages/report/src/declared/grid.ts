import { formatNumber, isDay, isNumber, type Label, type Language } from "@vigencia/dsl";
import {
  documentsUnder,
  type FilledItem,
  type FilledReport,
  type FilledSection,
  remarksOf,
  type Step,
} from "@vigencia/runtime";
import { formatDocument } from "../format/sources.js";
import { phrase } from "../messages.js";
import { fittedSheet, gridCsv } from "../xlsx/grid.js";
import { numberFormat } from "../xlsx/styles.js";
import { type SheetCell, writeWorkbook } from "../xlsx/writer.js";
import { cellText, columnHeading, reportTerms, titleOf, unitOf } from "./page.js";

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
    format: numberFormat(item.type, item.places),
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

export function declaredWorkbook(report: FilledReport, language: Language): Uint8Array {
  return writeWorkbook([fittedSheet(titleOf(report, language), gridOf(report, language))]);
}

export function declaredCsv(report: FilledReport, language: Language): string {
  return gridCsv(gridOf(report, language), language);
}
