import {
  addDays,
  child,
  earliest,
  formatDay,
  type Graph,
  itemsOf,
  type Mapping,
  scalar,
  withChild,
} from "@vigencia/dsl";
import { overlay } from "../1-bind/overlay.js";

const EXPECTATIONS = ["expect", "expect_error", "expect_findings", "expect_warnings"];

export function hasExpectations(example: Mapping): boolean {
  return EXPECTATIONS.some((key) => child(example, key));
}

/** A case file is one example. If it has `examples`, each of those is laid over it, with expectations of its own. */
export function examplesOfCase(tree: Mapping): Mapping[] {
  const variants = itemsOf(child(tree, "examples")).filter((example) => example.kind === "map");
  const shared = [...EXPECTATIONS, "get", "examples"].reduce(
    (rest, key) => withChild(rest, key, undefined),
    tree,
  );
  return [
    ...(variants.length === 0 || hasExpectations(tree) ? [tree] : []),
    ...variants.map((variant) => ({ ...overlay(shared, variant), at: variant.at })),
  ];
}

/**
 * The examples in the rule files. Those of a corrected version speak of that version, so they run as
 * known on its last day as the latest. One that was corrected on the day it appeared has no such day.
 * Those of an extended rulebook state its own figures, and are left out unless `withExtended` is set.
 */
export function examplesOfRules({ documents }: Graph, withExtended = false): Mapping[] {
  return documents.flatMap(({ id, version, published, examples, depth }) => {
    if (depth > 0 && !withExtended) return [];
    const later = documents.filter((other) => other.id === id && other.version > version);
    if (later.length === 0) return examples;
    const lastDay = addDays(earliest(...later.map((other) => other.published)), -1);
    if (lastDay < published) return [];
    return examples.map((example) =>
      child(example, "known")
        ? example
        : withChild(example, "known", scalar(formatDay(lastDay), example.at)),
    );
  });
}
