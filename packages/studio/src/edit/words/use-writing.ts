import type { Field } from "@vigencia/dsl";
import type { Voice } from "@vigencia/report";
import { useState } from "react";
import { oneLine, readWriting, showWriting, type Writing } from "./writing.js";

/**
 * A formula field's text, and what to store for a new one. What was typed stays for as long as it
 * still means the stored formula to the same reader. Once a label in it is renamed, it does not.
 */
export function useWriting(
  stored: string,
  voice: Voice,
  locals: readonly Field[],
): [Writing, (text: string) => string] {
  const [typed, setTyped] = useState<{ text: string; inWords: boolean; reader: string }>();
  const reader = `${voice.language} ${voice.names}`;
  const kept = typed?.reader === reader && readWriting(typed.text, typed.inWords, voice, locals);
  const writing =
    kept && kept.stored === oneLine(stored) ? kept : showWriting(stored, voice, locals);
  const { inWords } = writing;
  const read = (text: string): string => {
    // An emptied field goes back to words.
    setTyped({ text, inWords: inWords || (text === "" && !voice.names), reader });
    return readWriting(text, inWords, voice, locals).stored;
  };
  return [writing, read];
}
