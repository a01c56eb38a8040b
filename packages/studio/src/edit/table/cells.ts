// A table's cells in words, and the way back. Numbers are in the reader's notation, with no thousands marks.
import {
  choiceFinder,
  type Field,
  keywordIn,
  looseText,
  type PlainData,
  type Type,
} from "@vigencia/dsl";
import type { Voice } from "@vigencia/report";
import { markOf } from "../../grid/notation.js";
import { spellingsOf, TRUTHS } from "../../grid/records.js";
import { t } from "../messages.js";
import { readWriting, showWriting } from "../words/writing.js";

export interface Wording {
  readonly voice: Voice;
  readonly locals: readonly Field[];
}

/** What picks a row or a column. `fields` are its declarations, if it is an input or a parameter. */
export interface Key {
  readonly kind: Type["kind"];
  readonly fields: readonly Field[];
}

export function showValue(stored: string, { voice, locals }: Wording): string {
  return /^-?\d+(?:\.\d+)?%?$/.test(stored)
    ? stored.replace(".", markOf(voice.language))
    : showWriting(stored, voice, locals).shown;
}

export function readValue(typed: string, { voice, locals }: Wording): string {
  const plain = typed.replace(/(?<=\p{L})[²³]/gu, (power) => power.normalize("NFKC"));
  const [, whole, mark, rest] = /^(-?\d+)([.,])(\d+ ?%?)$/.exec(plain) ?? [];
  if (mark === markOf(voice.language)) return `${whole}.${rest}`;
  return readWriting(plain, !voice.names, voice, locals).stored;
}

const ANY = /^(?:cualquiera|tod[ao]s|any|all)$/i;

/** The longer wordings come first. */
const SIGNS: readonly (readonly [string, RegExp])[] = [
  [
    "<=",
    /^(?:<=|≤|(?:hasta|up to|at most|menor o igual (?:a|que)) )(.+)$|^(.+) (?:o menos|or less)$/i,
  ],
  [
    ">=",
    /^(?:>=|≥|(?:desde|from|at least|mayor o igual (?:a|que)) )(.+)$|^(?:de )?(.+) (?:o m[aá]s|en adelante|or more)$/i,
  ],
  ["!=", /^(?:!=|≠|<>|(?:distinto de|other than) )(.+)$/i],
  ["<", /^(?:<|(?:menos de|menor (?:a|de|que)|under|below|less than) )(.+)$/i],
  [">", /^(?:>|(?:m[aá]s de|mayor (?:a|de|que)|over|above|more than) )(.+)$/i],
];
const RANGE =
  /^(?:(?:de|desde|from) )?(.{1,200}?)(?: (?:a|al|hasta|to|[-–]) |\.\.)(.{1,200})$|^(?:entre|between) (.+) (?:y|and) (.+)$|^(\d{1,3}|\d{5,})[-–](\d+)$/i;
const BOTH =
  / (?:(?:y|and) )?(?=hasta |up to |menos de |under )| (?:y|and) (?=[<>!≤≥≠]|distinto |other |m[aá]s de |over |desde |from |menor )/i;
const EITHER = /, | (?:[yeou]|and|or) /i;

function comparisonIn(text: string): [string, string] | undefined {
  for (const [sign, pattern] of SIGNS) {
    const found = pattern.exec(text);
    if (found) return [sign, (found[1] ?? found[2])!.trim()];
  }
  return undefined;
}

/** A label may hold any word, so its spaces are hidden while the cell is taken apart. */
const shielded = (text: string): string =>
  text.replace(/«[^«»]*»/g, (label) => label.replaceAll(" ", "\u00a0"));

