import { looseText } from "../values/loose-text.js";
import type { Field } from "./graph.js";

/** Gives the allowed value that a text stands for, as the rulebook writes it. */
export type ChoiceFinder = (text: string) => string | undefined;

/**
 * A text stands for the value that it spells, or else for the only one that has it as its name or
 * its label, in any language, whatever the case, accents and outer spaces.
 */
export function choiceFinder(fields: readonly Field[]): ChoiceFinder {
  const choices = fields.flatMap((field) => field.choices ?? []);
  const exact = new Set(choices.map(({ text }) => text));
  const byName = new Map<string, Set<string>>();
  const byLabel = new Map<string, Set<string>>();
  const enter = (index: typeof byName, spelling: string, text: string): void => {
    const key = looseText(spelling);
    index.set(key, (index.get(key) ?? new Set<string>()).add(text));
  };
  for (const { text, label } of choices) {
    enter(byName, text, text);
    for (const spelling of Object.values(label ?? {})) enter(byLabel, spelling, text);
  }
  return (text) => {
    if (exact.size === 0) return undefined;
    if (exact.has(text)) return text;
    const key = looseText(text);
    const [only, other] = byName.get(key) ?? byLabel.get(key) ?? [];
    return other === undefined ? only : undefined;
  };
}
