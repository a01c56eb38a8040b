import { wordsOf } from "../../state/language.js";
import { en } from "./messages.en.js";
import { es } from "./messages.es.js";

export const t = wordsOf(en, es);
