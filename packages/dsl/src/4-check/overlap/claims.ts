// A condition as tests of single values, joined by "and" and "or".
import type { Arm, Comparator, Expression, Node } from "../../graph/expression.js";
import { literalValue } from "../../graph/written-value.js";
import { compareValues, type Value } from "../../values/value.js";

/** What is asked of one formula's value. Undefined is a text that no test names. */
export interface Test {
  readonly kind: "test";
  readonly subject: Expression;
  /** The values at which its answer may turn. */
  readonly cuts: readonly Value[];
  readonly passes: (value: Value | undefined) => boolean;
}

export type Claim = Test | { readonly kind: "all" | "any"; readonly parts: readonly Claim[] };

export const allOf = (parts: readonly Claim[]): Claim => ({ kind: "all", parts });
const anyOf = (parts: readonly Claim[]): Claim => ({ kind: "any", parts });

const opposites = new WeakMap<Claim, Claim>();

export function oppositeOf(claim: Claim): Claim {
  const opposite: Claim =
    opposites.get(claim) ??
    (claim.kind === "test"
      ? { ...claim, passes: (value) => !claim.passes(value) }
      : { kind: claim.kind === "all" ? "any" : "all", parts: claim.parts.map(oppositeOf) });
  opposites.set(claim, opposite);
  return opposite;
}

/** For each comparator, the signs of `compareValues` that satisfy it. */
const ORDERS: Readonly<Record<Comparator, readonly number[]>> = {
  "=": [0],
  "!=": [-1, 1],
  "<": [-1],
  "<=": [-1, 0],
  ">": [1],
  ">=": [0, 1],
};

function ordered(subject: Expression, orders: readonly number[], bound: Value): Test {
  const passes = (value: Value | undefined): boolean =>
    orders.includes(value === undefined ? 1 : Math.sign(compareValues(value, bound)));
  return { kind: "test", subject, cuts: [bound], passes };
}

const isTrue = (subject: Expression): Test => ordered(subject, ORDERS["="], true);

/** Rules that are read through one another no further than this. */
const MOST_RULES_DEEP = 6;

/** Reads conditions, and through them the rules whose formula `formulaFor` is sure of. */
export class ClaimReader {
  private readonly claims = new Map<Expression, Claim>();

  constructor(private readonly formulaFor: (name: string) => Expression | undefined) {}

  /** No condition always holds. */
  claimOf(condition: Expression | undefined, depth = 0): Claim {
    if (!condition) return allOf([]);
    const claim = this.claims.get(condition) ?? this.read(condition, depth);
    this.claims.set(condition, claim);
    return claim;
  }

  private read(node: Expression, depth: number): Claim {
    if (node.kind === "boolean") return node.value ? allOf([]) : anyOf([]);
    if (node.kind === "not") return oppositeOf(this.claimOf(node.of, depth));
    if (node.kind === "logic") {
      const parts = [this.claimOf(node.left, depth), this.claimOf(node.right, depth)];
      return node.operator === "and" ? allOf(parts) : anyOf(parts);
    }
    if (node.kind === "compare")
      return allOf(node.operators.map((_, index) => this.compared(node, index, depth)));
    if (node.kind === "in") return this.listed(node);
    if (node.kind === "choice") return this.chosen(node.arms, depth);
    if (node.kind === "during") {
      const date: Expression = { kind: "name", name: "date", at: node.at };
      const { from, to } = node.period;
      return allOf([
        ...(Number.isFinite(from) ? [ordered(date, ORDERS[">="], from)] : []),
        ...(Number.isFinite(to) ? [ordered(date, ORDERS["<="], to)] : []),
      ]);
    }
    const formula = node.kind === "name" && depth < MOST_RULES_DEEP && this.formulaFor(node.name);
    return formula ? this.claimOf(formula, depth + 1) : isTrue(node);
  }

  private constantOf(node: Expression): Value | undefined {
    return literalValue((node.kind === "name" && this.formulaFor(node.name)) || node);
  }

  private compared(node: Node<"compare">, index: number, depth: number): Claim {
    const operators = node.operators.slice(index, index + 1);
    const operands = node.operands.slice(index, index + 2);
    const [left, right] = operands as [Expression, Expression];
    const orders = operators.flatMap((operator) => ORDERS[operator]);
    const against = (subject: Expression, signs: readonly number[], bound: Value): Claim => {
      const value = this.constantOf(subject);
      if (value !== undefined)
        return ordered(subject, signs, bound).passes(value) ? allOf([]) : anyOf([]);
      if (typeof bound !== "boolean") return ordered(subject, signs, bound);
      const claim = this.claimOf(subject, depth);
      return signs.includes(0) === bound ? claim : oppositeOf(claim);
    };
    const rightValue = this.constantOf(right);
    if (rightValue !== undefined) return against(left, orders, rightValue);
    const leftValue = this.constantOf(left);
    const mirrored = orders.map((order) => -order);
    if (leftValue !== undefined) return against(right, mirrored, leftValue);
    return isTrue({ ...node, operators, operands });
  }

  private listed(node: Node<"in">): Claim {
    const list = (node.list.kind === "name" && this.formulaFor(node.list.name)) || node.list;
    if (list.kind !== "list") return isTrue(node);
    const values = list.items.flatMap((item) => this.constantOf(item) ?? []);
    if (values.length < list.items.length) return isTrue(node);
    return anyOf(values.map((value) => ordered(node.item, ORDERS["="], value)));
  }

  private chosen(arms: readonly Arm[], depth: number): Claim {
    const earlierFail: Claim[] = [];
    const ways = arms.map(({ when, then }) => {
      const holds = this.claimOf(when, depth);
      const way = allOf([...earlierFail, holds, this.claimOf(then, depth)]);
      earlierFail.push(oppositeOf(holds));
      return way;
    });
    return anyOf(ways);
  }
}
