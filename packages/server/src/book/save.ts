import { existsSync, readFileSync } from "node:fs";
import { userInfo } from "node:os";
import { isDeepStrictEqual } from "node:util";
import { prefixOf, type Problem } from "@vigencia/dsl";
import {
  failOnFile,
  finishSave,
  hasUnfinishedSave,
  sha256,
  JOURNAL_FILE,
  type JournalEntry,
  journalWith,
  plainText,
  readJournal,
  readText,
  saveTogether,
  withFolderLocked,
} from "@vigencia/files";
import { problem } from "../messages.js";
import { Refusal, refuse } from "../refusal.js";
import type { Change, Saving } from "../studio/protocol.js";
import type { Pool } from "../work/pool.js";
import { checkNames, withDraft } from "./draft.js";
import { extendRulebook } from "./extend.js";
import { nameWithin, pathInside, pathOfDraft } from "./inside.js";
import { movesUnder } from "./premises.js";
import type { Book } from "./book.js";
import type { Rulebook } from "./rulebook.js";

function targetOf(folder: string, { name }: Pick<Change, "name">): string {
  return (
    pathOfDraft(folder, name) ??
    pathInside(folder, name) ??
    refuse(403, problem("file.outside", {}, { file: name }))
  );
}

/** An extended folder may lie within the served one, where a link or `cases/` could lead into it. */
function checkTargets({ path: own, folders }: Book, changes: readonly Change[]): void {
  const inner = folders.filter(({ prefix, path }) => prefix && nameWithin(own, path) !== undefined);
  for (const change of changes)
    if (inner.some(({ path }) => nameWithin(path, targetOf(own, change)) !== undefined))
      refuse(403, problem("usage.extended", { name: change.name }, { file: change.name }));
}

/** The files of a draft that are no longer what it began from. */
export function conflictsOf(folder: string, changes: readonly Change[]): Problem[] {
  return changes.flatMap((change): Problem[] => {
    const [{ name, base }, path] = [change, targetOf(folder, change)];
    if ((existsSync(path) ? readText(path) : undefined) === base) return [];
    const kind = base === undefined ? "conflict.exists" : "conflict.changed";
    return [problem(kind, { name }, { file: name })];
  });
}

function refuseIfAny(conflicts: readonly Problem[]): void {
  if (conflicts.length > 0) throw new Refusal(409, conflicts);
}

/** The page is given plain line ends, so a file that had Windows' gets them back. */
function withLineEndsOf(path: string, text: string): string {
  return existsSync(path) && readFileSync(path).includes("\r\n")
    ? text.replace(/\r?\n/g, "\r\n")
    : text;
}

/** The files as they will be read back, where a stray carriage return ends a comment. */
export function asReadBack(changes: readonly Change[]): Change[] {
  const readBack = (text: string): string => plainText(Buffer.from(text));
  return changes.map((change) => {
    const text = readBack(change.text);
    if (readBack(text) !== text) refuse(400, problem("bad-value.request", { path: change.name }));
    return { ...change, text };
  });
}

export function hashesOf(changes: readonly Change[]): JournalEntry["files"] {
  return changes.map(({ name, text, base, removed }) => ({
    name,
    ...(base !== undefined && { before: sha256(base) }),
    sha256: sha256(text),
    ...(removed && { removed }),
  }));
}

/**
 * Runs `work` while no other server changes the served folder. Whatever a write depends on must be
 * read within it. A save that a killed server left is completed first.
 */
export async function underLock<Done>(
  { path, bundled }: Rulebook,
  work: () => Done,
): Promise<Done> {
  // A bundled rulebook is never written.
  if (bundled) return work();
  return withFolderLocked(path, () => {
    finishSave(path, (name) => void targetOf(path, { name }));
    return work();
  });
}

/** Completes the save that a killed server left in the served folder, or waits for a living one's. */
export async function finishInterrupted(rulebook: Rulebook): Promise<void> {
  if (!rulebook.readOnly && hasUnfinishedSave(rulebook.path))
    await underLock(rulebook, () => undefined);
}

