import { type Graph, type Mapping, toTree, withChild } from "@vigencia/dsl";
import type { Attempt, Outcome } from "@vigencia/runtime";
import { attempt } from "./cases.js";
import { wantedBy } from "./wanted.js";

/** What the form computes. */
export interface Run {
  /** Of all the results that are wanted. */
  readonly attempt: Attempt;
  /** The case with only the results that can be had, and their figures. */
  readonly shown?: { readonly tree: Mapping; readonly outcomes: readonly Outcome[] };
  /** The results that were left out of it. */
  readonly leftOut: readonly string[];
}

/**
 * A sample often asks for the figures behind its total too. A bill's own prices cannot give those,
 * and they must not keep the total from being shown.
 */
export function runOf(graph: Graph, tree: Mapping): Run {
  const whole = attempt(graph, tree);
  if (whole.outcomes)
    return { attempt: whole, shown: { tree, outcomes: whole.outcomes }, leftOut: [] };
  const wanted = wantedBy(tree, graph);
  const asking = (names: readonly string[]): Mapping =>
    withChild(tree, "get", toTree(names, "case.get"));
  const canBeHad = (names: readonly string[]): boolean => !!attempt(graph, asking(names)).outcomes;
  const own = wanted.filter((name) => graph.get.includes(name));
  if (own.length === 0 || own.length === wanted.length || !canBeHad(own))
    return { attempt: whole, leftOut: [] };
  const kept = wanted.filter((name) => own.includes(name) || canBeHad([name]));
  const narrowed = asking(kept);
  const { outcomes } = attempt(graph, narrowed);
  return {
    attempt: whole,
    shown: outcomes && { tree: narrowed, outcomes },
    leftOut: wanted.filter((name) => !kept.includes(name)),
  };
}
