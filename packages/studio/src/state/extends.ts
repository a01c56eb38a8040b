import { extendsOf, type Problem, readYaml, RULEBOOK_FILE, type SourceFile } from "@vigencia/dsl";
import { filesUnderDraft } from "./draft.js";
import { en } from "./messages.en.js";
import { es } from "./messages.es.js";

/** The server would refuse a draft that changes `extends`, and the page has no other rulebook's files. */
export function changedExtends(changed: readonly SourceFile[]): Problem | undefined {
  const drafted = changed.find(({ name }) => name === RULEBOOK_FILE);
  if (!drafted || !readYaml(drafted, [])) return undefined;
  const reference = extendsOf(drafted);
  const saved = extendsOf({ name: RULEBOOK_FILE, text: filesUnderDraft()[RULEBOOK_FILE] ?? "" });
  if (reference?.text === saved?.text) return undefined;
  return {
    code: "usage",
    message: { en: en.extendsChanged, es: es.extendsChanged },
    help: { en: en.extendsHelp, es: es.extendsHelp },
    at: reference?.at ?? { file: RULEBOOK_FILE },
  };
}
