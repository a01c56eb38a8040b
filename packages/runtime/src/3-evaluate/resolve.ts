import {
  type Candidate,
  type Day,
  type Expression,
  formatDay,
  formulaOf,
  isPlainInput,
  type Value,
  violationOf,
} from "@vigencia/dsl";
import type { Facts } from "../1-bind/case.js";
import { titleOf } from "../1-bind/inputs.js";
import { rowsUnder } from "../1-bind/lookups.js";
import { type Given, givenOn } from "../1-bind/series.js";
import { select } from "../2-select/select.js";
import { phrase, problem } from "../messages.js";
import { type Context, NO_LOCALS } from "./context.js";
import { evaluate } from "./expression.js";
import type { Gap, Step } from "./step.js";

/** What the case gives for a name on a day: a value, or the gaps where one might have been. Undefined after a fault. */
export function findGiven(
  name: string,
  args: readonly Value[],
  day: Day,
  facts: Facts,
  context: Context,
): { given?: Given; gaps: Gap[] } | undefined {
  const series = facts.inputs.get(titleOf(name, args));
  let given = series && givenOn(series, day);
  if (given) return { given, gaps: [] };
  const gaps: Gap[] = series ? [{ name, day }] : [];
  for (const lookup of facts.lookups.get(name) ?? []) {
    const key = lookup.by.map((each) => context.read(each, [], day)) as Value[];
    if (key.some((value) => value === undefined)) return undefined;
    const rows = rowsUnder(lookup, key, day);
    const found = rows && givenOn(rows, day);
    if (found && given) {
      const related = given.at ? [{ at: given.at, label: phrase("otherValue") }] : [];
      return void context.fail({
        kind: "problem",
        problem: { ...problem("ambiguous.lookups", { name }, found.at), related },
      });
    }
    given ??= found;
    gaps.push({ name, day, lookup, key: rows ? undefined : key, sought: key });
  }
  return given ? { given, gaps: [] } : { gaps };
}

const plainInputs = new WeakMap<readonly Candidate[], boolean>();

export function isAlwaysInForce(candidates: readonly Candidate[]): boolean {
  return (
    plainInputs.get(candidates) ??
    plainInputs.set(candidates, isPlainInput(candidates)).get(candidates)!
  );
}

export function tester(day: Day, context: Context): (condition: Expression) => boolean | undefined {
  return (condition) =>
    evaluate(condition, { context, day, locals: NO_LOCALS }) as boolean | undefined;
}

function pick(step: Step, facts: Facts, context: Context): Candidate | undefined {
  const candidates = facts.edition.candidatesOf(step.name);
  if (isAlwaysInForce(candidates)) return candidates.at(-1);
  step.selection = select(step.name, step.day, facts, tester(step.day, context));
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

/**
 * Finds a step's value: what the case gives, or else what the definition in force computes.
 * `choosing` notes its reads as tests, and `computing` as uses.
 */
export function resolve(
  step: Step,
  facts: Facts,
  choosing: Context,
  computing: Context,
  formulaDay = step.day,
): Value | undefined {
  const found = findGiven(step.name, step.args, step.day, facts, choosing);
  if (!found) return undefined;
  step.given = found.given;
  if (found.given) return found.given.value;
  if (found.gaps.length > 0) step.gaps = found.gaps;
  step.candidate = pick(step, facts, choosing);
  if (!step.candidate) return undefined;
  const { definition } = step.candidate;
  const formula = formulaOf(definition);
  if (!formula) return void computing.fail({ kind: "missing" });
  const { body } = definition;
  const badArgument =
    body.kind === "rule" &&
    body.params
      .map((param, index) => violationOf(param, step.args[index]!, param.at))
      .find(Boolean);
  if (badArgument) return void computing.fail({ kind: "problem", problem: badArgument });
  const value = evaluate(formula, { context: computing, day: formulaDay, locals: localsOf(step) });
  const badDefault =
    value !== undefined && body.kind === "input" && violationOf(body.field, value, formula.at);
  return badDefault ? void computing.fail({ kind: "problem", problem: badDefault }) : value;
}
