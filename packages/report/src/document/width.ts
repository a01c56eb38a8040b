import {
  childrenOf,
  type Expression,
  mapChildren,
  type Notation,
  printExpression,
} from "@vigencia/dsl";

/** In characters: what a printed page holds on a line, less a margin for what stands beside it. */
export const LINE_WIDTH = 58;

const widths = new WeakMap<Expression, number>();

/** About how many characters wide a formula is once typeset, with its fractions and cases stacked. */
export function widthOf(node: Expression, notation: Notation): number {
  return widths.get(node) ?? widths.set(node, measure(node, notation)).get(node)!;
}

function measure(node: Expression, notation: Notation): number {
  const of = (part: Expression | undefined): number => (part ? widthOf(part, notation) : 0);
  const widest = (all: readonly number[]): number => all.reduce((a, b) => Math.max(a, b), 0);
  const OTHERWISE = 12;
  if (node.kind === "arithmetic" && node.operator === "/")
    return Math.max(of(node.left), of(node.right)) + 1;
  if (node.kind === "choice")
    return (
      widest(node.arms.map(({ then }) => of(then))) +
      widest(node.arms.map(({ when }) => (when ? of(when) + 3 : OTHERWISE))) +
      4
    );
  if (node.kind === "bands")
    return (
      widest(node.rows.map(({ value }) => of(value))) +
      widest(node.rows.map(({ limit }) => of(limit))) +
      of(node.of) * (node.marginal ? 2 : 1) +
      OTHERWISE
    );
  const bare = mapChildren(node, ({ at }) => ({ kind: "name", name: "", at }));
  return childrenOf(node).reduce(
    (sum, part) => sum + of(part),
    printExpression(bare, notation).length,
  );
}
