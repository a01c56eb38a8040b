import {
  daysIn,
  Decimal,
  type Expression,
  keyOf,
  type Node,
  PLAIN,
  sumOfTerms,
} from "@vigencia/dsl";
import type { Scope } from "../3-evaluate/context.js";
import { evaluate } from "../3-evaluate/expression.js";
import type { Session } from "../3-evaluate/session.js";
import { prevailingAmong, type Stretch } from "../3-evaluate/spread.js";
import { allReads, type Step, stepsUnder } from "../3-evaluate/step.js";

/** One stretch of a `prorate` or a `prevailing`, with its formula's values put in. */
export interface WorkedStretch extends Stretch {
  readonly of: Node<"spread">;
  readonly expression: Expression;
}

/** All that could tell two stretches apart for a reader: the value, what the formula read, and the files behind that. */
function groundsOf(node: Node<"spread">, stretch: Stretch, scope: Scope, session: Session): string {
  const reads: Step[] = [];
  const read: Scope["context"]["read"] = (name, args, at) => {
    const value = scope.context.read(name, args, at);
    reads.push(session.find(name, args, at)!);
    return value;
  };
  evaluate(node.of, { ...scope, day: stretch.from, context: { ...scope.context, read } });
  const under = stepsUnder(reads, (step) => allReads(step).filter(({ day }) => day === step.day));
  return JSON.stringify([
    keyOf(stretch.value),
    reads.map(({ name, value }) => [name, keyOf(value!)]),
    under.map(({ candidate }) => candidate?.document.id),
  ]);
}

/** Joins the stretches that were cut where nothing turned out to change, as a formula that reads `date` cuts each day. */
export function joinAlike(
  node: Node<"spread">,
  stretches: readonly Stretch[],
  scope: Scope,
  session: Session,
): Stretch[] {
  const grounds = stretches.map((stretch) => groundsOf(node, stretch, scope, session));
  const joined: Stretch[] = [];
  for (const [index, stretch] of stretches.entries())
    joined.push(
      grounds[index] === grounds[index - 1] ? { ...joined.pop()!, to: stretch.to } : stretch,
    );
  return joined;
}

/** A `prorate` as the sum that it is, or a `prevailing` as the formula of the stretch that prevails. */
export function spreadFormula(
  { how, at }: Node<"spread">,
  stretches: readonly WorkedStretch[],
): Expression {
  if (how === "prevailing" || stretches.length === 1) return prevailingAmong(stretches).expression;
  const days = (count: number): Expression => ({
    kind: "figure",
    value: new Decimal(count),
    type: PLAIN,
    at,
  });
  const parts = stretches.map((each): Expression => ({
    kind: "arithmetic",
    operator: "*",
    left: each.expression,
    right: days(daysIn(each)),
    at,
  }));
  const right = days(daysIn({ from: stretches[0]!.from, to: stretches.at(-1)!.to }));
  return { kind: "arithmetic", operator: "/", left: sumOfTerms(parts, at), right, at };
}
