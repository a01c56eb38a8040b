import { formatDay, type Language } from "@vigencia/dsl";
import {
  assumptionsOf,
  documentsUnder,
  type FilledItem,
  type FilledReport,
  type FilledSection,
  remarksOf,
  type Step,
} from "@vigencia/runtime";
import { factsBlock, remarksSections, resolutionsSection, termsOf } from "../audit/preamble.js";
import { type Block, muted, type Page, type Table } from "../document/blocks.js";
import { pathDiagram } from "../document/diagram.js";
import { placesIn, placesOf, withUnit } from "../format/figures.js";
import type { Voice } from "../format/voice.js";
import { phrase } from "../messages.js";

export function titleOf({ declaration }: FilledReport, language: Language): string {
  return declaration.title?.[language] ?? declaration.name;
}

/** The terms that head a report, with the article that asks for it. */
export function reportTerms(report: FilledReport, voice: Voice): [string, string][] {
  const { language } = voice;
  const {
    declaration: { cite },
    document,
    facts,
    on,
  } = report;
  const source = [...(document.base ? [] : [document.id]), ...(cite ? [cite[language]] : [])].join(
    ", ",
  );
  return [
    ...termsOf(facts, formatDay(on.to), voice),
    ...(source ? [[phrase("doc.source")[language], source] as [string, string]] : []),
  ];
}

export function columnHeading(item: FilledItem, voice: Voice): string {
  return withUnit(
    `${item.item.ref ? `${item.item.ref}. ` : ""}${voice.say(item.label)}`,
    voice.unit(item.type),
  );
}

export function cellText(
  { value, uses }: Step,
  { item, type, places: stated }: FilledItem,
  voice: Voice,
): string {
  if (value === undefined) return phrase("doc.notSupplied")[voice.language];
  if (typeof value === "string" && voice.names) return value;
  const places =
    item.value.kind === "name" ? placesOf(uses[0], { places: stated }) : placesIn(item.value);
  const isRounded = typeof places === "number" && type.kind === "number" && type.percent;
  return voice.value(value, type, isRounded ? Math.max(places - 2, 0) : places);
}

function sectionBlocks({ section, items, rows }: FilledSection, voice: Voice): Block[] {
  const { language } = voice;
  const cell = (step: Step, index: number): Table["rows"][number]["cells"][number] => [
    (step.value === undefined ? muted : String)(cellText(step, items[index]!, voice)),
  ];
  if (section.form === "figures") {
    const numbered = items.some(({ item }) => item.ref);
    const lines = (rows[0] ?? []).map((step, index) => ({
      cells: [
        ...(numbered ? [[muted(items[index]!.item.ref ?? "")]] : []),
        [voice.say(items[index]!.label)],
        cell(step, index),
        [voice.unit(items[index]!.type)],
      ],
    }));
    return [{ kind: "table", rows: lines, figures: [numbered ? 2 : 1], ledger: true }];
  }
  if (rows.length === 0)
    return [{ kind: "paragraph", tone: "muted", line: [phrase("doc.noRows")[language]] }];
  const head = items.map((item) => columnHeading(item, voice));
  const table: Table = {
    kind: "table",
    head,
    rows: rows.map((steps) => ({ cells: steps.map(cell) })),
    figures: items.flatMap(({ type }, index) => (type.kind === "number" ? [index] : [])),
  };
  if (section.form === "table") return [table];
  return [
    {
      kind: "drawing",
      svg: pathDiagram(
        head,
        rows.map((steps) => steps.map((step, index) => cellText(step, items[index]!, voice))),
      ),
      fallback: table,
    },
  ];
}

export function declaredPage(report: FilledReport, voice: Voice): Page {
  const { language } = voice;
  const title = titleOf(report, language);
  const note = (text: string | undefined): Block[] =>
    text ? [{ kind: "paragraph", tone: "muted", line: [text] }] : [];
  return {
    title,
    language,
    blocks: [
      { kind: "heading", level: 1, line: [title] },
      ...note(report.declaration.note?.[language]),
      factsBlock(reportTerms(report, voice)),
      ...report.sections.flatMap((filled): Block[] => [
        ...(filled.section.title
          ? [{ kind: "heading", level: 2, line: [filled.section.title[language]] } as const]
          : []),
        ...note(filled.section.note?.[language]),
        ...sectionBlocks(filled, voice),
      ]),
      ...resolutionsSection(documentsUnder(report), language),
      ...remarksSections(
        remarksOf(report, "findings"),
        remarksOf(report, "warnings"),
        assumptionsOf(report.outcomes),
        voice,
      ),
    ],
  };
}
