import { type Document, fail, formatDay, type Graph, suggest, type Tree } from "@vigencia/dsl";
import { bindCase, type Facts } from "../1-bind/case.js";
import type { LawView } from "./diff.js";
import { problem } from "./messages.js";

/** The law that a case's `on`, `known` and `options` name. No day is assumed. */
export function lawViewOf(graph: Graph, tree: Tree): LawView {
  const { facts, periods } = bindCase(graph, tree);
  return { facts, day: periods.at(-1)?.to ?? fail(problem("usage.day", {})) };
}

/** A resolution by its id, in the latest version that is known. */
export function resolutionOf(id: string, { graph, edition, known }: Facts): Document {
  const all = graph.documents.filter(({ base }) => !base);
  const ids = [...new Set(all.map((each) => each.id))];
  const found = edition.documents.find((each) => !each.base && each.id === id);
  if (found) return found;
  const first = all.find((each) => each.id === id);
  return fail(
    first
      ? problem("not-in-force.unpublished", {
          id,
          known: formatDay(known!),
          published: formatDay(first.published),
        })
      : problem("unknown-name.resolution", {
          id,
          suggestion: suggest(id, ids),
          ids: ids.join(", ") || "—",
        }),
  );
}
