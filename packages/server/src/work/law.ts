import { toTree } from "@vigencia/dsl";
import {
  consolidatedPage,
  diffPage,
  type Page,
  pageFile,
  type PageFormat,
  resolutionPage,
  Voice,
} from "@vigencia/report";
import { bindCase, diffData, diffOfLaw, lawViewOf, overlay, resolutionOf } from "@vigencia/runtime";
import { type Asked, jsonOf, sentCase } from "./exchange.js";
import { graphOf } from "./graphs.js";

interface Written {
  readonly format?: PageFormat;
  readonly names?: boolean;
}

async function fileOf(page: Page, format: PageFormat): Promise<Record<string, string>> {
  const content = await pageFile(page, format);
  return typeof content === "string"
    ? { text: content }
    : { base64: Buffer.from(content).toString("base64") };
}

export async function document({
  book,
  body,
  language,
}: Asked<Written & { resolution?: string }>): Promise<string> {
  const { resolution, format = "html", names, ...question } = body;
  const graph = graphOf(book);
  const tree = toTree(question, "body");
  const voice = new Voice(graph, { language, names });
  const view = resolution === undefined ? lawViewOf(graph, tree) : undefined;
  const page = view
    ? consolidatedPage(view.facts, view.day, voice)
    : resolutionPage(resolutionOf(resolution!, bindCase(graph, tree).facts), voice, {
        blanks: true,
      });
  return jsonOf({ title: page.title, ...(await fileOf(page, format)) });
}

export async function diff({
  book,
  body,
  language,
}: Asked<Written & { case: unknown; changes: unknown }>): Promise<string> {
  const { format, names } = body;
  const graph = graphOf(book);
  const tree = sentCase(toTree(body.case, "body.case"));
  const changed = overlay(tree, sentCase(toTree(body.changes, "body.changes")));
  const found = diffOfLaw(lawViewOf(graph, tree), lawViewOf(graph, changed));
  const file = format && (await fileOf(diffPage(found, { language, names }), format));
  return jsonOf({ ...diffData(found, language), ...file });
}
