import type { Lowering } from "../3-lower/scalars.js";
import type { Label } from "../diagnostics/language.js";
import { problem } from "../diagnostics/messages.js";
import type { Span } from "../diagnostics/place.js";
import type { Problem } from "../diagnostics/problem.js";
import { describeType } from "../graph/describe-type.js";
import type { Expression } from "../graph/expression.js";
import type { Name } from "../graph/graph.js";
import { type Type, unify, UNKNOWN } from "../values/type.js";

/** What a formula may name, and where its faults go. */
export interface Scope extends Lowering {
  readonly names: ReadonlyMap<string, Name>;
  readonly locals: ReadonlyMap<string, Type>;
  /** Whether a file that could not be read may define this name, so that missing it is no fault of its own. */
  readonly excused?: (name: string) => boolean;
  /** Suggest no names: the faults are only counted, or are already very many. */
  readonly terse?: boolean;
}

/** An expression's type, and where it is written. */
export interface Typed {
  readonly type: Type;
  readonly at: Span;
}

export type Infer = (node: Expression, scope: Scope) => Type;

export function report(scope: Scope, fault: Problem): Type {
  scope.problems.push(fault);
  return UNKNOWN;
}

const isAmount = (type: Type): boolean =>
  type.kind === "number" || (type.kind === "list" && isAmount(type.of));

/** Reports that `found` is not what its place needs. */
export function mismatch(found: Typed, wanted: Type | Label, scope: Scope): Type {
  const byUnit =
    "kind" in wanted && wanted.kind === found.type.kind && isAmount(wanted) && isAmount(found.type);
  const filling = {
    wanted: "kind" in wanted ? describeType(wanted) : wanted,
    found: describeType(found.type),
  };
  return report(scope, {
    ...problem(byUnit ? "unit-mismatch.expected" : "type-mismatch.expected", filling, found.at),
    label: filling.found,
  });
}

export function expect(found: Typed, wanted: Type, scope: Scope): Type {
  return unify(wanted, found.type) ?? mismatch(found, wanted, scope);
}

/** The type that all of `parts` share. `action` says what could not be done if they share none. */
export function agree(parts: readonly Typed[], action: Label, scope: Scope): Type {
  let [shared, witness]: [Type, Typed | undefined] = [UNKNOWN, undefined];
  for (const part of parts) {
    const both = unify(shared, part.type);
    if (!both) {
      const [left, right] = [describeType(shared), describeType(part.type)];
      const key =
        shared.kind === part.type.kind && isAmount(shared) && isAmount(part.type)
          ? "unit-mismatch.operands"
          : "type-mismatch.operands";
      return report(scope, {
        ...problem(key, { action, left, right }, witness?.at),
        label: left,
        related: [{ at: part.at, label: right }],
      });
    }
    if (shared.kind === "unknown" || (shared.kind === "number" && shared.zero)) witness = part;
    shared = both;
  }
  return shared;
}
