import { Decimal, formatPosition, type Graph, type Language } from "@vigencia/dsl";
import type { AnySummary, Counted } from "@vigencia/runtime";
import { assumedLines, takenNames } from "../format/assumptions.js";
import { formatDecimal } from "../format/figures.js";
import { spokenDiagnostic } from "../format/remarks.js";
import { Voice } from "../format/voice.js";
import { phrase } from "../messages.js";
import { Wording } from "../summary/wording.js";
import type { Severity } from "./diagnostics.js";
import { withShortenedNote } from "./results.js";
import type { Style } from "./style.js";
import { totalsLines } from "./totals.js";

const figure = (value: string | number, { language }: Style): string =>
  formatDecimal(new Decimal(value), language);

const MOST_NAMED = 20;

function passedLines({ notes, passed_over: rows }: AnySummary, style: Style): string[] {
  const lines = rows.slice(0, MOST_NAMED).map(({ line, kind, text }) =>
    phrase("batch.passed", {
      line,
      kind: new Wording(style.language).say(`passed.${kind}`),
      text,
    }),
  );
  if (notes > MOST_NAMED) lines.push(phrase("batch.more", { count: notes - MOST_NAMED }));
  if (notes === 0) return [];
  return [
    phrase("batch.notes", { count: figure(notes, style) })[style.language],
    ...lines.map((line) => `  ${line[style.language]}`),
  ];
}

function takenLines(summary: AnySummary, language: Language): string[] {
  return (["batch.fromCase", "batch.byDefault"] as const).flatMap((key) => {
    const names = takenNames(summary, key === "batch.byDefault", language, String);
    return names ? [phrase(key, { names })[language]] : [];
  });
}

/** What was read and how the rows came out. */
export function batchText(summary: AnySummary, style: Style, graphs: readonly Graph[]): string {
  const { language } = style;
  const read = Object.entries(summary.read).map(([name, headings]) =>
    headings.join() === name ? name : `${headings.join(" + ")} → ${name}`,
  );
  const counts = {
    rows: figure(summary.rows, style),
    computed: figure(summary.computed, style),
    failed: figure(summary.failed, style),
  };
  return withShortenedNote(
    [
      ...(read.length > 0 ? [phrase("batch.read", { columns: read.join(", ") })[language]] : []),
      ...(summary.unread.length > 0
        ? [style.dim(phrase("batch.unread", { columns: summary.unread.join(", ") })[language])]
        : []),
      ...takenLines(summary, language),
      ...assumedLines(summary.assumptions ?? [], new Voice(graphs[0]!, style)),
      ...(summary.accounts === undefined
        ? []
        : [phrase("batch.accounts", { count: figure(summary.accounts, style) })[language]]),
      ...passedLines(summary, style),
      "",
      ...(summary.differences ? [] : [style.bold(phrase("batch.counts", counts)[language])]),
      ...totalsLines(
        summary,
        style,
        new Wording(language, style.names ? [] : graphs, summary.read),
      ),
    ],
    style,
  );
}

/** Each error, finding and warning once, with how many rows have it. */
export function batchRemarksText(
  { errors, findings, warnings }: AnySummary,
  style: Style,
  voice: Voice,
): string {
  const { language } = style;
  const told =
    (severity: Severity) =>
    (counted: Counted): string => {
      const {
        code,
        message,
        help,
        rule,
        cite,
        rows,
        first_row: first,
        ...place
      } = spokenDiagnostic(counted, voice);
      const word = (severity === "warning" ? style.yellow : style.red)(
        `${phrase(severity)[language]}${severity === "finding" ? "" : `[${code}]`}`,
      );
      const where = [
        place.file && formatPosition({ ...place, file: place.file }),
        severity === "error" ? "" : rule && voice.title(rule),
        cite,
      ]
        .filter(Boolean)
        .join(", ");
      const counts = { rows: figure(rows, style), first };
      const inRows = phrase(rows === 1 ? "batch.inRow" : "batch.inRows", counts)[language];
      return [
        `${style.bold(word)}: ${style.bold(message)}`,
        ...(rows > 0 ? [`  ${inRows}${where && style.cyan(` · ${where}`)}`] : []),
        ...(help ? [`${phrase("help")[language]}: ${help}`] : []),
      ].join("\n");
    };
  return [
    ...errors.map(told("error")),
    ...findings.map(told("finding")),
    ...warnings.map(told("warning")),
  ].join("\n\n");
}
