import { type Field, fromWords, unitIn } from "@vigencia/dsl";
import type { Voice } from "@vigencia/report";
import {
  columnsOffered,
  joiningOffered,
  namesOffered,
  type Offer,
  optionsOffered,
  valuesOffered,
  wordsOffered,
} from "./offers.js";
import { search } from "./search.js";
import { wordsIn } from "./words-in.js";

/** A formula as it is being typed. `explicit` is set if the list was asked for. */
export interface Typing {
  readonly text: string;
  readonly pos: number;
  readonly explicit: boolean;
}

/** What may take the place of a stretch of it, the likeliest first. */
export interface Completion {
  readonly from: number;
  readonly to: number;
  readonly options: readonly Offer[];
}

const AFTER_NUMBER = /(?:^|[^\p{L}\p{N}_])\d[\d.,]{0,60} ?(?:\p{L}[\p{L}\d]{0,60}\/)?$/u;
const AFTER_DOT = /[\p{L}_»›)\]]\d{0,9}\.$/u;
/** The words before the cursor, which may all be part of one label. */
const RUN = /(?<![\p{L}\p{N}_])\p{L}[\p{L}\p{N}\p{M}_ ]{0,120}$/u;

/** The offers that have every word typed, each once. One that is just that comes first, and then those that begin with it. */
function matching(offers: readonly Offer[], query: string, joining: readonly string[]): Offer[] {
  const plain = (text: string): string => wordsIn(text).join(" ");
  const rankOf = ({ label, apply }: Offer): number =>
    [
      apply === query || plain(label) === plain(query),
      plain(label).startsWith(plain(query)),
      true,
    ].indexOf(true);
  // A search passes over `y` and `en`, which the offer would then swallow with the words around them.
  const joins = wordsIn(query)
    .slice(0, -1)
    .filter((word) => joining.includes(word));
  return search(offers, query, ({ label, aliases = [] }) => ({ titles: [label, ...aliases] }))
    .flatMap(({ item, missing }) => (missing === 0 ? [item] : []))
    .filter(({ label }) => joins.every((word) => wordsIn(label).includes(word)))
    .sort((a, b) => rankOf(a) - rankOf(b))
    .filter(({ apply }, index, all) => all.findIndex((each) => each.apply === apply) === index);
}

/** Completes from any part of a label, with or without its « or quote, its accents, capitals or plurals. */
export function complete(
  { text, pos, explicit }: Typing,
  voice: Voice,
  locals: readonly Field[],
): Completion | null {
  const storedOf = (part: string): string =>
    voice.names ? part : fromWords(part, voice.lexicon, locals).text;
  const named = new Set(storedOf(text).split(/[^\p{L}\p{N}_]+/u));
  const isNamed = (name: string): boolean => named.has(name);
  const joining = joiningOffered(voice);
  const offersAt = (from: number): Offer[] => {
    const before = text.slice(0, from);
    if (text[from] === '"') return valuesOffered(voice, locals, isNamed);
    if (AFTER_DOT.test(before)) return columnsOffered(voice, isNamed);
    if (/\bchosen ?\( ?$/.test(storedOf(before))) return optionsOffered(voice, false);
    if (text[from] === "«") return [...namesOffered(voice, locals), ...optionsOffered(voice, true)];
    const units = voice.graph.units.map((unit) => (voice.names ? unit : unitIn(unit, voice)));
    // A word straight after a number can only be its unit, or join it to what follows.
    if (AFTER_NUMBER.test(before))
      return [...units.map((label) => ({ label, apply: label })), ...joining];
    return [
      ...namesOffered(voice, locals),
      ...wordsOffered(voice),
      ...joining,
      ...valuesOffered(voice, locals, isNamed),
      ...optionsOffered(voice, true),
    ];
  };
  const resultAt = (from: number, to = pos): Completion | null => {
    const query = text.slice(from, pos);
    const options = matching(
      offersAt(from),
      query,
      joining.flatMap(({ label }) => wordsIn(label)),
    );
    // A word that is already whole needs no list, which would only hide what is said under the field.
    const isWhole = !explicit && options.some(({ apply }) => apply === query);
    return isWhole || options.length === 0 ? null : { from, to, options };
  };

  const closed = text
    .slice(0, pos)
    .replace(/«[^«»]*»|"[^"]*"/g, (whole) => "#".repeat(whole.length));
  const opening = Math.max(closed.lastIndexOf("«"), closed.lastIndexOf('"'));
  if (opening >= 0) {
    const isOpenText = text[opening] === '"' && text.split('"').length % 2 === 0;
    const rest = (text[opening] === "«" ? /^[^«»]*»/ : /^[^"]*"/).exec(text.slice(pos));
    return resultAt(opening, pos + (isOpenText ? 0 : (rest?.[0].length ?? 0)));
  }
  const run = RUN.exec(closed);
  const words = [...(run?.[0].matchAll(/\S+/g) ?? [])];
  const joins = (word: string): boolean =>
    joining.some(({ label }) => label.split(" ")[0] === word);
  const last = words.at(-1)?.[0];
  if (last && joins(last) && !explicit) return null;
  // The longest run that is part of a label. It does not begin with a word that joins, which would be lost.
  for (const { 0: word, index } of words) {
    const result =
      !joins(word) && (explicit || !closed.endsWith(" ")) && resultAt(run!.index + index);
    if (result) return result;
  }
  return explicit || AFTER_DOT.test(closed) ? resultAt(pos) : null;
}
