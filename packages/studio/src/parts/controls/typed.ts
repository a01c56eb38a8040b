import { useState } from "react";

/**
 * A field's own text, for a value that is stored tidied. What was typed stays, with its spaces and
 * commas, for as long as it still means the stored value.
 */
export function useTyped(
  stored: string,
  toStored: (typed: string) => string,
  toTyped = (text: string): string => text,
): [string, (typed: string) => string] {
  const [typed, setTyped] = useState<string>();
  const shown = typed !== undefined && toStored(typed) === stored ? typed : toTyped(stored);
  return [shown, (text) => (setTyped(text), toStored(text))];
}
