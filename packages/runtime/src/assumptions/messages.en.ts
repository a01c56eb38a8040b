export const problems = {
  "unknown-name.assumption": [
    "`%{text}` is not something that can be assumed",
    "%{suggestion} The kinds are: %{kinds}.",
  ],
  "bad-value.unnamed": ["the assumption `%{kind}` takes no name", "Write `%{kind}` alone."],
} as const;

export const phrases = {
  toAssume: "Or pass --assume %{setting}, to state that %{meaning}.",
  fallback: "where the case has no `%{name}` for the day or the key, its rule or default gives it",
  held: "a value of `%{name}` holds on where its series has a hole or has ended",
  empty: "an empty cell leaves `%{name}` to the case, its default or its rule",
  carried: "a bill's `%{name}` also holds for other days and periods",
  shared: "the case's `%{name}` is that of every row",
  column: "a column gives `%{name}`, whatever its rule yields",
  "mid-period": "a period in which something changed is priced wholly as on its date",
  period: "a bill's period is the one day that dates it, or the case's one period",
  "first-bill": "each row is the only bill of its account",
  months: "counting months finds the bill that the rule means",
  bills: "no bill of the account is missing, and their dates give their order",
  accounts: "accounts that differ in capitals or leading zeros are different customers",
  spelling: "texts that differ in capitals, accents, spaces or leading zeros are different",
  rulebook: "the rule files mean what they say where `vigencia check` doubts them",
  "no-change": "the second run may change nothing",
  tolerance: "the tolerance is a plain number, so that 10% is 0.1",
  "decimal-point": "a point before three digits marks decimals, and not thousands",
  "every-row": "a row that looks like a total of others is data",
  "one-sheet": "only one sheet of the workbook has rows",
  "single-spaces": "in an ODS file, several spaces are one",
  "same-period": "the second run moves each row's date, and keeps its period",
  "numeric-times": "a workbook's time of day is a fraction of a day",
  "utc-days": "a time in UTC belongs to the day that is written",
  "plain-dates":
    "a date's heading is read without its bracket, and its cell is no period in words, nor a time that ends in Z",
  doubt: "`%{name}` stands as computed, despite the rulebook's doubt",
} as const;
