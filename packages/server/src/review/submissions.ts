// A submitted draft is a file that never changes. Who sent it, why, and what became of it are in the journal.
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { SourceFile } from "@vigencia/dsl";
import {
  DRAFTS_FOLDER,
  sha256,
  isSamePerson,
  readJournal,
  readText,
  savedText,
  type User,
} from "@vigencia/files";
import type { Premise } from "@vigencia/runtime";
import { hasRole } from "../access/roles.js";
import { pathOfDraft } from "../book/inside.js";
import { premisesOf } from "../book/premises.js";
import { hashesOf } from "../book/save.js";
import { type Book, casesIn } from "../book/book.js";
import { problem } from "../messages.js";
import { refuse } from "../refusal.js";
import type { Change, Submission } from "../studio/protocol.js";

export const fileOfDraft = (id: string): string => `${DRAFTS_FOLDER}/${id}.json`;

/** The latest first. An editor sees only their own. */
export function submissionsFor(user: User, folder: string): Submission[] {
  const all = new Map<string, Submission>();
  for (const entry of readJournal(folder).entries) {
    const { draft: id = "", action } = entry;
    const earlier = all.get(id);
    if (earlier) all.set(id, { ...earlier, decision: earlier.decision ?? entry });
    else if (action === "submitted")
      all.set(id, { id, sent: entry, own: isSamePerson(entry.who, user.name) });
  }
  return [...all.values()].filter(({ own }) => own || hasRole(user, "approver")).reverse();
}

export function findSubmission(user: User, folder: string, id: string): Submission {
  return (
    submissionsFor(user, folder).find((each) => each.id === id) ??
    refuse(404, problem("unknown-name.draft", {}))
  );
}

/** What a submitted draft's file holds. An older one has no premises. */
interface StoredDraft {
  readonly changes: readonly Change[];
  readonly premises?: readonly (readonly Premise[])[];
}

export const withoutPremises = (changes: readonly Change[]): Change[] =>
  changes.map((change) => ({ ...change, premises: undefined }));

export function textOfDraft(book: Book, changes: readonly Change[]): string {
  const premises = premisesOf(book.sources, changes);
  return JSON.stringify({ changes: withoutPremises(changes), premises } satisfies StoredDraft);
}

/** The rule files, less those that the journal says were added after a draft was submitted. */
function sourcesWhenSent(id: string, { path, sources }: Book): SourceFile[] {
  const { entries } = readJournal(path);
  const added = entries
    .slice(entries.findIndex(({ draft }) => draft === id))
    .filter(({ action }) => action === "saved" || action === "approved")
    .flatMap(({ files }) => files.filter(({ before }) => before === undefined));
  return sources.filter(({ name }) => !added.some((file) => file.name === name));
}

/** A draft's files with their premises, if they are still what was submitted. */
export function changesOf({ id, sent }: Submission, book: Book): Change[] | undefined {
  const path = pathOfDraft(book.path, fileOfDraft(id));
  const text = path && savedText(path);
  try {
    const { changes, premises: stored } = JSON.parse(text ?? "") as StoredDraft;
    if (!isDeepStrictEqual(hashesOf(changes), sent.files)) return undefined;
    const premises = stored ?? premisesOf(sourcesWhenSent(id, book), changes);
    return changes.map((change, index) => ({ ...change, premises: premises[index] }));
  } catch {
    return undefined;
  }
}

/** Stands for what a review shows: the draft, and the rules and cases that it was laid over. */
export function fingerprintOf({ sources, folders }: Book, { id, sent }: Submission): string {
  const cases = casesIn(folders).map(({ name, prefix }) => {
    const { path } = folders.find((each) => each.prefix === prefix)!;
    return [name, readText(join(path, name.slice(prefix.length)))];
  });
  return sha256(JSON.stringify([id, sent, sources, cases]));
}
