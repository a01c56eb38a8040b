import { isDeepStrictEqual } from "node:util";
import type { Problem, SourceFile } from "@vigencia/dsl";
import { movedIds, type Premise, SavedLaw } from "@vigencia/runtime";
import { problem } from "../messages.js";
import type { Change } from "../studio/protocol.js";
import { isCase } from "./draft.js";

let lastRead: { readonly sources: readonly SourceFile[]; readonly law: SavedLaw } | undefined;

/** A draft is held against the same files several times, and parsing them is most of the work. */
function lawOf(sources: readonly SourceFile[]): SavedLaw {
  if (!lastRead || !isDeepStrictEqual(lastRead.sources, sources))
    lastRead = { sources, law: new SavedLaw(sources) };
  return lastRead.law;
}

/** The premises of each file of a draft. What a file does not state is taken from `sources`. */
export function premisesOf(
  sources: readonly SourceFile[],
  changes: readonly Change[],
): Premise[][] {
  if (changes.every(isCase)) return changes.map(() => []);
  const law = lawOf(sources);
  return changes.map((change) => (isCase(change) ? [] : law.premisesOf(change)));
}

/** A problem for each file of a draft that relies on something which has changed since. */
export function movesUnder(sources: readonly SourceFile[], changes: readonly Change[]): Problem[] {
  if (changes.every(isCase)) return [];
  const law = lawOf(sources);
  return changes.flatMap((change) => {
    if (isCase(change)) return [];
    const moves = law.movesUnder({ ...change, premises: law.premisesOf(change) });
    const ids = [...new Set(moves.flatMap(movedIds))].join(", ");
    return ids ? [problem("conflict.moved", { ids }, { file: change.name })] : [];
  });
}
