import { phrase, problem } from "../diagnostics/messages.js";
import type { Expression } from "../graph/expression.js";
import { constantOf } from "../graph/literal.js";
import type { Operation, Takes } from "../operations/operation.js";
import { itemOf, PLAIN, type Type } from "../values/type.js";
import { agree, expect, type Infer, mismatch, report, type Scope, type Typed } from "./scope.js";

const is = (type: Type, ...kinds: Type["kind"][]): boolean =>
  type.kind === "unknown" || kinds.includes(type.kind);

/** The type of an operand, or `unknown` once it has been reported as not what its place takes. */
export function take(found: Typed, takes: Takes, scope: Scope): Type {
  const { type } = found;
  const unless = (fits: boolean, wanted: Exclude<Takes, "amount" | "exponent" | "any">): Type =>
    fits ? type : mismatch(found, phrase(wanted), scope);
  switch (takes) {
    case "any":
      return type;
    case "plain":
      return expect(found, PLAIN, scope);
    case "exponent":
      return expect({ ...found, type: take(found, "amount", scope) }, PLAIN, scope);
    case "amount":
      if (type.kind === "date") return report(scope, problem("type-mismatch.date", {}, found.at));
      return unless(is(type, "number"), "number");
    case "number":
    case "date":
    case "boolean":
    case "list":
      return unless(is(type, takes), takes);
    case "days":
      return unless(type.kind === "number" ? ["", "day"].includes(type.unit) : is(type), takes);
    case "ordered":
      return unless(is(type, "number", "date"), takes);
    case "numbers":
      return unless(is(type, "list") && is(itemOf(type), "number"), takes);
    case "sortable":
      return unless(is(type, "list") && is(itemOf(type), "number", "date", "text"), takes);
  }
}

/** Holds an operation's operands, of which there are as many as it takes, to its signature and its unit rule. */
export function inferOperation(
  node: Expression,
  operation: Operation,
  operands: readonly Expression[],
  scope: Scope,
  infer: Infer,
): Type {
  const { takes, gathers } = operation;
  const taken = operands.map((operand, index) => {
    const { at } = operand;
    const type = infer(operand, scope);
    return {
      at,
      type: take({ at, type: gathers ? itemOf(type) : type }, takes[gathers ? 0 : index]!, scope),
    };
  });
  const action = gathers ? "toCombine" : operation.agree;
  const first = action ? agree(taken, phrase(action), scope) : taken[0]!.type;
  const all = taken.map(({ type }) => type);
  const unit = first.kind === "number" ? first.unit : "";
  return (
    operation.gives({ first, all, constantAt: (index) => constantOf(operands[index]!) }) ??
    report(scope, problem("unit-mismatch.power", { unit }, node.at))
  );
}
