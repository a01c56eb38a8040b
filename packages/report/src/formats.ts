import type { Label, Language } from "@vigencia/dsl";
import type { AnySummary, FilledReport, Trace } from "@vigencia/runtime";
import { auditPage } from "./audit/report.js";
import { declaredCsv, declaredWorkbook } from "./declared/grid.js";
import { declaredPage } from "./declared/page.js";
import { loadTypesetter, renderHtml } from "./document/html.js";
import { renderMarkdown } from "./document/markdown.js";
import { type Reader, Voice } from "./format/voice.js";
import { liveWorkbook } from "./live/workbook.js";
import { summaryPage } from "./summary/page.js";
import { summaryCsv, summaryWorkbook } from "./summary/sheets.js";
import type { Subject } from "./summary/terms.js";
import { Wording } from "./summary/wording.js";

export const AUDIT_FORMATS: readonly AuditFormat[] = ["html", "md", "xlsx"];
export const DECLARED_FORMATS: readonly DeclaredFormat[] = [...AUDIT_FORMATS, "csv"];
export const SUMMARY_FORMATS: readonly SummaryFormat[] = ["csv", "xlsx", "html"];

/** The audit report as HTML or Markdown, or the live spreadsheet. */
export type AuditFormat = "html" | "md" | "xlsx";
/** The formats of a report that a rulebook declares. */
export type DeclaredFormat = AuditFormat | "csv";
/** The formats of the summary of a file of rows. */
export type SummaryFormat = "csv" | "xlsx" | "html";

export async function auditFile(
  trace: Trace,
  format: AuditFormat,
  reader: Reader,
  name?: Label,
): Promise<string | Uint8Array> {
  if (format === "xlsx") return liveWorkbook(trace, reader);
  const page = auditPage(trace, reader, name);
  return format === "md" ? renderMarkdown(page) : renderHtml(page, await loadTypesetter());
}

export function declaredFile(
  report: FilledReport,
  format: DeclaredFormat,
  reader: Reader,
): string | Uint8Array {
  const voice = new Voice(report.facts.graph, reader);
  if (format === "xlsx" || format === "csv")
    return (format === "csv" ? declaredCsv : declaredWorkbook)(report, voice);
  return (format === "md" ? renderMarkdown : renderHtml)(declaredPage(report, voice));
}

/** A CSV file is for programs, so it has names and values where the others have their labels. */
export function summaryFile(
  summary: AnySummary,
  subject: Subject,
  format: SummaryFormat,
  language: Language,
): string | Uint8Array {
  if (format === "csv") return summaryCsv(summary, new Wording(language));
  const words = new Wording(
    language,
    subject.runs.map(({ facts }) => facts.graph),
    summary.read,
  );
  return format === "xlsx"
    ? summaryWorkbook(summary, subject, words)
    : renderHtml(summaryPage(summary, subject, words));
}
