import type { Document, Label } from "@vigencia/dsl";
import type { Correction } from "@vigencia/runtime";
import type { Block } from "../document/blocks.js";
import type { Voice } from "../format/voice.js";
import type { Article } from "./articles.js";
import { dayInWords, termInWords } from "./dates.js";
import { phrase } from "./messages.js";
import { figureOf, type Provision, quoted } from "./provisions.js";
import { instrumentText } from "./references.js";
import { warningBlock } from "./wording.js";

/** What a version corrects, which a reader could not find among all that it repeats. */
export function correctionBlocks(
  document: Document,
  { previous, changed, dropped, ofDates, ofScope }: Correction,
  articles: readonly Article<Provision>[],
  voice: Voice,
): Block[] {
  const { language } = voice;
  const sentenceOn = (name: string): Label => {
    const { number } =
      articles.find(({ items }) => items.some(({ names }) => names?.includes(name))) ?? {};
    const subject =
      number === undefined
        ? quoted(name, voice)
        : phrase("inArticle", { subject: quoted(name, voice), number });
    const old = previous.definitions.find((each) => each.name === name);
    const next = document.definitions.find((each) => each.name === name);
    if (!old || !next) return phrase("corrects.adding", { subject });
    const before = figureOf(old, voice);
    const after = figureOf(next, voice);
    return before && after && before !== after
      ? phrase("corrects.figure", { subject, before, after })
      : phrase("corrects.rule", { subject });
  };
  const terms = {
    before: termInWords(previous.valid, language),
    after: termInWords(document.valid, language),
  };
  const said = [
    ...changed.map(sentenceOn),
    ...dropped.map((name) => phrase("corrects.dropping", { subject: quoted(name, voice) })),
    ...(ofDates ? [phrase("corrects.term", terms)] : []),
    ...(ofScope ? [phrase("corrects.scope")] : []),
  ];
  const lead = phrase("corrects", {
    version: document.version,
    day: dayInWords(document.published, language),
    other: instrumentText(document.id, language, "of"),
  });
  return [lead, ...(said.length > 0 ? said : [phrase("corrects.wording")])].map((each) =>
    warningBlock(each[language]),
  );
}
