// Each of these must be called through `writing`.
import { randomUUID } from "node:crypto";
import { DRAFTS_FOLDER, type JournalEntry, type User } from "@vigencia/files";
import { withDraft } from "../book/draft.js";
import { extendRulebook } from "../book/extend.js";
import { inWorkingFolder } from "../book/fresh-folder.js";
import { asReadBack, hashesOf, onceChecked, record, underLock } from "../book/save.js";
import type { Shelf } from "../book/shelf.js";
import { CAPS } from "../caps.js";
import { problem } from "../messages.js";
import { refuse } from "../refusal.js";
import type { Approval, Saving, Submission } from "../studio/protocol.js";
import type { Pool } from "../work/pool.js";
import {
  changesOf,
  fileOfDraft,
  findSubmission,
  fingerprintOf,
  resumeExtension,
  submissionsFor,
} from "./submissions.js";

/** Who acts, and on which rulebook. */
export interface Desk {
  readonly shelf: Shelf;
  readonly pool: Pool;
  readonly user: User;
}

function checkWaiting(user: User, folder: string): void {
  const waiting = submissionsFor(user, folder).filter(({ own, decision }) => own && !decision);
  if (waiting.length >= CAPS.waiting) refuse(429, problem("limit.waiting", { most: CAPS.waiting }));
}

/** Another server may have started the extension while this draft was checked. */
async function startExtension(shelf: Shelf): Promise<void> {
  resumeExtension(shelf);
  if (shelf.bundled) await extendRulebook(shelf, [DRAFTS_FOLDER]);
}

export async function submit({ shelf, pool, user }: Desk, body: Required<Saving>): Promise<string> {
  const changes = asReadBack(body.changes);
  if (changes.length === 0) refuse(400, problem("usage.emptyDraft", {}));
  if (shelf.bundled) {
    await pool.run("checkDraft", { book: withDraft(shelf.readEditable(), changes) });
    await inWorkingFolder(() => startExtension(shelf));
  }
  const draft = randomUUID();
  const entry = {
    who: user.name,
    role: user.role,
    why: body.reason.trim(),
    draft,
    files: hashesOf(changes),
  };
  const file = { name: fileOfDraft(draft), text: JSON.stringify({ changes }) };
  await onceChecked(shelf, pool, changes, (book) => {
    checkWaiting(user, book.path);
    record(book, { action: "submitted", ...entry }, [file]);
  });
  return draft;
}

function undecided({ shelf, user }: Desk, id: string): Submission {
  const submission = findSubmission(user, shelf.path, id);
  return submission.decision ? refuse(409, problem("conflict.decided", {})) : submission;
}

function anothers(desk: Desk, id: string): Submission {
  const submission = undecided(desk, id);
  return submission.own ? refuse(403, problem("usage.ownDraft", {})) : submission;
}

function entryOf(
  action: JournalEntry["action"],
  { name: who, role }: User,
  { id, sent: { why, files, who: author } }: Submission,
  comment = "",
): Omit<JournalEntry, "when"> {
  return { action, who, role, why, draft: id, author, comment: comment.trim() || undefined, files };
}

export async function approve(desk: Desk, id: string, { shown, comment }: Approval): Promise<void> {
  const { shelf, pool, user } = desk;
  const changes =
    changesOf(anothers(desk, id), shelf.path) ?? refuse(409, problem("conflict.altered", {}));
  await onceChecked(shelf, pool, changes, (book) => {
    const submission = anothers(desk, id);
    if (fingerprintOf(book, submission) !== shown) refuse(409, problem("conflict.reviewAgain", {}));
    record(book, entryOf("approved", user, submission, comment), changes);
  });
}

export function sendBack(desk: Desk, id: string, comment: string): Promise<void> {
  return underLock(desk.shelf, () =>
    record(desk.shelf.read(), entryOf("returned", desk.user, anothers(desk, id), comment)),
  );
}

export function withdraw(desk: Desk, id: string): Promise<void> {
  return underLock(desk.shelf, () => {
    const submission = undecided(desk, id);
    if (!submission.own) refuse(403, problem("usage.role", {}));
    record(desk.shelf.read(), entryOf("withdrawn", desk.user, submission));
  });
}
