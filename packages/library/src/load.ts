import { resolve } from "node:path";
import {
  filesNamedBy,
  filesOf,
  findRulebook,
  openRulebook,
  readCaseFile,
  rulebookOfCase,
  withFilesRead,
} from "@vigencia/files";
import type { LanguageOptions } from "./case.js";
import { type Rulebook, rulebookOf } from "./rulebook.js";
import { translate } from "./speaking.js";

/**
 * Loads a bundled rulebook by its name, or a folder by its path.
 * @throws {@link VigenciaError} with every fault found.
 */
export async function loadRulebook(
  nameOrFolder: string,
  { lang }: LanguageOptions = {},
): Promise<Rulebook> {
  try {
    const folder = openRulebook(findRulebook(nameOrFolder));
    return rulebookOf(
      folder.graph,
      lang,
      undefined,
      filesOf(folder).map((file) => resolve(file)),
    );
  } catch (error) {
    return translate(error, lang);
  }
}

/**
 * Loads a case file with its rulebook and its data files. What comes back is that rulebook with
 * the case already in place: `evaluate()` runs it, and `evaluate({ … })` lays changes over it.
 */
export async function loadCase(path: string, { lang }: LanguageOptions = {}): Promise<Rulebook> {
  try {
    const tree = readCaseFile(path);
    const folder = openRulebook(rulebookOfCase(tree, path));
    const files = [path, ...filesNamedBy(tree), ...filesOf(folder)].map((file) => resolve(file));
    return rulebookOf(folder.graph, lang, await withFilesRead(tree, folder.graph), files);
  } catch (error) {
    return translate(error, lang);
  }
}
