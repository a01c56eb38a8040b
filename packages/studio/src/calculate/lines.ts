import {
  compileQuestion,
  type Decimal,
  type Expression,
  formulaOf,
  isNumber,
  printExpression,
  type Problem,
  scalar,
  subtract,
  ZERO,
} from "@vigencia/dsl";
import type { Outcome, Step } from "@vigencia/runtime";

export type Answer = Outcome["answers"][number];

/** A term of a total. Its value has the sign with which it counts. */
export type Line = Answer & { readonly value: Decimal };

interface Term {
  readonly node: Expression;
  readonly negative: boolean;
}

function termsOf(node: Expression, negative = false): Term[] {
  if (node.kind === "negate") return termsOf(node.of, !negative);
  if (node.kind !== "arithmetic" || (node.operator !== "+" && node.operator !== "-"))
    return [{ node, negative }];
  return [
    ...termsOf(node.left, negative),
    ...termsOf(node.right, negative !== (node.operator === "-")),
  ];
}

/** The formula that gave a step's value, inside its rounding, the arm that was taken, and any rule that it only repeats. */
function sumIn(node: Expression, step: Step): Expression {
  const taken = node.kind === "choice" && node.arms.find(({ then }) => step.taken?.has(then));
  if (taken) return sumIn(taken.then, step);
  if (node.kind === "call" && !node.own && /^round(_|$)/.test(node.name))
    return sumIn(node.args[0]!, step);
  const read = node.kind === "name" && step.uses.find(({ name }) => name === node.name);
  const formula = read && !read.given && read.candidate && formulaOf(read.candidate.definition);
  return formula ? sumIn(formula, read) : node;
}

/**
 * The terms that a result adds and subtracts, with what rounding puts between their sum and the result.
 * There are none unless the result is a sum and every term has a value.
 */
export function linesOf(
  { question, value, root }: Answer,
  { session }: Outcome,
): { lines: Line[]; rounding: Decimal } {
  const none = { lines: [], rounding: ZERO };
  const terms = termsOf(sumIn(question.expression, root));
  if (!isNumber(value) || terms.length < 2) return none;
  const lines: Line[] = [];
  for (const { node, negative } of terms) {
    const problems: Problem[] = [];
    const own = compileQuestion(scalar(printExpression(node)), session.facts.graph, problems);
    const step = problems.length === 0 ? session.ask(own.expression, root) : undefined;
    if (step?.value === undefined || !isNumber(step.value)) return none;
    lines.push({
      question: { ...own, type: question.type },
      root: step,
      value: negative ? subtract(ZERO, step.value) : step.value,
    });
  }
  return { lines, rounding: lines.reduce((rest, line) => subtract(rest, line.value), value) };
}
