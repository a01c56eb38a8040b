import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Document, type Language, looseText, type Problem } from "@vigencia/dsl";
import {
  consolidatedPage,
  type Page,
  pageFile,
  periodInWords,
  resolutionPage,
  Voice,
} from "@vigencia/report";
import { type BoundCase, publicationOf } from "@vigencia/runtime";
import { packageRoot } from "../locate.js";
import { shippedFiles } from "../shipped.js";
import { type Disclosure, disclosureOf, disclosurePage } from "./disclosure.js";
import { frontPage } from "./front-page.js";
import { MANIFEST, manifestOf } from "./manifest.js";
import { phrase } from "./messages.js";
import { DOCUMENT_STYLES, SharedStyles } from "./shared-styles.js";

export interface SiteSettings {
  readonly language: Language;
  /** What the visitor fills in. With none, the case's plain inputs that its results read. */
  readonly ask?: readonly string[];
  readonly strict?: boolean;
  /** Every page then says that it is a draft. */
  readonly draft?: boolean;
}

export interface Site {
  /** The text of each file, by name. There are no folders. */
  readonly files: ReadonlyMap<string, string>;
  readonly disclosure: Disclosure;
  /** Of the case's own run. */
  readonly findings: readonly Problem[];
  readonly warnings: readonly Problem[];
}

const FRONT = "index.html";

/** An id may hold any text, so a file's name takes only its letters and digits. */
function fileNames(documents: readonly Document[]): Map<Document, string> {
  const names = new Map<Document, string>();
  for (const document of documents) {
    const words = looseText(document.base ? "general" : document.id).match(/[a-z\d]+/g) ?? [];
    const stem = ["law", ...words].join("-").slice(0, 60);
    const isTaken = words.length === 0 || [...names.values()].includes(`${stem}.html`);
    names.set(document, isTaken ? `${stem}_${names.size}.html` : `${stem}.html`);
  }
  return names;
}

/** With a way back to the calculator. */
function withinSite(page: Page, { language }: Voice, draft: boolean): Page {
  const back = { kind: "web", text: phrase("back")[language], url: FRONT } as const;
  return { ...page, draft, blocks: [{ kind: "paragraph", line: [back] }, ...page.blocks] };
}

function programFiles(): Map<string, string> {
  const files = new Map(shippedFiles("dist/calculator"));
  const own = readFileSync(join(packageRoot(), "LICENSE"), "utf8");
  return files.set("licences.txt", `Vigencia\n\n${own}\n\n${files.get("licences.txt")}`);
}

/**
 * A static site for a case. Nothing is written.
 * @throws VigenciaError if the case does not compute, or if its calculator would not heed an answer.
 */
export async function siteOf(bound: BoundCase, settings: SiteSettings): Promise<Site> {
  const { language, ask = [], strict, draft = false } = settings;
  const publication = publicationOf(bound, ask, { strict });
  const { calculator, opened, outcome, resolutions } = publication;
  const voice = new Voice(opened.facts.graph, { language });
  const names = fileNames(
    opened.facts.edition.documents.filter(({ id, base }) => base || resolutions.includes(id)),
  );
  const pages = new Map<string, Page>([
    ["law.html", consolidatedPage(opened.facts, outcome.on.to, voice)],
    ...[...names].map(
      ([document, file]) => [file, resolutionPage(document, voice, { linked: true })] as const,
    ),
    ["contents.html", disclosurePage(publication, voice)],
  ]);
  const data = {
    ...calculator,
    language,
    period: periodInWords(outcome.on, language),
    pages: Object.fromEntries([...names].map(([{ id }, file]) => [id, file])),
  };
  const links = [...pages].map(([file, { title }]) => ({ file, text: title }));
  const files = programFiles().set(FRONT, frontPage(data, outcome, links, voice, draft));
  const styles = new SharedStyles();
  for (const [file, page] of pages) {
    const html = await pageFile(withinSite(page, voice, draft), "html");
    files.set(file, styles.takeFrom(String(html)));
  }
  files.set(DOCUMENT_STYLES, styles.text());
  return {
    files: files.set(MANIFEST, manifestOf(files)),
    disclosure: disclosureOf(publication),
    findings: outcome.findings,
    warnings: [...outcome.warnings, ...publication.warnings],
  };
}
