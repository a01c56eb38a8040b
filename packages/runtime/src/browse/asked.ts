import {
  type Day,
  fieldsOf,
  formulaOf,
  type Name,
  type Problem,
  referencesOf,
  VigenciaError,
} from "@vigencia/dsl";
import type { BoundCase } from "../1-bind/case.js";
import { Session } from "../3-evaluate/session.js";
import { isMissing, type Step, stepsUnder } from "../3-evaluate/step.js";
import { askAll, type Outcome, runCase, trialsUnder } from "../4-review/outcome.js";
import { type Role, rolesUnder } from "./printed.js";

/** A name that a run looked for in its case, or that a bill may print. */
export interface Asked {
  readonly name: Name;
  readonly role: Role;
  /** Whether the figures can be had without it: it has a default, is optional, or only a check reads it. */
  readonly optional: boolean;
  /** Its step on the latest day. An optional input that was only tested for has none. */
  readonly step?: Step;
  readonly missing: readonly Day[];
}

/** How far a case got. It has `outcomes`, or else `problems`. */
export interface Attempt {
  readonly outcomes?: readonly Outcome[];
  readonly problems: readonly Problem[];
  /** In the rulebook's order. A value that picks a branch must be given before that branch asks for its own. */
  readonly asked: readonly Asked[];
}

const isAsked = (step: Step): boolean =>
  step.args.length === 0 &&
  (step.given !== undefined || step.candidate?.definition.body.kind === "input");

function askedIn({ facts, questions, periods }: BoundCase, session: Session): Asked[] {
  const roots = periods.flatMap((on) => askAll(session, questions, on));
  const needed = stepsUnder(roots);
  const roles = rolesUnder(roots, facts.graph);
  const isListed = (step: Step): boolean => isAsked(step) || roles?.has(step.name) === true;
  const computed = needed.filter(({ value }) => value !== undefined);
  const checking = stepsUnder(trialsUnder(computed, session).map(({ verdict }) => verdict));
  const steps = new Map<string, Step[]>();
  for (const step of new Set([...needed, ...checking].filter(isListed)))
    (steps.get(step.name) ?? steps.set(step.name, []).get(step.name)!).push(step);
  const required = new Set(needed.filter(isAsked).map(({ name }) => name));
  const formulas = new Set(
    needed.flatMap(({ candidate }) => (candidate && formulaOf(candidate.definition)) ?? []),
  );
  const mentioned = new Set(
    [...formulas].flatMap((formula) => referencesOf(formula).map(({ node }) => node.name)),
  );
  return [...facts.graph.names.values()].flatMap((name): Asked[] => {
    const [own, fields] = [steps.get(name.name) ?? [], fieldsOf(name)];
    const role = roles ? (roles.get(name.name) ?? "origin") : "own";
    const isTested = mentioned.has(name.name) && fields.some(({ optional }) => optional);
    if (own.length === 0 && !isTested && role !== "alternative") return [];
    const spared = fields.length > 0 && fields.every((field) => field.optional || field.default);
    return [
      {
        name,
        role,
        optional: spared || !required.has(name.name),
        step: own.toSorted((a, b) => a.day - b.day).at(-1),
        missing: own.filter(isMissing).map(({ day }) => day),
      },
    ];
  });
}

/** Runs a case that may be incomplete, and says what it asked for, so that a form can ask for just that. */
export function attemptCase(bound: BoundCase): Attempt {
  const session = new Session(bound.facts);
  let asked: Asked[] = [];
  try {
    asked = askedIn(bound, session);
    return { asked, problems: [], outcomes: runCase(bound, {}, session) };
  } catch (error) {
    if (!(error instanceof VigenciaError)) throw error;
    return { asked, problems: error.problems };
  }
}
