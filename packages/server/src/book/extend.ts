import { basename } from "node:path";
import { RULEBOOK_FILE } from "@vigencia/dsl";
import { isRulebookFolder, schemaFiles, writeInto } from "@vigencia/files";
import { freshName, makeFolder } from "./fresh-folder.js";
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

/** Starts an extension of the rulebook in the working folder, and serves it. */
export async function extendRulebook(shelf: Shelf): Promise<void> {
  const folder = extensionFolder(shelf);
  const { text } = extensionRoot(shelf.read(), folder);
  const files = Object.fromEntries([[RULEBOOK_FILE, text], ...schemaFiles()]);
  await makeFolder(folder, (staging) => writeInto(staging, files));
  shelf.serve(folder);
}
