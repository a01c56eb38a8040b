import type { Label, Language } from "@vigencia/dsl";
import type { FilledReport, Trace } from "@vigencia/runtime";
import { auditPage } from "./audit/report.js";
import { declaredCsv, declaredWorkbook } from "./declared/grid.js";
import { declaredPage } from "./declared/page.js";
import { loadTypesetter, renderHtml } from "./document/html.js";
import { renderMarkdown } from "./document/markdown.js";
import { liveWorkbook } from "./live/workbook.js";

export const AUDIT_FORMATS: readonly AuditFormat[] = ["html", "md", "xlsx"];
export const DECLARED_FORMATS: readonly DeclaredFormat[] = [...AUDIT_FORMATS, "csv"];

/** The audit report as HTML or Markdown, or the live spreadsheet. */
export type AuditFormat = "html" | "md" | "xlsx";
/** The formats of a report that a rulebook declares. */
export type DeclaredFormat = AuditFormat | "csv";

export async function auditFile(
  trace: Trace,
  format: AuditFormat,
  language: Language,
  name?: Label,
): Promise<string | Uint8Array> {
  if (format === "xlsx") return liveWorkbook(trace, language);
  const page = auditPage(trace, language, name);
  return format === "md" ? renderMarkdown(page) : renderHtml(page, await loadTypesetter());
}

export function declaredFile(
  report: FilledReport,
  format: DeclaredFormat,
  language: Language,
): string | Uint8Array {
  if (format === "xlsx" || format === "csv")
    return (format === "csv" ? declaredCsv : declaredWorkbook)(report, language);
  return (format === "md" ? renderMarkdown : renderHtml)(declaredPage(report, language));
}
