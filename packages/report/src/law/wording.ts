import {
  type Basis,
  type Calendar,
  calendarsOf,
  type Check,
  type Day,
  type Definition,
  describePeriod,
  type Document,
  type Expression,
  type Field,
  formatDay,
  literalValue,
  nodesOf,
  type Period,
  type Type,
} from "@vigencia/dsl";
import type { Facts } from "@vigencia/runtime";
import { type Block, flag, type Line, muted, symbol } from "../document/blocks.js";
import { formatBasis, formatGiven } from "../format/sources.js";
import { settingOf, Voice } from "../format/voice.js";
import { phrase as shared } from "../messages.js";
import { phrase } from "./messages.js";

export type Fact = readonly [term: string, line: Line];

/** The same voice, but that it shortens no list and no number: a law is quoted whole. */
export function unabridged(voice: Voice): Voice {
  const { notation } = voice;
  const digits = (written: string): string =>
    written.replace(/^\d+(?:\.\d)?/, (start) => notation.digits(start));
  return Object.assign(new Voice(voice.graph, voice), {
    notation: { ...notation, digits, longestList: Infinity },
  });
}

export const factsBlock = (facts: readonly Fact[]): Block[] =>
  facts.length > 0 ? [{ kind: "facts", facts }] : [];

export const capitalised = (text: string): string => text.replace(/^./u, (c) => c.toUpperCase());

export const periodText = (period: Period, { language }: Voice): string =>
  describePeriod(period)[language];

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

export const fieldText = ({ name, label }: Field, voice: Voice): string =>
  (voice.names ? undefined : label?.[voice.language]) ?? name;

/** What an input, a column or a parameter accepts. */
export function allowedText(field: Field, voice: Voice, per?: Definition["per"]): string {
  const { language } = voice;
  const { type, integer, oneOf, choices, min, max, optional } = field;
  const print = (bound: Expression): string => valueText(bound, voice, { type });
  const choice = (each: Expression, index: number): string => {
    const label = voice.names ? undefined : choices?.[index]?.label?.[language];
    if (typeof literalValue(each) === "string" || !label) return label ?? print(each);
    return label.includes(print(each)) ? label : `${print(each)} (${label})`;
  };
  return [
    ...(oneOf ? oneOf.map(choice) : integer ? [phrase("integer")[language]] : []),
    min && phrase("min", { value: print(min) })[language],
    max && phrase("max", { value: print(max) })[language],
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

function checkText(check: Check, definition: Definition, voice: Voice): string {
  const { language } = voice;
  const { locals } = settingOf(definition, voice.graph, check.perRow);
  const formula = voice.formula(check.must, { locals });
  const cite = check.cite?.[language];
  const must =
    (check.perRow ? phrase("eachRow", { must: formula })[language] : formula) +
    (cite && cite !== definition.cite?.[language] ? ` (${cite})` : "");
  const message = check.message && voice.say(check.message, { rule: definition.name });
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
export function viewTexts({ known, options }: Facts, voice: Voice): [term: string, text: string][] {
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
      known === undefined ? shared("doc.allFiles")[language] : formatDay(known),
    ],
    [shared("doc.options")[language], chosen.join("; ") || shared("doc.none")[language]],
  ];
}
