import {
  groupsOf,
  type Candidate,
  type Check,
  type Expression,
  formulaOf,
  printQuantity,
  formatDay,
  formatDays,
  joinLabels,
  type Label,
  mention,
  mentionFigure,
  printExpression,
  type Problem,
  type Row,
  violationOf,
} from "@vigencia/dsl";
import { titleOf } from "../1-bind/inputs.js";
import { doubt, type Doubt } from "../assumptions/assumptions.js";
import type { Scope } from "../3-evaluate/context.js";
import { localsOf } from "../3-evaluate/resolve.js";
import type { Session } from "../3-evaluate/session.js";
import type { Step } from "../3-evaluate/step.js";
import { substitute } from "../5-trace/substitute.js";
import { phrase, problem } from "../messages.js";
import { explainFailure } from "./failures.js";
import { lacksData, limitedNamesUnder } from "./given-limits.js";

/** One check, run on one step or on one row of it. */
export interface Trial {
  readonly check: Check;
  readonly candidate: Candidate;
  readonly subject: Step;
  /** From 1, for a column's check. */
  readonly row?: number;
  readonly locals: Scope["locals"];
  /** The check's own evaluation: true, false, or undefined if it lacks data. */
  readonly verdict: Step;
}

const trials = new WeakMap<Step, readonly Trial[]>();

function runChecks(subject: Step, isRun: (check: Check) => boolean, session: Session): Trial[] {
  const candidate = session.candidateOf(subject);
  const checks = candidate?.definition.checks.filter(isRun) ?? [];
  return checks.flatMap((check) => {
    const { body } = candidate!.definition;
    const columns = body.kind === "input" ? (body.field.columns ?? []) : [];
    const settings = check.perRow
      ? (subject.value as Row[]).map((row, index) => ({
          row: index + 1,
          locals: new Map(columns.map(({ name }) => [name, row.get(name)])),
        }))
      : [{ row: undefined, locals: localsOf({ candidate, args: subject.args }) }];
    return settings.map(({ row, locals }) => ({
      check,
      candidate: candidate!,
      subject,
      row,
      locals,
      verdict: session.ask(check.must, subject, locals),
    }));
  });
}

/** The checks of `given` on the other values that the case gives within a displaced formula. */
function trialsWithin({ check, subject }: Trial, session: Session): Trial[] {
  const { edition, graph } = session.factsAt(subject);
  const { at } = check.must;
  const others = limitedNamesUnder(check, edition, graph).filter((name) => name !== subject.name);
  return others.flatMap((name) => {
    const args = [{ kind: "name", name, at } as const];
    if (session.ask({ kind: "call", name: "given", args, at }, subject).value !== true) return [];
    return runChecks(session.find(name, [], subject)!, ({ ofGiven }) => ofGiven === true, session);
  });
}

/** Runs the checks of the definition that a step's value stands for. What they read starts no checks, but for those of `given`. */
export function trialsOf(subject: Step, session: Session): readonly Trial[] {
  const isRun = ({ ofGiven }: Check): boolean => !ofGiven || subject.given !== undefined;
  const definitions = session.facts.graph.names.get(subject.name)?.definitions;
  if (!definitions?.some(({ checks }) => checks.some(isRun))) return [];
  const cached = trials.get(subject);
  if (cached) return cached;
  const own = runChecks(subject, isRun, session);
  const within = own.flatMap((trial) => (trial.check.ofGiven ? trialsWithin(trial, session) : []));
  const found = [...own, ...within].filter(
    ({ check, verdict }) => !check.ofGiven || verdict.value !== undefined || !lacksData(verdict),
  );
  trials.set(subject, found);
  return found;
}

/** What to say of a check that does not hold, with no figure of any one run. */
export function messageOf(check: Check, { definition: { name, given } }: Candidate): Label {
  if (check.ofGiven) return phrase(`given.${given!.how}`, { name });
  return check.message ?? phrase("doesNotHold", { must: printExpression(check.must) });
}

