// What the key cells of every type share.
import type { Scalar } from "../../1-read/tree.js";
import { spanOf } from "../../3-lower/scalars.js";
import type { Problem } from "../../diagnostics/problem.js";
import type { KeyTest } from "../../graph/expression.js";
import type { Scope } from "../scope.js";

export const COMPARATOR = /^(?:!=|<>|<=|>=|==|[=<>≤≥≠])/;

/** What stands between two comparisons of one cell. */
export const AND = / and (?=[!=<>≤≥≠])/;

export function refused(fault: Problem, written: Scalar, { problems }: Scope): KeyTest[] {
  problems.push(fault);
  return [{ operator: "=", bound: { kind: "invalid", at: spanOf(written) } }];
}
