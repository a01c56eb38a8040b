// The articles that speak of a resolution as a whole: what it does to others, whom it is for, and when.
import { type Document, joinLabels, type Label } from "@vigencia/dsl";
import type { Effects, WholeEffect } from "@vigencia/runtime";
import type { Voice } from "../format/voice.js";
import { dayInWords, termInWords } from "./dates.js";
import { phrase } from "./messages.js";
import {
  conditionBlocks,
  leading,
  type Provision,
  quoted,
  scopeSentences,
  sentences,
} from "./provisions.js";
import { instrumentText, selfText } from "./references.js";
import { capitalised, listText } from "./wording.js";

function othersOf(kind: WholeEffect["kind"], { wholes }: Effects, voice: Voice): string[] {
  return wholes
    .filter((each) => each.kind === kind)
    .map(({ id }) => {
      const { title } =
        voice.graph.documents.findLast((each) => !each.base && each.id === id) ?? {};
      const isTitled = title && kind !== "outranks" && kind !== "yields";
      return instrumentText(id, voice.language) + (isTitled ? ` («${title[voice.language]}»)` : "");
    });
}

/** The articles that repeal, extend or incorporate other resolutions. */
export function relationProvisions(
  document: Document,
  effects: Effects,
  voice: Voice,
): Provision[] {
  const { language } = voice;
  const { id, valid, option, applies, basis } = document;
  const self = selfText(id, language);
  const barred = effects.definitions.filter(({ kind }) => kind === "bars");
  const isLimited = option || applies || Number.isFinite(valid.to);
  return (["extends", "incorporates", "repeals"] as const).flatMap((kind): Provision[] => {
    const term = termInWords(valid, language);
    const day = dayInWords(valid.from, language);
    const said: Label[] = othersOf(kind, effects, voice).map((other) =>
      phrase(`whole.${kind}`, { other, self, term, day }),
    );
    if (said.length === 0) return [];
    const title = [phrase(`title.${kind}`)[language]];
    if (kind !== "repeals") return [{ title, basis, blocks: sentences(said, voice) }];
    if (isLimited) said.push(phrase("repealIsLimited", { self }));
    const bars = barred.flatMap(({ definition }) => {
      const subject = quoted(definition.name, voice);
      return [
        ...sentences([phrase("bars", { subject })], voice),
        // "This provision" would read as a condition on the whole repeal.
        ...conditionBlocks(definition, voice, phrase("thisBar", { subject })),
      ];
    });
    return [
      {
        title,
        basis,
        cite: barred.find(({ definition }) => definition.cite)?.definition.cite?.[language],
        names: barred.map(({ definition }) => definition.name),
        blocks: [...sentences(said, voice), ...bars],
      },
    ];
  });
}

/** The last articles: its annexes, whom it is for, and when it is in force. */
export function closingProvisions(
  document: Document,
  effects: Effects,
  hasAnnexes: boolean,
  voice: Voice,
): Provision[] {
  const { language } = voice;
  const self = selfText(document.id, language);
  const subject = capitalised(self);
  const ranks = (["outranks", "yields"] as const).flatMap((kind) => {
    const others = listText(othersOf(kind, effects, voice), voice);
    return others ? [phrase(`whole.${kind}`, { self, others })] : [];
  });
  const articles = {
    annexes: hasAnnexes ? [phrase("annexesBelong", { self })] : [],
    scope: scopeSentences(subject, document, voice),
    term: [phrase("inForce", { subject, term: termInWords(document.valid, language) }), ...ranks],
  };
  return (["annexes", "scope", "term"] as const)
    .filter((key) => articles[key].length > 0)
    .map((key) => ({
      title: [phrase(`title.${key}`)[language]],
      basis: document.basis,
      // The signatures must not stand alone on a page.
      blocks: [leading(joinLabels(articles[key], " "), voice)],
    }));
}
