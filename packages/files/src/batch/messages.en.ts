export const problems = {
  "unknown-name.heading": [
    "the file has no column ⟪%{heading}⟫",
    "%{suggestion} Its headings are: %{headings}.",
  ],
  "ambiguous.heading": [
    "several columns are headed ⟪%{heading}⟫",
    "Give each a heading of its own.",
  ],
  "ambiguous.names": [
    "the column ⟪%{heading}⟫ could be any of: %{names}",
    'Say which, as in --map "%{name}=%{heading}", or pass --ignore "%{heading}".',
  ],
  "ambiguous.twice": [
    "both ⟪%{first}⟫ and ⟪%{heading}⟫ could be `%{name}`",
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
    "⟪%{heading}⟫ is empty, so there is nothing to compare with",
    "Fill in the figure billed.",
  ],
  "missing-input.weight": [
    "⟪%{heading}⟫ is empty, so the row has no weight",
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
    "the column ⟪%{heading}⟫ is not read, so it cannot be summed",
    'Sum a result or an input. A column gives an input with --map "NAME=%{heading}".',
  ],
  "usage.oneDate": [
    "another date or period would put all the bills of an account on one day",
    "Leave out --account. To try other rules on the bills' own dates, use --vs-known, --vs-option or --vs-rules.",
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
    "⟪%{text}⟫ is not a tolerance",
    "Write a number that is not negative, with a decimal point: 0.5 in the result's unit, or 1% of the result.",
  ],
  "limit.difference": [
    "the difference from ⟪%{heading}⟫ is too large or too small to hold",
    "Look at the figure billed.",
  ],
  "missing-input.end": [
    "a period needs both its ends, and no column gives `%{end}`",
    'Name it too, as in --map "%{end}=HEADING".',
  ],
  "usage.jobs": ["⟪%{text}⟫ is not a number of jobs", "Write a whole number from 1 to %{most}."],
  "internal.thread": [
    "a thread of the batch stopped before its work was done: %{reason}",
    "Nothing was written. If memory ran out, try again with --jobs 1.",
  ],
  "usage.auditOrCompare": [
    "rows are either audited or compared, not both at once",
    "Leave out `against` or `changes`.",
  ],
  "ambiguous.spelt": [
    "the rows need `%{name}`, and the column ⟪%{heading}⟫, which is not read, is headed almost so",
    'If it gives that, pass --map "%{name}=%{heading}". If not, pass --ignore "%{heading}".',
  ],
  "ambiguous.choices": [
    "the rows need `%{name}`, and the column ⟪%{heading}⟫, which is not read, holds its values, such as ⟪%{text}⟫",
    'If it gives that, pass --map "%{name}=%{heading}". If not, pass --ignore "%{heading}".',
  ],
  "ambiguous.dates": [
    "no column dates the rows, and these columns of dates are not read: %{headings}",
    'If one dates the rows, pass --map "on=%{heading}". If every row has the case\'s date, pass --ignore-rest.',
  ],
  "ambiguous.figures": [
    "each bill has its own `%{name}`, no column gives it, and these columns of figures are not read: %{headings}",
    'If one gives it, pass --map "%{name}=%{heading}". If every row has the case\'s value, pass --ignore-rest.',
  ],
  "ambiguous.samePeriod": [
    "the second run moves each row's date and not its period, so what the rules figure over the period would stay as it was",
    "To move both, use --vs-period.",
  ],
  "usage.flagAndColumn": [
    "both %{flag} and the column “%{heading}” give `%{name}`",
    'Leave out the flag, or pass --ignore "%{heading}".',
  ],
  "ambiguous.tolerance": [
    "`%{name}` is a percentage, so the tolerance %{text} could be a fraction or percentage points",
    "For points, write %{text}%.",
  ],
  "ambiguous.summedTotal": [
    "the row is named like a total, and would be summed as one more row",
    "If it is a total of other rows, remove it from the file.",
  ],
  "ambiguous.period": [
    "the rules need each bill's period, and the columns `%{from}` and `%{to}` are not read",
    'If they give it, pass --map "period_start=%{from}" --map "period_end=%{to}". If each bill is for the month or the day that dates it, pass --ignore-rest.',
  ],
  "bad-value.plainDate": [
    "⟪%{text}⟫ is not a plain date",
    "It is read without the assumption `plain-dates`.",
  ],
} as const;

export const phrases = {
  sheet: "Results",
  "aspect.computed": "%{name}, calculated",
  "aspect.before": "%{name}, before",
  "aspect.after": "%{name}, after",
  "aspect.difference": "%{name}, difference",
  "added.difference": "Difference",
  "added.on": "Date",
  "added.remarks": "Remarks",
  "added.error": "Why it failed",
  "added.draft": "Draft",
  "stated.ignore": "the column “%{heading}” gives nothing",
  "stated.rest": "the columns that are not read give nothing",
  "stated.given": "the column “%{heading}” gives `%{name}`, whatever its rule yields",
  "stated.empty": "an empty cell of `%{name}` is %{value}",
  "stated.value": "“%{cell}” in a cell of `%{name}` is %{value}",
  "stated.noValue": "“%{cell}” in a cell of `%{name}` is no value",
  "stated.locale": "numbers and dates are written as in %{locale}",
  "stated.sheet": "the rows are those of the sheet %{sheet}",
} as const;
