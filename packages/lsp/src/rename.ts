import { dirname } from "node:path";
import { type Mention, mentionsInRules } from "@vigencia/analysis";
import { analyse, fail, isName, prefixOf, type SourceFile, type Span } from "@vigencia/dsl";
import type { Book } from "./book.js";
import { HeadingFinder } from "./headings.js";
import { problem } from "./messages.js";
import type { Workspace } from "./workspace.js";

const isOf =
  ({ kind, name }: Pick<Mention, "kind" | "name">) =>
  (other: Mention): boolean =>
    other.kind === kind && other.name === name;

function replaced(source: SourceFile, places: readonly Span[], word: string): SourceFile {
  const own = places.filter((at) => at.source === source).sort((a, b) => b.start - a.start);
  const text = own.reduce(
    (all, { start, end }) => all.slice(0, start) + word + all.slice(end),
    source.text,
  );
  return own.length > 0 ? { name: source.name, text } : source;
}

/** The rules must load afterwards, and each place must still mean this one thing: a parameter of the new name would hide it. */
function checkRenamed(book: Book, subject: Mention, word: string): void {
  const places = book.mentions.filter(isOf(subject)).map(({ at }) => at);
  const after = analyse(
    book.analysis!.graph.sources.map((source) => replaced(source, places, word)),
  );
  const count = mentionsInRules(after).filter(isOf({ kind: subject.kind, name: word })).length;
  if (after.faults.length > 0 || count !== places.length)
    fail(problem("conflict.rename", { name: word }));
}

/**
 * Every place that must change for a name or an option to be called `word`.
 * @throws VigenciaError if that cannot be done safely.
 */
export async function placesToRename(
  subject: Mention,
  word: string,
  book: Book,
  workspace: Workspace,
): Promise<Span[]> {
  const { kind, name } = subject;
  const { graph, trees } = book.loads ? book.analysis! : fail(problem("usage.renameBroken", {}));
  if (!isName(word)) fail(problem("syntax.rename", { name: word }));
  const mentions = workspace.mentionsOf(book).filter(isOf(subject));
  if (!mentions.some(({ defines }) => defines)) fail(problem("unknown-name.rename", { name }));
  if (book.mentions.filter(isOf(subject)).some(({ at }) => prefixOf(at.source.name) !== ""))
    fail(problem("usage.renameExtended", { name }));
  const isTaken =
    kind === "option"
      ? graph.options.has(word)
      : graph.names.has(word) || graph.calendars.has(word);
  if (isTaken) fail(problem("conflict.rename", { name: word }));
  const cases = workspace.casesOf(book);
  const unread = cases.find(({ source, tree }) => !tree && source.text.includes(name));
  if (unread) fail(problem("syntax.renameCase", { file: unread.source.name }));
  checkRenamed(book, subject, word);
  const holders = [
    ...cases.map(({ source, tree }) => ({ tree, folder: dirname(source.name) })),
    ...[...trees].flatMap(([source, tree]) =>
      prefixOf(source.name) ? [] : [{ tree, folder: book.path }],
    ),
  ];
  const headings =
    kind === "name" ? await new HeadingFinder(name, graph, workspace.texts).placesIn(holders) : [];
  const places = [...mentions.map(({ at }) => at), ...headings];
  return [...new Map(places.map((at) => [`${at.source.name} ${at.start}`, at])).values()];
}
