import { phrase, problem } from "../diagnostics/messages.js";
import type { Problem } from "../diagnostics/problem.js";
import { suggest } from "../diagnostics/suggest.js";
import type { Document, Mention } from "../graph/graph.js";
import { formatLoop, loopsOf, shortestLoop } from "./components.js";

function loopsAmong(documents: readonly Document[]): Problem[] {
  const lower = new Map(documents.map(({ id, relations }) => [id, [...relations] as Mention[]]));
  for (const { id, yieldsTo } of documents)
    for (const upper of yieldsTo) lower.get(upper.id)?.push({ id, at: upper.at });
  const below = (id: string): string[] => lower.get(id)?.map((each) => each.id) ?? [];
  return [...loopsOf(lower.keys(), below)].map((members) => {
    const loop = shortestLoop(members.sort()[0]!, below);
    const at = lower.get(loop[0]!)!.find(({ id }) => id === (loop[1] ?? loop[0]))?.at;
    return problem("cycle.rank", { loop: formatLoop(loop) }, at);
  });
}

/** Checks that ids and versions are distinct, and that files rank one another without a loop. */
export function checkRelations(
  documents: readonly Document[],
  excused: (id: string) => boolean,
): Problem[] {
  const problems: Problem[] = [];
  const versions = new Map<string, Document[]>();
  for (const document of documents
    .filter(({ base }) => !base)
    .sort((a, b) => a.version - b.version || b.depth - a.depth)) {
    const earlier = versions.get(document.id) ?? [];
    const previous = earlier.at(-1);
    const key =
      previous?.version === document.version
        ? "conflict.version"
        : previous && previous.published > document.published
          ? "conflict.versionOrder"
          : undefined;
    if (key)
      problems.push({
        ...problem(key, { id: document.id, version: document.version }, document.at),
        related: [{ at: previous!.at, label: phrase("otherFile") }],
      });
    versions.set(document.id, [...earlier, document]);
  }
  for (const { id, at } of documents.flatMap(({ relations, yieldsTo }) => [
    ...relations,
    ...yieldsTo,
  ])) {
    if (!versions.has(id) && !excused(id))
      problems.push(
        problem("unknown-name.document", { id, suggestion: suggest(id, versions.keys()) }, at),
      );
  }
  // A correction may turn a rank around, so the law is checked as it stood before each, and as it stands.
  const corrections = [...versions.values()].flatMap((all) => all.slice(1));
  for (const until of new Set([...corrections.map(({ published }) => published), Infinity]))
    for (const loop of loopsAmong(
      [...versions.values()].flatMap(
        (all) => all.findLast(({ published }) => published < until) ?? [],
      ),
    ))
      problems.push(loop);
  return problems;
}
