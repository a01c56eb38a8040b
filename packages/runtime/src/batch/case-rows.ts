import {
  child,
  entriesOf,
  type Mapping,
  type Problem,
  type Value,
  VigenciaError,
} from "@vigencia/dsl";
import { bindCase, type BoundCase, overlay } from "../1-bind/case.js";
import { runCase, type Settings } from "../4-review/outcome.js";
import { Batch } from "./batch.js";
import { Noticeboard } from "./notices.js";
import { toValue } from "./quick.js";
import type { Column } from "./row.js";

/** A row's values with its findings and warnings, or else no values and its errors. */
export interface ComputedRow {
  readonly values?: readonly Value[];
  readonly problems: readonly Problem[];
}

/** Rows of different keys need an engine each. Past this many, all are dropped. */
const MOST_SHAPES = 16;

/** A row as cells, if each of its parts is one value for a plain name. */
function cellsOf(
  tree: Mapping,
  { facts: { graph } }: BoundCase,
): { columns: Column[]; cells: string[] } | undefined {
  const parts = [
    ...(["on", "known"] as const).flatMap((role) =>
      child(tree, role) ? [{ role, name: role, value: child(tree, role)! }] : [],
    ),
    ...(["option", "input"] as const).flatMap((role) =>
      entriesOf(child(tree, `${role}s`)).map(({ key, value }) => ({ role, name: key.text, value })),
    ),
  ];
  const cells = parts.map(({ value }) => (value.kind === "scalar" ? value.text : ""));
  const named = parts.every(
    ({ role, name }) => role !== "input" || graph.names.get(name)?.params.length === 0,
  );
  const shaped = ["options", "inputs"].every((key) => (child(tree, key)?.kind ?? "map") === "map");
  return named && shaped && !cells.includes("")
    ? { columns: parts.map(({ role, name }) => ({ role, name })), cells }
    : undefined;
}

/**
 * Gives a function that computes one row after another, each a small case laid over `under`.
 * It takes the reading of a row, since a fault in that is the row's own too.
 */
export function caseRowComputer(
  bound: BoundCase,
  under: Mapping,
  settings: Settings,
): (read: () => Mapping) => ComputedRow {
  const [batches, board] = [new Map<string, Batch>(), new Noticeboard()];

  const compute = (tree: Mapping): ComputedRow => {
    const plain = cellsOf(tree, bound);
    if (!plain) {
      const alone = bindCase(bound.facts.graph, overlay(under, tree));
      const { answers, findings, warnings } = runCase(alone, settings)[0]!;
      return { values: answers.map(({ value }) => value), problems: [...findings, ...warnings] };
    }
    const shape = plain.columns.map(({ role, name }) => `${role} ${name}`).join();
    if (!batches.has(shape) && batches.size === MOST_SHAPES) batches.clear();
    const batch =
      batches.get(shape) ??
      batches.set(shape, new Batch(bound, plain.columns, settings, board)).get(shape)!;
    const errors = batch.compute(plain.cells);
    return errors
      ? { problems: errors }
      : { values: batch.values.map(toValue), problems: batch.notices.problems };
  };

  return (read) => {
    try {
      return compute(read());
    } catch (error) {
      if (!(error instanceof VigenciaError)) throw error;
      return { problems: error.problems };
    }
  };
}
