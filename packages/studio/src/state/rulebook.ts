// Which rulebook the page holds, and how it learns that the server's has changed.
import type { Version, Workspace } from "@vigencia/server";
import { get, isBehind, post } from "./api.js";
import { changesOf, draft, draftHistory, openWorkspace, setDraft, workspace } from "./draft.js";
import { checkDraft } from "./rules.js";
import { Store } from "./store.js";

/** The files of the last save. */
export const justSaved = new Store<readonly string[]>([]);
/** The rule files that someone else changed while the page was open. It has read them since. */
export const changedElsewhere = new Store<readonly string[]>([]);

const PARAMETER = "rulebook";

export const rulebookInAddress = (): string | undefined =>
  new URLSearchParams(location.search).get(PARAMETER) ?? undefined;

const addressOf = (name: string): string =>
  `?${new URLSearchParams({ [PARAMETER]: name }).toString()}${location.hash}`;

// A reload, a bookmark and a copied address then open the same rulebook.
workspace.watch(() => {
  const { name } = workspace.get()!;
  isBehind.set(false);
  if (name !== rulebookInAddress()) history.replaceState(undefined, "", addressOf(name));
});

/** Counts the loads, since a slow answer must not undo a later one. */
let loads = 0;

/** Takes files out of the draft, since the folder now has them. */
function settle(names: readonly string[]): void {
  if (names.length === 0) return;
  setDraft(draft.get().filter(({ name }) => !names.includes(name)));
  draftHistory.forget();
  justSaved.set(names);
}

/** The files of the draft that the folder has just so, as after a save whose answer was lost. */
async function findSaved(): Promise<string[]> {
  const files = draft.get();
  if (files.length === 0 || workspace.get()!.readOnly) return [];
  // If the server cannot say, the draft stays whole, and a save finds out.
  const names = await post<string[]>("saved", { changes: changesOf(files) }).catch(() => []);
  const unchanged = files.filter((file) => draft.get().includes(file)).map(({ name }) => name);
  return names.filter((name) => unchanged.includes(name));
}

function differingFiles(before: Workspace, after: Workspace): string[] {
  const earlier = before.asExtension ?? before.files;
  const later = after.asExtension ?? after.files;
  return Object.keys({ ...earlier, ...later }).filter((name) => earlier[name] !== later[name]);
}

/** Holds the rulebook as the server has just given it. `saved` are the files of the draft that it has in it. */
export function hold(opened: Workspace, saved: readonly string[] = []): void {
  loads++;
  const before = workspace.get();
  if (before?.id === opened.id) {
    settle(saved);
    const others = differingFiles(before, opened).filter((name) => !saved.includes(name));
    if (others.length > 0 || saved.length > 0) changedElsewhere.set(others);
  } else {
    justSaved.set([]);
    changedElsewhere.set([]);
  }
  openWorkspace(opened);
  checkDraft();
}

/** Opens a rulebook, or with no name the one that the server was started with. */
export async function openRulebook(name: string | undefined): Promise<void> {
  const load = ++loads;
  const opened = await get<Workspace>("workspace", { name });
  if (load !== loads) return;
  hold(opened);
  if (draft.get().length > 0) await rereadWorkspace();
}

/** Opens another rulebook, as a step that the browser's Back undoes. */
export async function switchRulebook(name: string): Promise<void> {
  const left = location.href;
  await openRulebook(name);
  const reached = location.href;
  history.replaceState(undefined, "", left);
  history.pushState(undefined, "", reached);
}

/** Reads the open rulebook again. */
export async function rereadWorkspace(): Promise<void> {
  const load = loads;
  const { id, name } = workspace.get()!;
  const saved = await findSaved();
  const opened = await get<Workspace>("workspace", { name });
  if (load === loads && id === workspace.get()!.id) hold(opened, saved);
}

let isChecking = false;

/** Asks whether the rules are still those that the page holds. */
export async function checkVersion(): Promise<void> {
  const held = workspace.get();
  if (!held || isChecking) return;
  isChecking = true;
  // A server that cannot be reached has no newer law to tell of, and the next request says so.
  const now = await get<Version>("version").catch(() => undefined);
  isChecking = false;
  if (now && held === workspace.get() && (now.name !== held.name || now.version !== held.version))
    isBehind.set(true);
}
