import { wordsIn } from "@vigencia/analysis";
import type { Graph, Label, Name } from "@vigencia/dsl";

const both = (label: Label | undefined): string => (label ? `${label.en} ${label.es}` : "");

/** A number must match whole, so that article 1 is not article 12. Its leading zeros do not count. */
function begins(word: string, typed: string): boolean {
  return /^\d+$/.test(typed) ? Number(word) === Number(typed) : word.startsWith(typed);
}

/** The names with a definition that has every word typed in its name, symbol, label, article or resolution. The closest come first. */
export function search(graph: Graph, query: string): Name[] {
  const typed = wordsIn(query).map((word) => (/^arti(cle|culo)$/.test(word) ? "art" : word));
  const matches = (text: string): boolean => {
    const words = wordsIn(text);
    return typed.every((each) => words.some((word) => begins(word, each)));
  };
  const ids = new Map(graph.documents.map(({ at, id }) => [at.source, id]));
  const rankOf = ({ name, label, symbol, definitions }: Name): number =>
    [
      [name, symbol].includes(query.trim()),
      matches(`${name} ${symbol ?? ""} ${both(label)}`),
      definitions.some((each) =>
        matches(`${name} ${both(each.label)} ${both(each.cite)} ${ids.get(each.at.source)}`),
      ),
    ].indexOf(true);
  const ranked = [...graph.names.values()].map((name) => ({ name, rank: rankOf(name) }));
  return ranked
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank)
    .map(({ name }) => name);
}
