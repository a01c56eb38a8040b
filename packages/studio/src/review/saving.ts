import type { Workspace } from "@vigencia/server";
import { get, post } from "../state/api.js";
import { calculation, openCalculation } from "../state/calculation.js";
import { changesOf, draft, openWorkspace, setDraft, workspace } from "../state/draft.js";
import { checkDraft } from "../state/rules.js";
import { Store } from "../state/store.js";

/** The files of the last save. */
export const justSaved = new Store<readonly string[]>([]);

export async function rereadWorkspace(): Promise<void> {
  openWorkspace(await get<Workspace>("workspace"));
}

/** Moves to an extension of the bundled rulebook, and takes the draft and the calculation along. */
async function moveToExtension(): Promise<void> {
  const { folder } = workspace.get()!;
  const extension = await post<Workspace>("copy");
  const files = draft.get();
  const { tree, source, edited } = calculation.get();
  setDraft([]);
  openWorkspace(extension);
  setDraft(files);
  openCalculation(tree, source?.startsWith("cases/") ? `${folder}/${source}` : source, edited);
}

/** Saves the draft. If that is refused, the draft stays, and the folder is read again to show what changed in it. */
export async function saveDraft(reason: string): Promise<void> {
  if (workspace.get()!.bundled) await moveToExtension();
  const files = draft.get();
  try {
    const saved = await post<Workspace>("save", { changes: changesOf(files), reason });
    setDraft(draft.get().filter((file) => !files.includes(file)));
    openWorkspace(saved);
    justSaved.set(files.map(({ name }) => name));
  } catch (error) {
    await rereadWorkspace();
    throw error;
  } finally {
    checkDraft();
  }
}