function describeExcess(
  { candidate, subject, locals }: Trial,
  session: Session,
): Record<"value" | "limit" | "within", Label | string> {
  const { definition } = candidate;
  const { type } = session.facts.graph.names.get(subject.name)!;
  const valueOf = (formula: Expression): Label =>
    mentionFigure(printQuantity(session.ask(formula, subject, locals).value!, type));
  const { within } = definition.given!;
  return {
    value: mentionFigure(printQuantity(subject.value!, type)),
    limit: valueOf(formulaOf(definition)!),
    within: within ? phrase("margin", { within: valueOf(within) }) : "",
  };
}

/** A given value that the input in force on its day does not allow, though another file's would. */
export function violationIn(step: Step, session: Session): Problem | undefined {
  if (!step.given || session.facts.graph.names.get(step.name)!.definitions.length === 1)
    return undefined;
  const body = session.candidateOf(step)?.definition.body;
  return body?.kind === "input"
    ? violationOf(body.field, step.given.value, step.given.at)
    : undefined;
}

/** An incorporated article keeps the number that it had in the file that wrote it. */
export function citeOf({ cite }: Check, { document, origin }: Candidate): Label | undefined {
  const parts = [...(document.base ? [] : [(origin ?? document).id]), ...(cite ? [cite] : [])];
  return parts.length > 0 ? joinLabels(parts, ", ") : undefined;
}

function describe(group: readonly Trial[], session: Session): Problem {
  const sorted = group.toSorted((a, b) => a.subject.day - b.subject.day);
  const { check, candidate, subject, row, locals, verdict } = sorted[0]!;
  const { name } = subject;
  const days = [...new Set(sorted.map((trial) => trial.subject.day))];
  const periods = formatDays(days, session.facts.graph.names.get(name)!.per);
  const must = printExpression(check.must);
  const cite = citeOf(check, candidate);
  const about = { at: check.must.at, rule: name, cite, days: days.map((day) => formatDay(day)) };
  if (verdict.value === undefined) {
    const reasons = explainFailure(
      sorted.map((trial) => trial.verdict),
      session.facts,
    )
      .slice(0, 4)
      .map(({ message }) => message);
    return {
      ...problem("not-checked.check", { name, must, periods, reasons: joinLabels(reasons, "; ") }),
      ...about,
    };
  }
  const titles = [
    ...new Set(
      sorted.map((trial) => (trial.row ? `#${trial.row}` : titleOf(name, trial.subject.args))),
    ),
  ];
  const listed = [
    ...titles.slice(0, 10).map((title) => (row ? title : mention(title))),
    ...(titles.length > 10 ? ["…"] : []),
  ];
  const which =
    row || subject.args.length > 0
      ? [...(row ? [mention(name), " "] : []), joinLabels(listed, ", "), "; "]
      : [];
  const told = {
    message: messageOf(check, candidate),
    periods: joinLabels([...which, periods], ""),
    day: formatDay(subject.day),
  };
  if (check.ofGiven)
    return {
      ...problem("check-failed.given", { ...told, ...describeExcess(sorted[0]!, session) }),
      ...about,
    };
  const filling = {
    ...told,
    must,
    values: printExpression(substitute(check.must, subject, locals, session).expression),
  };
  const kind = check.level === "finding" ? "check-failed.check" : "caution.check";
  return { ...problem(kind, filling), ...about };
}

/** One finding for each check that failed, and one warning for each that lacked data or only cautions. */
export function reportTrials(
  all: readonly Trial[],
  session: Session,
): { findings: Problem[]; warnings: Problem[] } {
  const reports = [false, undefined].flatMap((outcome) => {
    const alike = all.filter(({ verdict }) => verdict.value === outcome);
    return groupsOf(alike, ({ check }) => check).map((group) => describe(group, session));
  });
  return {
    findings: reports.filter(({ code }) => code === "check-failed"),
    warnings: reports.filter(({ code }) => code !== "check-failed"),
  };
}

/** A check of the level `doubt` that fails is an error. Once it is assumed, its caution remains. */
export const doubtOfCaution = (caution: Problem): Doubt =>
  doubt({ ...caution, code: "ambiguous", help: undefined }, "doubt", caution.rule);

export function doubtsOfTrials(all: readonly Trial[], session: Session): Doubt[] {
  const failed = all.filter(
    ({ check, verdict }) => check.level === "doubt" && verdict.value === false,
  );
  return reportTrials(failed, session).warnings.map(doubtOfCaution);
}
