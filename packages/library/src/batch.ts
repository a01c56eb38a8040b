import {
  isFinding,
  toDiagnostic,
  type Diagnostic,
  type Language,
  type Mapping,
  type Problem,
} from "@vigencia/dsl";
import {
  type Assumption,
  assumptionsData,
  caseRowComputer,
  computeTiedRows,
  resultsOf,
  type BoundCase,
  type ComputedRow,
  type Result,
} from "@vigencia/runtime";
import type { Case, RunOptions } from "./case.js";
import { speaking } from "./speaking.js";

/** What one row of a batch lays over the case. */
export type BatchRow = Pick<Case, "on" | "period" | "known" | "options" | "inputs">;

/** What came of one row. It has `results` or `errors`, never both. */
export interface BatchResult<Row = BatchRow> {
  /** The row itself, with any keys of your own. */
  readonly row: Row;
  readonly results?: Readonly<Record<string, Result>>;
  readonly errors?: readonly Diagnostic[];
  readonly findings: readonly Diagnostic[];
  readonly warnings: readonly Diagnostic[];
  /** What the case states, and the row's figures rest on. Absent if there is none. */
  readonly assumptions?: readonly Assumption[];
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

type Rows<Row> = Iterable<Row> | AsyncIterable<Row>;

/** The case that rows are laid over. `read` turns a row into a tree. */
export interface Underlay {
  readonly bound: BoundCase;
  readonly tree: Mapping;
  readonly read: (row: BatchRow) => Mapping;
  readonly options: RunOptions;
  readonly language: Language;
}

export async function* loneResults<Row extends BatchRow>(
  rows: Rows<Row>,
  { bound, tree, read, options, language }: Underlay,
): AsyncGenerator<BatchResult<Row>, void> {
  const resultOf = resultMaker(bound, language);
  const compute = caseRowComputer(bound, tree, options);
  for await (const row of rows)
    yield resultOf(
      row,
      compute(() => read(row)),
    );
}

export async function* tiedResults<Row extends BatchRow>(
  rows: Rows<Row>,
  key: string,
  { bound, read, options, language }: Underlay,
): AsyncGenerator<BatchResult<Row>, void> {
  const resultOf = resultMaker(bound, language);
  const all: Row[] = [];
  for await (const row of rows) all.push(row);
  const tied = all.map((row) => ({ account: accountOf(row, key), read: () => read(row) }));
  const computed = speaking(language, () => computeTiedRows(bound, tied, options));
  for (const [index, found] of computed.entries()) yield resultOf(all[index]!, found);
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
    const assumptions = assumptionsData(found.assumptions ?? [], language);
    return {
      row,
      ...(assumptions && { assumptions }),
      results: resultsOf(bound.questions, found.values),
      findings: diagnostics.filter(isFinding),
      warnings: diagnostics.filter((each) => !isFinding(each)),
    };
  };
}
