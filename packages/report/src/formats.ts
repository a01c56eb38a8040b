import type { Label, Language } from "@vigencia/dsl";
import type { AnySummary, FilledReport, Trace } from "@vigencia/runtime";
import { auditPage } from "./audit/report.js";
import { declaredCsv, declaredWorkbook } from "./declared/grid.js";
import { declaredPage } from "./declared/page.js";
import type { Block, Page } from "./document/blocks.js";
import { draftNotice } from "./document/draft.js";
import { loadTypesetter, renderHtml } from "./document/html.js";
import { renderMarkdown } from "./document/markdown.js";
import { renderDocx } from "./docx/document.js";
import { type FileReader, Voice } from "./format/voice.js";
import { liveWorkbook } from "./live/workbook.js";
import { summaryPage } from "./summary/page.js";
import { summaryCsv, summaryWorkbook } from "./summary/sheets.js";
import type { Subject } from "./summary/terms.js";
import { Wording } from "./summary/wording.js";

export const PAGE_FORMATS: readonly PageFormat[] = ["html", "md", "docx"];
export const AUDIT_FORMATS: readonly (AuditFormat | PageFormat)[] = [...PAGE_FORMATS, "xlsx"];
export const DECLARED_FORMATS: readonly DeclaredFormat[] = ["html", "md", "xlsx", "csv"];
export const SUMMARY_FORMATS: readonly SummaryFormat[] = ["csv", "xlsx", "html"];

/** The formats of a document: a web page, Markdown or Word. */
export type PageFormat = "html" | "md" | "docx";
/** The audit report as HTML or Markdown, or the live spreadsheet. */
export type AuditFormat = "html" | "md" | "xlsx";
/** The formats of a report that a rulebook declares. */
export type DeclaredFormat = AuditFormat | "csv";
/** The formats of the summary of a file of rows. */
export type SummaryFormat = "csv" | "xlsx" | "html";

/** Several pages as one, for a format that has no sections. */
function joined(first: Page, rest: readonly Page[]): Page {
  const later = rest.flatMap(({ blocks }) =>
    blocks.map((block): Block =>
      block.kind === "heading" && block.level === 1 ? { ...block, startsPage: true } : block,
    ),
  );
  return { ...first, blocks: [...first.blocks, ...later] };
}

/** Of several pages, each starts a sheet. */
export async function pageFile(
  content: Page | readonly Page[],
  format: PageFormat,
): Promise<string | Uint8Array> {
  const [first, ...rest] = [content].flat();
  if (!first) throw new RangeError("A file needs a page.");
  if (format === "md") return renderMarkdown(joined(first, rest));
  const typeset = await loadTypesetter();
  return format === "html"
    ? renderHtml(joined(first, rest), typeset)
    : renderDocx([first, ...rest], typeset);
}

export async function auditFile(
  trace: Trace,
  format: AuditFormat | PageFormat,
  reader: FileReader,
  name?: Label,
): Promise<string | Uint8Array> {
  if (format === "xlsx") return liveWorkbook(trace, reader);
  return pageFile({ ...auditPage(trace, reader, name), draft: reader.draft }, format);
}

export function declaredFile(
  report: FilledReport,
  format: DeclaredFormat,
  reader: FileReader,
): string | Uint8Array {
  const voice = new Voice(report.facts.graph, reader);
  if (format === "xlsx" || format === "csv")
    return (format === "csv" ? declaredCsv : declaredWorkbook)(report, voice, draftNotice(reader));
  return (format === "md" ? renderMarkdown : renderHtml)({
    ...declaredPage(report, voice),
    draft: reader.draft,
  });
}

/** A CSV file is for programs, so it has names and values where the others have their labels. */
export function summaryFile(
  summary: AnySummary,
  subject: Subject,
  format: SummaryFormat,
  language: Language,
): string | Uint8Array {
  const { draft } = subject;
  const notice = draftNotice({ draft, language });
  if (format === "csv") return summaryCsv(summary, new Wording(language), notice);
  const words = new Wording(
    language,
    subject.runs.map(({ facts }) => facts.graph),
    summary.read,
  );
  return format === "xlsx"
    ? summaryWorkbook(summary, subject, words, notice)
    : renderHtml({ ...summaryPage(summary, subject, words), draft });
}
