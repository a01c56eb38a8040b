import type { Label } from "@vigencia/dsl";

/** Text without its case, accents, spaces and joining marks. */
export function fold(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]|[\s_.\u00ad\u200b-]/g, "")
    .toLowerCase();
}

/** Parts `Consumo (m3)`, `Consumo [m3]` or `Tasa %` into what is measured and its unit. */
export function splitHeading(heading: string): { title: string; unit?: string } {
  const text = heading.normalize("NFC").trim();
  const match = /\(([^()]*)\)$|\[([^[\]]*)\]$|(%)$/.exec(text);
  if (!match) return { title: text };
  const unit = (match[1] ?? match[2] ?? match[3]!).trim();
  return { title: text.slice(0, match.index).trim(), unit };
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
  return (heading) => [
    ...(named(heading.normalize("NFC").trim()) ?? named(splitHeading(heading).title) ?? []),
  ];
}
