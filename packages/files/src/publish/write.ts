import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fail, failIfAny } from "@vigencia/dsl";
import { failOnFile } from "../disk/errors.js";
import { createFolder, writeInto } from "../disk/folder.js";
import { move } from "../disk/move.js";
import { kindOfPath } from "../disk/read.js";
import { removeIfAble, stagingPathFor } from "../disk/staging.js";
import { writeTogether } from "../disk/write.js";
import { hashOf, MANIFEST, readManifest } from "./manifest.js";
import { problem } from "./messages.js";
import type { Site } from "./site.js";

/** The files of the earlier site go, since they may hold what is no longer to be public. */
function replace(path: string, files: Site["files"], stale: readonly string[]): void {
  const moved = new Map<string, string>();
  try {
    for (const file of stale.map((name) => join(path, name))) {
      const aside = stagingPathFor(file, "former");
      move(file, aside);
      moved.set(file, aside);
    }
    writeTogether(new Map([...files].map(([name, text]) => [join(path, name), text])));
  } catch (error) {
    for (const [file, aside] of moved) move(aside, file);
    throw error;
  }
  for (const aside of moved.values()) removeIfAble(aside);
}

/** Gives the names of the files that are no part of the site, which stay as they are. */
function republish(path: string, files: Site["files"]): string[] {
  const entries = readdirSync(path, { withFileTypes: true });
  const textOf = (name: string): string => readFileSync(join(path, name), "utf8");
  const isMarked = entries.some((entry) => entry.name === MANIFEST && entry.isFile());
  const earlier =
    (isMarked && readManifest(textOf(MANIFEST))) || fail(problem("file.notOurs", { path }));
  // Some disks do not tell capitals from small letters.
  const touched = entries.filter(
    ({ name }) => name !== MANIFEST && (earlier.has(name) || files.has(name.toLowerCase())),
  );
  failIfAny(
    touched.flatMap((entry) => {
      const { name } = entry;
      // A run that was killed may have left the new text under the old manifest.
      const own = [earlier.get(name), files.has(name) && hashOf(files.get(name)!)];
      const isOwn = entry.isFile() && own.includes(hashOf(textOf(name)));
      return isOwn ? [] : [problem("file.changed", { path: join(path, name) })];
    }),
  );
  replace(
    path,
    files,
    touched.map(({ name }) => name).filter((name) => !files.has(name)),
  );
  return entries
    .filter((entry) => entry.name !== MANIFEST && !touched.includes(entry))
    .map(({ name }) => name);
}

/**
 * Writes a site whole or not at all, to a folder that is new, empty, or an earlier site. Gives the
 * names of the other files in that folder.
 */
export async function writeSite(path: string, { files }: Site): Promise<string[]> {
  try {
    const kind = kindOfPath(path);
    if (kind === "file") fail(problem("file.notOurs", { path }));
    if (kind && readdirSync(path).some((name) => !name.startsWith(".")))
      return republish(path, files).filter((name) => !name.startsWith("."));
    await createFolder(path, (staging) => writeInto(staging, Object.fromEntries(files)));
    return [];
  } catch (error) {
    return failOnFile(error, "write", path);
  }
}
