import { compact, type Diagnostic, pick } from "@vigencia/dsl";
import type { RunData } from "../5-trace/run.js";
import { referenceTo, type StepDefinition, type TraceStep } from "../5-trace/trace-data.js";
import { canonicalJson, type RecordedAnswer } from "./format.js";

/** One thing on which a record and a new computation disagree. */
export interface RecordDifference {
  /** The step's place in the recorded trace, if the difference is in a step. */
  readonly step?: number;
  /** The step, with its arguments, or the result. */
  readonly name?: string;
  readonly day?: string;
  /** What differs: `value`, `formula`, `definition`, `findings`, and so on. */
  readonly field: string;
  /** What the record holds. Left out if it holds nothing there. */
  readonly recorded?: unknown;
  /** What was computed. Left out if nothing was. */
  readonly computed?: unknown;
  /** The definition that the computed step came from. */
  readonly definition?: StepDefinition;
}

type Substance = Readonly<Record<string, unknown>>;

// Format 1 compares these fields and no others, so that later versions may reword messages and add fields.
const DEFINITION = [
  "id",
  "version",
  "file",
  "line",
  "cite",
  "basis",
  "note",
  "incorporates",
] as const;
const CHECK = ["must", "values", "row", "outcome", "cite", "uses"] as const;
const STEP = [
  "value",
  "unit",
  "kind",
  "formula",
  "substituted",
  "id",
  "label",
  "source",
  "uses",
  "tested",
  "for_check",
  "stretches",
] as const;

function titleOfStep({ name, arguments: args }: TraceStep): string {
  return args ? `${name}(${args.map(canonicalJson).join(", ")})` : name;
}

const identityOf = (step: TraceStep): string =>
  `${titleOfStep(step)}[${step.day}${step.bill ? ` #${step.bill}` : ""}]`;

function substanceOfStep(step: TraceStep | undefined): Substance {
  if (!step) return {};
  return {
    step: identityOf(step),
    ...pick(step, STEP),
    definition: step.definition && pick(step.definition, DEFINITION),
    displaced: step.displaced && pick(step.displaced, DEFINITION),
    branches: step.branches?.map((branch) => pick(branch, ["condition", "values", "held"])),
    lost: step.lost?.map((rival) => pick(rival, ["id", "version", "reason"])),
    checks: step.checks?.map((check) => pick(check, CHECK)),
  };
}

function substanceOfRun(run: RunData): Substance {
  const sorted = (findings: readonly Diagnostic[]): Substance[] =>
    findings
      .map((finding) => pick(finding, ["code", "rule", "cite", "days"]))
      .sort((a, b) => (canonicalJson(a) < canonicalJson(b) ? -1 : 1));
  return {
    ...pick(run, ["on", "period", "bill", "known", "options", "applied"]),
    documents: run.documents.map(referenceTo),
    findings: sorted(run.findings),
    warnings: run.warnings
      .map(({ code }) => code)
      .filter((code) => code === "reconstructed" || code === "proposal")
      .sort(),
  };
}

function contrast(recorded: Substance, computed: Substance): RecordDifference[] {
  return [...new Set([...Object.keys(recorded), ...Object.keys(computed)])]
    .filter((field) => canonicalJson(recorded[field]) !== canonicalJson(computed[field]))
    .map((field) => compact({ field, recorded: recorded[field], computed: computed[field] }));
}

function inStep(
  difference: RecordDifference,
  index: number,
  step: TraceStep,
  definition?: StepDefinition,
): RecordDifference {
  return compact({
    step: index,
    name: titleOfStep(step),
    day: step.day,
    ...difference,
    definition,
  });
}

/** The results that differ, period by period. */
export function movedResults(
  recorded: RecordedAnswer,
  computed: RecordedAnswer,
): RecordDifference[] {
  const figures = (run: RunData | undefined): Substance =>
    Object.fromEntries(
      Object.entries(run?.results ?? {}).map(([name, result]) => [
        name,
        pick(result, ["value", "unit"]),
      ]),
    );
  return computed.runs.flatMap((run, index) =>
    contrast(figures(recorded.runs[index]), figures(run)).map((difference) => ({
      name: difference.field,
      day: run.on,
      ...difference,
      field: "result",
    })),
  );
}

/** The first thing that a replay gives otherwise: among the steps, and then among the runs. */
export function firstDifference(
  recorded: RecordedAnswer,
  computed: RecordedAnswer,
): RecordDifference | undefined {
  for (let index = 0; index < Math.max(recorded.trace.length, computed.trace.length); index++) {
    const [before, now] = [recorded.trace[index], computed.trace[index]];
    const [difference] = contrast(substanceOfStep(before), substanceOfStep(now));
    if (difference) return inStep(difference, index, (before ?? now)!);
  }
  const whole = ({ rulebook, runs }: RecordedAnswer): Substance => ({
    rulebook,
    runs: runs.length,
  });
  return (
    contrast(whole(recorded), whole(computed))[0] ??
    movedResults(recorded, computed)[0] ??
    computed.runs.flatMap((run, index) =>
      contrast(substanceOfRun(recorded.runs[index]!), substanceOfRun(run)).map((difference) => ({
        day: run.on,
        ...difference,
      })),
    )[0]
  );
}

/** Under other rules steps come and go, so they are paired by name and day. One that only a check read comes last. */
export function firstMovedStep(
  recorded: RecordedAnswer,
  computed: RecordedAnswer,
): RecordDifference | undefined {
  const places = new Map(recorded.trace.map((step, index) => [identityOf(step), index]));
  for (const step of computed.trace) {
    const index = places.get(identityOf(step));
    if (index === undefined) continue;
    const [difference] = contrast(
      pick(recorded.trace[index]!, ["value", "unit"]),
      pick(step, ["value", "unit"]),
    );
    if (difference) return inStep(difference, index, step, step.definition);
  }
  return undefined;
}
