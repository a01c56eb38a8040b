import type { Reviewed, Submission, Workspace } from "@vigencia/server";
import { get, post } from "../state/api.js";
import {
  changesOf,
  correctedBy,
  draft,
  type DraftFile,
  draftHistory,
  openWorkspace,
  setDraft,
} from "../state/draft.js";
import { goTo } from "../state/route.js";
import { checkDraft } from "../state/rules.js";
import { Store } from "../state/store.js";

/** What follows `#/review/` for the list, where a draft has its id. */
export const LIST = "drafts";

export const submissions = new Store<readonly Submission[] | undefined>(undefined);

/** The submitted draft that every screen shows, in place of the user's own. */
export const underReview = new Store<Reviewed | undefined>(undefined);

/** It outlasts a visit to another screen. */
export const typedReason = new Store("");

export async function listSubmissions(): Promise<void> {
  submissions.set(await get<Submission[]>("drafts"));
}

/** Goes back to the user's own draft, over the rulebook as it is now. */
export async function closeSubmission(): Promise<void> {
  openWorkspace(await get<Workspace>("workspace"));
  underReview.set(undefined);
  checkDraft();
}

/** One that can be decided on is laid over a workspace with an id of its own, so the user's draft stays as it is. */
export function show(reviewed: Reviewed): void {
  const { id, changes, stale, decision, workspace: opened } = reviewed;
  const isLive = changes !== undefined && !stale && !decision;
  openWorkspace(isLive ? { ...opened, id: `${opened.id}.${id}`, formerId: undefined } : opened);
  if (isLive) draft.set(changes);
  underReview.set(isLive ? reviewed : undefined);
  checkDraft();
}

export async function submitDraft(reason: string): Promise<void> {
  const files = draft.get();
  const follows = files.find((file) => file.follows)?.follows;
  await post("drafts", { changes: changesOf(files), reason, follows });
  setDraft(draft.get().filter((file) => !files.includes(file)));
  draftHistory.forget();
  goTo("review", LIST);
}

/** A submitted draft's files, each with what it began from. */
export function filesOf({ changes = [], premises }: Reviewed): DraftFile[] {
  return changes.map((change, index) => ({ ...change, premises: premises?.[index] }));
}

/** Puts a submitted draft's files in its author's own, to be changed and sent again. */
export function takeUp(reviewed: Reviewed): void {
  const files = filesOf(reviewed).map((file) => ({
    ...file,
    corrects: correctedBy(file)?.name,
    follows: reviewed.id,
  }));
  const others = draft.get().filter(({ name }) => !files.some((each) => each.name === name));
  setDraft([...others, ...files]);
  typedReason.set(reviewed.sent.why);
  goTo("review");
}
