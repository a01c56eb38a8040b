import { realpathSync } from "node:fs";
import { join } from "node:path";
import { extendsOf, readYaml, RULEBOOK_FILE } from "@vigencia/dsl";
import {
  createFolder,
  DRAFTS_FOLDER,
  isRulebookFolder,
  kindOfPath,
  referenceFrom,
  savedText,
  schemaFiles,
  writeInto,
} from "@vigencia/files";
import { freshName, inWorkingFolder } from "./fresh-folder.js";
import { extensionName, extensionRoot } from "./root.js";
import type { Rulebook } from "./rulebook.js";

/** The folder that `extendRulebook` would make. */
export function extensionFolder({ path }: Rulebook): string {
  return freshName(extensionName(path));
}

/** One whose file is damaged is taken for an extension, so that it is mended and not passed over. */
function isExtension(folder: string, path: string): boolean {
  const root = { name: RULEBOOK_FILE, text: savedText(join(folder, RULEBOOK_FILE)) ?? "" };
  return !readYaml(root, []) || extendsOf(root)?.text === referenceFrom(folder, path);
}

/** Where changes to a bundled rulebook are saved. Of several, one that has submitted drafts comes first. */
function savedExtension(path: string): string | undefined {
  const stem = extensionName(path);
  const names = [stem];
  while (kindOfPath(`${stem}-${names.length + 1}`)) names.push(`${stem}-${names.length + 1}`);
  const folders = names.filter((name) => isRulebookFolder(name) && isExtension(name, path));
  return folders.find((name) => kindOfPath(join(name, DRAFTS_FOLDER)) === "folder") ?? folders[0];
}

/** A bundled rulebook goes on in its extension once there is one. Any other is itself. */
export function withItsChanges(rulebook: Rulebook): Rulebook {
  const name = rulebook.bundled ? savedExtension(rulebook.path) : undefined;
  return rulebook.with(name === undefined ? {} : { name, path: realpathSync.native(name) });
}

/** The extension of a bundled rulebook, which is started if there is none. */
export async function extendRulebook(rulebook: Rulebook): Promise<Rulebook> {
  await inWorkingFolder(async () => {
    // Another server may have started it while a draft was checked.
    if (savedExtension(rulebook.path) !== undefined) return;
    const folder = extensionFolder(rulebook);
    const { text } = extensionRoot(rulebook.read(), folder);
    const files = Object.fromEntries([[RULEBOOK_FILE, text], ...schemaFiles()]);
    await createFolder(folder, (staging) => writeInto(staging, files));
  });
  return withItsChanges(rulebook);
}
