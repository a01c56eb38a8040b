import {
  type Label,
  type Language,
  phraseCatalogue,
  type PhraseMaker,
  type Translation,
} from "@vigencia/dsl";
import { recall, remember } from "./storage.js";
import { Store } from "./store.js";

/** The whole page is drawn again when it changes, so a screen may simply read it. */
export const language = new Store<Language>(
  recall<Language>("language") ?? (navigator.language.startsWith("es") ? "es" : "en"),
);
language.watch(() => remember("language", language.get()));

export function say(label: Label | undefined): string {
  return label?.[language.get()] ?? "";
}

export function wordsOf<const English extends Readonly<Record<string, string>>>(
  en: English,
  es: Translation<English>,
): PhraseMaker<English, string> {
  const phrase = phraseCatalogue(en, es);
  return (key, ...filling) => say(phrase(key, ...filling));
}
