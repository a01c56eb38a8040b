import {
  child,
  type Diagnostic,
  entriesOf,
  type Language,
  type Mapping,
  type Problem,
  toDiagnostic,
  type Value,
  VigenciaError,
} from "@vigencia/dsl";
import {
  Batch,
  bindCase,
  type BoundCase,
  type Column,
  Noticeboard,
  overlay,
  type Result,
  resultsOf,
  runCase,
  toValue,
} from "@vigencia/runtime";
import type { Case, RunOptions } from "./case.js";

/** What one row of a batch lays over the case. */
export type BatchRow = Pick<Case, "on" | "known" | "options" | "inputs">;

/** What came of one row. It has `results` or `errors`, never both. */
export interface BatchResult<Row = BatchRow> {
  /** The row itself, with any keys of your own. */
  readonly row: Row;
  readonly results?: Readonly<Record<string, Result>>;
  readonly errors?: readonly Diagnostic[];
  readonly findings: readonly Diagnostic[];
  readonly warnings: readonly Diagnostic[];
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

/** Gives a function that computes one row after another. `read` turns a row into a tree. */
export function rowComputer(
  bound: BoundCase,
  under: Mapping,
  read: (row: BatchRow) => Mapping,
  options: RunOptions,
  language: Language,
): <Row extends BatchRow>(row: Row) => BatchResult<Row> {
  const [batches, board] = [new Map<string, Batch>(), new Noticeboard()];
  const told = new WeakMap<Problem, Diagnostic>();
  const tell = (problem: Problem): Diagnostic =>
    told.get(problem) ?? told.set(problem, toDiagnostic(problem, language)).get(problem)!;

  const compute = (tree: Mapping): { values?: readonly Value[]; problems: readonly Problem[] } => {
    const plain = cellsOf(tree, bound);
    if (!plain) {
      const [{ answers, findings, warnings }] = runCase(
        bindCase(bound.facts.graph, overlay(under, tree)),
        options,
      ) as [ReturnType<typeof runCase>[0]];
      return { values: answers.map(({ value }) => value), problems: [...findings, ...warnings] };
    }
    const shape = plain.columns.map(({ role, name }) => `${role} ${name}`).join();
    if (!batches.has(shape) && batches.size === MOST_SHAPES) batches.clear();
    const batch =
      batches.get(shape) ??
      batches.set(shape, new Batch(bound, plain.columns, options, board)).get(shape)!;
    const errors = batch.compute(plain.cells);
    return errors
      ? { problems: errors }
      : { values: batch.values.map(toValue), problems: batch.notices.problems };
  };

  return (row) => {
    let found: ReturnType<typeof compute>;
    try {
      found = compute(read(row));
    } catch (error) {
      if (!(error instanceof VigenciaError)) throw error;
      found = { problems: error.problems };
    }
    const diagnostics = found.problems.map(tell);
    if (!found.values) return { row, errors: diagnostics, findings: [], warnings: [] };
    return {
      row,
      results: resultsOf(bound.questions, found.values),
      findings: diagnostics.filter(({ code }) => code === "check-failed"),
      warnings: diagnostics.filter(({ code }) => code !== "check-failed"),
    };
  };
}
