import { problem } from "../diagnostics/messages.js";
import { describeType } from "../graph/describe-type.js";
import type { Comparator, Expression } from "../graph/expression.js";
import { type Check, type Definition, formulaOf } from "../graph/graph.js";
import { constantOf, isBareNumber } from "../graph/literal.js";
import { FUNCTIONS } from "../operations/table.js";
import type { Type } from "../values/type.js";
import { inferStated } from "./infer.js";
import { paramsOf, scopeOfBody } from "./names.js";
import { expect, report, type Scope } from "./scope.js";
import { refuseUnsigned } from "./table/types.js";

const SIGNS = { at_most: "<=", at_least: ">=", equal: "=" } as const;

/** A rule's `given` as a check: the name, which reads the given value, against the rule's own formula. */
export function checkOfGiven(definition: Definition): Check | undefined {
  const { name, given, cite } = definition;
  if (!given) return undefined;
  const { how, within, at } = given;
  const formula = formulaOf(definition)!;
  const args = paramsOf(definition).map((param): Expression => ({
    kind: "name",
    name: param.name,
    at,
  }));
  const own = FUNCTIONS.has(name) || undefined;
  const value: Expression =
    args.length > 0 ? { kind: "call", name, args, own, at } : { kind: "name", name, at };
  const apply = (left: Expression, operator: "+" | "-", right: Expression): Expression => ({
    kind: "arithmetic",
    operator,
    left,
    right,
    at,
  });
  const check = (left: Expression, operator: Comparator, right: Expression): Check => ({
    must: { kind: "compare", operators: [operator], operands: [left, right], at },
    cite,
    level: "finding",
    perRow: false,
    ofGiven: true,
  });
  if (!within) return check(value, SIGNS[how], formula);
  if (how !== "equal")
    return check(value, SIGNS[how], apply(formula, how === "at_most" ? "+" : "-", within));
  return check({ kind: "call", name: "abs", args: [apply(value, "-", formula)], at }, "<=", within);
}

/** Holds a rule's `given` and `within` to the rule's type. */
export function checkGiven(definition: Definition, type: Type, scope: Scope): void {
  const { how, within, at } = definition.given!;
  if (type.kind === "unknown") return;
  const isOrdered = type.kind === "number" || type.kind === "date";
  if (how !== "equal" && !isOrdered)
    report(
      scope,
      problem("type-mismatch.key", { key: `given: ${how}`, type: describeType(type) }, at),
    );
  if (!within) return;
  if (type.kind !== "number")
    return void report(
      scope,
      problem("type-mismatch.key", { key: "within", type: describeType(type) }, within.at),
    );
  // As a fraction, the margin 0.5 would be fifty points, and would let nearly any rate through.
  if (type.percent && isBareNumber(within) && !constantOf(within)!.isZero())
    return void refuseUnsigned(within, scope);
  const found = inferStated(within, type, scopeOfBody(definition, scope));
  expect({ type: found, at: within.at }, type, scope);
  if (constantOf(within)?.lessThan(0)) report(scope, problem("bad-value.within", {}, within.at));
}
