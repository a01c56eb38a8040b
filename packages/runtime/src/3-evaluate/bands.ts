import {
  add,
  bounded,
  compareNumbers,
  type Decimal,
  formatNumber,
  languageProblem,
  mentionFigure,
  type Node,
  printExpression,
  subtract,
  ZERO,
} from "@vigencia/dsl";
import { problem } from "../messages.js";
import { type Evaluate, refuse, type Scope } from "./context.js";

/** Where a quantity falls among the bands. */
export interface Placing {
  readonly of: Decimal;
  readonly limits: readonly Decimal[];
  readonly index: number;
}

/** Every limit is evaluated, since none may fall wherever the quantity is. Two that coincide leave a band empty. */
export function placeInBands(
  node: Node<"bands">,
  scope: Scope,
  evaluate: Evaluate,
): Placing | undefined {
  const of = evaluate(node.of, scope) as Decimal | undefined;
  const found = node.rows.flatMap(({ limit }) =>
    limit ? [evaluate(limit, scope) as Decimal | undefined] : [],
  );
  if (!of || found.includes(undefined)) return undefined;
  const limits = found as Decimal[];
  for (const [index, limit] of limits.entries()) {
    const previous = limits[index - 1];
    const falls = previous
      ? compareNumbers(limit, previous) < 0
      : node.marginal && limit.lessThan(0);
    if (falls)
      return refuse(
        scope,
        languageProblem(
          "bad-value.bandOrder",
          {
            limit: mentionFigure(formatNumber(limit)),
            previous: mentionFigure(formatNumber(previous ?? ZERO)),
          },
          node.rows[index]!.limit!.at,
        ),
      );
  }
  const index = node.rows.findIndex(
    ({ inclusive }, at) => !limits[at] || compareNumbers(of, limits[at]) < Number(inclusive),
  );
  if (index >= 0 && !(node.marginal && of.lessThan(0))) return { of, limits, index };
  return refuse(
    scope,
    problem(
      "no-case.band",
      { text: printExpression(node.of), value: mentionFigure(formatNumber(of)) },
      node.of.at,
    ),
  );
}

export function evaluateBands(
  node: Node<"bands">,
  scope: Scope,
  evaluate: Evaluate,
): ReturnType<Evaluate> {
  const placing = placeInBands(node, scope, evaluate);
  if (!placing) return undefined;
  const { of, limits, index } = placing;
  const rows = node.rows.slice(node.marginal ? 0 : index, index + 1);
  const values = rows.map(({ value }) => (scope.context.take(value), evaluate(value, scope)));
  if (!node.marginal || values.includes(undefined)) return node.marginal ? undefined : values[0];
  const slices = values.map((value, at) =>
    subtract(at === index ? of : limits[at]!, limits[at - 1] ?? ZERO).times(value as Decimal),
  );
  return bounded(slices.reduce(add));
}
