/** Every reason why Vigencia cannot compute. `docs/errors.md` describes each. */
export type ErrorCode =
  | "syntax"
  | "unknown-key"
  | "duplicate-key"
  | "missing-key"
  | "unknown-name"
  | "type-mismatch"
  | "unit-mismatch"
  | "cycle"
  | "conflict"
  | "not-in-force"
  | "no-case"
  | "missing-input"
  | "bad-value"
  | "division-by-zero"
  | "ambiguous"
  | "limit"
  | "reconstructed"
  | "carried"
  | "fallback"
  | "mid-period"
  | "gap"
  | "file"
  | "usage"
  | "internal";

/** Everything that Vigencia remarks on while it still gives its answer. */
export type WarningCode =
  | "reconstructed"
  | "proposal"
  | "option-not-offered"
  | "gap"
  | "not-checked"
  | "caution"
  | "no-cite"
  | "unused";

/** What is wrong with figures that stand: a check of the law failed, or a period was billed twice. */
export type FindingCode = "check-failed" | "duplicate";

/** The code of any diagnostic. */
export type Code = ErrorCode | WarningCode | FindingCode;

export function isFinding({ code }: { readonly code: Code }): boolean {
  return code === "check-failed" || code === "duplicate";
}
