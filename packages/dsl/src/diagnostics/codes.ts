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
  | "not-checked"
  | "caution"
  | "ambiguous"
  | "no-cite"
  | "unused";

/** `check-failed` is the code of a finding. */
export type Code = ErrorCode | WarningCode | "check-failed";
