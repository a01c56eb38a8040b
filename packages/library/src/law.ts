import { fail, type Graph, type Language, type Mapping } from "@vigencia/dsl";
import {
  consolidatedPage,
  type Page,
  type PageFormat,
  resolutionPage,
  Voice,
} from "@vigencia/report";
import { bindCase, lawViewOf, resolutionOf } from "@vigencia/runtime";
import type { Case, LanguageOptions } from "./case.js";
import { problem } from "./messages.js";

/** The law of the day `on`, as it was `known`, with the `options` chosen. */
export type LawQuestion = Pick<Case, "on" | "known" | "options">;

/** What a document holds: one resolution, in the latest version that is `known`, or the law of a day. */
export type DocumentSubject =
  LawQuestion | { readonly resolution: string; readonly known?: string };

/** How a document is written. */
export interface DocumentOptions<Format extends PageFormat = PageFormat> extends LanguageOptions {
  readonly format: Format;
  /** Show identifiers and formulas as they are stored, in place of labels and words. */
  readonly names?: boolean;
  /** Mark it as a draft, which is not law. */
  readonly draft?: boolean;
}

export function documentPage(
  graph: Graph,
  subject: DocumentSubject | undefined,
  treeOf: (question: Case) => Mapping,
  reader: { readonly language: Language; readonly names?: boolean },
): Page {
  const { resolution, ...question }: LawQuestion & { resolution?: string } = subject ?? {};
  const voice = new Voice(graph, reader);
  if (resolution === undefined) {
    const { facts, day } = lawViewOf(graph, treeOf(question));
    return consolidatedPage(facts, day, voice);
  }
  if (question.on ?? question.options) fail(problem("usage.subject", {}));
  return resolutionPage(
    resolutionOf(String(resolution), bindCase(graph, treeOf(question)).facts),
    voice,
    { blanks: true },
  );
}
