export const problems = {
  "unknown-name.heading": [
    "the file has no column `%{heading}`",
    "%{suggestion} Its headings are: %{headings}.",
  ],
  "ambiguous.heading": [
    "several columns are headed `%{heading}`",
    "Give each a heading of its own.",
  ],
  "ambiguous.names": [
    "the column `%{heading}` could be any of: %{names}",
    'Say which, as in --map "%{name}=%{heading}", or pass --ignore "%{heading}".',
  ],
  "ambiguous.twice": [
    "both `%{first}` and `%{heading}` could be `%{name}`",
    'Say which, as in --map "%{name}=%{first}".',
  ],
  "type-mismatch.column": [
    "`%{name}` is a table or takes arguments, so one cell cannot give it",
    "Give it in the case.",
  ],
  "type-mismatch.against": [
    "`%{name}` is not a number, so it has no difference",
    "Audit a result that is an amount or a rate.",
  ],
  "usage.resultAsInput": [
    "`%{name}` would be read from a column that is a result or a figure billed",
    "A column is an input or it is checked, never both. Drop it from --map.",
  ],
  "missing-input.columns": [
    "no column is named after an input, a rule, an option or a date",
    "Match them with --map NAME=HEADING. The headings are: %{headings}.",
  ],
  "missing-input.billed": [
    "`%{heading}` is empty, so there is nothing to compare with",
    "Fill in the figure billed.",
  ],
  "missing-input.weight": [
    "`%{heading}` is empty, so the row has no weight",
    "Fill in how many the row stands for; 0 keeps it out of the sums.",
  ],
  "bad-value.weight": [
    "the weight %{text} is negative",
    "A weight is how many the row stands for.",
  ],
  "unit-mismatch.rate": [
    "`%{name}` is a rate or a price, in %{unit}, so its sum means nothing",
    "Ask for its mean with --mean %{name}, which takes --weight too.",
  ],
  "type-mismatch.summed": [
    "`%{name}` is not a number, so it has no sum or mean",
    "To count the rows by it, use --by.",
  ],
  "usage.unreadSum": [
    "the column `%{heading}` is not read, so it cannot be summed",
    'Sum a result or an input. A column gives an input with --map "NAME=%{heading}".',
  ],
  "usage.oneDate": [
    "another date or period would put all the bills of an account on one day",
    "Leave out --account. To try other rules on the bills' own dates, use --vs-known, --vs-option or --vs-rules.",
  ],
  "caution.samePeriod": [
    "the second run moves each row's date and not its period, so what the rules figure over the period stays as it was",
    "To move both, use --vs-period.",
  ],
  "usage.sameOutput": [
    "%{path} is named for two of the files to be written",
    "Give each a name of its own.",
  ],
  "usage.noTotals": [
    "a summary is asked for, and nothing is summed",
    "Add --sum NAME, --mean NAME or --by HEADING.",
  ],
  "bad-value.row": [
    "there is no row %{row}: the file has %{count}",
    "Rows count from 1, without headings, empty rows and notes.",
  ],
  "bad-value.tolerance": [
    "`%{text}` is not a tolerance",
    "Write a number that is not negative, with a decimal point, in the result's unit: 1, 0.5 or 0.05%.",
  ],
  "limit.difference": [
    "the difference from `%{heading}` is too large or too small to hold",
    "Look at the figure billed.",
  ],
  "unused.column": [
    "the column `%{heading}` is not read, and the case has a value with a similar name",
    '%{suggestion} Match it with --map, or pass --ignore "%{heading}".',
  ],
  "unused.dates": [
    "the column `%{heading}` holds dates and is not read, so every row has the case's date",
    'If it dates the rows, pass --map "on=%{heading}". If not, pass --ignore "%{heading}".',
  ],
  "unused.period": [
    "the rules need each bill's period, and its date stands in for it, while these dates are not read: %{headings}",
    'If they give the period, pass --map "from=HEADING" --map "to=HEADING". If not, pass --ignore for each.',
  ],
  "unused.standIn": [
    "no column gives %{names}, so the case or a default stands in, while a column that could is not read: %{headings}",
    'If a column gives one of those names, pass --map "NAME=%{heading}". If not, pass --ignore "%{heading}".',
  ],
  "caution.casePeriod": [
    "every row is billed for the case's one period, whatever its date in `%{heading}`",
    "Add columns `from` and `to`, or take `period` out of the case.",
  ],
  "caution.oneDay": [
    "the rules need each bill's period, and no column gives it, so it is just the one day in `%{heading}`",
    'Add columns `from` and `to`. If each bill is for one day, pass --map "period=%{heading}".',
  ],
  "caution.labelledRule": [
    "the column `%{heading}` is read as `%{name}`, so that rule is not computed and an error in it goes unseen",
    'To compute the rule, pass --ignore "%{heading}". To take the column as given, pass --map "%{name}=%{heading}".',
  ],
  "ambiguous.point": [
    "`%{text}` and its like were read with a decimal point, which could be a thousands mark",
    "Nothing else in the file shows which it is. Use `%{comma}` if it marks thousands, or `%{point}` if it marks decimals.",
  ],
  "missing-input.end": [
    "a period needs both its ends, and no column gives `%{end}`",
    'Name it too, as in --map "%{end}=HEADING".',
  ],
  "usage.jobs": ["`%{text}` is not a number of jobs", "Write a whole number from 1 to %{most}."],
  "internal.thread": [
    "a thread of the batch stopped before its work was done: %{reason}",
    "Nothing was written. If memory ran out, try again with --jobs 1.",
  ],
  "usage.auditOrCompare": [
    "rows are either audited or compared, not both at once",
    "Leave out `against` or `changes`.",
  ],
  "caution.summedTotal": [
    "a row that is named like a total is in the sums, as one more row",
    "If it is a total of other rows, they are counted twice: remove it from the file.",
  ],
} as const;

export const phrases = {
  sheet: "Results",
} as const;
