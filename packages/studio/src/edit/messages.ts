import { phraseCatalogue } from "@vigencia/dsl";
import { wordsOf } from "../state/language.js";
import { en } from "./messages.en.js";
import { es } from "./messages.es.js";

export const t = wordsOf(en, es);

/** For a text that is kept while the language changes. */
export const phrase = phraseCatalogue(en, es);
