// Whether the saved law is still what a draft began from.
import type { Move } from "@vigencia/runtime";
import { type DraftFile, filesUnderDraft, savedLaw, savedTextOf, workspace } from "./draft.js";

const found = new WeakMap<DraftFile, { readonly version: string; readonly moves: Move[] }>();

export function movesUnder(file: DraftFile): readonly Move[] {
  const { version } = workspace.get()!;
  const known = found.get(file);
  if (known?.version === version) return known.moves;
  const moves = file.premises ? savedLaw().movesUnder(file) : [];
  found.set(file, { version, moves });
  return moves;
}

/** Whether a file has been saved under the name of this new one. */
export function isNameTaken({ name, base }: DraftFile): boolean {
  const { cases } = workspace.get()!;
  const exists = Object.hasOwn(filesUnderDraft(), name) || cases.some(({ path }) => path === name);
  return base === undefined && exists;
}

/** Whether a file must be carried over before it can be saved. */
export function isStale(file: DraftFile): boolean {
  return savedTextOf(file.name) !== file.base || isNameTaken(file) || movesUnder(file).length > 0;
}
