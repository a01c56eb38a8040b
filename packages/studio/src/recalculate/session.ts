// The file that is being recalculated. Each rulebook has its own, which the tab keeps through a reload.
// The file itself and its result are on the server.
import { Refusal } from "../state/api.js";
import { workspace } from "../state/draft.js";
import { recall, remember } from "../state/storage.js";
import { Store } from "../state/store.js";
import type { Choices, Layout } from "./choices.js";

/** The file's last batch. */
export interface Run {
  readonly job: string;
  /** The version of the saved rules that it was asked under. */
  readonly version: string;
  readonly compares: boolean;
  readonly headings: readonly string[];
}

export interface Session extends Layout {
  readonly name: string;
  /** In bytes. */
  readonly size: number;
  /** The upload's path on the server. Absent once the server no longer has it. */
  readonly path?: string;
  /** Whether its choices began as those for an earlier file. */
  readonly isRecalled: boolean;
  readonly run?: Run;
}

/** That of the open rulebook. */
export const session = new Store<Session | undefined>(undefined);

/** Stands for the open rulebook and its user. A submitted draft only adds to the id, and is tried on the same file. */
export const currentOwner = (): string => workspace.get()?.id.split(".")[0] ?? "";

/** For a browser that stores nothing. */
const sessions = new Map<string, Session | undefined>();

export function sessionOf(owner: string): Session | undefined {
  if (!sessions.has(owner)) sessions.set(owner, recall(`file.${owner}`, "sessionStorage"));
  return sessions.get(owner);
}

/** An answer may come after another rulebook was opened, so whoever asks notes the owner first. */
export function setSession(owner: string, next: Session | undefined): void {
  sessions.set(owner, next);
  remember(`file.${owner}`, next, "sessionStorage");
  if (owner === currentOwner()) session.set(next);
}

workspace.watch(() => session.set(sessionOf(currentOwner())));

/** Changes the session that has this upload, if any still has. */
export function updateSession(path: string, change: (opened: Session) => Partial<Session>): void {
  for (const [owner, opened] of sessions)
    if (opened?.path === path) setSession(owner, { ...opened, ...change(opened) });
}

export function choose(part: Choices): void {
  const opened = session.get();
  if (opened) setSession(currentOwner(), { ...opened, choices: { ...opened.choices, ...part } });
}

/** Waits for a request about an upload, and notes it if the server no longer has that. */
export async function aboutUpload<Answer>(path: string, asking: Promise<Answer>): Promise<Answer> {
  try {
    return await asking;
  } catch (error) {
    const isMissing = error instanceof Refusal && error.status === 404;
    if (isMissing && error.diagnostics[0]?.code === "unknown-name")
      updateSession(path, () => ({ path: undefined, run: undefined }));
    throw error;
  }
}
