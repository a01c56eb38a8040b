import {
  findRulebook,
  openRulebook,
  readCaseFile,
  rulebookOfCase,
  withFilesRead,
} from "@vigencia/files";
import type { LanguageOptions } from "./case.js";
import { type Rulebook, rulebookOf, translate } from "./rulebook.js";

/**
 * Loads a bundled rulebook by its name, or a folder by its path.
 * @throws {@link VigenciaError} with every fault found.
 */
export async function loadRulebook(
  nameOrFolder: string,
  { lang }: LanguageOptions = {},
): Promise<Rulebook> {
  try {
    return rulebookOf(openRulebook(findRulebook(nameOrFolder)).graph, lang);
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
    const { graph } = openRulebook(rulebookOfCase(tree, path));
    return rulebookOf(graph, lang, await withFilesRead(tree, graph));
  } catch (error) {
    return translate(error, lang);
  }
}
