import { formatNumber, isDay, isNumber, type Label, type Language } from "@vigencia/dsl";
import {
  assumptionsOf,
  documentsUnder,
  type FilledItem,
  type FilledReport,
  type FilledSection,
  remarksOf,
  type Step,
} from "@vigencia/runtime";
import { formatDocument } from "../format/sources.js";
import type { Voice } from "../format/voice.js";
import { assumedLines } from "../format/assumptions.js";
import { phrase } from "../messages.js";
import { fittedSheet, gridCsv } from "../xlsx/grid.js";
import { rowsUnder, sheetUnder } from "../xlsx/notice.js";
import { numberFormat } from "../xlsx/styles.js";
import { type SheetCell, writeWorkbook } from "../xlsx/writer.js";
import { cellText, columnHeading, reportTerms, titleOf } from "./page.js";

/** Text that stands clear of a figure on its left: a 1 beside "0 – 20" must not read as "10 – 20". */
const indented = (text: string): SheetCell => ({ text, style: "wrapped" });

const noteRows = (note: Label | undefined, language: Language): SheetCell[][] =>
  note ? [[{ text: note[language], style: "note" }]] : [];

function cellOf(step: Step, item: FilledItem, voice: Voice): SheetCell {
  const { value } = step;
  if (isDay(value)) return { day: value };
  if (value === undefined || !isNumber(value)) return indented(cellText(step, item, voice));
  return {
    number: formatNumber(value),
    format: numberFormat(item.type, item.places),
  };
}

function sectionRows({ section, items, rows }: FilledSection, voice: Voice): SheetCell[][] {
  const { language } = voice;
  const figures = (rows[0] ?? []).map((step, index): SheetCell[] => {
    const item = items[index]!;
    return [
      indented(`${item.item.ref ? `${item.item.ref}. ` : ""}${voice.say(item.label)}`),
      cellOf(step, item, voice),
      indented(voice.unit(item.type)),
    ];
  });
  const table = [
    items.map((item): SheetCell => ({ text: columnHeading(item, voice), style: "heading" })),
    ...rows.map((steps) => steps.map((step, index) => cellOf(step, items[index]!, voice))),
  ];
  return [
    [],
    ...(section.title ? [[{ text: section.title[language], style: "strong" } as const]] : []),
    ...noteRows(section.note, language),
    ...(section.form === "figures" ? figures : table),
  ];
}

/** A declared report as one grid, with its sections one under another and a diagram as its paths. */
function gridOf(report: FilledReport, voice: Voice): SheetCell[][] {
  const { language } = voice;
  const remarks = (["findings", "warnings"] as const).flatMap((part) =>
    remarksOf(report, part).map(({ message, cite }) => [
      phrase(part === "findings" ? "finding" : "warning")[language],
      voice.say(message) + (cite ? ` (${cite[language]})` : ""),
    ]),
  );
  const texts = (rows: readonly (readonly string[])[]): SheetCell[][] =>
    rows.map((row) => row.map((text) => ({ text })));
  return [
    [{ text: titleOf(report, language), style: "title" }],
    [],
    ...noteRows(report.declaration.note, language),
    ...texts(reportTerms(report, voice)),
    ...texts(assumedLines(assumptionsOf(report.outcomes), voice).map((line) => [line])),
    ...report.sections.flatMap((filled) => sectionRows(filled, voice)),
    [],
    ...texts([
      [phrase("doc.resolutions")[language], documentsUnder(report).map(formatDocument).join(", ")],
      ...remarks,
    ]),
  ];
}

export function declaredWorkbook(report: FilledReport, voice: Voice, notice?: string): Uint8Array {
  return writeWorkbook([
    sheetUnder(notice, fittedSheet(titleOf(report, voice.language), gridOf(report, voice))),
  ]);
}

export function declaredCsv(report: FilledReport, voice: Voice, notice?: string): string {
  return gridCsv(rowsUnder(notice, gridOf(report, voice)), voice.language);
}
