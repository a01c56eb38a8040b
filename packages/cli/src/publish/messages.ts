import { phraseCatalogue } from "@vigencia/dsl";
import * as en from "./messages.en.js";
import * as es from "./messages.es.js";

export const phrase = phraseCatalogue(en.phrases, es.phrases);
