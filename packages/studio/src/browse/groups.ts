import type { Definition, Document, Graph, Name } from "@vigencia/dsl";
import { isCorrected } from "../parts/law/known.js";

/** Names under the resolution that defines them, with what it says of each. */
export interface Group {
  readonly document: Document;
  readonly definitions: readonly Definition[];
}

const standingOf = ({ base, proposal, option }: Document): number =>
  base ? 0 : proposal ? 3 : option ? 2 : 1;

/** The latest version of each file that defines something: the rulebook's own, the general law, options and proposals, each from the newest. */
export function sourcesOf(graph: Graph): Document[] {
  return graph.documents
    .filter((each) => !isCorrected(each, graph))
    .filter(({ definitions }) => definitions.length > 0)
    .sort((a, b) => standingOf(a) - standingOf(b) || (a.base ? 0 : b.published - a.published));
}

/** Each of `names` once, under the first of `sources` that defines it. */
export function groupsOf(names: readonly Name[], sources: readonly Document[]): Group[] {
  const unplaced = new Set(names.map(({ name }) => name));
  return sources
    .map((document) => ({
      document,
      definitions: document.definitions.filter(({ name }) => unplaced.delete(name)),
    }))
    .filter(({ definitions }) => definitions.length > 0);
}
