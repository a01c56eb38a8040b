import type { Unit } from "./units.js";

export interface NumberType {
  readonly kind: "number";
  readonly unit: Unit;
  /** Shown with a percent sign, and given with one. */
  readonly percent?: boolean;
  /** A bare `0`, which fits any unit. */
  readonly zero?: boolean;
}

/** A table is a list of rows. `unknown` stands for what a fault or a recurrence hides, and fits all. */
export type Type =
  | NumberType
  | { readonly kind: "text"; readonly oneOf?: readonly string[] }
  | { readonly kind: "boolean" | "date" }
  /** `absent` marks the items of `[]`, where no fault or recurrence hides a type. */
  | { readonly kind: "unknown"; readonly absent?: boolean }
  | { readonly kind: "list"; readonly of: Type }
  | { readonly kind: "row"; readonly columns: ReadonlyMap<string, Type> };

export const PLAIN: NumberType = { kind: "number", unit: "" };
export const BOOLEAN: Type = { kind: "boolean" };
export const DATE: Type = { kind: "date" };
export const UNKNOWN: Type = { kind: "unknown" };
export const ABSENT: Type = { kind: "unknown", absent: true };

export function isAbsent(type: Type): boolean {
  return type.kind === "unknown" && type.absent === true;
}

export function numberIn(unit: Unit): NumberType {
  return { kind: "number", unit };
}

/** The one type that both can be, if there is one. */
export function unify(left: Type, right: Type): Type | undefined {
  if (left.kind === "unknown") return right;
  if (right.kind === "unknown") return left;
  if (left.kind === "number" && right.kind === "number") {
    if (left.zero) return right;
    if (right.zero) return left;
    if (left.unit !== right.unit) return undefined;
    return left.percent ? right : left;
  }
  if (left.kind === "text" && right.kind === "text") {
    return {
      kind: "text",
      oneOf: left.oneOf && right.oneOf && [...new Set([...left.oneOf, ...right.oneOf])],
    };
  }
  if (left.kind === "list" && right.kind === "list") {
    const of = unify(left.of, right.of);
    return of && { kind: "list", of };
  }
  if (left.kind === "row" && right.kind === "row") {
    const same =
      left.columns.size === right.columns.size &&
      [...left.columns].every(
        ([name, type]) => right.columns.has(name) && unify(type, right.columns.get(name)!),
      );
    return same ? left : undefined;
  }
  return left.kind === right.kind ? left : undefined;
}

/** The type of a list's items, or the type itself. */
export function itemOf(type: Type): Type {
  return type.kind === "list" ? type.of : type;
}

/** The unit that goes beside a value of this type: `%`, a unit, or nothing. */
export function shownUnit(type: Type): string | undefined {
  const item = itemOf(type);
  if (item.kind !== "number") return undefined;
  return item.percent ? "%" : item.unit || undefined;
}
