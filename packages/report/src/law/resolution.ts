import { type Conditions, type Definition, type Document, formatDay } from "@vigencia/dsl";
import { type Block, type Page, webLink } from "../document/blocks.js";
import { formatBasis, formatDocument } from "../format/sources.js";
import type { Voice } from "../format/voice.js";
import { phrase as shared } from "../messages.js";
import { type Clause, clauseBlock, clausesByArticle, inputBlocks } from "./clause.js";
import { exampleBlock } from "./examples.js";
import { phrase } from "./messages.js";
import { capitalised, type Fact, factsBlock, periodText, unabridged } from "./wording.js";

export function titleOfDocument(document: Document, { language }: Voice): string {
  const name = document.base ? phrase("general")[language] : formatDocument(document);
  return document.title ? `${name}. ${document.title[language]}` : name;
}

export const warningBlock = (text: string): Block => ({
  kind: "paragraph",
  tone: "warning",
  line: [text],
});

export function reconstructedBlocks(
  clauses: readonly Pick<Clause, "basis">[],
  voice: Voice,
): Block[] {
  return clauses.some(({ basis }) => basis === "reconstructed")
    ? [warningBlock(phrase("reconstructedMeans")[voice.language])]
    : [];
}

function conditionFacts({ valid, option, applies }: Conditions, voice: Voice): Fact[] {
  const { language } = voice;
  const facts: Fact[] = [];
  if (valid) facts.push([shared("doc.valid")[language], [periodText(valid, voice)]]);
  if (option) facts.push([phrase("option")[language], [voice.option(option)]]);
  if (option === null)
    facts.push([shared("doc.options")[language], [phrase("noOption")[language]]]);
  if (applies) {
    const isAlways = applies.kind === "boolean" && applies.value;
    const condition = isAlways ? phrase("always")[language] : voice.formula(applies);
    facts.push([phrase("applies")[language], [condition]]);
  }
  return facts;
}

function preambleOf(document: Document, voice: Voice): Block[] {
  const { language } = voice;
  const { published, relations, yieldsTo, url, note, basis } = document;
  const related = (["amends", "replaces", "incorporates", "yields"] as const).flatMap(
    (kind): Fact[] => {
      const named = kind === "yields" ? yieldsTo : relations.filter((each) => each.kind === kind);
      return named.length > 0
        ? [[phrase(kind)[language], [named.map(({ id }) => id).join(", ")]]]
        : [];
    },
  );
  const facts: (Fact | false | undefined | "")[] = [
    [
      shared("doc.rulebook")[language],
      [document.depth > 0 ? document.rulebook! : voice.rulebook()],
    ],
    Number.isFinite(published) && [phrase("published")[language], [formatDay(published)]],
    url && [phrase("url")[language], [webLink(url)]],
    ...conditionFacts(document, voice),
    ...related,
    [shared("doc.basis")[language], [formatBasis(basis, language)]],
    note && [shared("doc.note")[language], [voice.say(note)]],
  ];
  const later = voice.graph.documents.findLast(
    ({ id, version }) => id === document.id && version > document.version,
  );
  const warnings = [
    document.proposal && phrase("proposalMeans"),
    later && phrase("corrected", { version: later.version, day: formatDay(later.published) }),
  ];
  return [
    ...warnings.flatMap((each) => (each ? [warningBlock(each[language])] : [])),
    ...reconstructedBlocks(document.definitions, voice),
    ...factsBlock(facts.flatMap((each) => (each ? [each] : []))),
  ];
}

function repealBlocks(clauses: readonly Clause[], voice: Voice): Block[] {
  const { language } = voice;
  const rows = clausesByArticle(clauses, voice).flatMap(([cite, group]) =>
    group.map(({ definition }) => ({ cells: [[voice.heading(definition.name)], [cite]] })),
  );
  const head = [phrase("repealedRule")[language], phrase("article")[language]];
  return rows.length > 0 ? [{ kind: "table", head, rows, shares: [75, 25] }] : [];
}

/** One resolution in the order of its articles. */
export function resolutionPage(document: Document, reader: Voice): Page {
  const voice = unabridged(reader);
  const { language } = voice;
  const clauses = document.definitions.map((definition: Definition): Clause => ({
    definition,
    document,
    basis: definition.basis,
    conditions: conditionFacts(definition, voice),
    tests: definition.applies ? [definition.applies] : [],
  }));
  const isBareRepeal = ({ definition: { body, text, note }, conditions, basis }: Clause): boolean =>
    body.kind === "repealed" &&
    !text &&
    !note &&
    conditions.length === 0 &&
    basis === document.basis;
  const section = (heading: string, blocks: readonly Block[]): Block[] =>
    blocks.length > 0 ? [{ kind: "heading", level: 2, line: [heading] }, ...blocks] : [];
  const rules = clauses.filter(
    (each) => each.definition.body.kind !== "input" && !isBareRepeal(each),
  );
  const title = titleOfDocument(document, voice);
  return {
    title,
    language,
    blocks: [
      { kind: "heading", level: 1, line: [title] },
      ...preambleOf(document, voice),
      ...clausesByArticle(rules, voice).flatMap(([cite, group]) =>
        section(
          capitalised(cite) || phrase("uncited")[language],
          group.map((clause) => clauseBlock(clause, voice)),
        ),
      ),
      ...section(phrase("repeals")[language], repealBlocks(clauses.filter(isBareRepeal), voice)),
      ...section(phrase("inputs")[language], inputBlocks(clauses, voice)),
      ...section(
        phrase("examples")[language],
        document.examples.map((example, index) => exampleBlock(example, index, voice)),
      ),
    ],
  };
}
