import {
  type Diagnostic,
  type Language,
  type Mapping,
  type Problem,
  toDiagnostic,
} from "@vigencia/dsl";
import { type BoundCase, caseRowComputer, type Result, resultsOf } from "@vigencia/runtime";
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

/** Gives a function that computes one row after another. `read` turns a row into a tree. */
export function rowComputer(
  bound: BoundCase,
  under: Mapping,
  read: (row: BatchRow) => Mapping,
  options: RunOptions,
  language: Language,
): <Row extends BatchRow>(row: Row) => BatchResult<Row> {
  const compute = caseRowComputer(bound, under, options);
  const told = new WeakMap<Problem, Diagnostic>();
  const tell = (problem: Problem): Diagnostic =>
    told.get(problem) ?? told.set(problem, toDiagnostic(problem, language)).get(problem)!;

  return (row) => {
    const found = compute(() => read(row));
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