let turn: Promise<unknown> = Promise.resolve();

/** Runs work that writes a rulebook, after all such work that came before it. */
export function writing<Done>(rulebook: Rulebook, work: () => Promise<Done>): Promise<Done> {
  if (rulebook.readOnly) refuse(403, problem("usage.readOnly", {}));
  const done = turn.then(() => finishInterrupted(rulebook)).then(work);
  turn = done.catch(() => undefined);
  return done;
}

/** Waits for the writes that have been asked for. */
export async function writesDone(): Promise<void> {
  await turn;
}

/** The rulebook that a draft is written in. A bundled one is extended, but only for a draft that loads. */
export async function writableFor(
  rulebook: Rulebook,
  pool: Pool,
  changes: readonly Change[],
): Promise<Rulebook> {
  if (!rulebook.bundled) return rulebook;
  const saved = rulebook.readEditable();
  await pool.run("checkDraft", { book: withDraft(saved, changes), saved });
  return extendRulebook(rulebook);
}

/** Writes an entry of the journal and its files, all of them or none. It must be called `underLock`. */
export function record(
  { path, sources }: Book,
  entry: Omit<JournalEntry, "when">,
  files: readonly Change[] = [],
): void {
  const own = sources.filter(({ name }) => prefixOf(name) === "");
  const found =
    readJournal(path).entries.length === 0
      ? Object.fromEntries(own.map(({ name, text }) => [name, sha256(text)]))
      : undefined;
  const text = journalWith(path, { when: new Date().toISOString(), ...entry, found });
  try {
    const texts = [...files, { name: JOURNAL_FILE, text }].map((file: Change) => {
      const written = withLineEndsOf(targetOf(path, file), file.text);
      return [file.name, file.removed ? undefined : written] as const;
    });
    saveTogether(path, new Map(texts));
  } catch (error) {
    failOnFile(error, "write", path);
  }
}

/**
 * Gives `then` the book that a draft loads over, under the lock. The check is slow and is done
 * without the lock, so it is done again if the book has changed meanwhile.
 */
export async function onceChecked(
  rulebook: Rulebook,
  pool: Pool,
  changes: readonly Change[],
  then: (book: Book) => void,
): Promise<void> {
  const book = rulebook.read();
  const drafted = withDraft(book, changes);
  checkTargets(book, changes);
  refuseIfAny(conflictsOf(book.path, changes));
  refuseIfAny(movesUnder(book.sources, changes));
  await pool.run("checkDraft", { book: drafted, saved: book });
  const isDone = await underLock(rulebook, () => {
    if (!isDeepStrictEqual(rulebook.read(), book)) return false;
    refuseIfAny(conflictsOf(book.path, changes));
    then(book);
    return true;
  });
  if (!isDone) await onceChecked(rulebook, pool, changes, then);
}

function accountName(): string {
  try {
    return userInfo().username;
  } catch {
    // A container may run under a number with no name.
    return "?";
  }
}

/** The files of a draft that are on disk just as it has them, as after a save whose answer was lost. */
export function alreadySaved({ path, bundled }: Rulebook, changes: readonly Change[]): string[] {
  if (bundled) return [];
  checkNames(changes);
  return asReadBack(changes)
    .filter(({ name, text, removed }) => {
      const saved = pathInside(path, name);
      if (saved === undefined) return false;
      return existsSync(saved) ? !removed && readText(saved) === text : removed;
    })
    .map(({ name }) => name);
}

/** Saves a draft where nobody signs in, and gives the rulebook that has it. It must be called through `writing`. */
export async function save(
  rulebook: Rulebook,
  pool: Pool,
  { changes, reason = "" }: Saving,
): Promise<Rulebook> {
  const files = asReadBack(changes);
  if (files.length === 0) refuse(400, problem("usage.emptyDraft", {}));
  const entry = { who: accountName(), why: reason.trim(), files: hashesOf(files) };
  const target = await writableFor(rulebook, pool, files);
  await onceChecked(target, pool, files, (book) =>
    record(book, { action: "saved", ...entry }, files),
  );
  return target;
}
