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
import type { RuleTypes, TypedRulebook } from "./typed.js";

/**
 * Loads a bundled rulebook by its name, or a folder by its path.
 * @throws {@link VigenciaError} with every fault found.
 */
export function loadRulebook(nameOrFolder: string, options?: LanguageOptions): Promise<Rulebook>;
/** The same, held to the type `Rules` that `vigencia types` wrote for it. */
export function loadRulebook<Rules extends RuleTypes>(
  nameOrFolder: string,
  options?: LanguageOptions,
): Promise<TypedRulebook<Rules>>;
/** `ReturnType` and `Parameters` go by the last overload, so the first is repeated here. */
export function loadRulebook(nameOrFolder: string, options?: LanguageOptions): Promise<Rulebook>;
export async function loadRulebook(
  nameOrFolder: string,
  { lang }: LanguageOptions = {},
): Promise<Rulebook | TypedRulebook<RuleTypes>> {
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
