import { existsSync, mkdirSync, readFileSync, rmdirSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Problem } from "@vigencia/dsl";
import { failOnFile, readText, writeTogether } from "@vigencia/files";
import { problem } from "../messages.js";
import { Refusal, refuse } from "../refusal.js";
import type { Change } from "../studio/protocol.js";
import type { Pool } from "../work/pool.js";
import { withDraft } from "./draft.js";
import { nameWithin, pathInside } from "./inside.js";
import type { Book, Shelf } from "./shelf.js";

function targetOf(folder: string, { name }: Change): string {
  return pathInside(folder, name) ?? refuse(403, problem("file.outside", {}, { file: name }));
}

/** An extended folder may lie within the served one, where a link or `cases/` could lead into it. */
function checkTargets({ path: own, folders }: Book, changes: readonly Change[]): void {
  const inner = folders.filter(({ prefix, path }) => prefix && nameWithin(own, path) !== undefined);
  for (const change of changes)
    if (inner.some(({ path }) => nameWithin(path, targetOf(own, change)) !== undefined))
      refuse(403, problem("usage.extended", { name: change.name }, { file: change.name }));
}

function checkBases(folder: string, changes: readonly Change[]): void {
  const conflicts = changes.flatMap((change): Problem[] => {
    const [{ name, base }, path] = [change, targetOf(folder, change)];
    if ((existsSync(path) ? readText(path) : undefined) === base) return [];
    const kind = base === undefined ? "conflict.exists" : "conflict.changed";
    return [problem(kind, { name }, { file: name })];
  });
  if (conflicts.length > 0) throw new Refusal(409, conflicts);
}

/** The page is given plain line ends, so a file that had Windows' gets them back. */
function withLineEndsOf(path: string, text: string): string {
  return existsSync(path) && readFileSync(path).includes("\r\n")
    ? text.replace(/\r?\n/g, "\r\n")
    : text;
}

function write(folder: string, changes: readonly Change[]): void {
  const cases = join(folder, "cases");
  let made: string | undefined;
  try {
    const files = changes.map((change) => {
      const path = targetOf(folder, change);
      return [path, withLineEndsOf(path, change.text)] as const;
    });
    if (changes.some(({ name }) => name.startsWith("cases/")))
      made = mkdirSync(cases, { recursive: true });
    writeTogether(new Map(files));
  } catch (error) {
    if (made) rmdirSync(cases);
    failOnFile(error, "write", folder);
  }
}

/** Writes a draft, all of it or none. It must be called in the shelf's turn. */
export async function save(shelf: Shelf, pool: Pool, changes: readonly Change[]): Promise<void> {
  if (shelf.bundled) refuse(403, problem("usage.bundled", {}));
  const book = shelf.read();
  const drafted = withDraft(book, changes);
  checkTargets(book, changes);
  checkBases(book.path, changes);
  await pool.run("checkDraft", { book: drafted });
  // An editor may have written meanwhile. From here to the last move, nothing waits.
  if (!isDeepStrictEqual(shelf.read(), book)) return save(shelf, pool, changes);
  checkBases(book.path, changes);
  write(book.path, changes);
}
