import type { Code } from "./codes.js";
import { composeLabel, type Label, labelOf } from "./language.js";
import type { Place } from "./place.js";
import type { Problem } from "./problem.js";

type Slots<Text> = Text extends `${string}%{${infer Slot}}${infer Rest}`
  ? Slot | Slots<Rest>
  : never;
type Filling<Text> = Readonly<Record<Slots<Text>, Label | string | number>>;

/** Keyed by `code.variant`. Each entry says what happened, and then how to mend it. */
export type Messages = Readonly<
  Record<`${Code}.${string}`, readonly [message: string, help: string]>
>;

/** The shape that a translation must have: a key left out fails the build. */
export type Translation<English> = {
  readonly [Key in keyof English]: English[Key] extends string ? string : readonly [string, string];
};

/** Builds a problem from a catalogue's entry. */
export type ProblemMaker<English extends Messages> = <
  Key extends keyof English & `${Code}.${string}`,
>(
  key: Key,
  filling: Filling<English[Key][number]>,
  at?: Place,
) => Problem;

/** Builds a label from a catalogue's entry. */
export type PhraseMaker<English, Made = Label> = <Key extends keyof English>(
  key: Key,
  ...filling: [Slots<English[Key]>] extends [never] ? [] : [Filling<English[Key]>]
) => Made;

/** A template has ⟪ and ⟫ around what a user wrote. In the plain text they are backticks. */
function fill(
  template: Label,
  filling: Readonly<Record<string, Label | string | number>> = {},
): Label {
  const filled = (text: Label): Label =>
    composeLabel(Object.values(filling), (textOf, language) =>
      text[language]
        .replace(/%\{(\w+)\}/g, (_, slot: string) => textOf(filling[slot] ?? ""))
        .trim(),
    );
  if (!template.en.includes("⟪")) return filled(template);
  const { en, es } = filled(labelOf((language) => template[language].replace(/[⟪⟫]/g, "`")));
  const withMarks = filled(template);
  return { en, es, marked: withMarks.marked ?? withMarks };
}

export function problemCatalogue<const English extends Messages>(
  en: English,
  es: Translation<English>,
): ProblemMaker<English> {
  return (key, filling, at) => {
    const [english, spanish] = [en[key], es[key]] as [Messages["file."], Messages["file."]];
    const { suggestion } = filling as { suggestion?: Label | string };
    return {
      ...(typeof suggestion === "object" && suggestion.mend && { mend: suggestion.mend }),
      code: key.slice(0, key.indexOf(".")) as Code,
      message: fill({ en: english[0], es: spanish[0] }, filling),
      help: fill({ en: english[1], es: spanish[1] }, filling),
      at,
    };
  };
}

export function phraseCatalogue<const English extends Readonly<Record<string, string>>>(
  en: English,
  es: Translation<English>,
): PhraseMaker<English> {
  return (key, ...[filling]) => fill({ en: en[key]!, es: es[key] as string }, filling);
}
