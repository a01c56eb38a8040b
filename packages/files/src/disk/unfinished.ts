// A save of several files is decided by one move: that of its plan into the folder. Until the plan
// is carried out and removed, readers take from it the files that are not yet in place.
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { fail } from "@vigencia/dsl";
import { problem } from "../messages.js";
import { failOnFile } from "./errors.js";

export const PLAN_FILE = ".unfinished-save.json";
export const DRAFTS_FOLDER = ".drafts";

/** A file of a save, by its path from the rulebook's folder. A new one has no `before`, and one that is deleted no `text`. */
export interface Planned {
  readonly name: string;
  readonly before?: string;
  readonly text?: string;
}

/** A folder may come from a stranger, so its plan can name only what a save writes. */
const SAVED_NAME =
  /^(?:(?:cases\/(?:[^./\\:][^/\\:]*\/)*)?[^./\\:][^/\\:]*\.ya?ml|journal\.jsonl|\.drafts\/[\w-]+\.json)$/i;

function isPlanned({ name, before = "", text }: Planned): boolean {
  const areTexts = [name, before, text ?? ""].every((each) => typeof each === "string");
  return areTexts && SAVED_NAME.test(name) && (text !== undefined || name.startsWith("cases/"));
}

/** A file as it is on the disk, whatever a plan says. */
export function storedText(path: string): string | undefined {
  try {
    return existsSync(path) ? readFileSync(path, "utf8") : undefined;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    return failOnFile(error, "read", path);
  }
}

export function hasUnfinishedSave(folder: string): boolean {
  return existsSync(join(folder, PLAN_FILE));
}

export function planIn(folder: string): Planned[] | undefined {
  const path = join(folder, PLAN_FILE);
  const text = storedText(path);
  if (text === undefined) return undefined;
  try {
    const plan = JSON.parse(text) as Planned[];
    if (plan.every(isPlanned)) return plan;
  } catch {
    // It is refused below.
  }
  return fail(problem("file.plan", { path }));
}

/** A file that someone has edited since is theirs, and `check` tells of it. */
function awaitedIn(folder: string): Planned[] {
  return (planIn(folder) ?? []).filter(
    ({ name, before }) => storedText(join(folder, name)) === before,
  );
}

/** The folders that could be the rulebook's, for one that a save writes in. */
function rootsOf(path: string): string[] {
  const roots = basename(path) === DRAFTS_FOLDER ? [path, dirname(path)] : [path];
  for (let inner = path; dirname(inner) !== inner; inner = dirname(inner))
    if (basename(inner) === "cases") roots.push(dirname(inner));
  return roots;
}

/** By name, the texts that a save has yet to put in `folder`: a rulebook's, or one within it. A case that it has yet to delete has none. */
export function awaitedTexts(folder: string): Map<string, string | undefined> {
  const path = resolve(folder);
  return new Map(
    rootsOf(path).flatMap((root) =>
      awaitedIn(root)
        .filter(({ name }) => dirname(join(root, name)) === path)
        .map(({ name, text }) => [basename(name), text] as const),
    ),
  );
}

export function awaitedText(path: string): string | undefined {
  return awaitedTexts(dirname(path)).get(basename(path));
}

/** A file as the last save left it, or was about to. */
export function savedText(path: string): string | undefined {
  return awaitedText(path) ?? storedText(path);
}
