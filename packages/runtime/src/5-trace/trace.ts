import {
  type Candidate,
  type Check,
  type Day,
  type Document,
  type Expression,
  formatDay,
  formulaOf,
  includes,
  type Label,
  type Name,
  type Node,
  type Position,
  positionOf,
  sizeOf,
  type Value,
} from "@vigencia/dsl";
import { isWithin } from "../1-bind/bill.js";
import { titleOf } from "../1-bind/inputs.js";
import { whyItLost, whyItWon } from "../2-select/reasons.js";
import type { Reason } from "../2-select/select.js";
import type { Scope } from "../3-evaluate/context.js";
import { isAlwaysInForce, localsOf } from "../3-evaluate/resolve.js";
import type { Session } from "../3-evaluate/session.js";
import { allReads, type Step, stepsUnder } from "../3-evaluate/step.js";
import { trialsOf } from "../4-review/checks.js";
import { type Outcome, trialsUnder } from "../4-review/outcome.js";
import { phrase } from "../messages.js";
import { TraceSize } from "./size.js";
import { substitute, type Substitution, valueOfEntries } from "./substitute.js";

/** Where a step's value came from. `given` is a value of the case that stands in place of a rule. */
export type StepKind = "rule" | "input" | "default" | "given";

export interface Rival {
  readonly document: Document;
  readonly reason: Reason | "unpublished" | "corrected";
  readonly message: Label;
  /** Whether it could as well have applied to this case, had a condition held or had more been known. */
  readonly telling: boolean;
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
  /** Of `cases`, `values`, a table and whole `bands`, only the entry taken. */
  readonly formula?: Expression;
  readonly table?: Node<"table">;
  readonly worked?: Substitution;
  readonly why?: Label;
  readonly lost: readonly Rival[];
  readonly source?: Position;
  readonly uses: readonly number[];
  readonly tested: readonly number[];
  readonly checks: readonly CheckWorking[];
  /** Read only by a check, so that no result rests on it. */
  readonly forCheck: boolean;
  /** Worked out under an earlier period of a history, so that only its value is here. */
  readonly explained?: boolean;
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
  const facts = session.factsAt(step);
  const { graph, edition } = facts;
  const selection = isAlwaysInForce(edition.candidatesOf(step.name))
    ? undefined
    : session.selectionOf(step);
  const lost = (selection?.losers ?? []).map((loser): Rival => ({
    document: loser.candidate.document,
    reason: loser.reason,
    message: whyItLost(loser, facts),
    telling:
      loser.reason === "condition" ||
      (loser.reason === "option" && facts.options.has(loser.candidate.option!)),
  }));
  if (graph.documents.length === edition.documents.length) return lost;
  const files = new Set(graph.names.get(step.name)!.definitions.map(({ at }) => at.source));
  const unseen = graph.documents.filter(
    (document) => files.has(document.at.source) && !edition.documents.includes(document),
  );
  return [
    ...lost,
    ...unseen.map((document): Rival =>
      !edition.knows(document, facts.known)
        ? {
            document,
            reason: "unpublished",
            message: phrase("unpublished", { day: formatDay(document.published) }),
            telling: includes(document.valid, step.day),
          }
        : {
            document,
            reason: "corrected",
            message: phrase("corrected"),
            telling: document.id === step.candidate?.document.id,
          },
    ),
  ];
}

function takenPart(formula: Expression, { taken }: Step, { entries }: Substitution): Expression {
  if (formula.kind === "table") return valueOfEntries(formula, entries);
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
  return workOut(outcomes, new TraceSize(outcomes[0]!.session.facts), () => false);
}

/** A whole trace for each period. Those of a recurrence repeat one another, so they share one limit. */
export function wholeTraces(outcomes: readonly Outcome[]): Trace[] {
  const { facts } = outcomes[0]!.session;
  const [foreseen, size] = [new TraceSize(facts), new TraceSize(facts)];
  for (const { answers } of outcomes)
    foreseen.addSteps(stepsUnder(answers.map(({ root }) => root)).filter(({ name }) => name));
  return outcomes.map((outcome) => workOut([outcome], size, () => false));
}

