// What a resolution's definitions say, each as the sentences of an article.
import {
  type Basis,
  type Conditions,
  type Definition,
  type Document,
  groupBy,
  type Label,
  referencesOf,
  UNKNOWN,
} from "@vigencia/dsl";
import type { Effect } from "@vigencia/runtime";
import { type Block, type Line, paragraph } from "../document/blocks.js";
import { gridBlocks } from "../document/grid.js";
import type { Grid } from "../format/table.js";
import { settingOf, type Voice } from "../format/voice.js";
import { phrase as shared } from "../messages.js";
import { annexOf, articlesOf } from "./articles.js";
import { gridOfBody } from "./body.js";
import { inputBlocks, legendBlocks, substanceOf, textBlocks } from "./clause.js";
import { termInWords } from "./dates.js";
import { phrase } from "./messages.js";
import { placeText, selfText } from "./references.js";
import { checkText, figureText, listText, nameLine } from "./wording.js";

/** What an article says of one subject. */
export interface Provision {
  readonly title: Line;
  readonly blocks: readonly Block[];
  readonly basis: Basis;
  readonly cite?: string;
  /** The names that it defines. */
  readonly names?: readonly string[];
}

export const quoted = (name: string, voice: Voice): string => `«${voice.title(name)}»`;

export const sentences = (all: readonly Label[], { language }: Voice): Block[] =>
  all.length > 0 ? [paragraph(all.map((each) => each[language]).join(" "))] : [];

export const remarkBlock = (term: Label, text: string, { language }: Voice): Block => ({
  kind: "paragraph",
  tone: "muted",
  line: [`${term[language]}: ${text}`],
});

export function figureOf({ name, body }: Definition, voice: Voice): string | undefined {
  const type = voice.graph.names.get(name)?.type ?? UNKNOWN;
  return body.kind === "rule" ? figureText(body.expression, type, voice) : undefined;
}

/** For whom `subject` holds, and when. */
export function scopeSentences(
  subject: Label | string,
  { option, applies }: Conditions,
  voice: Voice,
): Label[] {
  const said: Label[] = [];
  if (option) said.push(phrase("onlyWithOption", { subject, option: voice.option(option) }));
  if (option === null) said.push(phrase("withAnyOption", { subject }));
  if (applies?.kind === "boolean")
    said.push(phrase(applies.value ? "inEveryCase" : "inNoCase", { subject }));
  else if (applies) said.push(phrase("onlyWhen", { subject, condition: voice.formula(applies) }));
  return said;
}

export function conditionBlocks(
  definition: Definition,
  voice: Voice,
  subject = phrase("thisProvision"),
): Block[] {
  const { valid } = definition;
  const term = valid && phrase("inForce", { subject, term: termInWords(valid, voice.language) });
  return sentences([...scopeSentences(subject, definition, voice), ...(term ? [term] : [])], voice);
}

/** Its limits, which are law, and then what its encoder remarks. */
function limitBlocks(definition: Definition, voice: Voice): Block[] {
  const { name, given, checks, note } = definition;
  const within = given?.within && voice.formula(given.within, settingOf(definition, voice.graph));
  const margin = within ? shared("given.within", { within }) : "";
  return [
    ...sentences(given ? [phrase(`bound.${given.how}`, { margin })] : [], voice),
    ...checks
      .filter(({ ofGiven }) => !ofGiven)
      .map((check) => {
        const text = checkText(check, definition, voice);
        return check.level === "finding"
          ? paragraph(text)
          : remarkBlock(phrase("caution"), text, voice);
      }),
    ...(note ? [remarkBlock(shared("doc.note"), voice.say(note, { rule: name }), voice)] : []),
  ];
}

function openingOf(
  { kind, earlier, definition }: Effect,
  subject: string,
  voice: Voice,
  figure?: string,
): Label {
  const places = new Set(earlier.map((each) => placeText(each, voice.language)));
  const place = listText([...places], voice);
  if (kind === "repeals" || kind === "bars")
    return place ? phrase("repeals", { subject, place }) : phrase("repealsAll", { subject });
  if (figure === undefined) return phrase(kind, { subject, place });
  const isAmount = voice.graph.names.get(definition.name)?.type.kind === "number";
  return phrase(`${kind}.figure`, { subject, place, figure: isAmount ? figure : `«${figure}»` });
}

export const leading = (sentence: Label, { language }: Voice): Block => ({
  kind: "paragraph",
  leads: true,
  line: [sentence[language]],
});

