import { type Label, phraseCatalogue } from "@vigencia/dsl";
import * as en from "./messages.en.js";
import * as es from "./messages.es.js";

export const advice = phraseCatalogue(en.advice, es.advice);

const field = phraseCatalogue(en.fields, es.fields);

/** What the forms call a key of a file, if they have a field for it. */
export function fieldFor(key: string): Label | undefined {
  return Object.hasOwn(en.fields, key) ? field(key as keyof typeof en.fields) : undefined;
}
