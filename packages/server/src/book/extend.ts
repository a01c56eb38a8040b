import { mkdirSync } from "node:fs";
import { basename, join } from "node:path";
import { RULEBOOK_FILE } from "@vigencia/dsl";
import { createFolder, isRulebookFolder, schemaFiles, writeInto } from "@vigencia/files";
import { freshName } from "./fresh-folder.js";
import { extensionName, extensionRoot } from "./root.js";
import type { Shelf } from "./shelf.js";

/** The folder that `extendRulebook` would make. */
export function extensionFolder({ path }: Shelf): string {
  return freshName(extensionName(path));
}

/** Where changes to a bundled rulebook were saved before: an extension, or a stored whole copy. */
export function earlierFolder(
  { path, bundled }: Shelf,
  isWanted: (folder: string) => boolean = () => true,
): string | undefined {
  if (!bundled) return undefined;
  const stem = extensionName(path);
  const folders = [stem];
  while (isRulebookFolder(`${stem}-${folders.length + 1}`))
    folders.push(`${stem}-${folders.length + 1}`);
  return [...folders, `${basename(path)}-copy`].filter(isRulebookFolder).find(isWanted);
}

/**
 * Starts an extension of the rulebook, with these empty folders in it, and serves it. It must be
 * called `inWorkingFolder`.
 */
export async function extendRulebook(shelf: Shelf, inner: readonly string[] = []): Promise<void> {
  const folder = extensionFolder(shelf);
  const { text } = extensionRoot(shelf.read(), folder);
  const files = Object.fromEntries([[RULEBOOK_FILE, text], ...schemaFiles()]);
  await createFolder(folder, (staging) => {
    writeInto(staging, files);
    for (const name of inner) mkdirSync(join(staging, name));
  });
  shelf.serve(folder);
}
