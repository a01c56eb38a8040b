import { phrase, problem } from "../diagnostics/messages.js";
import type { Problem } from "../diagnostics/problem.js";
import { suggest } from "../diagnostics/suggest.js";
import type { Document } from "../graph/graph.js";
import { formatLoop, loopsOf, shortestLoop } from "./components.js";

/** Checks that ids and versions are distinct, and that files rank one another without a loop. */
export function checkRelations(
  documents: readonly Document[],
  excused: (id: string) => boolean,
): Problem[] {
  const problems: Problem[] = [];
  const versions = new Map<string, Document[]>();
  for (const document of documents
    .filter(({ base }) => !base)
    .sort((a, b) => a.version - b.version)) {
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
  for (const { id, at } of documents.flatMap((document) => document.relations)) {
    if (!versions.has(id) && !excused(id))
      problems.push(
        problem("unknown-name.document", { id, suggestion: suggest(id, versions.keys()) }, at),
      );
  }
  const relationsOf = (id: string): Document["relations"] =>
    versions.get(id)?.flatMap((document) => document.relations) ?? [];
  const below = (id: string): string[] => relationsOf(id).map((relation) => relation.id);
  for (const members of loopsOf(versions.keys(), below)) {
    const loop = shortestLoop(members.sort()[0]!, below);
    problems.push(
      problem(
        "cycle.rank",
        { loop: formatLoop(loop) },
        relationsOf(loop[0]!).find(({ id }) => id === (loop[1] ?? loop[0]))?.at,
      ),
    );
  }
  return problems;
}
