// What stands before a resolution's articles, and after them.
import { type Document, type Label, partsOf, type Signer } from "@vigencia/dsl";
import { firstPublished } from "@vigencia/runtime";
import { type Block, type Line, paragraph, strong } from "../document/blocks.js";
import type { Voice } from "../format/voice.js";
import { dayInWords } from "./dates.js";
import { phrase } from "./messages.js";
import { instrumentOf, numberText } from "./references.js";
import { capitalised } from "./wording.js";

const BLANK = "_".repeat(20);
const HAS_YEAR = /\D(?:19|20)\d\d(?!\d)|^(?:19|20)\d\d\D/;

const centred = (...line: Line): Block => ({
  kind: "paragraph",
  tone: "centred",
  leads: true,
  line,
});

/** Its own, or else that of its rulebook or of the nearest that this one extends. */
function issuerOf(document: Document, { graph }: Voice): Label | undefined {
  const rulebooks = graph.documents
    .filter(({ base, depth }) => base && depth >= document.depth)
    .sort((first, second) => first.depth - second.depth);
  return [document, ...rulebooks].find(({ formalities }) => formalities.issuer)?.formalities.issuer;
}

/** Its number and its date. A correction has those of what it corrects. */
function headingBlocks(document: Document, { graph, language }: Voice): Block[] {
  const { id, formalities } = document;
  const date = formalities.issued ?? firstPublished(document, graph);
  const { kind, number } = instrumentOf(id);
  const dated = HAS_YEAR.test(number)
    ? numberText(number, language)
    : phrase("ofYear", { number, year: partsOf(date).year })[language];
  const heading = phrase(`heading.${kind}`, { number: dated.toUpperCase() })[language];
  const day = dayInWords(date, language);
  return [
    { kind: "heading", level: 1, centred: true, line: [heading] },
    centred(
      `(${formalities.issued === undefined ? phrase("publishedOn", { day })[language] : day})`,
    ),
  ];
}

/** "Que …", however it was typed. */
function recitalText(typed: string, { language }: Voice): string {
  const text = typed.trim();
  if (/^(?:que|that|whereas)(?!\p{L})/iu.test(text)) return capitalised(text);
  // A capital stays, unless it only began a sentence with a small word.
  const recital = text.replace(
    /^(?:El|La|Los|Las|En|Es|Se|Un|Una|Por|Para|De|Con|The|An?|It|In) /,
    (word) => word.toLowerCase(),
  );
  return phrase("recital", { recital })[language];
}

/** With `blanks`, what the file does not say is left to be filled in, and otherwise it is left out. */
export function openingBlocks(document: Document, voice: Voice, blanks: boolean): Block[] {
  const { language } = voice;
  const { powers, recitals } = document.formalities;
  const blank = (what: "issuer" | "title" | "powers"): string | undefined =>
    blanks ? phrase(`blank.${what}`, { blank: BLANK })[language] : undefined;
  const issuer = issuerOf(document, voice)?.[language].toUpperCase() ?? blank("issuer");
  const title = document.title?.[language] ?? blank("title");
  const clause = powers?.[language] ?? blank("powers");
  const reasons = recitals
    .flatMap((recital) => recital[language].split(/\n+/))
    .filter((text) => text.trim())
    .map((text) => paragraph(recitalText(text, voice)));
  return [
    ...headingBlocks(document, voice),
    ...(title ? [centred(title)] : []),
    ...(issuer ? [centred(strong(issuer))] : []),
    ...(clause ? [centred(clause)] : []),
    ...(reasons.length > 0 ? [centred(strong(phrase("whereas")[language])), ...reasons] : []),
    centred(strong(phrase(`enacts.${instrumentOf(document.id).kind}`)[language])),
  ];
}

export function signingBlocks(
  { id, formalities }: Document,
  { language }: Voice,
  blanks: boolean,
): Block[] {
  const { place, issued, signers } = formalities;
  if (!blanks && signers.length === 0) return [];
  const given = phrase(`given.${instrumentOf(id).kind}`, {
    place: place ?? BLANK,
    day: issued === undefined ? BLANK : dayInWords(issued, language),
  });
  return [
    centred(strong(phrase("publish")[language])),
    centred(given[language]),
    {
      kind: "signatures",
      signers: (signers.length > 0 ? signers : [{}]).map(({ name, office }: Signer) => [
        [name ? strong(name) : phrase("blank.name")[language]],
        [(office ?? phrase("blank.office"))[language]],
      ]),
    },
  ];
}
