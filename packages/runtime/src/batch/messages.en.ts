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
  "not-checked.noRows": [
    "there are no rows, so nothing was computed or checked",
    "Check that it is the right file and sheet.",
  ],
  "missing-input.period": [
    "the row lacks the first or the last day of its period",
    "Fill in both.",
  ],
  "bad-value.account": [
    "the account `%{account}` is a number that a spreadsheet has rounded, so several customers may share it",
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
  "caution.order": [
    "two bills of the account are in one order by their dates, and in the other by their periods",
    "Bills are counted by their dates. To go by the periods, pass --ignore for the column of dates.",
  ],
  "caution.alike": [
    "the account differs from another only in its capitals or leading zeros, and is kept apart from it",
    "If they are one customer's, write them alike.",
  ],
  "gap.rows": [
    "no bill of the account covers the days just before this one",
    "A bill may be missing.",
  ],
  "mid-period.bills": [
    "something changed on %{day}, within the bill's period, and the whole bill is priced as on its date",
    "A rule shares it out by days with `prorate`, or picks one value with `prevailing`.",
  ],
  "bad-value.notPlain": [
    "a row that is tied to an account gives one plain value for each name",
    "Put dated values and tables in the shared case.",
  ],
  "unused.rows": ["the option `%{name}` is chosen, but changes none of the row's figures", ""],
} as const;
