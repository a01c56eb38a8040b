import {
  isFinding,
  toDiagnostic,
  type Diagnostic,
  type Language,
  type Mapping,
  type Problem,
} from "@vigencia/dsl";
import {
  caseRowComputer,
  computeTiedRows,
  resultsOf,
  type BoundCase,
  type ComputedRow,
  type Result,
} from "@vigencia/runtime";
import type { Case, RunOptions } from "./case.js";

/** What one row of a batch lays over the case. */
export type BatchRow = Pick<Case, "on" | "period" | "known" | "options" | "inputs">;

/** How rows are computed. */
export interface BatchOptions extends RunOptions {
  /** The key of each row, or of its `inputs`, that ties rows into accounts. All rows are then read before any is computed. */
  readonly account?: string;
}

/** What came of one row. It has `results` or `errors`, never both. */
export interface BatchResult<Row = BatchRow> {
  /** The row itself, with any keys of your own. */
  readonly row: Row;
  readonly results?: Readonly<Record<string, Result>>;
  readonly errors?: readonly Diagnostic[];
  readonly findings: readonly Diagnostic[];
  readonly warnings: readonly Diagnostic[];
}

/** A row's own keys are its caller's, and `period` is taken for ours only where it is a range. */
export function caseOf(row: BatchRow): BatchRow {
  if (typeof row !== "object" || !row) return row;
  const { on, known, options, inputs } = row;
  const period =
    typeof row.period === "string" && row.period.includes("..") ? row.period : undefined;
  return { on, period, known, options, inputs };
}

function accountOf(row: BatchRow, key: string): string {
  const account = (row as Record<string, unknown> | undefined)?.[key] ?? row?.inputs?.[key] ?? "";
  return String(account).trim();
}

/** Yields what comes of each row, in order. `read` turns a row into a tree. */
export async function* computeRows<Row extends BatchRow>(
  rows: Iterable<Row> | AsyncIterable<Row>,
  bound: BoundCase,
  under: Mapping,
  read: (row: BatchRow) => Mapping,
  options: BatchOptions,
  language: Language,
): AsyncGenerator<BatchResult<Row>, void> {
  const resultOf = resultMaker(bound, language);
  const { account: key } = options;
  if (key === undefined) {
    const compute = caseRowComputer(bound, under, options);
    for await (const row of rows)
      yield resultOf(
        row,
        compute(() => read(row)),
      );
    return;
  }
  const all: Row[] = [];
  for await (const row of rows) all.push(row);
  const tied = all.map((row) => ({ account: accountOf(row, key), read: () => read(row) }));
  for (const [index, found] of computeTiedRows(bound, tied, options).entries())
    yield resultOf(all[index]!, found);
}

function resultMaker(
  bound: BoundCase,
  language: Language,
): <Row>(row: Row, found: ComputedRow) => BatchResult<Row> {
  const told = new WeakMap<Problem, Diagnostic>();
  const tell = (problem: Problem): Diagnostic =>
    told.get(problem) ?? told.set(problem, toDiagnostic(problem, language)).get(problem)!;

  return (row, found) => {
    const diagnostics = found.problems.map(tell);
    if (!found.values) return { row, errors: diagnostics, findings: [], warnings: [] };
    return {
      row,
      results: resultsOf(bound.questions, found.values),
      findings: diagnostics.filter(isFinding),
      warnings: diagnostics.filter((each) => !isFinding(each)),
    };
  };
}
