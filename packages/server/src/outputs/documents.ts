import { type Document, fail, labelAt, type Language, toTree } from "@vigencia/dsl";
import { diffPages, type Page, pageFile, resolutionPage, Voice } from "@vigencia/report";
import {
  diffsThroughTime,
  examplesOfRules,
  type LawView,
  lawViewOf,
  passed,
  runExample,
} from "@vigencia/runtime";
import { FolderReader } from "../book/reader.js";
import type { Book } from "../book/book.js";
import type { Asked } from "../work/exchange.js";
import { graphOf } from "../work/graphs.js";
import { changedRules } from "./drafted.js";
import { phrase, problem } from "./messages.js";
import type { DocumentRequest } from "./protocol.js";

/** A document prints the figures that its examples state, so it says which of them the rules miss. */
async function checkedPage(document: Document, book: Book, language: Language): Promise<Page> {
  const graph = graphOf(book);
  const reader = new FolderReader(book.folders);
  const page = resolutionPage(document, new Voice(graph, { language }), { blanks: true });
  const places = document.examples.map(({ at }) => at);
  const missed: string[] = [];
  for (const example of examplesOfRules(graph).filter(({ at }) => places.includes(at))) {
    const verdict = await runExample(graph, example, undefined, (tree) =>
      reader.withData(tree, "", graph),
    );
    if (!passed(verdict))
      missed.push(labelAt(example, "name")?.[language] ?? String(places.indexOf(example.at) + 1));
  }
  if (missed.length === 0) return page;
  const line = [phrase("examplesFail", { names: missed.join("; ") })[language]];
  return { ...page, blocks: [{ kind: "paragraph", tone: "finding", line }, ...page.blocks] };
}

function changePages(saved: Book, book: Book, today: string, language: Language): Page[] {
  const viewOf = (each: Book): LawView => lawViewOf(graphOf(each), toTree({ on: today }));
  const { facts, day } = viewOf(book);
  return diffPages(diffsThroughTime(viewOf(saved).facts, facts, day), { language });
}

/** A Word file of the draft in `book`. */
export async function draftDocument({
  book,
  saved,
  body,
  language,
}: Asked<DocumentRequest> & { saved: Book }): Promise<Uint8Array> {
  const files = changedRules(body);
  const documents = graphOf(book)
    .documents.filter(({ at }) => files.includes(at.source.name))
    .sort((a, b) => Number(a.base) - Number(b.base));
  if (documents.length === 0) fail(problem("usage.noDraft", {}));
  const pages =
    body.kind === "changes"
      ? changePages(saved, book, body.today, language)
      : await Promise.all(documents.map((each) => checkedPage(each, book, language)));
  const marked = pages.map((page) => ({ ...page, draft: true }));
  return (await pageFile(marked, "docx")) as Uint8Array;
}
