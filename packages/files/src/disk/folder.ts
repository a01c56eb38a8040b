import { mkdirSync, readdirSync, rmdirSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fail, RULEBOOK_FILE } from "@vigencia/dsl";
import { problem } from "../messages.js";
import { failOnFile } from "./errors.js";
import { move } from "./move.js";
import { kindOfPath } from "./read.js";
import { removeIfAble, stagingPathFor } from "./staging.js";

/** Writes files, by their paths from `folder`, through to the disk. */
export function writeInto(
  folder: string,
  files: Readonly<Record<string, string | Uint8Array>>,
): void {
  for (const [name, data] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), data, { flush: true });
  }
}

/** `rulebook.yaml` goes last, so that a folder with only some of its files is never a rulebook. */
function moveContents(from: string, to: string): void {
  const isLast = (name: string): number => Number(name === RULEBOOK_FILE);
  const moved: string[] = [];
  try {
    for (const name of readdirSync(from).sort((a, b) => isLast(a) - isLast(b))) {
      move(join(from, name), join(to, name));
      moved.push(join(to, name));
    }
  } catch (error) {
    moved.forEach(removeIfAble);
    throw error;
  }
}

/** Removes the folders from `deepest` up to `top`, unless something has been put in them meanwhile. */
function removeEmpty(deepest: string, top: string): void {
  try {
    for (let path = deepest; path.length >= top.length; path = dirname(path)) rmdirSync(path);
  } catch {
    // The rest are in use.
  }
}

/**
 * Makes a rulebook's folder, which is new or empty. Hidden files, as of git, may be there. `fill` is
 * given a hidden folder to write into, and nothing shows at `path` until it is done.
 */
export async function createFolder(
  path: string,
  fill: (staging: string) => void | Promise<void>,
): Promise<void> {
  const target = resolve(path);
  const kind = kindOfPath(target);
  let [staging, firstParent]: (string | undefined)[] = [];
  try {
    if (kind === "file" || (kind && readdirSync(target).some((name) => !name.startsWith("."))))
      fail(problem("file.notEmpty", { path }));
    if (!kind) firstParent = mkdirSync(dirname(target), { recursive: true });
    // A folder that exists is kept: it may be a shell's working folder, or a mount.
    staging = stagingPathFor(kind ? join(target, "rulebook") : target, "partial");
    mkdirSync(staging);
    await fill(staging);
    if (kind) moveContents(staging, target);
    else move(staging, target);
  } catch (error) {
    failOnFile(error, "write", path);
  } finally {
    if (staging) removeIfAble(staging);
    if (firstParent && !kindOfPath(target)) removeEmpty(dirname(target), firstParent);
  }
}
