export const problems = {
  "missing-input.date": ["the row has no date", "Fill in its date."],
  "bad-value.refused": ["a value is not allowed on this date", ""],
  "limit.groups": [
    "summing by %{by} gives more than %{listLength} groups",
    "Sum by a column whose values repeat, such as a market or a month.",
  ],
  "reconstructed.rule": [
    "the result rests on `%{name}`, which was inferred, not read in the law",
    "",
  ],
  "proposal.rows": ["the result rests on %{name}, which is a proposal and not law", ""],
  "fallback.gap": [
    "the case has no `%{name}` for the row's date or key, so a default or a rule stepped in",
    "",
  ],
  "fallback.held": ["the last value of `%{name}` was held past its own period", ""],
  "fallback.empty": [
    "the cell of `%{name}` is empty, so the case, a default or a rule stepped in",
    "",
  ],
  "option-not-offered.rows": [
    "the option %{name} is chosen, but no resolution offers it on the row's date",
    "",
  ],
  "mid-period.rows": [
    "something changed on %{day}, and the figure is that of the period's last day",
    "",
  ],
  "not-checked.rows": ["a check of `%{name}` lacks data: %{must}", ""],
  "caution.rows": ["%{message}", ""],
  "check-failed.rows": ["%{message}", ""],
  "missing-input.empty": ["the cell of `%{name}` is empty", "Fill it in."],
  "not-checked.noRows": [
    "there are no rows, so nothing was computed or checked",
    "Check that it is the right file and sheet.",
  ],
} as const;
