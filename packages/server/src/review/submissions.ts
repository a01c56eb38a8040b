// A submitted draft is a file that never changes. Who sent it, why, and what became of it are in the journal.
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import {
  DRAFTS_FOLDER,
  sha256,
  isSamePerson,
  readJournal,
  readText,
  savedText,
  type User,
} from "@vigencia/files";
import { hasRole } from "../access/roles.js";
import { pathOfDraft } from "../book/inside.js";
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

/** A draft's files, if they are still what was submitted. */
export function changesOf({ id, sent }: Submission, folder: string): Change[] | undefined {
  const path = pathOfDraft(folder, fileOfDraft(id));
  const text = path && savedText(path);
  try {
    const { changes } = JSON.parse(text ?? "") as { changes: Change[] };
    return isDeepStrictEqual(hashesOf(changes), sent.files) ? changes : undefined;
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
