// All that a formula can name, each as a field shows it.
import {
  CALLED,
  type Field,
  fieldsOf,
  GRAINS,
  itemOf,
  JOINING,
  printValue,
  UNKNOWN,
  VALUES,
} from "@vigencia/dsl";
import type { Voice } from "@vigencia/report";

export interface Offer {
  /** What the list shows. */
  readonly label: string;
  /** What goes in the field. */
  readonly apply: string;
  readonly detail?: string;
  /** What else finds it. */
  readonly aliases?: readonly string[];
}

const wordOf = (stored: string, voice: Voice): string => voice.notation.word?.(stored) ?? stored;
const detailOf = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join(" · ");

export function namesOffered(voice: Voice, locals: readonly Field[]): Offer[] {
  const { graph, lexicon, names } = voice;
  const shown = (name: string): string => (names ? name : lexicon.shown(name));
  return [
    ...locals.map((field) => {
      const apply = names ? field.name : lexicon.local(field, locals);
      return { label: apply.replace(/[«»]/g, ""), apply, aliases: [field.name] };
    }),
    ...[...graph.names.values()].map(({ name, type, params }) => ({
      label: voice.title(name),
      apply: shown(name) + (params.length > 0 ? "(" : ""),
      detail: detailOf(
        names ? graph.names.get(name)!.label?.[voice.language] : voice.symbol(name),
        voice.unit(type),
      ),
      aliases: [lexicon.symbol(name) ?? name, name, lexicon.title(name)],
    })),
    ...[...graph.calendars.keys()].map((name) => ({
      label: voice.title(name),
      apply: shown(name),
    })),
  ];
}

/** With `called`, each is the whole call that asks for the day on which it was chosen. */
export function optionsOffered(voice: Voice, called: boolean): Offer[] {
  const chosen = wordOf("chosen", voice);
  return [...voice.graph.options.keys()].map((name) => {
    const shown = voice.names ? name : `«${voice.option(name)}»`;
    return {
      label: voice.option(name),
      apply: called ? `${chosen}(${shown})` : shown,
      detail: called ? chosen : undefined,
      aliases: [name, voice.lexicon.option(name)],
    };
  });
}

/** The columns of the tables that a formula names, or of all if it names none yet. */
export function columnsOffered(voice: Voice, isNamed: (name: string) => boolean): Offer[] {
  const tables = [...voice.graph.names.values()].filter(({ type }) => itemOf(type).kind === "row");
  const named = tables.filter(({ name }) => isNamed(name));
  return (named.length > 0 ? named : tables).flatMap(({ name: table, type }) => {
    const row = itemOf(type);
    return [...(row.kind === "row" ? row.columns.keys() : [])].map((name) => {
      const label = voice.column(name, row);
      const apply = label === name ? name : `«${label}»`;
      return { label, apply, detail: voice.title(table), aliases: [name] };
    });
  });
}

/** The texts of each `one_of`. Those of the names in the formula come first. */
export function valuesOffered(
  voice: Voice,
  locals: readonly Field[],
  isNamed: (name: string) => boolean,
): Offer[] {
  const fields = [...voice.graph.names.values()]
    .flatMap((name) => [...fieldsOf(name), ...name.params])
    .flatMap((field) => [field, ...(field.columns ?? [])]);
  return [...locals, ...fields]
    .sort((a, b) => Number(isNamed(b.name)) - Number(isNamed(a.name)))
    .flatMap(({ name, label: owner, type, choices = [] }) =>
      (type.kind === "text" ? choices : []).map(({ text }) => {
        const label = voice.names ? text : voice.value(text, type);
        const detail = voice.names ? name : (owner?.[voice.language] ?? name);
        return { label, apply: printValue(label, UNKNOWN), detail, aliases: [text] };
      }),
    );
}

export function joiningOffered(voice: Voice): Offer[] {
  return Object.keys(JOINING).map((word) => ({
    label: wordOf(word, voice),
    apply: `${wordOf(word, voice)} `,
  }));
}

/** The language's functions, values and periods. */
export function wordsOffered(voice: Voice): Offer[] {
  const offer = (word: string, tail = ""): Offer => ({
    label: wordOf(word, voice) + (tail && "(…)"),
    apply: wordOf(word, voice) + tail,
    aliases: [word],
  });
  return [
    ...Object.keys(CALLED).map((word) => offer(word, "(")),
    ...Object.keys(voice.names ? VALUES : { ...VALUES, ...GRAINS }).map((word) => offer(word)),
  ];
}
