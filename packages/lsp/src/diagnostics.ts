import { isAbsolute, join } from "node:path";
import { wordWithin } from "@vigencia/analysis";
import {
  child,
  isSpan,
  type Language,
  type Place,
  type Problem,
  RULEBOOK_FILE,
  VigenciaError,
} from "@vigencia/dsl";
import { parseCase, rulebookOfCase, withFilesRead } from "@vigencia/files";
import { bindCase, examplesOfCase } from "@vigencia/runtime";
import {
  type Diagnostic,
  DiagnosticSeverity,
  type Location,
  type TextEdit,
} from "vscode-languageserver/node.js";
import type { Book } from "./book.js";
import { rangeOf, type Texts } from "./texts.js";
import type { OpenFile } from "./workspace.js";

/** A diagnostic with its file. Its `data` is the edit that mends it, where its help suggests one. */
export interface Placed {
  readonly uri: string;
  readonly diagnostic: Diagnostic & { readonly data?: TextEdit };
}

export function locationOf(at: Place, book: Book, texts: Texts): Location {
  const name = isSpan(at) ? at.source.name : at.file;
  const isRuleFile = book.vocabulary?.sources.some((source) => source.name === name);
  const uri = texts.uriOf(isAbsolute(name) && !isRuleFile ? name : book.pathOf(name));
  if (isSpan(at)) return { uri, range: rangeOf(at) };
  const start = { line: (at.line ?? 1) - 1, character: (at.column ?? 1) - 1 };
  return { uri, range: { start, end: start } };
}

function mendOf({ mend, at }: Problem): TextEdit | undefined {
  if (!mend || !at || !isSpan(at)) return undefined;
  const offset = at.source.text.slice(at.start, at.end).indexOf(mend.written);
  const start = at.start + offset;
  const word =
    wordWithin(mend.written, at) ??
    (offset < 0 ? undefined : { ...at, start, end: start + mend.written.length });
  return word && { range: rangeOf(word), newText: mend.meant };
}

function placed(
  problem: Problem,
  { book, path }: Pick<OpenFile, "book" | "path">,
  texts: Texts,
  language: Language,
): Placed {
  const { code, message, help, related = [] } = problem;
  const { uri, range } = locationOf(problem.at ?? { file: path }, book, texts);
  const isWarning = book.analysis?.graph.warnings.includes(problem);
  const diagnostic = {
    range,
    code,
    source: "vigencia",
    severity: isWarning ? DiagnosticSeverity.Warning : DiagnosticSeverity.Error,
    message: [message[language], help?.[language]].filter(Boolean).join("\n"),
    relatedInformation: related.map(({ at, label }) => ({
      location: locationOf(at, book, texts),
      message: label?.[language] ?? "",
    })),
    data: mendOf(problem),
  };
  return { uri, diagnostic };
}

/** What would stop a case before it is run. A rulebook that does not load has no say in that. */
async function faultsOfCase({ source, book, path }: OpenFile): Promise<readonly Problem[]> {
  try {
    const tree = parseCase(source);
    if (child(tree, "rulebook")) rulebookOfCase(tree, path);
    const { graph } = book.analysis ?? {};
    if (graph && book.loads)
      for (const each of examplesOfCase(tree)) bindCase(graph, await withFilesRead(each, graph));
    return [];
  } catch (error) {
    if (error instanceof VigenciaError) return error.problems;
    throw error;
  }
}

/** Those of every file of the open files' rulebooks, and of the open cases. */
export async function diagnosticsOf(
  files: readonly OpenFile[],
  texts: Texts,
  language: Language,
): Promise<Placed[]> {
  const all = [...new Set(files.map(({ book }) => book))].flatMap((book) =>
    book.problems.map((problem) =>
      placed(problem, { book, path: join(book.path, RULEBOOK_FILE) }, texts, language),
    ),
  );
  for (const file of files.filter(({ kind }) => kind === "case"))
    for (const problem of await faultsOfCase(file))
      all.push(placed(problem, file, texts, language));
  // An extended rulebook that is open too has the same faults twice.
  return [
    ...new Map(
      all.map((each) => [
        JSON.stringify([
          each.uri,
          each.diagnostic.range,
          each.diagnostic.code,
          each.diagnostic.message,
        ]),
        each,
      ]),
    ).values(),
  ];
}