function readOrdered(text: string, { fields }: Key, wording: Wording): string[] {
  const find = choiceFinder(fields);
  const bound = (part: string): string =>
    find(part) ?? readValue(part.replaceAll("\u00a0", " "), wording);
  // `Estratos 1 a 3`, under the stratum.
  const [, noun = "", rest = ""] = /^(\p{L}+) (.+)$/u.exec(text) ?? [];
  const called = fields.flatMap(spellingsOf).flatMap((each) => [each, `${each}s`, `${each}es`]);
  const cell = called.includes(looseText(noun)) ? rest : text;
  const tests = cell.split(BOTH).map(comparisonIn);
  if (tests.every((test) => test !== undefined) && !/\d\S{0,20} (?:a|to) \d/.test(tests.join()))
    return [tests.map(([sign, end]) => `${sign} ${bound(end)}`).join(" and ")];
  const ends = RANGE.exec(cell)?.slice(1).filter(Boolean);
  const parts = cell.split(EITHER);
  if (parts.length > 1 && !/^(?:entre|between) /i.test(cell))
    return parts.flatMap((part) => readOrdered(part, { kind: "number", fields }, wording));
  if (!ends) return [bound(cell)];
  const opening = comparisonIn(ends[0]!);
  return opening
    ? [`${opening[0]} ${bound(opening[1])} and <= ${bound(ends[1]!)}`]
    : [ends.map(bound).join("..")];
}

function readItem(text: string, key: Key, wording: Wording): string[] {
  const find = choiceFinder(key.fields);
  const choice = find(text);
  if (choice !== undefined) return [choice];
  if (ANY.test(text)) return ["any"];
  if (key.kind === "boolean") return [TRUTHS.get(looseText(text)) ?? text];
  if (key.kind !== "text") return readOrdered(shielded(text), key, wording);
  const listed = text.split(EITHER).map(find);
  if (listed.every((each) => each !== undefined)) return listed;
  const tests = text.split(BOTH).map(comparisonIn);
  return tests.every((test) => test?.[0] === "!=")
    ? [tests.map((test) => `!= ${find(test![1]) ?? test![1]}`).join(" and ")]
    : [text];
}

/** A key cell as its file holds it. What is not understood is left as it was typed, for the compiler to refuse. */
export function readKey(typed: string, key: Key, wording: Wording): PlainData {
  const items = typed
    .split(/;(?![^(]{0,200}\))/)
    .flatMap((item) => (item.trim() ? readItem(item.trim(), key, wording) : []));
  return items.length > 1 ? items : (items[0] ?? "");
}

const STORED_SIGNS = {
  "<=": "upTo",
  ">=": "from",
  "<": "under",
  ">": "over",
  "!=": "not",
} as const;

function showItem(stored: string, { kind, fields }: Key, wording: Wording): string {
  const { language, names } = wording.voice;
  const labelOf = (value: string): string | undefined =>
    fields.flatMap(({ choices = [] }) => choices).find(({ text }) => text === value)?.label?.[
      language
    ];
  const labelled = names ? undefined : labelOf(stored);
  if (labelled) return labelled;
  if (stored === "any") return keywordIn("anything", language);
  if (kind === "boolean" && /^(?:true|false)$/.test(stored))
    return t(stored === "true" ? "yes" : "no");
  const bound = (end: string): string =>
    kind === "text" ? (labelOf(end) ?? end) : showValue(end.trim(), wording);
  const tests = stored.split(/ and (?=[!<>])/).map((part) => /^([<>!]=|[<>]) ?(.+)$/.exec(part));
  if (tests.every((test) => test !== null))
    return tests
      .map(([, sign, end]) => t(`key.${STORED_SIGNS[sign as "<"]}`, { end: bound(end!) }))
      .join(` ${keywordIn("and", language)} `);
  const [from, to] = kind === "text" || stored.includes("[") ? [] : stored.split("..");
  if (to === undefined) return bound(stored);
  if (from && to) return t("key.range", { from: bound(from), to: bound(to) });
  return t(from ? "key.from" : "key.upTo", { end: bound(from || to) });
}

export const showKey = (stored: PlainData, key: Key, wording: Wording): string =>
  [stored]
    .flat()
    .map((item) => (typeof item === "string" ? showItem(item, key, wording) : "?"))
    .join("; ");
