import {
  compact,
  compareNumbers,
  type Decimal,
  type Diagnostic,
  formatDay,
  formatNumber,
  type Graph,
  type Language,
  type Mapping,
  shownUnit,
  toDiagnostic,
  VigenciaError,
} from "@vigencia/dsl";
import { stepsUnder } from "../3-evaluate/step.js";
import { type Outcome, runCase, type Settings } from "../4-review/outcome.js";
import { type RunData, runData } from "../5-trace/run.js";
import { bindGoal, type BoundGoal, type Goal } from "./goal.js";
import { findRoots, type Found, type Point } from "./search.js";

export type { Goal } from "./goal.js";

/** A finished search, in no language yet. */
export interface Solution extends Found {
  readonly goal: BoundGoal;
  /** The run at the first root, or else at the sample nearest to the target. */
  readonly outcome: Outcome;
  readonly nearest: Point;
  /** Whether the result ever read the input. */
  readonly depends: boolean;
  /** Why the first point that was skipped could not be computed. */
  readonly failure?: VigenciaError;
}

/** An input that was tried, and the result that it gave. */
export interface SolutionPoint {
  readonly input: string;
  readonly result: string;
}

/** What `solve --json` prints. Numbers are plain decimal text, and a percentage is its plain number. */
export interface SolutionData extends Partial<Pick<RunData, "results" | "documents">> {
  readonly solved: boolean;
  readonly on: string;
  /** The input that was varied, and its unit. */
  readonly for: string;
  readonly unit?: string;
  readonly between: { readonly from: string; readonly to: string };
  readonly target: { readonly name: string; readonly value: string; readonly unit?: string };
  /** The lowest solution. */
  readonly value?: string;
  /** False if the target lies between two inputs of 14 digits, of which `value` is the nearer. */
  readonly exact?: boolean;
  /** The stretch of inputs around `value` that meet the target too. */
  readonly interval?: { readonly from: string; readonly to: string };
  /** The next few solutions in the range. */
  readonly others?: readonly string[];
  /** Why there is none: the result leaps over the target, never reaches it, or does not read the input. */
  readonly reason?: "jump" | "out-of-reach" | "independent";
  /** The two sides of the leap. */
  readonly jump?: readonly SolutionPoint[];
  /** With no solution, the sample that came nearest. */
  readonly nearest?: SolutionPoint;
  /** The samples that could not be computed, and why the first could not. */
  readonly skipped?: { readonly count: number; readonly errors: readonly Diagnostic[] };
  /** Those of the run at the solution. */
  readonly findings: readonly Diagnostic[];
  readonly warnings: readonly Diagnostic[];
  readonly assumptions?: RunData["assumptions"];
}

/**
 * Seeks the value of an input that gives a result, on the case's date `on`.
 * @throws VigenciaError if the goal is faulty, or no point of the range can be computed.
 */
export function solveCase(
  graph: Graph,
  tree: Mapping,
  written: Goal,
  settings: Settings = {},
): Solution {
  const goal = bindGoal(graph, tree, written);
  let depends = false;
  const failures: { refused?: VigenciaError; run?: VigenciaError } = {};
  const compute = (input: Decimal): Decimal | undefined => {
    let stage: keyof typeof failures = "refused";
    try {
      const { bound, given } = goal.caseAt(input);
      stage = "run";
      const { root, value } = runCase(bound, settings)[0]!.answers[0]!;
      depends ||= stepsUnder([root]).some((step) => step.given === given);
      return value as Decimal;
    } catch (error) {
      if (!(error instanceof VigenciaError)) throw error;
      failures[stage] ??= error;
      return undefined;
    }
  };
  const found = findRoots({ ...goal, compute });
  // A fault of the case says more than an end of the range that the input does not allow.
  const failure = failures.run ?? failures.refused;
  const miss = ({ result }: Point): Decimal => result!.minus(goal.target).abs();
  const [nearest] = found.samples
    .filter(({ result }) => result)
    .sort((a, b) => miss(a).comparedTo(miss(b)));
  if (!nearest) throw failure!;
  const [outcome] = runCase(goal.caseAt((found.roots[0] ?? nearest).input).bound, settings);
  return { ...found, goal, outcome: outcome!, nearest, depends, failure };
}

function pointData({ input, result }: Point): SolutionPoint {
  return { input: formatNumber(input), result: formatNumber(result!) };
}

const rangeData = (from: Decimal, to: Decimal): SolutionData["between"] => ({
  from: formatNumber(from),
  to: formatNumber(to),
});

/** A solution as plain data. */
export function solutionData(solution: Solution, language: Language): SolutionData {
  const { goal, outcome, roots, jump, samples, failure } = solution;
  const [root, ...others] = roots;
  const count = samples.filter(({ result }) => !result).length;
  const asked = compact({
    solved: root !== undefined,
    on: formatDay(outcome.on.to),
    for: goal.varied,
    unit: shownUnit(goal.name.type),
    between: rangeData(goal.from, goal.to),
    target: compact({
      name: goal.question.text,
      value: formatNumber(goal.target),
      unit: shownUnit(goal.question.type),
    }),
    skipped:
      count > 0
        ? { count, errors: failure!.problems.map((each) => toDiagnostic(each, language)) }
        : undefined,
  });
  if (!root) {
    return compact<SolutionData>({
      ...asked,
      reason: jump ? "jump" : solution.depends ? "out-of-reach" : "independent",
      jump: jump?.map(pointData),
      nearest: jump ? undefined : pointData(solution.nearest),
      findings: [],
      warnings: [],
    });
  }
  const { results, documents, findings, warnings, assumptions } = runData(outcome, language, false);
  return compact({
    ...asked,
    value: formatNumber(root.input),
    exact: compareNumbers(outcome.answers[0]!.value as Decimal, goal.target) === 0,
    interval: root.interval && rangeData(...root.interval),
    others: others.length > 0 ? others.map(({ input }) => formatNumber(input)) : undefined,
    results,
    documents,
    findings,
    warnings,
    assumptions,
  });
}