/** A trace for each period, which stops at the rules of other periods that an earlier trace holds. */
export function* successiveTraces(outcomes: readonly Outcome[]): Generator<Trace> {
  const size = new TraceSize(outcomes[0]!.session.facts);
  const earlier = new Set<Step>();
  for (const outcome of outcomes) {
    const isExplained = (step: Step): boolean => earlier.has(step) && !isWithin(outcome.on, step);
    const trace = workOut([outcome], size, isExplained);
    for (const { step, kind, forCheck } of trace.steps)
      if (kind === "rule" && !forCheck) earlier.add(step);
    yield trace;
  }
}

function workOut(
  outcomes: readonly Outcome[],
  size: TraceSize,
  isExplained: (step: Step) => boolean,
): Trace {
  const outcome = outcomes.at(-1)!;
  const { session } = outcome;
  const roots = outcomes.flatMap(({ answers }) => answers.map(({ root }) => root));
  const readsOf = (step: Step): readonly Step[] => (isExplained(step) ? [] : allReads(step));
  const used = stepsUnder(roots, readsOf);
  const verdicts = trialsUnder(
    used.filter((step) => !isExplained(step)),
    session,
  ).map(({ verdict }) => verdict);
  const all = stepsUnder([...roots, ...verdicts], readsOf).filter(
    ({ name, value }) => name && value !== undefined,
  );
  size.addSteps(all);
  const ids = new Map(all.map((step, id) => [step, id]));
  const resting = new Set(used);
  const numberOf = (step: Step): number | undefined => ids.get(step);
  const numbers = (steps: readonly Step[]): number[] =>
    [...new Set(steps)].flatMap((step) => ids.get(step) ?? []);
  const withValues = (step: Step, formula: Expression, locals: Scope["locals"]): Substitution => {
    const worked = substitute(formula, step, locals, session, numberOf);
    size.addFormula(step, worked.expression);
    for (const { values } of worked.turns) size.addFormula(step, values);
    return worked;
  };

  const steps = all.map((step, id): Working => {
    const name = session.facts.graph.names.get(step.name)!;
    const candidate = session.candidateOf(step);
    const explained = isExplained(step);
    const formula = explained ? undefined : step.candidate && formulaOf(step.candidate.definition);
    const forCheck = !resting.has(step);
    size.addValues(step, sizeOf(step.value!));
    const worked = formula && withValues(step, formula, localsOf(step));
    return {
      id,
      step,
      name,
      candidate,
      forCheck,
      explained,
      title: titleOf(step.name, step.args),
      day: step.day,
      value: step.value!,
      kind: kindOf(step, name, candidate),
      label: candidate?.definition.label ?? name.label,
      formula: formula && takenPart(formula, step, worked!),
      table: formula?.kind === "table" ? formula : undefined,
      worked,
      why: step.selection && candidate && whyItWon(candidate, session.factsAt(step)),
      lost: step.given ? [] : rivalsOf(step, session),
      source: step.given?.at && positionOf(step.given.at),
      uses: explained ? [] : numbers(step.uses),
      tested: explained ? [] : numbers(step.tested),
      checks: (forCheck || explained ? [] : trialsOf(step, session))
        .filter(({ subject }) => subject === step)
        .map(({ check, row, locals, verdict }) => ({
          check,
          row,
          held: verdict.value as boolean | undefined,
          values: withValues(step, check.must, locals).expression,
          uses: numbers(verdict.uses),
        })),
    };
  });
  return {
    outcomes,
    outcome,
    steps,
    answers: outcome.answers.map(({ question, root }) =>
      withValues(root, question.expression, new Map()),
    ),
  };
}
