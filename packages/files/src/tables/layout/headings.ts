import { type Label, looseText } from "@vigencia/dsl";
import { isUnitOrFormat } from "../cells/unit-words.js";

/** Text without its case, accents, spaces and joining marks. */
export function fold(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]|[\s_.\u00ad\u200b-]/g, "")
    .toLowerCase();
}

/** Parts a heading from the bracket or the `%` that ends it, whatever the bracket holds. */
export function splitBracket(heading: string): { title: string; bracket?: string } {
  const text = heading.normalize("NFC").trim();
  const match = /\(([^()]*)\)$|\[([^[\]]*)\]$|(%)$/.exec(text);
  if (!match) return { title: text };
  const bracket = (match[1] ?? match[2] ?? "%").trim();
  return { title: text.slice(0, match.index).trim(), bracket };
}

/**
 * Parts `Consumo (m3)`, `Consumo [m3]` or `Tasa %` into what is measured and its unit. Any other
 * bracket, as in `Consumo (promedio)`, is part of the title. `units` are the rulebook's.
 */
export function splitHeading(
  heading: string,
  units: readonly string[] = [],
): { title: string; unit?: string } {
  const { title, bracket } = splitBracket(heading);
  return bracket !== undefined && isUnitOrFormat(bracket, units)
    ? { title, unit: bracket }
    : { title: heading.normalize("NFC").trim() };
}

/** A heading's words, without their case and accents. `FechaFin` has two. */
export function wordsIn(heading: string): string[] {
  return looseText(heading.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")).match(/\p{L}+/gu) ?? [];
}

/** A name's labels, in every language. */
export function labelsOf(labelled: readonly { label?: Label }[]): string[] {
  return labelled.flatMap(({ label }) => Object.values(label ?? {}));
}

/**
 * Gives the names that a heading may stand for. A name as it is written comes first, since `G` and
 * `g` may both exist; then any name or alias, whatever its case, accents, spaces and unit.
 */
export function headingMatcher(
  names: Iterable<{ name: string; aliases: readonly string[] }>,
  units: readonly string[] = [],
): (heading: string) => string[] {
  const all = [...names];
  const exact = new Set(all.map(({ name }) => name));
  let folded: Map<string, string[]> | undefined;
  const loosely = (text: string): string[] | undefined => {
    if (!folded) {
      folded = new Map();
      for (const { name, aliases } of all)
        for (const key of new Set([name, ...aliases].map(fold)))
          if (key !== "") folded.set(key, [...(folded.get(key) ?? []), name]);
    }
    return folded.get(fold(text));
  };
  const named = (text: string): string[] | undefined => (exact.has(text) ? [text] : loosely(text));
  /** In `Cargo fijo (Cf)`, the bracket may name the same thing again. */
  const namedTwice = (heading: string): string[] => {
    const { title, bracket = "" } = splitBracket(heading);
    return named(title)?.filter((name) => named(bracket)?.includes(name)) ?? [];
  };
  return (heading) => [
    ...(named(heading.normalize("NFC").trim()) ??
      named(splitHeading(heading, units).title) ??
      namedTwice(heading)),
  ];
}

/** Whether one of a heading's words matches. */
export const says = (heading: string | undefined, pattern: RegExp): boolean =>
  wordsIn(heading ?? "").some((word) => pattern.test(word));
