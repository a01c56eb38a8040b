import { type Field, fromWords, type Piece, STORED_SIGNS } from "@vigencia/dsl";
import type { Voice } from "@vigencia/report";
import { toWords } from "./to-words.js";

/** A formula as its field holds it, and as its file does. */
export interface Writing {
  readonly shown: string;
  readonly stored: string;
  /** False if the field holds the stored form. */
  readonly inWords: boolean;
  readonly pieces: readonly Piece[];
}

export const oneLine = (text: string): string => text.normalize("NFC").trim().replaceAll("\n", " ");

/** What is typed in a field, and the formula that it means. */
export function readWriting(
  shown: string,
  inWords: boolean,
  voice: Voice,
  locals: readonly Field[],
): Writing {
  const typed = oneLine(shown);
  const margin = shown.length - shown.trimStart().length;
  const { text, pieces } = inWords
    ? fromWords(typed, voice.lexicon, locals)
    : {
        text: typed,
        pieces: typed.split("").map((_, at) => ({ from: at, to: at + 1, start: at, end: at + 1 })),
      };
  return {
    shown,
    stored: text.trimEnd(),
    inWords,
    pieces: pieces.map((piece) => ({ ...piece, from: piece.from + margin, to: piece.to + margin })),
  };
}

/** A token, less the spellings that mean nothing: its outer spaces, and the shape of a sign or of quotes. */
const gistOf = (token: string): string =>
  STORED_SIGNS[token] ?? token.trim().replace(/^["“”'‘’]|["“”'‘’]$/g, '"');

/**
 * A stored formula, for a field. Words that would be read back as anything else are never shown,
 * since the next keystroke would store that: the field then holds the stored form.
 */
export function showWriting(written: string, voice: Voice, locals: readonly Field[]): Writing {
  const stored = oneLine(written);
  if (voice.names) return readWriting(stored, false, voice, locals);
  const { words, pieces } = toWords(stored, voice, locals);
  const back = fromWords(words, voice.lexicon, locals);
  const gistIn = (text: string, all: readonly Piece[], skipped: readonly Piece[]): string =>
    all
      .filter(({ from }) => !skipped.some((label) => label.from <= from && from < label.to))
      .map(({ start, end }) => gistOf(text.slice(start, end)))
      .join("");
  // A label that named nothing when it was typed may name something by now.
  const labels = pieces.filter(({ start }) => stored[start] === "«");
  return gistIn(stored, pieces, labels) === gistIn(back.text, back.pieces, labels)
    ? { shown: words, stored, inWords: true, pieces }
    : readWriting(stored, false, voice, locals);
}

/** Where a stretch of the stored formula is in the field. */
export function placeIn(
  { pieces, shown }: Writing,
  { from, to }: { from: number; to: number },
): { from: number; to: number } {
  const touched = pieces.filter(({ start, end }) => start < to && from < end);
  return {
    from: touched[0]?.from ?? Math.max(0, shown.length - 1),
    to: touched.at(-1)?.to ?? shown.length,
  };
}
