import type { SourceFile } from "@vigencia/dsl";
import { problem } from "../messages.js";
import { refuse } from "../refusal.js";
import type { Change } from "../studio/protocol.js";
import type { Book } from "./shelf.js";

/** A book with a draft laid over it. */
export interface DraftedBook extends Book {
  /** The case files that the draft writes. */
  readonly cases: readonly SourceFile[];
}

/** Not hidden, with no folder but `cases/`, and nothing that some file system forbids. */
const PLAIN_NAME = /^(?:cases\/)?(?![.\s])[^/\\:*?"<>|\p{C}]{1,100}\.[yY][aA]?[mM][lL]$/u;
const WINDOWS_DEVICE = /(?:^|\/)(?:con|prn|aux|nul|com\d|lpt\d)\./i;

function checkNames(changes: readonly Change[]): void {
  const seen = new Set<string>();
  for (const { name } of changes) {
    if (!PLAIN_NAME.test(name) || WINDOWS_DEVICE.test(name))
      refuse(400, problem("bad-value.fileName", { name }, { file: name }));
    // Some file systems take these for one name.
    const folded = name.normalize("NFC").toLowerCase();
    if (seen.has(folded)) refuse(400, problem("duplicate-key.change", { name }, { file: name }));
    seen.add(folded);
  }
}

export function withDraft({ path, sources }: Book, changes: readonly Change[]): DraftedBook {
  checkNames(changes);
  const isCase = ({ name }: SourceFile): boolean => name.startsWith("cases/");
  const texts = new Map([...sources, ...changes].map(({ name, text }) => [name, text]));
  const files = [...texts.keys()].sort().map((name) => ({ name, text: texts.get(name)! }));
  return { path, sources: files.filter((file) => !isCase(file)), cases: files.filter(isCase) };
}
