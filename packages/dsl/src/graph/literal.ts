import { Decimal, ZERO } from "../values/numbers.js";
import type { Expression, Node } from "./expression.js";

// The graph holds digits, not Decimal objects, so that it can be cloned and stored as plain data.
const values = new WeakMap<Expression, Decimal>();

export function numberOf(node: Node<"number">): Decimal {
  let value = values.get(node);
  if (!value) {
    value = node.unit === "%" ? new Decimal(node.digits).div(100) : new Decimal(node.digits);
    values.set(node, value);
  }
  return value;
}

/** The value of a number written out, with or without a sign, or of a subscript's bare letter. */
export function constantOf(node: Expression): Decimal | undefined {
  if (node.kind === "anchor") return ZERO;
  if (node.kind === "negate") return constantOf(node.of)?.negated();
  if (node.kind === "arithmetic" && node.left.kind === "anchor") {
    return node.operator === "-" ? constantOf(node.right)?.negated() : constantOf(node.right);
  }
  return node.kind === "number" ? numberOf(node) : undefined;
}

/** Whether it is a number written out with no unit and no percent sign. */
export function isBareNumber(node: Expression): boolean {
  return node.kind === "negate"
    ? isBareNumber(node.of)
    : node.kind === "number" && node.unit === "";
}
