import {
  CALLED,
  type Code,
  type Diagnostic,
  GRAINS,
  JOINING,
  type Label,
  LETTERS,
  type Problem,
  SPREADS,
  VALUES,
} from "@vigencia/dsl";
import type { Voice } from "@vigencia/report";
import { fieldFor } from "./messages.js";

type About = Pick<Diagnostic, "code" | "rule" | "file">;

/** In these, `by` or `max` is a formula's own word. In any other it is first a key of a file. */
const OF_FORMULAS: readonly Code[] = ["syntax", "unknown-name", "type-mismatch", "unit-mismatch"];
/** These arise only in the YAML view, where a key is written as it is. */
const OF_YAML: readonly Code[] = ["unknown-key", "duplicate-key"];

const WORDS = new Map<string, Label>(
  Object.entries({ ...CALLED, ...JOINING, ...VALUES, ...GRAINS }),
);

const TABLE_FILE = /\.(?:csv|tsv|txt|xlsx?|ods)$/i;
const SPREAD_WORDS: ReadonlySet<string> = new Set(SPREADS);

/** The letter of a subscript that stands alone, as in `[b-1]`, and its word. */
const LETTER = /(?<=\[|\.\.)[a-z](?=-\d)/g;
const LETTER_WORDS = new Map(
  Object.entries(LETTERS).map(([grain, letter]) => [letter, GRAINS[grain]]),
);

/** Something quoted, or else a word or a file's name, and the bracket that follows it. */
const PIECE = /«[^«»]*»|"[^"]*"|([\p{L}\d_]+(?:[.-][\p{L}\d_]+)*)(\(?)/gu;

/** Puts a diagnostic's texts in words. The studio has a field for whatever is to be filled in, so a label is enough. */
export function sayerOf(
  { code, rule, file = "" }: About,
  voice: Voice,
  typed = false,
): (text: Label | string) => string {
  const { graph, language } = voice;
  const sayQuoted = (whole: string, word: string): string => {
    // A table's heading may be any plain word, and stays as it was written.
    const mayBeHeading = TABLE_FILE.test(file) && !word.includes("_") && !SPREAD_WORDS.has(word);
    if (graph.names.has(word) || mayBeHeading) return whole;
    const keyword = WORDS.get(word);
    const field = fieldFor(word);
    const label = OF_FORMULAS.includes(code) ? (keyword ?? field) : (field ?? keyword);
    return label ? `«${label[language]}»` : whole;
  };
  // Before a bracket, or with a `_`, a word is no part of the sentence.
  const sayBare = (piece: string, word = "", bracket = ""): string => {
    if (!bracket && !word.includes("_")) return piece;
    const isName = graph.names.has(word) || graph.options.has(word);
    return (isName ? voice.say(`\`${word}\``) : (WORDS.get(word)?.[language] ?? word)) + bracket;
  };
  return (text) => {
    if (voice.names || typed || OF_YAML.includes(code)) return voice.say(text, { rule, typed });
    const written = typeof text === "string" ? text : (text.marked ?? text)[language];
    const said = voice.say(written.replace(/`([a-z_]+)`/g, sayQuoted), { rule });
    return said
      .replace(PIECE, sayBare)
      .replace(LETTER, (letter) => LETTER_WORDS.get(letter)?.[language] ?? letter);
  };
}

export const messageOf = (problem: Problem | Diagnostic, voice: Voice): string =>
  sayerOf(problem, voice)(problem.message);
