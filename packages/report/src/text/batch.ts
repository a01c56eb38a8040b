import { Decimal, formatPosition } from "@vigencia/dsl";
import type { AuditTotals, Counted, Differences, FileSummary } from "@vigencia/runtime";
import { formatDecimal } from "../format/figures.js";
import { phrase } from "../messages.js";
import type { Severity } from "./diagnostics.js";
import { withShortenedNote } from "./results.js";
import { columns, type Style } from "./style.js";

const figure = (value: string | number, { language }: Style): string =>
  formatDecimal(new Decimal(value), language);

function amounts({ overcharged, undercharged, net, unit }: Differences, style: Style): string[] {
  return [overcharged, undercharged, net].map((sum) =>
    unit === "%"
      ? `${formatDecimal(new Decimal(sum).times(100), style.language)}%`
      : figure(sum, style),
  );
}

function auditLines(summary: FileSummary, style: Style): string[] {
  const say = (
    key: `audit.${"rows" | "matched" | "differing" | "failed" | "over" | "under" | "net" | "all"}`,
  ): string => phrase(key)[style.language];
  const by = Object.keys(summary.groups?.[0]?.by ?? {});
  const results = Object.entries(summary.differences!);
  const line = (
    keys: readonly string[],
    { rows, matched, differing, failed, differences }: AuditTotals,
  ): string[] => [
    ...keys,
    ...[rows, matched, differing, failed].map((count) => figure(count, style)),
    ...Object.values(differences).flatMap((each) => amounts(each, style)),
  ];
  const headings = [
    ...by,
    ...(["audit.rows", "audit.matched", "audit.differing", "audit.failed"] as const).map(say),
    ...results.flatMap(([name, { unit }]) =>
      (["audit.over", "audit.under", "audit.net"] as const).map(
        (key) =>
          `${results.length > 1 ? `${name}: ` : ""}${say(key)}${unit && unit !== "%" ? ` (${unit})` : ""}`,
      ),
    ),
  ];
  const table = [
    headings,
    ...(summary.groups ?? []).map((group) =>
      line(
        by.map((key) => group.by[key]!),
        group,
      ),
    ),
    line(
      by.map((_, at) => (at === 0 ? say("audit.all") : "")),
      summary as AuditTotals,
    ),
  ];
  return columns(table, [...headings.keys()].slice(by.length), (cell, row) =>
    row === 0 ? style.dim(cell) : row === table.length - 1 ? style.bold(cell) : cell,
  );
}

const MOST_NAMED = 20;

function passedLines({ notes, passed_over: rows }: FileSummary, style: Style): string[] {
  const lines = rows
    .slice(0, MOST_NAMED)
    .map(({ line, kind, text }) =>
      phrase("batch.passed", { line, kind: phrase(`batch.${kind}`), text }),
    );
  if (notes > MOST_NAMED) lines.push(phrase("batch.more", { count: notes - MOST_NAMED }));
  if (notes === 0) return [];
  return [
    phrase("batch.notes", { count: figure(notes, style) })[style.language],
    ...lines.map((line) => `  ${line[style.language]}`),
  ];
}

/** What was read and how the rows came out. */
export function batchText(summary: FileSummary, style: Style): string {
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
      ...(summary.accounts === undefined
        ? []
        : [phrase("batch.accounts", { count: figure(summary.accounts, style) })[language]]),
      ...passedLines(summary, style),
      "",
      ...(summary.differences
        ? auditLines(summary, style)
        : [style.bold(phrase("batch.counts", counts)[language])]),
    ],
    style,
  );
}

/** Each error, finding and warning once, with how many rows have it. */
export function batchRemarksText(
  { errors, findings, warnings }: FileSummary,
  style: Style,
): string {
  const { language } = style;
  const told =
    (severity: Severity) =>
    ({ code, message, help, rule, cite, rows, first_row: first, ...place }: Counted): string => {
      const word = (severity === "warning" ? style.yellow : style.red)(
        `${phrase(severity)[language]}${severity === "finding" ? "" : `[${code}]`}`,
      );
      const where = [
        place.file && formatPosition({ ...place, file: place.file }),
        severity === "error" ? "" : rule,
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
