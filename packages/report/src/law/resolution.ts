import { type Document, groupBy } from "@vigencia/dsl";
import { anchorOf, effectsOf } from "@vigencia/runtime";
import { type Block, type Line, type Page, webLink } from "../document/blocks.js";
import type { Voice } from "../format/voice.js";
import { phrase as shared } from "../messages.js";
import { annexOf, type Article, articlesOf, byArticle, numbered } from "./articles.js";
import { correctionBlocks } from "./correction.js";
import { dayInWords } from "./dates.js";
import { exampleBlock } from "./examples.js";
import { openingBlocks, signingBlocks } from "./formalities.js";
import { phrase } from "./messages.js";
import { type Provision, provisionsOf, remarkBlock } from "./provisions.js";
import { closingProvisions, relationProvisions } from "./whole.js";
import {
  listText,
  marksOf,
  reconstructedBlocks,
  titleOfDocument,
  unabridged,
  warningBlock,
} from "./wording.js";

const citeOf = ({ cite }: Provision): string => cite?.trim() ?? "";
const citesArticle = (provision: Provision): boolean =>
  articlesOf(citeOf(provision)).numbers.length > 0;

/** A provision under a heading, with its citation where that says more than its article or annex does. */
function provisionBlock(
  provision: Provision,
  document: Document,
  voice: Voice,
  level: 2 | 3 = 3,
): Block {
  const cite = citeOf(provision);
  const isPlaced =
    !cite || (!document.base && (articlesOf(cite).isWhole || annexOf(cite) === cite.toLowerCase()));
  const line: Line = [...provision.title, ...marksOf(provision.basis, document, voice)];
  return {
    kind: "card",
    blocks: [
      { kind: "heading", level, line, id: cite ? anchorOf(cite) : undefined },
      ...provision.blocks,
      ...(isPlaced ? [] : [remarkBlock(shared("doc.source"), cite, voice)]),
    ],
  };
}

function articleBlocks(
  { number, items }: Article<Provision>,
  document: Document,
  voice: Voice,
): Block[] {
  const article = phrase("articleNumber", { number })[voice.language];
  if (items.length === 1)
    return items.map((only) =>
      provisionBlock({ ...only, title: [`${article} `, ...only.title] }, document, voice, 2),
    );
  return [
    { kind: "heading", level: 2, line: [article] },
    ...items.map((each) => provisionBlock(each, document, voice)),
  ];
}

/** What follows the signatures, on a page of its own. */
const appendix = (title: string, blocks: readonly Block[]): Block[] =>
  blocks.length > 0
    ? [
        { kind: "heading", level: 2, centred: true, startsPage: true, line: [title.toUpperCase()] },
        ...blocks,
      ]
    : [];

/** What a reader must know before taking the text for the law's own. */
function caveatBlocks(document: Document, guessed: readonly number[], voice: Voice): Block[] {
  const { language } = voice;
  const { id, version, depth, proposal, note, url } = document;
  const later = voice.graph.documents.findLast((each) => each.id === id && each.version > version);
  const warnings = [
    proposal && phrase("proposalMeans"),
    later &&
      phrase("corrected", { version: later.version, day: dayInWords(later.published, language) }),
  ];
  const { title } = voice.graph.documents.find((each) => each.base && each.depth === depth) ?? {};
  const rulebook = depth > 0 ? (title ?? document.rulebook ?? "") : voice.rulebook();
  const remarks = [
    phrase("wordedFrom", { rulebook })[language],
    guessed.length > 0 &&
      phrase("guessed", { numbers: listText(guessed.map(String), voice) })[language],
    note && voice.say(note),
  ];
  const link = url ? [` ${phrase("url")[language]}: `, webLink(url)] : [];
  return [
    ...warnings.flatMap((each) => (each ? [warningBlock(each[language])] : [])),
    ...reconstructedBlocks([document, ...document.definitions], voice),
    { kind: "paragraph", tone: "muted", line: [remarks.filter(Boolean).join(" "), ...link] },
  ];
}

/** Nobody issues `rulebook.yaml`, so it has no articles and no signature. */
function rulebookBlocks(document: Document, voice: Voice): Block[] {
  const { definitions } = effectsOf(document, voice.graph);
  return [
    { kind: "heading", level: 1, centred: true, line: [titleOfDocument(document, voice)] },
    ...caveatBlocks(document, [], voice),
    ...provisionsOf(definitions, document, voice).map((each) =>
      provisionBlock(each, document, voice, 2),
    ),
  ];
}

function resolutionBlocks(document: Document, voice: Voice, blanks: boolean): Block[] {
  const effects = effectsOf(document, voice.graph);
  const repealsWhole = effects.wholes.some(({ kind }) => kind === "repeals");
  const provisions = [
    ...provisionsOf(
      effects.definitions.filter(({ kind }) => kind !== "bars" || !repealsWhole),
      document,
      voice,
    ),
    ...relationProvisions(document, effects, voice),
  ];
  const annexed = provisions.filter((each) => annexOf(citeOf(each)));
  // Among the text's own articles, a rule that comes from elsewhere would pass for one of them.
  const borrowed = provisions.some(citesArticle)
    ? provisions.filter(
        (each) =>
          each.cite && each.basis !== "text" && !citesArticle(each) && !annexed.includes(each),
      )
    : [];
  const articles = numbered(
    provisions.filter((each) => !annexed.includes(each) && !borrowed.includes(each)),
    closingProvisions(document, effects, annexed.length > 0, voice),
  );
  const guessed = articles.filter(({ isGuessed }) => isGuessed).map(({ number }) => number);
  const annexes = groupBy(
    byArticle(annexed, citeOf).flatMap(([, group]) => group),
    (each) => annexOf(citeOf(each)) ?? "",
  );
  const blocksOf = (some: readonly Provision[]): Block[] =>
    some.map((each) => provisionBlock(each, document, voice));
  return [
    ...caveatBlocks(document, guessed, voice),
    ...(effects.correction ? correctionBlocks(document, effects.correction, articles, voice) : []),
    ...openingBlocks(document, voice, blanks),
    ...articles.flatMap((article) => articleBlocks(article, document, voice)),
    ...signingBlocks(document, voice, blanks),
    ...[...annexes].flatMap(([annex, group]) => appendix(annex, blocksOf(group))),
    ...appendix(phrase("borrowed")[voice.language], blocksOf(borrowed)),
  ];
}

/** An id leads to the first provision under its citation. A page that nothing links into has none. */
function withIds(blocks: readonly Block[], linked: boolean, taken = new Set<string>()): Block[] {
  return blocks.map((block) => {
    if (block.kind === "card") return { ...block, blocks: withIds(block.blocks, linked, taken) };
    if (block.kind !== "heading" || block.id === undefined) return block;
    const isFirst = !taken.has(block.id);
    taken.add(block.id);
    return linked && isFirst ? block : { ...block, id: undefined };
  });
}

/** One resolution, as a legal text. With `blanks` it is one to complete and sign, and if `linked` a citation can lead into it. */
export function resolutionPage(
  document: Document,
  reader: Voice,
  { blanks = false, linked = false } = {},
): Page {
  const voice = unabridged(reader);
  const { language } = voice;
  const body = document.base
    ? rulebookBlocks(document, voice)
    : resolutionBlocks(document, voice, blanks);
  return {
    title: titleOfDocument(document, voice),
    language,
    formal: true,
    blocks: [
      ...withIds(body, linked),
      ...appendix(
        phrase("examples")[language],
        document.examples.map((example, index) => exampleBlock(example, index, voice)),
      ),
    ],
  };
}
