import {
  CALLED,
  type Code,
  type Diagnostic,
  JOINING,
  type Label,
  type Problem,
} from "@vigencia/dsl";
import type { Voice } from "@vigencia/report";

/** These quote a formula's own words. In any other, `by` or `sum` is a key of a file. */
const OF_FORMULAS: readonly Code[] = ["syntax", "unknown-name", "type-mismatch", "unit-mismatch"];

const WORDS = new Map<string, Label>(Object.entries({ ...CALLED, ...JOINING }));
/** A message from the server gives a label after its identifier, which has become that label. */
const REPEATED = /«([^«»]+)» \(\1\)/g;
/** Alone between backticks, before a bracket, or with a `_`, a word is no part of the sentence. */
const QUOTED = /(?<=`)[a-z_]+(?=`)|\b[a-z_]+(?=\()|\b[a-z]+_[a-z_]+\b/g;

/** Puts a diagnostic's texts in words. The studio has a field for whatever is to be filled in, so a label is enough. */
export function sayerOf(
  { code, rule }: Pick<Diagnostic, "code" | "rule">,
  voice: Voice,
  typed = false,
): (text: Label | string) => string {
  return (text) => {
    const said = voice.say(text, { rule, typed }).replace(REPEATED, "«$1»");
    if (voice.names || typed || !OF_FORMULAS.includes(code)) return said;
    return said.replace(QUOTED, (word) =>
      voice.graph.names.has(word) ? word : (WORDS.get(word)?.[voice.language] ?? word),
    );
  };
}

export const messageOf = (problem: Problem | Diagnostic, voice: Voice): string =>
  sayerOf(problem, voice)(problem.message);
