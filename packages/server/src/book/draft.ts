import { extendsOf, RULEBOOK_FILE, type SourceFile } from "@vigencia/dsl";
import { plainText } from "@vigencia/files";
import { problem } from "../messages.js";
import { refuse } from "../refusal.js";
import type { Change } from "../studio/protocol.js";
import type { Book } from "./book.js";
import type { Rulebook } from "./rulebook.js";

/** A book with a draft laid over it. */
export interface DraftedBook extends Book {
  /** The case files that the draft writes. */
  readonly cases: readonly SourceFile[];
  /** The names of those that it deletes. */
  readonly removed?: readonly string[];
}

/** Not hidden, with no folder but `cases/`, and nothing that some file system forbids. */
const PLAIN_NAME = /^(?:cases\/)?(?![.\s])[^/\\:*?"<>|\p{C}]{1,100}\.[yY][aA]?[mM][lL]$/u;
/** The folders between `cases/` and a case. A draft changes what is in them, and adds nothing to them. */
const INNER_FOLDERS = /(?<=^cases\/)(?:[^./\\:\p{C}][^/\\:\p{C}]*\/)+/u;
const WINDOWS_DEVICE = /(?:^|\/)(?:con|prn|aux|nul|com\d|lpt\d)\./i;

export function checkNames(changes: readonly Change[]): void {
  const seen = new Set<string>();
  for (const { name, base } of changes) {
    const plain = base === undefined ? name : name.replace(INNER_FOLDERS, "");
    if (!PLAIN_NAME.test(plain) || WINDOWS_DEVICE.test(name))
      refuse(400, problem("bad-value.fileName", { name }, { file: name }));
    // Some file systems take these for one name.
    const folded = name.normalize("NFC").toLowerCase();
    if (seen.has(folded)) refuse(400, problem("duplicate-key.change", { name }, { file: name }));
    seen.add(folded);
  }
}

export const isCase = ({ name }: SourceFile): boolean => name.startsWith("cases/");

/** What `extends` names is read from the disk, so only someone with the disk may change it. */
function checkExtends({ sources }: Book, changes: readonly Change[]): void {
  const [saved, drafted] = [sources, changes].map((files) =>
    files.find(({ name }) => name === RULEBOOK_FILE),
  );
  if (!drafted) return;
  // As it will be read back, where a stray carriage return ends a comment.
  const reference = extendsOf({ name: drafted.name, text: plainText(Buffer.from(drafted.text)) });
  if (reference?.text !== (saved && extendsOf(saved))?.text)
    refuse(403, problem("usage.extends", {}, reference?.at ?? { file: RULEBOOK_FILE }));
}

function checkOwn({ folders }: Book, changes: readonly Change[]): void {
  for (const { name } of changes)
    if (folders.some(({ prefix }) => prefix !== "" && name.startsWith(prefix)))
      refuse(403, problem("usage.extended", { name }, { file: name }));
}

/** A resolution is history, so only a saved case is ever deleted. */
function checkRemovals(changes: readonly Change[]): void {
  for (const change of changes) {
    const { name, text, base, removed } = change;
    if (removed && (!isCase(change) || base === undefined || text !== ""))
      refuse(400, problem("usage.removal", { name }, { file: name }));
  }
}

export function withDraft(book: Book, changes: readonly Change[]): DraftedBook {
  checkOwn(book, changes);
  checkNames(changes);
  checkExtends(book, changes);
  checkRemovals(changes);
  const removed = changes.filter((change) => change.removed).map(({ name }) => name);
  const texts = new Map([...book.sources, ...changes].map(({ name, text }) => [name, text]));
  const files = [...texts.keys()].sort().map((name) => ({ name, text: texts.get(name)! }));
  return {
    ...book,
    sources: files.filter((file) => !isCase(file)),
    cases: files.filter((file) => isCase(file) && !removed.includes(file.name)),
    removed,
  };
}

/** The rules that the page computes with. A bundled rulebook is itself until a draft changes a rule. */
export function draftOn(rulebook: Rulebook, changes: readonly Change[]): DraftedBook {
  return withDraft(changes.every(isCase) ? rulebook.read() : rulebook.readEditable(), changes);
}
