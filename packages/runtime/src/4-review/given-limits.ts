import {
  type Check,
  type Edition,
  type Expression,
  formulaOf,
  type Graph,
  referencesOf,
} from "@vigencia/dsl";
import { allReads, type Step, stepsUnder } from "../3-evaluate/step.js";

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

const LACKS: readonly string[] = ["missing-input", "not-in-force"];

/** Whether something failed for want of data, and not by a fault in what the case does give. */
export function lacksData(root: Step): boolean {
  const failed = stepsUnder([root], (step) =>
    allReads(step).filter(({ value }) => value === undefined),
  );
  return failed.some(({ faults = [] }) =>
    faults.some((fault) => fault.kind !== "problem" || LACKS.includes(fault.problem.code)),
  );
}
