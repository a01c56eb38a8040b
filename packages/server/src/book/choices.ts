import { realpathSync } from "node:fs";
import { join } from "node:path";
import { type Label, labelAt, readYaml, RULEBOOK_FILE } from "@vigencia/dsl";
import { bundledNames, bundledPath, isRulebookFolder, readText } from "@vigencia/files";
import { problem } from "../messages.js";
import { refuse } from "../refusal.js";
import type { Workspace } from "../studio/protocol.js";
import type { Shelf } from "./shelf.js";

/** Each name that may be opened, with its folder. One that has been removed since is left out. */
function foldersOf({ ownFolders }: Shelf): [name: string, path: string][] {
  const bundled = bundledNames().map((name): [string, string] => [name, bundledPath(name)]);
  return [...ownFolders, ...bundled].filter(([, path]) => isRulebookFolder(path));
}

function titleOf(name: string, path: string): Label {
  try {
    const root = { name: RULEBOOK_FILE, text: readText(join(path, RULEBOOK_FILE)) };
    return labelAt(readYaml(root, []), "title") ?? { en: name, es: name };
  } catch {
    // Opening it will say why it cannot be read.
    return { en: name, es: name };
  }
}

export function rulebooksOn(shelf: Shelf): Workspace["rulebooks"] {
  return foldersOf(shelf).map(([name, path]) => ({ name, title: titleOf(name, path) }));
}

/** The name is only compared with those on offer, and never becomes a path. */
export function openChoice(shelf: Shelf, name: string): void {
  const [, path] =
    foldersOf(shelf).find(([each]) => each === name) ??
    refuse(404, problem("unknown-name.choice", { name }));
  shelf.serve(realpathSync.native(path), name);
}
