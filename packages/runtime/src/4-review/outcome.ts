import {
  type Document,
  fail,
  failIfAny,
  includes,
  inFileOrder,
  type Problem,
  type Question,
  type Value,
  VigenciaError,
} from "@vigencia/dsl";
import type { BoundCase, Effective } from "../1-bind/case.js";
import { Session } from "../3-evaluate/session.js";
import { type Step, stepsUnder } from "../3-evaluate/step.js";
import { problem } from "../messages.js";
import { reportTrials, type Trial, trialsOf, violationIn } from "./checks.js";
import { explainFailure } from "./failures.js";
import {
  documentOf,
  isReconstructed,
  listNames,
  warnOfChanges,
  warnOfFallbacks,
  warnOfOptions,
} from "./warnings.js";

export interface Answer {
  readonly question: Question;
  readonly value: Value;
  /** The question's own evaluation. */
  readonly root: Step;
}

/** A finished run, in no language yet. Every view of a run is made from this. */
export interface Outcome {
  readonly session: Session;
  readonly on: Effective;
  readonly answers: readonly Answer[];
  /** Every file that a step came from, on any day. */
  readonly documents: readonly Document[];
  /** Those whose formulas gave the figures of the period itself. */
  readonly applied: readonly Document[];
  readonly findings: readonly Problem[];
  readonly warnings: readonly Problem[];
}

export interface Settings {
  /** Refuse a result that rests on a reconstructed rule. */
  readonly strict?: boolean;
}

export function askAll(session: Session, questions: readonly Question[], on: Effective): Step[] {
  session.renewBudget();
  return questions.map(({ expression }) => session.ask(expression, on.to));
}

export function trialsUnder(steps: readonly Step[], session: Session): Trial[] {
  return steps.flatMap((step) => trialsOf(step, session));
}

function documentsOf(steps: readonly Step[], session: Session): Document[] {
  const used = new Set(steps.map((step) => documentOf(step, session)));
  return session.facts.graph.documents.filter((document) => used.has(document) && !document.base);
}

/** All that is said of a run follows from the steps under its questions, and so not from the order in which they were asked. */
export function review(
  session: Session,
  questions: readonly Question[],
  roots: readonly Step[],
  on: Effective,
  { strict }: Settings = {},
): Outcome {
  const { facts } = session;
  session.renewBudget();
  const steps = stepsUnder(roots);
  failIfAny(steps.flatMap((step) => violationIn(step, session) ?? []));
  const reconstructed = listNames(
    steps.filter((step) => isReconstructed(step, session)).map(({ name }) => name),
  );
  if (strict && reconstructed) fail(problem("reconstructed.strict", { names: reconstructed }));
  const documents = documentsOf(steps, session);
  const checked = reportTrials(trialsUnder(steps, session), session);
  return {
    session,
    on,
    documents,
    answers: questions.map((question, index) => ({
      question,
      value: roots[index]!.value!,
      root: roots[index]!,
    })),
    applied: documentsOf(
      stepsUnder(roots, (step) => step.uses.filter(({ day }) => includes(on, day))),
      session,
    ),
    findings: inFileOrder(checked.findings),
    warnings: [
      ...documents
        .filter(({ proposal }) => proposal)
        .map(({ id }) => problem("proposal.file", { id })),
      ...(reconstructed ? [problem("reconstructed.rules", { names: reconstructed })] : []),
      ...warnOfChanges(roots, on, session),
      ...warnOfOptions(on.to, facts),
      ...warnOfFallbacks(steps, facts),
      ...inFileOrder(checked.warnings),
    ],
  };
}

/**
 * Answers a case's questions for each of its periods.
 * @throws VigenciaError with one problem for each cause, over all the periods.
 */
export function runCase(
  { facts, questions, periods }: BoundCase,
  settings: Settings = {},
  session = new Session(facts),
): Outcome[] {
  failIfAny([
    ...(periods.length === 0 ? [problem("missing-key.on", {})] : []),
    ...(questions.length === 0 ? [problem("missing-key.get", {})] : []),
  ]);
  const asked = periods.map((on) => askAll(session, questions, on));
  const failures = explainFailure(asked.flat(), facts);
  if (failures.length > 0) throw new VigenciaError(failures);
  return periods.map((on, index) => review(session, questions, asked[index]!, on, settings));
}
