import { type Expression, FUNCTIONS, type Node } from "@vigencia/dsl";
import type { Algebra } from "./algebra.js";
import { Operations } from "./operations.js";
import { MISSING, type Scalar, type Term } from "./term.js";

/** Every band stays in the formula, so that a quantity may move from one to another. */
export function compileBands(
  node: Node<"bands">,
  algebra: Algebra,
  compile: (node: Expression) => Term,
): Term {
  const zero = algebra.whole(0);
  const of = algebra.share(compile(node.of) as Scalar);
  const rows = node.rows.map(({ limit, inclusive, value }) => {
    const top = limit && (compile(limit) as Scalar);
    return {
      top,
      within: top && algebra.operate(inclusive ? "<=" : "<", of, top),
      value: compile(value),
    };
  });
  const rising = rows.flatMap(({ top }, index) => {
    if (top && index > 0) return [algebra.operate(">=", top, rows[index - 1]!.top!)];
    return top && node.marginal ? [algebra.operate(">=", top, zero)] : [];
  });
  if (!node.marginal) {
    const chosen = rows.reduceRight<Term>(
      (rest, { within, value }) => (within ? algebra.choose(within, value, rest) : value),
      MISSING,
    );
    return algebra.guarded(algebra.and(rising), chosen);
  }
  const slices = rows.map(({ top, value }, index) => {
    const bottom = rows[index - 1]?.top;
    const reached = top
      ? (new Operations(algebra).apply(FUNCTIONS.get("min")!, [of, top]) as Scalar)
      : of;
    const slice = algebra.operate(
      "*",
      bottom ? algebra.operate("-", reached, bottom) : reached,
      value as Scalar,
    );
    return bottom ? algebra.either(algebra.operate(">", of, bottom), slice, zero) : slice;
  });
  const last = rows.at(-1)!.within;
  return algebra.guarded(
    algebra.and([...rising, algebra.operate(">=", of, zero), ...(last ? [last] : [])]),
    slices.reduce((sum, slice) => algebra.operate("+", sum, slice)),
  );
}
