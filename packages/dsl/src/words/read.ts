import type { Label, Language } from "../diagnostics/language.js";
import { ANCHORS, LETTERS } from "../graph/expression.js";
import type { Field } from "../graph/graph.js";
import { printValue } from "../graph/print.js";
import { UNKNOWN } from "../values/type.js";
import { CALLED, GRAINS, JOINING, VALUES } from "./keywords.js";
import type { Lexicon } from "./lexicon.js";

/** A stretch of a formula in words, and the stretch of the stored formula that it became. */
export interface Piece {
  readonly from: number;
  readonly to: number;
  readonly start: number;
  readonly end: number;
}

/** A formula in its stored form. What was not understood is left as it was typed, for the compiler to refuse. */
export interface ReadBack {
  readonly text: string;
  readonly pieces: readonly Piece[];
}

/** What was last read: a number may have a unit after it, and any value an operator. */
type After = "number" | "value" | "dot" | "by" | "chosen" | "other";
type Token = readonly [length: number, stored: string, after: After];

const WORD = /^[\p{L}_][\p{L}\p{N}\p{M}_]*/u;
const UNIT = /^[\p{L}_][\p{L}\p{N}\p{M}_]*(?:[*/][\p{L}_][\p{L}\p{N}\p{M}_]*|\^\d+)*/u;
const DATE = /^\d{4}-\d\d(?:-\d\d)?(?![\d,])/;
const NUMBERS: Readonly<Record<Language, RegExp>> = {
  en: /^\d+(?:\.\d+)?(?:e[+-]?\d+)?/i,
  es: /^(?:[1-9]\d{0,2}(?:\.\d{3})+(?!\d)(?:,\d+)?|\d+(?:[.,]\d+)?)(?:e[+-]?\d+)?/i,
};
/** The stored form of each sign that is typed or shown otherwise. */
export const STORED_SIGNS: Readonly<Record<string, string>> = {
  "×": "*",
  "÷": "/",
  "−": "-",
  "≤": "<=",
  "≥": ">=",
  "≠": "!=",
};

/** The longest of some words that the text begins with, whatever its spaces. */
function phraseIn(
  text: string,
  words: Readonly<Record<string, Label>>,
  language: Language,
  before = "",
): [number, string] | undefined {
  const found = Object.entries(words).flatMap(([stored, label]): [number, string][] => {
    const pattern = `^${label[language].replaceAll(" ", "\\s+")}(?![\\p{L}\\p{N}\\p{M}_])(?=${before})`;
    const match = new RegExp(pattern, "u").exec(text);
    return match ? [[match[0].length, stored]] : [];
  });
  return found.sort(([a], [b]) => b - a)[0];
}

function readWord(typed: string, after: After, lexicon: Lexicon): Token {
  const { language, graph } = lexicon;
  const word = WORD.exec(typed)![0];
  // `Si` and `Redondear` are the language's words, unless the rulebook has them.
  const isOwn =
    word.length === 1 ||
    graph.names.has(word) ||
    graph.units.includes(word) ||
    lexicon.nameOfSymbol(word);
  const text = isOwn ? typed : typed[0]!.toLowerCase() + typed.slice(1);
  if (after === "dot") return [word.length, word, "value"];
  const isAfterValue = after === "value" || after === "number";
  // `si no` is `else` after a value, and `if not` anywhere else.
  const joining = phraseIn(
    text,
    isAfterValue ? JOINING : { if: JOINING.if!, not: JOINING.not!, in: JOINING.in! },
    language,
  );
  if (joining) return [...joining, joining[1] === "by" ? "by" : "other"];
  if (after === "number") {
    const unit = UNIT.exec(typed)![0];
    const day = new RegExp(`(?<=^|[*/])${GRAINS.day![language]}(?=$|[*/^])`, "gu");
    return [
      unit.length,
      lexicon.graph.units.includes(GRAINS.day![language]) ? unit : unit.replace(day, "day"),
      "value",
    ];
  }
  const called = phraseIn(text, CALLED, language, "\\s*\\(");
  if (called) return [...called, called[1] === "chosen" ? "chosen" : "other"];
  const value = phraseIn(text, VALUES, language);
  if (value) return [...value, "value"];
  const grain = phraseIn(text, GRAINS, language);
  if (grain)
    return [
      grain[0],
      after === "by" ? grain[1] : LETTERS[grain[1] as keyof typeof LETTERS],
      "value",
    ];
  return [word.length, lexicon.nameOfSymbol(word) ?? word, "value"];
}

function readLabel(
  whole: string,
  after: After,
  lexicon: Lexicon,
  locals: readonly Field[],
): string | undefined {
  const text = whole.slice(1, -1).trim();
  if (after === "dot") return lexicon.columnOf(text);
  if (after === "chosen") return lexicon.optionOf(text);
  return (
    locals.find((field) => lexicon.local(field, locals) === whole)?.name ?? lexicon.nameOf(text)
  );
}

function readToken(text: string, after: After, lexicon: Lexicon, locals: readonly Field[]): Token {
  const { language } = lexicon;
  const match = (pattern: RegExp): string | undefined => pattern.exec(text)?.[0];
  const label = match(/^«[^«»]*»/);
  if (label) return [label.length, readLabel(label, after, lexicon, locals) ?? label, "value"];
  const verbatim = match(/^‹[^‹›]*›/);
  if (verbatim) return [verbatim.length, verbatim.slice(1, -1), "value"];
  const quoted = match(/^["“”](?:[^"“”\\]|\\.)*["“”]/s);
  if (quoted) {
    const value = lexicon.valueOf(quoted.slice(1, -1).replace(/\\(["“”\\])/g, "$1"));
    return [quoted.length, value === undefined ? quoted : printValue(value, UNKNOWN), "value"];
  }
  const kept = match(/^'[^']*'/) ?? match(DATE);
  if (kept) return [kept.length, kept, "value"];
  const number = match(NUMBERS[language]);
  if (number) {
    const isGrouped = language === "es" && /^[1-9]\d{0,2}(?:\.\d{3})+(?!\d)/.test(number);
    return [
      number.length,
      (isGrouped ? number.replaceAll(".", "") : number).replace(",", "."),
      "number",
    ];
  }
  if (WORD.test(text)) return readWord(text, after, lexicon);
  if (text.startsWith("..")) return [2, "..", "other"];
  const sign = text[0]!;
  if (/\s/.test(sign) || (sign === "(" && after === "chosen")) return [1, sign, after];
  if (sign === ";") return [1, /^;\s/.test(text) ? "," : ", ", "other"];
  return [
    1,
    STORED_SIGNS[sign] ?? sign,
    sign === "." ? "dot" : ")]%".includes(sign) ? "value" : "other",
  ];
}

/** Reads a formula as `printExpression` shows it in words. Identifiers and the stored words are understood too. */
export function fromWords(
  words: string,
  lexicon: Lexicon,
  locals: readonly Field[] = [],
): ReadBack {
  const pieces: Piece[] = [];
  let text = "";
  let after: After = "other";
  for (let from = 0; from < words.length;) {
    const [length, read, next]: Token = readToken(words.slice(from), after, lexicon, locals);
    // First in a subscript, a name such as `m` would be taken for the month.
    const isLetter = ANCHORS.has(read) && /[«‹]/.test(words[from]!) && /(?:\[|\.\.)\s*$/.test(text);
    const stored = isLetter ? `(${read})` : read;
    pieces.push({ from, to: from + length, start: text.length, end: text.length + stored.length });
    text += stored;
    from += length;
    after = next;
  }
  return { text, pieces };
}
