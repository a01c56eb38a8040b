// Each of these must be called through `writing`.
import { randomUUID } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import { isSamePerson, type JournalEntry, type User } from "@vigencia/files";
import { asReadBack, hashesOf, onceChecked, record, underLock, writableFor } from "../book/save.js";
import type { Rulebook } from "../book/rulebook.js";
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
  submissionsFor,
  textOfDraft,
} from "./submissions.js";

/** Who acts, and on which rulebook. */
export interface Desk {
  readonly rulebook: Rulebook;
  readonly pool: Pool;
  readonly user: User;
}

function checkWaiting(user: User, folder: string): void {
  const waiting = submissionsFor(user, folder).filter(({ own, decision }) => own && !decision);
  if (waiting.length >= CAPS.waiting) refuse(429, problem("limit.waiting", { most: CAPS.waiting }));
}

export async function submit(
  { rulebook, pool, user }: Desk,
  body: Required<Saving>,
): Promise<string> {
  const changes = asReadBack(body.changes);
  if (changes.length === 0) refuse(400, problem("usage.emptyDraft", {}));
  const files = hashesOf(changes);
  // A draft is sent again when the answer to it was lost.
  const earlier = submissionsFor(user, rulebook.path);
  const sent = earlier.find(
    ({ own, decision, sent }) => own && !decision && isDeepStrictEqual(sent.files, files),
  );
  if (sent) return sent.id;
  const target = await writableFor(rulebook, pool, changes);
  const draft = randomUUID();
  const entry = {
    who: user.name,
    role: user.role,
    why: body.reason.trim(),
    draft,
    follows: earlier.find(({ id, own }) => own && id === body.follows)?.id,
    files,
  };
  await onceChecked(target, pool, changes, (book) => {
    checkWaiting(user, book.path);
    const file = { name: fileOfDraft(draft), text: textOfDraft(book, changes) };
    record(book, { action: "submitted", ...entry }, [file]);
  });
  return draft;
}

/** Whether this user has made that very decision, and asks again because the answer was lost. */
export function hasDecided(desk: Desk, id: string, action: JournalEntry["action"]): boolean {
  const { decision } = findSubmission(desk.user, desk.rulebook.path, id);
  return decision?.action === action && isSamePerson(decision.who, desk.user.name);
}

function undecided({ rulebook, user }: Desk, id: string): Submission {
  const submission = findSubmission(user, rulebook.path, id);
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
  const { rulebook, pool, user } = desk;
  const changes =
    changesOf(anothers(desk, id), rulebook.read()) ?? refuse(409, problem("conflict.altered", {}));
  await onceChecked(rulebook, pool, changes, (book) => {
    const submission = anothers(desk, id);
    if (fingerprintOf(book, submission) !== shown) refuse(409, problem("conflict.reviewAgain", {}));
    record(book, entryOf("approved", user, submission, comment), changes);
  });
}

export function sendBack(desk: Desk, id: string, comment: string): Promise<void> {
  return underLock(desk.rulebook, () =>
    record(desk.rulebook.read(), entryOf("returned", desk.user, anothers(desk, id), comment)),
  );
}

export function withdraw(desk: Desk, id: string): Promise<void> {
  return underLock(desk.rulebook, () => {
    const submission = undecided(desk, id);
    if (!submission.own) refuse(403, problem("usage.role", {}));
    record(desk.rulebook.read(), entryOf("withdrawn", desk.user, submission));
  });
}
