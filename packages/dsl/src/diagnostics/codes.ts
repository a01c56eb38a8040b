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
  | "file"
  | "usage"
  | "internal";

/** Everything that Vigencia remarks on while it still gives its answer. */
export type WarningCode =
  | "reconstructed"
  | "proposal"
  | "mid-period"
  | "option-not-offered"
  | "fallback"
  | "carried"
  | "gap"
  | "not-checked"
  | "caution"
  | "ambiguous"
  | "no-cite"
  | "unused";

/** What is wrong with figures that stand: a check of the law failed, or a period was billed twice. */
export type FindingCode = "check-failed" | "duplicate";

/** The code of any diagnostic. */
export type Code = ErrorCode | WarningCode | FindingCode;

export function isFinding({ code }: { readonly code: Code }): boolean {
  return code === "check-failed" || code === "duplicate";
}
