import { type Day, type Document, formatDay } from "@vigencia/dsl";
import { type Facts, Law, type Provision } from "@vigencia/runtime";
import { type Block, type Page, webLink } from "../document/blocks.js";
import { formatCitation, formatDocument } from "../format/sources.js";
import type { Voice } from "../format/voice.js";
import { phrase as shared } from "../messages.js";
import { type Clause, clauseBlock, clausesByArticle, inputBlocks } from "./clause.js";
import { termInWords } from "./dates.js";
import { phrase } from "./messages.js";
import {
  type Fact,
  factsBlock,
  reconstructedBlocks,
  sourceText,
  titleOfDocument,
  unabridged,
  viewTexts,
  warningBlock,
} from "./wording.js";

/** What a case must meet for a provision to hold. */
export function conditionTexts(
  { applies, unless, under }: Provision,
  voice: Voice,
): [term: string, text: string][] {
  const { language } = voice;
  const texts: [string, string][] = [];
  if (applies) texts.push([phrase("applies")[language], voice.formula(applies)]);
  for (const replacer of unless) {
    const filling = { condition: voice.formula(replacer.applies!), id: formatDocument(replacer) };
    texts.push([phrase("unless")[language], phrase("replacedBy", filling)[language]]);
  }
  for (const upper of under) {
    const source = sourceText(upper, voice);
    texts.push([phrase("yields")[language], phrase("under", { source })[language]]);
  }
  return texts;
}

function clauseOf(provision: Provision, voice: Voice): Clause {
  const { language } = voice;
  const { candidate, applies, unless, formula } = provision;
  const { definition, document, basis, valid } = candidate;
  const conditions = conditionTexts(provision, voice);
  if (definition.valid)
    conditions.unshift([shared("doc.valid")[language], termInWords(valid, language)]);
  if (definition.body.kind === "rule" && !formula)
    conditions.push([shared("doc.value")[language], phrase("noEntry")[language]]);
  return {
    definition,
    document,
    basis,
    source: formatCitation(candidate, language),
    conditions: conditions.map(([term, text]): Fact => [term, [text]]),
    tests: [applies, ...unless.map((each) => each.applies)].filter((each) => each !== undefined),
  };
}

function sectionOf(
  document: Document,
  clauses: readonly Clause[],
  day: Day,
  voice: Voice,
): Block[] {
  const { language } = voice;
  const rules = clauses.filter(({ definition }) => definition.body.kind !== "input");
  const facts: Fact[] = [];
  if (!document.base)
    facts.push([shared("doc.valid")[language], [termInWords(document.valid, language)]]);
  if (document.url) facts.push([phrase("url")[language], [webLink(document.url)]]);
  return [
    { kind: "heading", level: 2, line: [titleOfDocument(document, voice)] },
    ...(document.proposal ? [warningBlock(phrase("proposalMeans")[language])] : []),
    ...factsBlock(facts),
    ...clausesByArticle(rules, voice).flatMap(([, group]) =>
      group.map((clause) => clauseBlock(clause, voice, day)),
    ),
    ...inputBlocks(clauses, voice),
  ];
}

/** The law of one day: each rule under the resolution that last set it, the latest resolution first. */
export function consolidatedPage(facts: Facts, day: Day, reader: Voice): Page {
  const voice = unabridged(reader);
  const { language } = voice;
  const provisions = [...new Law(facts).on(day).values()].flat();
  const clauses = provisions
    .map((provision) => clauseOf(provision, voice))
    .sort((first, second) => first.definition.at.start - second.definition.at.start);
  const documents = facts.edition.documents.filter((each) =>
    clauses.some(({ document }) => document === each),
  );
  const ids = documents
    .filter(({ proposal }) => proposal)
    .map(formatDocument)
    .join(", ");
  const title = phrase("consolidated", { day: formatDay(day) })[language];
  const remarks = [
    provisions.some(({ applies, unless }) => applies || unless.length > 0) && phrase("conditional"),
    provisions.length === 0 && phrase("nothing"),
  ];
  return {
    title: `${voice.rulebook()}. ${title}`,
    language,
    blocks: [
      { kind: "heading", level: 1, line: [title] },
      ...(ids ? [warningBlock(phrase("proposalsWithin", { ids })[language])] : []),
      ...reconstructedBlocks(clauses, voice),
      ...factsBlock(viewTexts(facts, voice).map(([term, text]) => [term, [text]])),
      ...remarks.flatMap((each): Block[] =>
        each ? [{ kind: "paragraph", line: [each[language]] }] : [],
      ),
      ...documents.flatMap((document) =>
        sectionOf(
          document,
          clauses.filter((each) => each.document === document),
          day,
          voice,
        ),
      ),
    ],
  };
}
