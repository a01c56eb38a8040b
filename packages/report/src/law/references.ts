// How a legal text names another, and itself.
import type { Candidate, Language } from "@vigencia/dsl";
import { annexOf, articlesOf } from "./articles.js";
import { phrase } from "./messages.js";

/** What kind of text an id is of, and the rest of the id. */
export interface Instrument {
  readonly kind: keyof typeof KINDS;
  readonly number: string;
}

const KINDS = {
  resolution: /^(?:resoluci[oó]n|resolution)/i,
  law: /^(?:ley|law|act)/i,
  decree: /^(?:decreto|decree)/i,
} as const;

const AFTER_KIND = /^[\s_-]+(?:n(?:o|[uú]mero|umber|\.?[º°])\.?\s*(?=\d))?(?=.)/i;

/** An id that does not begin with its kind is a resolution's. */
export function instrumentOf(id: string): Instrument {
  for (const kind of ["resolution", "law", "decree"] as const) {
    const rest = id.replace(KINDS[kind], "");
    if (rest !== id && AFTER_KIND.test(rest)) return { kind, number: rest.replace(AFTER_KIND, "") };
  }
  return { kind: "resolution", number: id };
}

/** `142-1994` is "142 de 1994". Any other stays as it is written. */
export function numberText(number: string, language: Language): string {
  const [, serial, year] = /^(\d+)[-/]((?:19|20)\d\d)$/.exec(number) ?? [];
  return serial && year ? phrase("ofYear", { number: serial, year })[language] : number;
}

/** "la Ley 142 de 1994", or with `of`, "de la Ley 142 de 1994". */
export function instrumentText(id: string, language: Language, form: "the" | "of" = "the"): string {
  const { kind, number } = instrumentOf(id);
  return phrase(`${form}.${kind}`, { number: numberText(number, language) })[language];
}

/** "la presente resolución". */
export const selfText = (id: string, language: Language): string =>
  phrase(`this.${instrumentOf(id).kind}`)[language];

/** "el artículo 9", if a citation is of a part of its own file. */
function partText(cite: string, language: Language): string | undefined {
  const [own = ""] = cite.trim().split(";");
  if (annexOf(own)) return phrase("theAnnex", { annex: own })[language];
  const { numbers, isWhole } = articlesOf(own);
  if (numbers.length === 0) return undefined;
  const number = isWhole ? numbers.join() : own.replace(/^\p{L}+\.? ?/u, "");
  return phrase(numbers.length > 1 ? "theArticles" : "theArticle", { number })[language];
}

/** Where a definition stands: "el artículo 9 de la Resolución 39 de 1995". */
export function placeText({ definition, document, origin }: Candidate, language: Language): string {
  const cite = definition.cite?.[language];
  if (document.base) return phrase("theGeneral")[language] + (cite ? ` (${cite})` : "");
  const { id } = origin ?? document;
  const part = partText(cite ?? "", language);
  const place = part
    ? `${part}${part.includes(",") ? "," : ""} ${instrumentText(id, language, "of")}`
    : instrumentText(id, language);
  return origin
    ? phrase("takenInto", { place, other: instrumentText(document.id, language) })[language]
    : place;
}
