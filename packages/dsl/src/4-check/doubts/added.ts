import type { Problem } from "../../diagnostics/problem.js";
import { doubtsOf, type Graph } from "../../graph/graph.js";

/** A doubt is known by its words, since an edit moves its place and a correction copies it to another file. */
const identityOf = ({ identity, rule, message }: Problem): string =>
  identity ?? `${rule} ${message.en}`;

/** The doubts of a draft's rules that the saved rules lack. A draft with any may not be saved. */
export function addedDoubts(drafted: Graph, saved: Graph): Problem[] {
  const before = new Set(doubtsOf(saved).map(identityOf));
  return doubtsOf(drafted).filter((doubt) => !before.has(identityOf(doubt)));
}
