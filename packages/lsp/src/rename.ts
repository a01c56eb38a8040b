import { dirname, isAbsolute, join } from "node:path";
import { type Mention, mentionsInRules } from "@vigencia/analysis";
import {
  analyse,
  child,
  entriesOf,
  fail,
  isName,
  itemsOf,
  prefixOf,
  scalarAt,
  type SourceFile,
  type Span,
  type Tree,
} from "@vigencia/dsl";
import type { Book } from "./book.js";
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

/** The parts of a case, or of a rule file's examples, that name a data file. */
function dataSourcesIn(tree: Tree | undefined): Tree[] {
  const own = [
    ...itemsOf(child(tree, "lookups")),
    ...entriesOf(child(tree, "inputs")).map(({ value }) => value),
  ];
  return [
    ...own.filter((each) => scalarAt(each, "file")),
    ...itemsOf(child(tree, "examples")).flatMap(dataSourcesIn),
  ];
}

/** A data file's heading names an input too. One that the case itself points at is left as it is. */
function headingsOf(
  name: string,
  tree: Tree | undefined,
  folder: string,
  { texts }: Workspace,
): Span[] {
  return dataSourcesIn(tree).flatMap((each) => {
    const file = scalarAt(each, "file")!.text;
    const pointers = [
      child(each, "column"),
      ...entriesOf(child(each, "map")).map(({ value }) => value),
    ];
    const isPointedAt = pointers.some((value) => value?.kind === "scalar" && value.text === name);
    if (isPointedAt || !/\.[ct]sv$/i.test(file)) return [];
    const source = texts.source(isAbsolute(file) ? file : join(folder, file));
    const headings = /^[^#\n].*/m.exec(source.text);
    const cells = [...(headings?.[0].matchAll(/[^,;\t"]+/g) ?? [])];
    return cells
      .filter((cell) => cell[0] === name)
      .map(({ index }) => ({
        source,
        start: headings!.index + index,
        end: headings!.index + index + name.length,
      }));
  });
}

/**
 * Every place that must change for a name or an option to be called `word`.
 * @throws VigenciaError if that cannot be done safely.
 */
export function placesToRename(
  subject: Mention,
  word: string,
  book: Book,
  workspace: Workspace,
): Span[] {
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
  const headings = [
    ...cases.flatMap(({ source, tree }) => headingsOf(name, tree, dirname(source.name), workspace)),
    ...[...trees].flatMap(([source, tree]) =>
      prefixOf(source.name) ? [] : headingsOf(name, tree, book.path, workspace),
    ),
  ];
  const places = [...mentions.map(({ at }) => at), ...(kind === "name" ? headings : [])];
  return [...new Map(places.map((at) => [`${at.source.name} ${at.start}`, at])).values()];
}
