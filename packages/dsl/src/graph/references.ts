import { ALWAYS, type Period } from "../values/calendar.js";
import {
  childrenOf,
  type Expression,
  expressionsOf,
  type Moment,
  type Node,
} from "./expression.js";
import { FUNCTIONS } from "./functions.js";
import { constantOf } from "./literal.js";

/** One place where a formula reads an input or a rule. */
export interface Reference {
  readonly node: Node<"name" | "call">;
  /** Whether it is sure to come back to the day being evaluated, as `x` and `x[m]` do. */
  readonly sameDay: boolean;
  /** The entry of `values` that it is under. */
  readonly period: Period;
}

function reachesToday({ from, to = from }: Node<"shift">): boolean {
  const offset = (moment: Moment): number =>
    moment.kind === "relative" ? (constantOf(moment.offset)?.toNumber() ?? NaN) : NaN;
  return offset(from) <= 0 && offset(to) >= 0;
}

/** The names that an expression reads, other than `locals`. */
export function referencesOf(root: Expression, locals: readonly string[] = []): Reference[] {
  const found: Reference[] = [];
  const visit = (
    node: Expression,
    bound: readonly string[],
    sameDay: boolean,
    period: Period,
  ): void => {
    if (node.kind === "name") {
      if (node.name !== "date" && !bound.includes(node.name)) found.push({ node, sameDay, period });
    } else if (node.kind === "shift") {
      visit(node.of, bound, sameDay && reachesToday(node), period);
      for (const end of [...expressionsOf(node.from), ...expressionsOf(node.to)])
        visit(end, bound, sameDay, period);
    } else if (node.kind === "each") {
      for (const child of childrenOf(node))
        visit(child, child === node.list ? bound : [...bound, node.variable], sameDay, period);
    } else if (node.kind === "choice") {
      for (const { when, then } of node.arms) {
        if (when) visit(when, bound, sameDay, period);
        visit(then, bound, sameDay, when?.kind === "during" ? when.period : period);
      }
    } else if (node.kind !== "call" || node.name !== "chosen") {
      // `given(x)` asks the case about x, and does not compute it.
      const computes = node.kind !== "call" || node.name !== "given";
      if (node.kind === "call" && computes && !FUNCTIONS.has(node.name))
        found.push({ node, sameDay, period });
      for (const child of childrenOf(node)) visit(child, bound, sameDay && computes, period);
    }
  };
  visit(root, locals, true, ALWAYS);
  return found;
}
