export const problems = {
  "missing-input.date": ["the row has no date", "Fill in its date."],
  "bad-value.refused": ["a value is not allowed on this date", ""],
  "limit.groups": [
    "summing by %{by} gives more than %{listLength} groups",
    "Sum by a column whose values repeat, such as a market or a month.",
  ],
  "proposal.rows": ["the result rests on %{name}, which is a proposal and not law", ""],
  "fallback.gap": ["the case has no `%{name}` for the row's date", "Give it for that date."],
  "fallback.held": [
    "the series for `%{name}` has a hole or has ended where the row needs it",
    "Add the missing values.",
  ],
  "option-not-offered.rows": [
    "the option `%{name}` is chosen, but no resolution offers it on the row's date",
    "",
  ],
  "mid-period.rows": [
    "something that the figure rests on changed on %{day}, within the row's period",
    "Date the row by its day.",
  ],
  "not-checked.rows": ["a check of `%{name}` lacks data: `%{must}`", ""],
  "caution.rows": ["%{message}", ""],
  "check-failed.rows": ["%{message}", ""],
  "not-checked.noRows": [
    "there are no rows, so nothing was computed or checked",
    "Check that it is the right file and sheet.",
  ],
  "missing-input.period": [
    "the row lacks the first or the last day of its period",
    "Fill in both.",
  ],
  "bad-value.account": [
    "the account ⟪%{account}⟫ is a number that a spreadsheet has rounded, so several customers may share it",
    "Export the column again as text, with all its digits.",
  ],
  "missing-input.account": [
    "the row has no account",
    "Fill it in: without it, the row cannot be tied to the customer's other bills.",
  ],
  "usage.bills": [
    "the case has `bills`, and in a batch the rows are the bills",
    "Leave `bills` out of the case, and tie the rows together with --account.",
  ],
  "duplicate.sameDate": [
    "another bill of the account has the same date",
    "One may have been entered twice.",
  ],
  "duplicate.overlap": [
    "the period overlaps that of another bill of the account",
    "Those days are billed twice.",
  ],
  "duplicate.sharedDay": [
    "one day is in the periods of two bills of the account",
    "If the reading day is printed in both, leave it out of one with --exclude from or --exclude to.",
  ],
  "gap.rows": ["no bill of the account covers the days just before this one", ""],
  "mid-period.bills": [
    "something that the figure rests on changed on %{day}, within the bill's period",
    "The rules do not say how to share it out by days, as `prorate` and `prevailing` do.",
  ],
  "bad-value.notPlain": [
    "a row that is tied to an account gives one plain value for each name",
    "Put dated values and tables in the shared case.",
  ],
  "unused.rows": ["the option `%{name}` is chosen, but changes none of the row's figures", ""],
  "ambiguous.account": [
    "the account ⟪%{account}⟫ differs from another only in its capitals, leading zeros or number format",
    "If they are one customer's, write them alike.",
  ],
  "ambiguous.shared": [
    "each bill has its own `%{name}`, and the case's would serve every row, though the rows give their own %{others}",
    "Take it out of the case, so that each row's own figures are used.",
  ],
} as const;
