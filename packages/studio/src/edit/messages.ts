import { phraseCatalogue } from "@vigencia/dsl";
import { wordsOf } from "../state/language.js";
import { en } from "./messages.en.js";
import { es } from "./messages.es.js";

export const t = wordsOf(en, es);

/** For what is written in a file, which is read in either language. */
export const inBothLanguages = phraseCatalogue(en, es);
