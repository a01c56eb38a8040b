// A billing system's export has its own subtotals and charges. Read as given, one would take the
// place of the law that it is audited against, so each must agree with its rule.
import {
  type Candidate,
  type Check,
  type Definition,
  type Expression,
  type Label,
  mentionFigure,
  printQuantity,
} from "@vigencia/dsl";
import type { Facts } from "../1-bind/case.js";
import type { Session } from "../3-evaluate/session.js";
import type { Step } from "../3-evaluate/step.js";
import type { Doubt } from "../assumptions/assumptions.js";
import { phrase, problem } from "../messages.js";

/** It holds where a column's value is what the name would be without the column, which is `otherwise`. */
export interface ColumnCheck extends Check {
  readonly otherwise: Expression;
}

const ofRules = new WeakMap<Definition, ColumnCheck>();
const ofCases = new WeakMap<Definition, ColumnCheck>();

/** The check of a name that a column gives. A rule with `given` has its own for its formula, and this one for the case's tariffs. */
export function columnCheckOf(
  { definition }: Candidate,
  { checkedColumns, inputs, lookups }: Facts,
): ColumnCheck | undefined {
  const { name, body, given, at } = definition;
  if (!checkedColumns?.has(name) || body.kind !== "rule") return undefined;
  const isInCase = inputs.has(name) || lookups.has(name);
  if (given && !isInCase) return undefined;
  const checks = isInCase ? ofCases : ofRules;
  if (!checks.has(definition)) {
    // No bill gives a name with an argument, so the call finds the case's value, or else the rule.
    const args = [{ kind: "boolean", value: true, at } as const];
    const call = { kind: "call", name, args, own: true, at } as const;
    const otherwise = isInCase ? call : body.expression;
    const operands = [{ kind: "name", name, at } as const, otherwise];
    const must: Expression = { kind: "compare", operators: ["="], operands, at };
    checks.set(definition, { must, otherwise, level: "finding", perRow: false, ofGiven: true });
  }
  return checks.get(definition);
}

function checkOfStep(step: Step, session: Session): ColumnCheck | undefined {
  if (!step.given || !session.facts.checkedColumns?.has(step.name)) return undefined;
  const candidate = step.bill?.holdingOf(step.name)?.kind === "given" && session.candidateOf(step);
  return candidate ? columnCheckOf(candidate, session.facts) : undefined;
}

/** Whether a column gave a step its value, and it can be computed without the column to another. */
export function disagrees(step: Step, session: Session): boolean {
  const check = checkOfStep(step, session);
  return check !== undefined && session.ask(check.must, step).value === false;
}

/** Its help names the settings for columns, which say the same as its assumption. */
export function doubtOfColumn(name: string, facts: Facts, figures: Label | "" = ""): Doubt {
  const heading = facts.checkedColumns!.get(name)!;
  const error = problem("conflict.column", { name, heading, figures });
  return { ...error, rule: name, assumption: `column:${name}` };
}

export function describeDisagreement(step: Step, session: Session): Doubt {
  const { type } = session.facts.graph.names.get(step.name)!;
  const computed = session.ask(checkOfStep(step, session)!.otherwise, step).value!;
  const figures = phrase("bothFigures", {
    given: mentionFigure(printQuantity(step.value!, type)),
    computed: mentionFigure(printQuantity(computed, type)),
  });
  return { ...doubtOfColumn(step.name, session.facts, figures), at: step.given!.at };
}
