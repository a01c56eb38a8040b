import { phrase, problem } from "../../diagnostics/messages.js";
import type { Expression, KeyCell, Node } from "../../graph/expression.js";
import { traitsOf } from "../../graph/traits.js";
import { constantOf, isBareNumber } from "../../graph/literal.js";
import { unsignedRate } from "../../graph/written-value.js";
import { type Type, UNKNOWN } from "../../values/type.js";
import { checkChoice } from "../calls.js";
import { take } from "../operations.js";
import { expect, mismatch, report, type Scope } from "../scope.js";

type InferStated = (node: Expression, stated: Type | undefined, scope: Scope) => Type;

/** Among percentages, a bare number has lost its sign. */
export function refuseUnsigned(cell: Expression, scope: Scope): Type {
  return report(scope, problem("ambiguous.bareRate", unsignedRate(constantOf(cell)!), cell.at));
}

/** Each cell is held to what those before it gave, so that a fault is shown at its own cell. */
export function inferTable(
  table: Node<"table">,
  stated: Type | undefined,
  scope: Scope,
  inferStated: InferStated,
): Type {
  const keys = table.by.map((key) => {
    const type = inferStated(key, undefined, scope);
    const isSingle = type.kind !== "list" && type.kind !== "row";
    return isSingle ? type : mismatch({ type, at: key.at }, phrase("aScalar"), scope);
  });
  const checkCell = ({ options }: KeyCell, key: number): void => {
    const type = keys[key]!;
    for (const { bound } of options.flat()) {
      expect({ type: inferStated(bound, type, scope), at: bound.at }, type, scope);
      checkChoice(bound, type, scope);
    }
  };
  for (const cell of table.across ?? []) checkCell(cell, keys.length - 1);
  for (const row of table.rows) row.keys.forEach(checkCell);
  const { branches } = traitsOf(table);
  const hasPercentages = branches.some((value) => value.kind === "number" && value.unit === "%");
  let shared = UNKNOWN;
  for (const value of branches) {
    const isUnsigned = hasPercentages && isBareNumber(value) && !constantOf(value)!.isZero();
    const type = isUnsigned ? refuseUnsigned(value, scope) : inferStated(value, stated, scope);
    const cell = { type, at: value.at };
    const wanted = stated && type.kind !== "list" ? stated : shared;
    if (expect(cell, wanted, scope).kind !== "unknown") shared = expect(cell, shared, scope);
  }
  return table.match === "sum" ? take({ type: shared, at: table.at }, "number", scope) : shared;
}