function provisionOf(effect: Effect, voice: Voice): Provision {
  const { definition } = effect;
  const { name, body, text, basis, cite, applies } = definition;
  const figure = figureOf(definition, voice);
  const opening = openingOf(effect, quoted(name, voice), voice, figure);
  const isSaid = figure !== undefined || body.kind === "repealed";
  const tests = applies ? [applies] : [];
  // A condition in a sentence explains itself, unless it has symbols.
  const hasSymbols = [...tests, ...definition.checks.map(({ must }) => must)]
    .flatMap((formula) => referencesOf(formula))
    .some(({ node }) => node.name !== name && voice.symbol(node.name));
  return {
    title: nameLine(name, voice),
    basis,
    cite: cite?.[voice.language],
    names: [name],
    blocks: [
      isSaid ? paragraph(opening[voice.language]) : leading(opening, voice),
      ...textBlocks(text, voice),
      ...(isSaid ? [] : substanceOf({ definition, tests }, voice)),
      ...conditionBlocks(definition, voice),
      ...limitBlocks(definition, voice),
      ...(isSaid && hasSymbols ? legendBlocks([definition], tests, voice) : []),
    ],
  };
}

/** A table with one column of values, and with nothing else to say of itself. */
function columnOf(definition: Definition, voice: Voice): Grid | undefined {
  const { body, text, note, given, checks } = definition;
  if (body.kind !== "rule" || body.expression.kind !== "table" || body.params.length > 0)
    return undefined;
  if (body.expression.across || text || note || given || checks.length > 0) return undefined;
  return gridOfBody(body.expression, voice, settingOf(definition, voice.graph));
}

/** A text that is the same for rules which are the columns of one table. */
function tableKeyOf(effect: Effect, voice: Voice): string {
  const { definition } = effect;
  const grid = columnOf(definition, voice);
  if (!grid) return definition.name;
  return JSON.stringify([
    [grid.head, ...grid.rows.map(({ cells }) => cells)].map((cells) => cells.slice(0, -1)),
    grid.note,
    definition.cite,
    definition.basis,
    openingOf(effect, "", voice),
    conditionBlocks(definition, voice),
  ]);
}

/** A file holds each column of figures as a rule, and its reader knows them as one table. */
function tableProvisionOf(first: Effect, all: readonly Definition[], voice: Voice): Provision {
  const { definition } = first;
  const names = all.map(({ name }) => name);
  const titles = names.map((name) => voice.title(name));
  const grid = all
    .flatMap((each) => columnOf(each, voice) ?? [])
    .reduce((left, right) => ({
      ...left,
      values: [...left.values, left.values.length + Math.min(...left.values)],
      rows: left.rows.map((row, index) => ({
        ...row,
        cells: [...row.cells, ...(right.rows[index]?.cells.slice(-1) ?? [])],
      })),
    }));
  const subject = listText(
    names.map((name) => quoted(name, voice)),
    voice,
  );
  return {
    title: [listText(titles, voice)],
    basis: definition.basis,
    cite: definition.cite?.[voice.language],
    names,
    blocks: [
      leading(
        first.kind === "adds"
          ? phrase("adds.several", { subject })
          : openingOf(first, subject, voice),
        voice,
      ),
      ...gridBlocks({ ...grid, head: [...grid.head.slice(0, -1), ...titles] }),
      ...legendBlocks(all, definition.applies ? [definition.applies] : [], voice),
      ...conditionBlocks(definition, voice),
    ],
  };
}

const isNewInput = ({ kind, definition }: Effect): boolean =>
  kind === "adds" && definition.body.kind === "input" && !hasConditions(definition);

const hasConditions = ({ valid, option, applies }: Conditions): boolean =>
  valid !== undefined || option !== undefined || applies !== undefined;

/** The inputs that it brings in: one list for each article or annex that has some, and one for the rest. */
function inputProvisions(
  inputs: readonly Definition[],
  document: Document,
  voice: Voice,
): Provision[] {
  const { language } = voice;
  const partOf = ({ cite }: Definition): string => {
    const text = (document.base ? undefined : cite?.[language].trim()) ?? "";
    return annexOf(text) ?? articlesOf(text).numbers[0]?.toString() ?? "";
  };
  const self = document.base ? phrase("theGeneral") : selfText(document.id, language);
  return [...groupBy(inputs, partOf)].map(([cite, definitions]) => ({
    title: [phrase("inputs")[language]],
    basis: document.basis,
    cite,
    names: definitions.map(({ name }) => name),
    blocks: [
      leading(phrase("inputsLead", { self }), voice),
      ...inputBlocks(
        definitions.map((definition) => ({
          definition,
          document,
          basis: definition.basis,
          conditions: [],
          tests: [],
        })),
        voice,
      ),
    ],
  }));
}

export function provisionsOf(
  effects: readonly Effect[],
  document: Document,
  voice: Voice,
): Provision[] {
  const tables = groupBy(
    effects.filter((effect) => !isNewInput(effect)),
    (effect) => tableKeyOf(effect, voice),
  );
  const definitionsOf = (some: readonly Effect[]): Definition[] =>
    some.map(({ definition }) => definition);
  return [
    ...[...tables.values()].flatMap(([first, ...rest]) => {
      if (!first) return [];
      return rest.length > 0
        ? tableProvisionOf(first, definitionsOf([first, ...rest]), voice)
        : provisionOf(first, voice);
    }),
    ...inputProvisions(definitionsOf(effects.filter(isNewInput)), document, voice),
  ];
}
