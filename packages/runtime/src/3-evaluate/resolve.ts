import {
  addDays,
  AFTER_ALL,
  formatDay,
  latest,
  formulaOf,
  isPlainInput,
  violationOf,
  type Candidate,
  type Expression,
  type Value,
} from "@vigencia/dsl";
import type { Standpoint } from "../1-bind/bill.js";
import type { Facts } from "../1-bind/case.js";
import { offeredUntil, select } from "../2-select/select.js";
import { doubt, type Doubt } from "../assumptions/assumptions.js";
import { phrase, problem } from "../messages.js";
import { narrow, NO_LOCALS, scopeAt, type Context, type Vantage } from "./context.js";
import { evaluate } from "./expression.js";
import { findGiven, type Found } from "./given.js";
import type { Step } from "./step.js";

const plainInputs = new WeakMap<readonly Candidate[], boolean>();

export function isAlwaysInForce(candidates: readonly Candidate[]): boolean {
  return (
    plainInputs.get(candidates) ??
    plainInputs.set(candidates, isPlainInput(candidates)).get(candidates)!
  );
}

export function tester(
  at: Vantage,
  context: Context,
): (condition: Expression) => boolean | undefined {
  return (condition) => evaluate(condition, scopeAt(at, context, NO_LOCALS)) as boolean | undefined;
}

function pick(step: Step, at: Vantage, facts: Facts, context: Context): Candidate | undefined {
  const candidates = facts.edition.candidatesOf(step.name);
  if (isAlwaysInForce(candidates)) return candidates.at(-1);
  narrow(at, offeredUntil(step.name, step.day, facts));
  step.selection = select(step.name, step.day, facts, tester(at, context));
  if (!step.selection) return undefined;
  const [winner, rival] = step.selection.winners;
  if (winner && rival) {
    const filling = {
      name: step.name,
      first: winner.document.id,
      second: rival.document.id,
      day: formatDay(step.day),
    };
    const related = [{ at: rival.definition.at, label: phrase("otherDefinition") }];
    return void context.fail({
      kind: "problem",
      problem: { ...problem("conflict.run", filling, winner.definition.at), related },
    });
  }
  return winner && winner.definition.body.kind !== "repealed"
    ? winner
    : void context.fail({ kind: "not-in-force" });
}

export function localsOf({
  candidate,
  args,
}: Pick<Step, "candidate" | "args">): ReadonlyMap<string, Value> {
  const body = candidate?.definition.body;
  return body?.kind === "rule" && args.length > 0
    ? new Map(body.params.map((param, index) => [param.name, args[index]!]))
    : NO_LOCALS;
}

function doubtOfSource(kind: NonNullable<Found["doubt"]>, name: string): Doubt {
  // Its own help names `--constant`, which states the assumption.
  if (kind === "carried")
    return { ...problem("carried.amount", { name }), rule: name, assumption: `carried:${name}` };
  return doubt(problem(`fallback.${kind}`, { name }), kind === "empty" ? kind : "fallback", name);
}

/** Notes what is doubtful in the rule files, where it could change this name on this day. */
function doubtRules(name: string, at: Vantage, facts: Facts, context: Context): void {
  for (const { during, option, published, problem: error } of facts.graph.doubts.get(name) ?? []) {
    const chosen = option === undefined ? during.from : facts.options.get(option);
    if (chosen === undefined || at.day > during.to) continue;
    if (published !== undefined && published > (facts.known ?? AFTER_ALL)) continue;
    const from = latest(during.from, chosen);
    narrow(at, at.day < from ? addDays(from, -1) : during.to);
    // It is settled in the rule files, as its own help says.
    if (at.day >= from) context.doubt({ ...error, assumption: "rulebook" });
  }
}

/** Finds what a step's value comes from: what is given, or else the definition in force. False after a fault. */
export function findSource(step: Step, facts: Facts, context: Context): boolean {
  const at = { day: step.day, bill: step.bill, horizon: step };
  const found = findGiven(step.name, step.args, at, facts, context);
  if (!found) return false;
  step.given = found.given;
  if (found.billed) step.billed = true;
  if (found.doubt) context.doubt(doubtOfSource(found.doubt, step.name));
  if (found.given) return true;
  if (found.gaps.length > 0) step.gaps = [...found.gaps];
  doubtRules(step.name, at, facts, context);
  step.candidate = pick(step, at, facts, context);
  return step.candidate !== undefined;
}

/**
 * Finds a step's value: what the case gives, or else what the definition in force computes.
 * `choosing` notes its reads as tests, and `computing` as uses.
 */
export function resolve(
  step: Step,
  facts: Facts,
  choosing: Context,
  computing: Context,
  { day, bill }: Standpoint = step,
): Value | undefined {
  if (!findSource(step, facts, choosing)) return undefined;
  if (step.given) return step.given.value;
  const { definition } = step.candidate!;
  const formula = formulaOf(definition);
  if (!formula) return void computing.fail({ kind: "missing" });
  const { body } = definition;
  // Only a column's check calls a plain rule. A formula with `given` is a limit, and not the column's figure.
  if (definition.given && body.kind === "rule" && step.args.length > body.params.length)
    return void computing.fail({ kind: "missing" });
  const badArgument =
    body.kind === "rule" &&
    body.params
      .map((param, index) => violationOf(param, step.args[index]!, param.at))
      .find(Boolean);
  if (badArgument) return void computing.fail({ kind: "problem", problem: badArgument });
  const value = evaluate(formula, scopeAt({ day, bill, horizon: step }, computing, localsOf(step)));
  const badDefault =
    value !== undefined && body.kind === "input" && violationOf(body.field, value, formula.at);
  return badDefault ? void computing.fail({ kind: "problem", problem: badDefault }) : value;
}
