// What to write in place of a name, so that it no longer closes a loop.
import { nodesOf } from "../graph/children.js";
import type { Candidate } from "../graph/edition.js";
import type { Expression } from "../graph/expression.js";
import { formulaOf } from "../graph/graph.js";
import { referencesOf } from "../graph/references.js";

type Test = (formula: Expression) => boolean;

/** A sum less the terms that `isLeftOut`, and how many those are. */
function sumWithout(node: Expression, isLeftOut: Test): { rest?: Expression; count: number } {
  if (node.kind !== "arithmetic" || (node.operator !== "+" && node.operator !== "-"))
    return isLeftOut(node) ? { count: 1 } : { rest: node, count: 0 };
  const left = sumWithout(node.left, isLeftOut);
  const right = sumWithout(node.right, isLeftOut);
  const count = left.count + right.count;
  if (!right.rest) return { rest: left.rest, count };
  if (left.rest) return { rest: { ...node, left: left.rest, right: right.rest }, count };
  const negated: Expression = { kind: "negate", of: right.rest, at: node.at };
  return { rest: node.operator === "-" ? negated : right.rest, count };
}

/** Whether it can stand within another formula, as a table or a rule with parameters cannot. */
function plainFormulaOf({ definition }: Candidate): Expression | undefined {
  const formula = formulaOf(definition);
  const { body } = definition;
  if (!formula || body.kind !== "rule" || body.params.length > 0) return undefined;
  const isLaidOut = (node: Expression): boolean =>
    node.kind === "table" ||
    node.kind === "bands" ||
    (node.kind === "choice" && node.form !== "if");
  return nodesOf(formula).some(isLaidOut) ? undefined : formula;
}

const readsAny = (formula: Expression, names: ReadonlySet<string>): boolean =>
  referencesOf(formula).some(({ node, sameDay }) => sameDay && names.has(node.name));

/** A total without its one term that is in the loop: what a discount on the total is meant to be of. */
export function totalBefore(total: Candidate, loop: ReadonlySet<string>): Expression | undefined {
  const formula = plainFormulaOf(total);
  const sum = formula && sumWithout(formula, (term) => readsAny(term, loop));
  return sum?.count === 1 ? sum.rest : undefined;
}

/** The formula of the definition that an amendment displaces, if that is outside the loop. */
export function formulaBefore(old: Candidate, loop: ReadonlySet<string>): Expression | undefined {
  const formula = plainFormulaOf(old);
  return formula && !readsAny(formula, loop) ? formula : undefined;
}
