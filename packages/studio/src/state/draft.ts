import { prefixOf, type SourceFile } from "@vigencia/dsl";
import { SavedLaw } from "@vigencia/runtime";
import type { Change, Workspace } from "@vigencia/server";
import { History } from "./history.js";
import { recall, remember, storageKey } from "./storage.js";
import { Store } from "./store.js";

/** A file that is changed and not yet saved. */
export interface DraftFile extends Change {
  /** For a new version, the file that it corrects. */
  readonly corrects?: string;
  /** The submitted draft that it was taken up from. */
  readonly follows?: string;
}

/** The rulebook as it is on disk. Undefined until the server has answered. */
export const workspace = new Store<Workspace | undefined>(undefined);
export const draft = new Store<readonly DraftFile[]>([]);
/** Whether the draft would survive a reload. */
export const draftIsKept = new Store(true);

export const draftHistory = new History<readonly DraftFile[]>();

/** The controls that are typed in. */
export const TEXT_FIELD = "input[type=text], input[type=search], textarea, [contenteditable=true]";

const draftName = (): string => `draft.${workspace.get()?.id}`;

/** A draft on a bundled rulebook may be stored under that rulebook's own id, and is moved to its extension's. */
function storedDraft({ formerId }: Workspace): readonly DraftFile[] {
  const own = recall<DraftFile[]>(draftName());
  const former = own || !formerId ? undefined : recall<DraftFile[]>(`draft.${formerId}`);
  if (former && remember(draftName(), former)) remember(`draft.${formerId}`, undefined);
  return own ?? former ?? [];
}

export function openWorkspace(opened: Workspace): void {
  const same = opened.id === workspace.get()?.id;
  // An earlier draft was written over other files, and may be the very one that was just saved.
  if (!same || opened.version !== workspace.get()?.version) draftHistory.forget();
  workspace.set(opened);
  if (same) return;
  const stored = storedDraft(opened);
  // A draft that was stored without its premises is held to the law of the day that it is opened.
  if (stored.every((file) => file.premises || isCaseFile(file))) draft.set(stored);
  else keep(stored.map(withPremises));
}

// Two tabs share one draft, or the later would overwrite the other's work.
addEventListener("storage", ({ key }) => {
  if (key !== storageKey(draftName())) return;
  draftHistory.forget();
  draft.set(recall(draftName()) ?? []);
});

function keep(files: readonly DraftFile[]): void {
  draftIsKept.set(remember(draftName(), files.length > 0 ? files : undefined));
  draft.set(files);
}

export function setDraft(files: readonly DraftFile[]): void {
  const before = draft.get();
  const isSame = (file: DraftFile, index: number): boolean =>
    (["name", "text", "base", "premises"] as const).every(
      (key) => file[key] === before[index]![key],
    );
  if (files.length !== before.length || !files.every(isSame))
    draftHistory.record(before, document.activeElement?.closest(TEXT_FIELD) ?? undefined);
  keep(files);
}

export const undo = (): void => keep(draftHistory.travel("past", draft.get()));
export const redo = (): void => keep(draftHistory.travel("future", draft.get()));

/** The files that a draft is laid over. For a bundled rulebook, those of the extension that saving will make. */
export function filesUnderDraft(): Workspace["files"] {
  const { files, asExtension = files } = workspace.get()!;
  return asExtension;
}

/** A file's name among `filesUnderDraft`. A bundled rulebook is shown as itself until a draft changes it. */
export function nameUnderDraft({ name, text }: SourceFile): string {
  const { bundled, folder, files } = workspace.get()!;
  return bundled && prefixOf(name) === "" && files[name] === text ? `${folder}/${name}` : name;
}

/** Whether a saved file is an extended rulebook's, and so is never written. */
export function isExtended(name: string): boolean {
  return prefixOf(name) !== "" && Object.hasOwn(filesUnderDraft(), name);
}

/** The text on disk of a rule file, or of one of the rulebook's own cases. */
export function savedTextOf(name: string): string | undefined {
  return filesUnderDraft()[name] ?? workspace.get()!.cases.find(({ path }) => path === name)?.text;
}

export function textOf(name: string): string | undefined {
  return draft.get().find((file) => file.name === name)?.text ?? savedTextOf(name);
}

let lawRead: { readonly version: string; readonly law: SavedLaw } | undefined;

export function savedLaw(): SavedLaw {
  const { version } = workspace.get()!;
  if (lawRead?.version !== version) {
    const sources = Object.entries(filesUnderDraft()).map(([name, text]) => ({ name, text }));
    lawRead = { version, law: new SavedLaw(sources) };
  }
  return lawRead.law;
}

/** The saved version that a file corrects. Its own text tells that, and not whoever sent it. */
export function correctedBy(file: DraftFile): SourceFile | undefined {
  return isCaseFile(file) ? undefined : savedLaw().correctedBy(file);
}

/** A file with a record of all that it relies on, which outlasts the law that the page holds. */
export function withPremises(file: DraftFile): DraftFile {
  if (isCaseFile(file)) return file;
  const corrects = file.corrects ?? (file.premises ? undefined : correctedBy(file)?.name);
  return { ...file, corrects, premises: savedLaw().premisesOf(file) };
}

function put(file: DraftFile): void {
  const files = draft.get();
  const isThere = files.some(({ name }) => name === file.name);
  const next = isThere
    ? files.map((each) => (each.name === file.name ? file : each))
    : [...files, file];
  setDraft(next.filter(({ text, base, removed }) => removed || text !== base));
}

/** Puts a file's new text in the draft. A saved file that is back to what it was leaves it. */
export function writeDraft(name: string, text: string, corrects?: string): void {
  const earlier = draft.get().find((file) => file.name === name);
  if (earlier?.text === text) return;
  const begun = earlier ?? { name, base: savedTextOf(name), corrects };
  put(withPremises({ ...begun, text, removed: undefined }));
}

/** Puts the removal of a case file in the draft. One that was never saved just leaves it. */
export function removeInDraft(name: string): void {
  const begun = draft.get().find((file) => file.name === name) ?? { name, base: savedTextOf(name) };
  if (begun.base === undefined) discardDraft(name);
  else put({ ...begun, text: "", removed: true });
}

export function discardDraft(name: string): void {
  setDraft(draft.get().filter((file) => file.name !== name));
}

export const isCaseFile = ({ name }: Change): boolean => name.startsWith("cases/");

/** The draft as the server takes it. */
export function changesOf(files: readonly DraftFile[]): Change[] {
  return files.map(({ name, text, base, removed, premises }) => ({
    name,
    text,
    base,
    removed,
    premises,
  }));
}

/** A name for a new file, made from `title`, that no saved or drafted file has. */
export function freeName(title: string, folder = ""): string {
  const { files, cases } = workspace.get()!;
  const taken = [
    ...Object.keys(files),
    ...cases.map(({ path }) => path),
    ...draft.get().map(({ name }) => name),
  ].map((name) => name.toLowerCase());
  const words = title
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  const stem = words?.join("-").slice(0, 60) ?? "untitled";
  for (let count = 1; ; count++) {
    const name = `${folder}${stem}${count > 1 ? `-${count}` : ""}.yaml`;
    if (!taken.includes(name)) return name;
  }
}
