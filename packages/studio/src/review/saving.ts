import type { Workspace } from "@vigencia/server";
import { post } from "../state/api.js";
import { changesOf, draft, workspace } from "../state/draft.js";
import { hold, rereadWorkspace } from "../state/rulebook.js";

/** Saves the draft. If that is refused, the draft stays, and the folder is read again to show what changed in it. */
export async function saveDraft(reason: string): Promise<void> {
  const { id } = workspace.get()!;
  const files = draft.get();
  const unsaved = (): typeof files => files.filter((file) => draft.get().includes(file));
  try {
    const saved = await post<Workspace>("save", { changes: changesOf(files), reason });
    // If she has gone on to another rulebook, this one's draft is settled when she comes back.
    if (id !== workspace.get()!.id) return;
    hold(
      saved,
      unsaved().map(({ name }) => name),
    );
  } catch (error) {
    await rereadWorkspace();
    // It may be only the answer that was lost.
    if (unsaved().length > 0) throw error;
  }
}
