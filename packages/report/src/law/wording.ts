import {
  type Basis,
  type Calendar,
  calendarsOf,
  type Candidate,
  type Check,
  type Day,
  type Definition,
  isBareNumber,
  isDay,
  isNumber,
  type Language,
  mapChildren,
  type Setting,
  type Document,
  type Expression,
  type Field,
  formatDay,
  literalValue,
  nodesOf,
  type Type,
} from "@vigencia/dsl";
import { type Facts, formatKnown } from "@vigencia/runtime";
import { type Block, flag, type Line, muted, symbol } from "../document/blocks.js";
import { formatBasis, formatCitation, formatDocument, formatGiven } from "../format/sources.js";
import { settingOf, Voice } from "../format/voice.js";
import { phrase as shared } from "../messages.js";
import { dayInWords } from "./dates.js";
import { phrase } from "./messages.js";

export type Fact = readonly [term: string, line: Line];

function withDatesInWords(node: Expression, language: Language): Expression {
  return node.kind === "date"
    ? { kind: "name", name: dayInWords(node.value, language), at: node.at }
    : mapChildren(node, (child) => withDatesInWords(child, language));
}

class LegalVoice extends Voice {
  override relabel(formula: Expression, setting?: Setting): Expression {
    const relabelled = super.relabel(formula, setting);
    return this.names ? relabelled : withDatesInWords(relabelled, this.language);
  }

  override value(...args: Parameters<Voice["value"]>): string {
    const [value] = args;
    return isDay(value) && !this.names ? dayInWords(value, this.language) : super.value(...args);
  }
}

/** The same voice, but that it shortens no list, no number and no date: a law is quoted whole. */
export function unabridged(voice: Voice): Voice {
  const { notation } = voice;
  const digits = (written: string): string =>
    written.replace(/^\d+(?:\.\d)?/, (start) => notation.digits(start));
  return Object.assign(new LegalVoice(voice.graph, voice), {
    notation: { ...notation, digits, longestList: Infinity },
  });
}

export const factsBlock = (facts: readonly Fact[]): Block[] =>
  facts.length > 0 ? [{ kind: "facts", facts }] : [];

export const capitalised = (text: string): string => text.replace(/^./u, (c) => c.toUpperCase());

export const section = (title: string, blocks: readonly Block[]): Block[] =>
  blocks.length > 0 ? [{ kind: "heading", level: 2, line: [title] }, ...blocks] : [];

export const warningBlock = (text: string): Block => ({
  kind: "paragraph",
  tone: "warning",
  line: [text],
});

export function reconstructedBlocks(marked: readonly { basis: Basis }[], voice: Voice): Block[] {
  return marked.some(({ basis }) => basis === "reconstructed")
    ? [warningBlock(phrase("reconstructedMeans")[voice.language])]
    : [];
}

export function titleOfDocument(document: Document, { language }: Voice): string {
  const name = document.base ? phrase("general")[language] : formatDocument(document);
  return document.title ? `${name}. ${document.title[language]}` : name;
}

/** A definition's resolution and article, without the name of its file or of its rulebook's folder. */
export function sourceText(candidate: Candidate, { language, names }: Voice): string {
  const { document, definition } = candidate;
  if (names) return formatCitation(candidate, language);
  if (document.base && !definition.cite) return phrase("general")[language];
  return formatCitation({ ...candidate, document: { ...document, rulebook: undefined } }, language);
}

/** "a, b and c". */
export function listText(items: readonly string[], { language }: Voice): string {
  const last = items.at(-1) ?? "";
  return items.length > 1
    ? phrase("and", { first: items.slice(0, -1).join(", "), last })[language]
    : last;
}

/** A unit, or the kind of value where there is none. */
export function unitText(type: Type, voice: Voice): string {
  const { language } = voice;
  switch (type.kind) {
    case "number":
      return voice.unit(type) || (type.percent ? "%" : phrase("noUnit")[language]);
    case "list":
      return type.of.kind === "row"
        ? phrase("table")[language]
        : phrase("listOf", { item: unitText(type.of, voice) })[language];
    case "row":
      return phrase("table")[language];
    case "boolean":
      return phrase("yesOrNo")[language];
    case "date":
    case "text":
      return phrase(type.kind)[language];
    case "unknown":
      return "";
  }
}

/** A formula as words, or a lone value as itself. */
export function valueText(
  formula: Expression,
  voice: Voice,
  setting: Parameters<Voice["formula"]>[1],
): string {
  return (formula.kind === "text" || formula.kind === "boolean") && setting?.type
    ? voice.value(formula.value, setting.type)
    : voice.formula(formula, setting);
}

