import { type Graph, type Mapping, scalar, withChild } from "@vigencia/dsl";
import { bindCase, type BoundCase } from "../1-bind/case.js";
import { runSingle, type Outcome, type Settings } from "../4-review/outcome.js";
import { compareOutcomes, type Comparison } from "./compare.js";

/** A case, with its files read into it, and the rulebook that it runs under. */
export interface Side {
  readonly graph: Graph;
  readonly tree: Mapping;
}

/** Runs two cases on the first one's questions, and explains their difference. */
export function compareCases(first: Side, second: Side, settings: Settings = {}): Comparison {
  const run = (bound: BoundCase): Outcome => runSingle(bound, settings);
  const before = run(bindCase(first.graph, first.tree));
  const get = {
    kind: "list",
    items: before.answers.map(({ question }) => scalar(question.text)),
  } as const;
  return compareOutcomes(before, run(bindCase(second.graph, withChild(second.tree, "get", get))));
}
