import {
  fail,
  failIfAny,
  inFileOrder,
  isFinding,
  LIMITS,
  VigenciaError,
  type Document,
  type Label,
  type Problem,
  type Question,
  type Value,
} from "@vigencia/dsl";
import { isWithin, standpointOf, type Effective } from "../1-bind/bill.js";
import type { BoundCase } from "../1-bind/case.js";
import { Session } from "../3-evaluate/session.js";
import { type Step, stepsUnder } from "../3-evaluate/step.js";
import { type Assumption, assumptionsFor, doubt, unsettled } from "../assumptions/assumptions.js";
import { problem } from "../messages.js";
import { changesWithin, describeChange } from "./changes.js";
import { doubtsOfTrials, reportTrials, type Trial, trialsOf, violationIn } from "./checks.js";
import { continuityOf } from "./continuity.js";
import { Digests } from "./digest.js";
import { doubtsOf } from "./doubts.js";
import { explainFailure } from "./failures.js";
import { warnOfOptions } from "./options.js";
import { describeReconstructed, documentOf, listNames } from "./warnings.js";

export interface Answer {
  readonly question: Question;
  readonly value: Value;
  /** The question's own evaluation. */
  readonly root: Step;
}

/** A run's figures, before they are reviewed. */
export interface Answered {
  readonly session: Session;
  readonly on: Effective;
  readonly answers: readonly Answer[];
}

/** A finished run, in no language yet. Every view of a run is made from this. */
export interface Outcome extends Answered {
  /** Every file that a step came from, on any day. */
  readonly documents: readonly Document[];
  /** Those whose formulas gave the figures of the period itself. */
  readonly applied: readonly Document[];
  readonly findings: readonly Problem[];
  readonly warnings: readonly Problem[];
  /** What the case states, and the figures would not have been given without. */
  readonly assumptions: readonly Assumption<Label>[];
  /** In a plain history, the changes within the period. */
  readonly events: readonly Problem[];
}

export interface Settings {
  /** Refuse a result that rests on a reconstructed rule. */
  readonly strict?: boolean;
}

export function askAll(session: Session, questions: readonly Question[], on: Effective): Step[] {
  return questions.map(({ expression }) => session.ask(expression, standpointOf(on)));
}

export function answersOf(questions: readonly Question[], roots: readonly Step[]): Answer[] {
  return roots.map((root, index) => ({ question: questions[index]!, value: root.value!, root }));
}

export function trialsUnder(steps: readonly Step[], session: Session): Trial[] {
  return steps.flatMap((step) => trialsOf(step, session));
}

function inOrder(used: ReadonlySet<Document | undefined>, session: Session): Document[] {
  return session.facts.graph.documents.filter((document) => used.has(document) && !document.base);
}

/** All that is said of a run follows from the steps under its questions, and so not from the order in which they were asked. */
export function review(
  session: Session,
  questions: readonly Question[],
  roots: readonly Step[],
  on: Effective,
  { strict }: Settings = {},
  grounds = new Digests(session).groundsOf(roots),
): Outcome {
  const facts = session.factsAt(standpointOf(on));
  const steps = grounds.remarkable;
  failIfAny(steps.flatMap((step) => violationIn(step, session) ?? []));
  const reconstructed = listNames(grounds.reconstructed);
  if (strict && reconstructed) fail(problem("reconstructed.strict", { names: reconstructed }));
  const continuity = continuityOf(on.bill, facts.account);
  const changes = changesWithin(roots, on, session, (step) => grounds.mayReach(step, on.to)).map(
    (change) => describeChange(change, on),
  );
  const { isHistory } = facts.account;
  const trials = trialsUnder(steps, session);
  const doubts = [
    ...doubtsOf(steps, session),
    ...doubtsOfTrials(trials, session),
    ...(isHistory ? [] : changes.map((change) => doubt(change, "mid-period"))),
  ];
  failIfAny(unsettled(doubts, facts.assumed));
  const documents = inOrder(grounds.documents, session);
  const checked = reportTrials(trials, session);
  const own = stepsUnder(roots, (step) => step.uses.filter((read) => isWithin(on, read)));
  return {
    session,
    on,
    documents,
    answers: answersOf(questions, roots),
    applied: inOrder(new Set(own.map((step) => documentOf(step, session))), session),
    findings: [...continuity.filter(isFinding), ...inFileOrder(checked.findings)],
    warnings: [
      ...documents
        .filter(({ proposal }) => proposal)
        .map(({ id }) => problem("proposal.file", { id })),
      ...(reconstructed ? [describeReconstructed(grounds.reconstructed)] : []),
      ...continuity.filter((each) => !isFinding(each)),
      ...warnOfOptions(on.to, facts, grounds.options),
      ...inFileOrder(checked.warnings),
    ],
    assumptions: [...(facts.stated ?? []), ...assumptionsFor(doubts)],
    events: isHistory ? changes : [],
  };
}

/** @throws VigenciaError also if the case is a history, and so has no one date. */
export function runSingle(bound: BoundCase, settings: Settings = {}): Outcome {
  return bound.history ? fail(problem("missing-key.on", {})) : runCase(bound, settings)[0]!;
}

/**
 * Answers a case's questions for each of its periods.
 * @throws VigenciaError with one problem for each cause, over all the periods.
 */
export function runCase(
  { facts, questions, periods }: Pick<BoundCase, "facts" | "questions" | "periods">,
  settings: Settings = {},
  session = new Session(facts),
): Outcome[] {
  failIfAny([
    ...(periods.length === 0 ? [problem("missing-key.on", {})] : []),
    ...(questions.length === 0 ? [problem("missing-key.get", {})] : []),
  ]);
  if (periods.length > LIMITS.periods) fail(problem("limit.periods", LIMITS));
  session.renewBudget();
  const asked = periods.map((on) => askAll(session, questions, on));
  const failures = explainFailure(asked.flat(), facts);
  if (failures.length > 0) throw new VigenciaError(failures);
  session.renewBudget();
  const digests = new Digests(session);
  // Counted first, since wording what there is to say of a history takes far longer.
  const grounds = asked.map((roots) => digests.groundsOf(roots));
  // All the periods' doubts are told together, so that one run names all that is to be settled.
  if (periods.length > 1) {
    const remarkable = [...new Set(grounds.flatMap((each) => each.remarkable))];
    const ofChecks = doubtsOfTrials(trialsUnder(remarkable, session), session);
    failIfAny(unsettled([...doubtsOf(remarkable, session), ...ofChecks], facts.assumed));
  }
  return periods.map((on, index) =>
    review(session, questions, asked[index]!, on, settings, grounds[index]),
  );
}
