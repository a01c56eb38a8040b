import {
  type Candidate,
  type Check,
  type Day,
  type Document,
  type Expression,
  formatDay,
  formulaOf,
  type Label,
  type Name,
  type Position,
  positionOf,
  type Value,
} from "@vigencia/dsl";
import { titleOf } from "../1-bind/inputs.js";
import { whyItLost, whyItWon } from "../2-select/reasons.js";
import type { Reason } from "../2-select/select.js";
import { isAlwaysInForce, localsOf } from "../3-evaluate/resolve.js";
import type { Session } from "../3-evaluate/session.js";
import { type Step, stepsUnder } from "../3-evaluate/step.js";
import { trialsOf } from "../4-review/checks.js";
import { type Outcome, trialsUnder } from "../4-review/outcome.js";
import { phrase } from "../messages.js";
import { substitute, type Substitution } from "./substitute.js";

/** Where a step's value came from. `given` is a value of the case that stands in place of a rule. */
export type StepKind = "rule" | "input" | "default" | "given";

export interface Rival {
  readonly document: Document;
  readonly reason: Reason | "unpublished" | "corrected";
  readonly message: Label;
}

export interface CheckWorking {
  readonly check: Check;
  readonly row?: number;
  /** Undefined if it lacked data. */
  readonly held?: boolean;
  readonly values: Expression;
  readonly uses: readonly number[];
}

/** One step, worked out for people. Its number is its place in the trace. */
export interface Working {
  readonly id: number;
  readonly step: Step;
  readonly name: Name;
  readonly title: string;
  readonly day: Day;
  readonly value: Value;
  readonly kind: StepKind;
  readonly label?: Label;
  /** The definition evaluated, or the one that a given value stands for, where that can be told. */
  readonly candidate?: Candidate;
  /** Of `cases`, `values` and whole `bands`, only the entry taken. */
  readonly formula?: Expression;
  readonly worked?: Substitution;
  readonly why?: Label;
  readonly lost: readonly Rival[];
  readonly source?: Position;
  readonly uses: readonly number[];
  readonly tested: readonly number[];
  readonly checks: readonly CheckWorking[];
  /** Read only by a check, so that no result rests on it. */
  readonly forCheck: boolean;
}

export interface Trace {
  /** One run, or the runs of a history, which share their steps. */
  readonly outcomes: readonly Outcome[];
  /** The last of them. */
  readonly outcome: Outcome;
  /** Each step after all that it read. */
  readonly steps: readonly Working[];
  /** Each question of the last run with its values put in; for a plain name, that is one figure. */
  readonly answers: readonly Substitution[];
}

function rivalsOf(step: Step, session: Session): Rival[] {
  const { facts } = session;
  const { graph, edition } = facts;
  const selection = isAlwaysInForce(edition.candidatesOf(step.name))
    ? undefined
    : session.selectionOf(step);
  const lost = (selection?.losers ?? []).map((loser): Rival => ({
    document: loser.candidate.document,
    reason: loser.reason,
    message: whyItLost(loser, facts),
  }));
  if (graph.documents.length === edition.documents.length) return lost;
  const files = new Set(graph.names.get(step.name)!.definitions.map(({ at }) => at.source));
  const unseen = graph.documents.filter(
    (document) => files.has(document.at.source) && !edition.documents.includes(document),
  );
  return [
    ...lost,
    ...unseen.map((document): Rival =>
      document.published > (facts.known ?? Infinity)
        ? {
            document,
            reason: "unpublished",
            message: phrase("unpublished", { day: formatDay(document.published) }),
          }
        : { document, reason: "corrected", message: phrase("corrected") },
    ),
  ];
}

function takenPart(formula: Expression, { taken }: Step): Expression {
  if (formula.kind === "choice" && formula.form !== "if")
    return formula.arms.find(({ then }) => taken?.has(then))!.then;
  return formula.kind === "bands" && !formula.marginal
    ? formula.rows.find(({ value }) => taken?.has(value))!.value
    : formula;
}

function kindOf(step: Step, name: Name, candidate: Candidate | undefined): StepKind {
  if (!step.given) return step.candidate!.definition.body.kind === "rule" ? "rule" : "default";
  return (candidate ? [candidate.definition] : name.definitions).some(
    ({ body }) => body.kind === "rule",
  )
    ? "given"
    : "input";
}

/** Works out every step of a run. It is made only when asked for, since most runs need only their figures. */
export function traceOf(runs: Outcome | readonly Outcome[]): Trace {
  const outcomes = [runs].flat();
  const outcome = outcomes.at(-1)!;
  const { session } = outcome;
  const roots = outcomes.flatMap(({ answers }) => answers.map(({ root }) => root));
  const used = stepsUnder(roots);
  const verdicts = trialsUnder(used, session).map(({ verdict }) => verdict);
  const all = stepsUnder([...roots, ...verdicts]).filter(
    ({ name, value }) => name && value !== undefined,
  );
  const ids = new Map(all.map((step, id) => [step, id]));
  const resting = new Set(used);
  const numberOf = (step: Step): number | undefined => ids.get(step);
  const numbers = (steps: readonly Step[]): number[] =>
    [...new Set(steps)].flatMap((step) => ids.get(step) ?? []);

  const steps = all.map((step, id): Working => {
    const name = session.facts.graph.names.get(step.name)!;
    const candidate = session.candidateOf(step);
    const formula = step.candidate && formulaOf(step.candidate.definition);
    const forCheck = !resting.has(step);
    return {
      id,
      step,
      name,
      candidate,
      forCheck,
      title: titleOf(step.name, step.args),
      day: step.day,
      value: step.value!,
      kind: kindOf(step, name, candidate),
      label: candidate?.definition.label ?? name.label,
      formula: formula && takenPart(formula, step),
      worked: formula && substitute(formula, step.day, localsOf(step), session, numberOf),
      why: step.selection && candidate && whyItWon(candidate, session.facts),
      lost: step.given ? [] : rivalsOf(step, session),
      source: step.given?.at && positionOf(step.given.at),
      uses: numbers(step.uses),
      tested: numbers(step.tested),
      checks: (forCheck ? [] : trialsOf(step, session)).map(({ check, row, locals, verdict }) => ({
        check,
        row,
        held: verdict.value as boolean | undefined,
        values: substitute(check.must, step.day, locals, session, numberOf).expression,
        uses: numbers(verdict.uses),
      })),
    };
  });
  return {
    outcomes,
    outcome,
    steps,
    answers: outcome.answers.map(({ question, root }) =>
      substitute(question.expression, root.day, new Map(), session, numberOf),
    ),
  };
}
