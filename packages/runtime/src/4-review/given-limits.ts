import {
  type Check,
  type Edition,
  type Expression,
  formulaOf,
  type Graph,
  referencesOf,
} from "@vigencia/dsl";

const reaches = new WeakMap<Edition, Map<Check, readonly string[]>>();

function limitedUnder(must: Expression, edition: Edition, { names }: Graph): string[] {
  const reached = new Set<string>();
  const formulas = new Set([must]);
  for (const formula of formulas)
    for (const { node, sameDay } of referencesOf(formula)) {
      if (!sameDay || reached.has(node.name)) continue;
      reached.add(node.name);
      for (const { definition } of edition.candidatesOf(node.name))
        formulas.add(formulaOf(definition) ?? must);
    }
  return [...reached].filter((name) => {
    const found = names.get(name);
    return found?.params.length === 0 && found.definitions.some(({ given }) => given);
  });
}

/**
 * The names with a `given` that the check of another's may read on its own day. If they are given too,
 * no result reads them, and yet they stand in for their formulas in that check.
 */
export function limitedNamesUnder(check: Check, edition: Edition, graph: Graph): readonly string[] {
  const known = reaches.get(edition) ?? reaches.set(edition, new Map()).get(edition)!;
  return known.get(check) ?? known.set(check, limitedUnder(check.must, edition, graph)).get(check)!;
}
