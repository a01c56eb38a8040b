import { type Document, fail, type Graph, labelAt, type Language, toTree } from "@vigencia/dsl";
import { diffPage, type Page, pageFile, resolutionPage, Voice } from "@vigencia/report";
import {
  diffData,
  diffOfLaw,
  examplesOfRules,
  type LawDiff,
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
import { type Turn, turnsOf } from "./turns.js";

/** A document prints the figures that its examples state, so it says which of them the rules miss. */
async function checkedPage(document: Document, book: Book, language: Language): Promise<Page> {
  const graph = graphOf(book);
  const reader = new FolderReader(book.folders);
  const page = resolutionPage(document, new Voice(graph, { language }));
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

function diffOn({ on, option }: Turn, graphs: readonly Graph[]): LawDiff {
  const [before, after] = graphs.map((graph) => {
    const options = option !== undefined && graph.options.has(option) ? { [option]: true } : {};
    return lawViewOf(graph, toTree({ on, options }));
  });
  return diffOfLaw(before!, after!);
}

/** One for each day on which something differs that an earlier one has not shown. */
function changePages(graphs: readonly Graph[], body: DocumentRequest, language: Language): Page[] {
  const diffs = turnsOf(graphs, changedRules(body), body.today).map((turn) => diffOn(turn, graphs));
  const shown = new Set<string>();
  const telling = diffs.filter((diff) => {
    const earlier = shown.size;
    for (const { name, before, after } of diffData(diff, language).changes)
      shown.add(JSON.stringify([name, before, after]));
    return shown.size > earlier;
  });
  return (telling.length > 0 ? telling : diffs.slice(0, 1)).map((diff) =>
    diffPage(diff, { language }),
  );
}

/** A Word file of the draft in `book`. */
export async function draftDocument({
  book,
  saved,
  body,
  language,
}: Asked<DocumentRequest> & { saved: Book }): Promise<Uint8Array> {
  const graph = graphOf(book);
  const files = changedRules(body);
  const documents = graph.documents.filter(({ at }) => files.includes(at.source.name));
  if (documents.length === 0) fail(problem("usage.noDraft", {}));
  const pages =
    body.kind === "changes"
      ? changePages([graphOf(saved), graph], body, language)
      : await Promise.all(documents.map((each) => checkedPage(each, book, language)));
  const blocks = pages.flatMap((page) => page.blocks);
  return (await pageFile({ ...pages[0]!, blocks, draft: true }, "docx")) as Uint8Array;
}