/** A formula that is only a value, as a sentence says it: with the unit that its rule states. */
export function figureText(formula: Expression, type: Type, voice: Voice): string | undefined {
  const value = literalValue(formula);
  if (value === undefined) return undefined;
  if (!isNumber(value)) return voice.value(value, type);
  if (!isBareNumber(formula) || type.kind !== "number") return voice.formula(formula);
  if (!type.percent) return `${voice.formula(formula)} ${voice.unit(type)}`.trimEnd();
  return voice.value(value, type, { exactly: value.times(100).decimalPlaces() });
}

export const fieldText = ({ name, label }: Field, voice: Voice): string =>
  (voice.names ? undefined : label?.[voice.language]) ?? name;

/** What an input, a column or a parameter accepts. */
export function allowedText(field: Field, voice: Voice, per?: Definition["per"]): string {
  const { language } = voice;
  const { type, integer, oneOf, choices, min, max, optional } = field;
  const print = (bound: Expression): string => valueText(bound, voice, { type });
  const limit = (bound: Expression): string => figureText(bound, type, voice) ?? print(bound);
  const choice = (each: Expression, index: number): string => {
    const label = voice.names ? undefined : choices?.[index]?.label?.[language];
    if (typeof literalValue(each) === "string" || !label) return label ?? print(each);
    return label.includes(print(each)) ? label : `${print(each)} (${label})`;
  };
  return [
    ...(oneOf ? oneOf.map(choice) : integer ? [phrase("integer")[language]] : []),
    min && phrase("min", { value: limit(min) })[language],
    max && phrase("max", { value: limit(max) })[language],
    per && phrase(`per.${per}`)[language],
    optional && phrase("optional")[language],
  ]
    .filter(Boolean)
    .join("; ");
}

export function calendarTexts(formulas: readonly Expression[], voice: Voice): string[] {
  const used = formulas.flatMap(nodesOf).flatMap(calendarsOf);
  const say = ({ name, months, from }: Calendar): string =>
    phrase("calendar", { name: voice.title(name), months, from: voice.formula(from) })[
      voice.language
    ];
  return [...new Set(used.map(say))];
}

export function checkText(check: Check, definition: Definition, voice: Voice): string {
  const { language } = voice;
  const { locals } = settingOf(definition, voice.graph, check.perRow);
  const formula = voice.formula(check.must, { locals });
  const cite = check.cite?.[language];
  const must =
    (check.perRow ? phrase("eachRow", { must: formula })[language] : formula) +
    (cite && cite !== definition.cite?.[language] ? ` (${cite})` : "");
  const message =
    check.message &&
    voice.say(check.message, { rule: definition.name }).replace(/(?<![.!?])$/, ".");
  return [phrase("mustHold", { must }), ...(message ? [phrase("otherwise", { message })] : [])]
    .map((each) => each[language])
    .join(" ");
}

/** A definition's `given` and its checks. */
export function limitTexts(definition: Definition, voice: Voice): [term: string, text: string][] {
  const { language } = voice;
  const { given, checks } = definition;
  const within = given?.within && voice.formula(given.within, settingOf(definition, voice.graph));
  const limits = checks
    .filter(({ ofGiven }) => !ofGiven)
    .map((check): [string, string] => [
      phrase(check.level === "finding" ? "limit" : "caution")[language],
      checkText(check, definition, voice),
    ]);
  if (given) limits.unshift([phrase("limit")[language], formatGiven(given.how, within, language)]);
  return limits;
}

/** What must not be taken for the law's own text. */
export function marksOf(basis: Basis, { proposal }: Document, { language }: Voice): Line {
  const mark = basis === "reconstructed" ? flag : (text: string) => muted(`(${text})`);
  return [
    ...(proposal ? [" ", flag(phrase("proposal")[language])] : []),
    ...(basis === "text" ? [] : [" ", mark(formatBasis(basis, language))]),
  ];
}

export function nameLine(name: string, voice: Voice): Line {
  const sign = voice.symbol(name);
  return [voice.title(name), ...(sign ? [" · ", symbol(sign)] : [])];
}

/** The knowledge date and the options under which the law is read. */
export function viewTexts(
  { known, edition, options }: Facts,
  voice: Voice,
): [term: string, text: string][] {
  const { language } = voice;
  const chosen = [...options].map(([name, day]: [string, Day]) =>
    Number.isFinite(day)
      ? phrase("optionFrom", { option: voice.option(name), day: formatDay(day) })[language]
      : voice.option(name),
  );
  return [
    [shared("doc.rulebook")[language], voice.rulebook()],
    [
      shared("doc.known")[language],
      formatKnown({ known, edition }) ?? shared("doc.allFiles")[language],
    ],
    [shared("doc.options")[language], chosen.join("; ") || shared("doc.none")[language]],
  ];
}
