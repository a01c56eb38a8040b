export const problems = {
  "missing-key.on": [
    "the case has no effective date",
    "Write `on: 2020-09` in the case, or pass --on.",
  ],
  "missing-key.get": [
    "nothing is asked for",
    "Name the results under `get`, in the case or in rulebook.yaml, or pass --get.",
  ],
  "missing-key.lookup": [
    "a lookup needs `file` or `rows`",
    "Write { file: charges.csv, by: [market] }.",
  ],
  "missing-key.expect": [
    "this example expects nothing",
    "Give it `expect`, `expect_error`, `expect_findings` or `expect_warnings`.",
  ],
  "unknown-name.input": [
    "the rulebook %{rulebook} has nothing called `%{name}`",
    "%{suggestion} Upper and lower case differ. `vigencia show RESULT` lists the names behind a result.",
  ],
  "file.inline": [
    "a file cannot be read here",
    "Put the values in the case itself. Files are read only for a case that is loaded from disk.",
  ],
  "bad-value.date": [
    "`%{key}` is `%{text}`, which is not a date",
    "Write a real day, a month or a year: 2020-09-30, 2020-09 or 2020.",
  ],
  "bad-value.history": [
    "a history needs both `from` and `to`, in that order",
    "For example: --from 2020-01 --to 2020-12.",
  ],
  "bad-value.option": [
    "the option `%{name}` is `%{text}`",
    "Give the day on which it was chosen, such as 2020-06-01, or true for the first day on which it was offered.",
  ],
  "bad-value.per": [
    "`%{name}` has one value per %{per}, and `%{key}` is not one",
    "Date each value like %{example}. For a value that holds in each %{per} of a stretch, write a range: first..last.",
  ],
  "bad-value.fill": [
    "`fill` cannot be `%{text}`",
    "`fill: forward` holds each value until the next.",
  ],
  "bad-value.noValues": ["`%{name}` has no values", "Give it a value, or leave it out."],
  "bad-value.more": ["%{message} (and %{count} more faults follow)", ""],
  "bad-value.backwards": [
    "`%{text}` runs backwards, from %{from} to %{to}",
    "Put the earlier end first, or rule this case out with a condition.",
  ],
  "ambiguous.overlap": [
    "`%{name}` has two values at once: for %{first} and for %{second}",
    "Keep one value for each day.",
  ],
  "ambiguous.lookups": ["two lookups give `%{name}`", "Keep its column in only one of them."],
  "missing-input.value": ["`%{name}`%{label} has no value for %{periods}", "%{help}"],
  "missing-input.start": [
    "`%{name}` is computed from its own past, and has no starting value",
    "Give `%{name}` under `inputs` for %{period}, or for an earlier period.",
  ],
  "missing-input.cell": [
    "this row of `%{table}` has no `%{column}`",
    "Give every row a value for it.",
  ],
  "missing-input.key": [
    "this row has no `%{name}`, by which it is picked",
    "Give every row a value for each name under `by`.",
  ],
  "missing-input.column": [
    "a row has no `%{column}`",
    "Give it in every row that needs it, or test for it with given(row.%{column}).",
  ],
  "missing-input.option": [
    "the day on which `%{option}` was chosen is not stated",
    "Write it under `options`, or pass --option %{option}=2020-06-01.",
  ],
  "not-in-force.name": ["`%{name}` is not in force in %{periods}", "%{help}"],
  "no-case.cases": [
    "none of the cases holds",
    "Check the inputs that the cases test, or end the rule with `otherwise`.",
  ],
  "no-case.band": [
    "`%{text}` is %{value}, which is in no band",
    "Check the value, or end the bands with a row that has no limit. Marginal bands start at zero.",
  ],
  "conflict.run": [
    "%{first} and %{second} both define `%{name}` on %{day}, and neither ranks above the other",
    "Choose only one of their options, or say in the later file that it `amends` the earlier.",
  ],
  "cycle.run": [
    "there is a loop: %{chain}",
    "Read an earlier period in one of these rules, or give one of these values in the case.",
  ],
  "limit.list": [
    "this list would have more than %{listLength} values",
    "Shorten the range, or step by a longer period.",
  ],
  "limit.periods": [
    "the history has more than %{periods} periods",
    "Bring `from` and `to` closer together, or take one period a year with `--every year`.",
  ],
  "limit.remarks": [
    "the findings and warnings of this history name more than %{remarks} steps",
    "Each period repeats those of all the periods that it rests on. Run a shorter history, and mend their cause.",
  ],
  "limit.trace": [
    "the explanation would have more than %{steps} steps or %{values} values",
    "Ask for fewer periods or results, or give a nearer opening value. In JSON each period repeats the steps that it rests on; --shared-trace lists each step once.",
  ],
  "limit.steps": [
    "the run needs more than %{steps} steps; it had come to `%{name}` on %{day}",
    "If a rule reads its own past or future, give it a starting value near the date asked for. Split a long history.",
  ],
  "limit.operations": [
    "the run needs more than %{operations} operations",
    "Look for a comprehension or a range inside another, and name the inner one as a rule, which is computed once. Split a long history.",
  ],
  "reconstructed.strict": [
    "the result would rest on reconstructed rules: %{names}",
    "Give their published values in the case, or run without --strict.",
  ],
  "reconstructed.rules": [
    "the result rests on rules that were inferred, not read in the law: %{names}",
    "`vigencia show NAME` gives each one's note. --strict refuses such a result.",
  ],
  "proposal.file": ["%{id} is a proposal, not law", "The figures are a simulation."],
  "mid-period.change": [
    "within %{period}, on %{day}, there was a change in: %{names}",
    "No one day's rules and prices hold for the whole period. Ask for a day.",
  ],
  "option-not-offered.option": [
    "the option `%{option}` is chosen, but no file offers it on %{day}",
    "`vigencia timeline` shows when it is offered.",
  ],
  "fallback.period": [
    "the case dates `%{name}`, but not for %{periods}",
    "Give it for those periods.",
  ],
  "fallback.row": ["the lookup does not give `%{name}`. %{row}", "Add the row."],
  "fallback.held": [
    "the series for `%{name}` stops on %{last}, and has nothing for %{periods}",
    "`fill` crosses no long hole, nor a stated end. Add the missing values.",
  ],
  "not-checked.check": [
    "`%{name}` was not checked against `%{must}` in %{periods}",
    "The check lacks data: %{reasons}.",
  ],
  "check-failed.check": ["%{message} (%{periods})", "On %{day}, `%{must}` comes to `%{values}`."],
  "caution.check": ["%{message} (%{periods})", "On %{day}, `%{must}` comes to `%{values}`."],
  "unknown-name.report": [
    "the rulebook declares no report `%{name}`",
    "%{suggestion} Its reports are: %{names}.",
  ],
  "type-mismatch.compared": [
    "`%{name}` is %{before} in one rulebook and %{after} in the other",
    "Two rulebooks can be compared only where their names mean the same. Rename it in one.",
  ],
  "not-in-force.values": [
    "no entry of `values` covers the day",
    "The nearest entries hold %{nearest}. %{hint}",
  ],
  "missing-input.row": [
    "%{lookup} has no row with %{key} that gives %{names}",
    "%{nearest} Mend the key, or add the row. %{otherwise}",
  ],
  "missing-input.rowForDay": [
    "%{lookup} has rows with %{key}, but none gives %{names} for %{periods}",
    "Add a row for those dates. %{otherwise}",
  ],
  "unknown-name.result": [
    "the run has no result `%{name}`",
    "%{suggestion} Its results are: %{asked}. Name others under `get`.",
  ],
  "type-mismatch.result": [
    "the result `%{name}` is %{found}, not %{wanted}",
    "Read it with the method of its type, or from `results`.",
  ],
  "bad-value.period": [
    "`%{text}` is not a bill's period",
    "Write its first and last day, as 2024-03-17..2024-04-15, or a month.",
  ],
  "bad-value.noDays": [
    "without its `%{exclude}` day, the period %{period} has no days",
    "Check its dates, or leave out `exclude`.",
  ],
  "bad-value.noBills": ["`bills` is empty", "List at least one bill, or leave the key out."],
  "bad-value.datedInBill": [
    "a bill gives one value of `%{text}`, not values by period",
    "Put dated values and files under the case's own `inputs`.",
  ],
  "bad-value.whichBill": [
    "%{count} of the bills are dated in %{period}",
    "With `bills`, `on` picks one bill by its date, and `from` and `to` pick one or more.",
  ],
  "missing-key.period": [
    "the bill has no `period` and no `on`",
    "Write `period: 2024-03-17..2024-04-15`, or its month as `on`.",
  ],
  "conflict.period": [
    "`period` dates a single bill, so it cannot go with `bills`, `from` or `to`",
    "To run one of the `bills`, give its date as `on`.",
  ],
  "limit.bills": ["the account has more than %{periods} bills", "Check that it is one customer's."],
  "usage.billed": [
    "`%{name}` is given by the bills, so other values of it cannot be tried",
    "Use a case with one `period`, and give it under `inputs`.",
  ],
  "missing-input.noBill": [
    "there is no bill in %{period}, so it has no period and no number",
    "Add that bill, or count bills with `[b-1]`.",
  ],
  "missing-input.earlier": [
    "bill %{number} of the account has no bill %{distance} before it",
    "Add the earlier bills, or have the rule test `bill_number`.",
  ],
  "missing-input.later": [
    "bill %{number} of the account's %{count} has no bill %{distance} after it",
    "Add the later bills.",
  ],
  "missing-input.untied": [
    "the rule reads another bill, and nothing ties this row to any other",
    "Name the column of accounts with --account.",
  ],
  "missing-input.undated": [
    "the bill that is needed may be the one at %{place}, whose date cannot be read",
    "Mend that row.",
  ],
  "missing-input.unbilled": [
    "%{account} has no bill in %{periods}, so there is no `%{name}` for then",
    "Add that bill, or give `%{name}` for that period in the case. If each bill's own value holds then too, pass --constant %{name}.",
  ],
  "ambiguous.bills": [
    "several bills fall in %{period}: %{bills}",
    "Remove the one that is wrong, or have the rule count bills with `[b-1]`.",
  ],
  "carried.amount": [
    "`%{name}` is needed for another period, and the row gives only its own",
    "To read it from the customer's other rows, pass --account HEADING. If it is the same in every period, pass --constant %{name}.",
  ],
  "carried.count": [
    "the rules count bills, and the row is tied to no others",
    "To tie a customer's rows together, pass --account HEADING.",
  ],
  "duplicate.sameDate": [
    "two bills of the account have the same date: %{first} and %{second}",
    "One may have been entered twice.",
  ],
  "duplicate.overlap": [
    "the periods of two bills overlap: %{first} and %{second}",
    "Those days are billed twice.",
  ],
  "duplicate.sharedDay": [
    "one day is in the periods of two bills: %{first} and %{second}",
    "If the reading day is printed in both, leave it out of one with --exclude from or --exclude to.",
  ],
  "gap.bills": ["no bill covers %{days}, between %{first} and %{second}", ""],
  "mid-period.bill": [
    "within %{period}, on %{day}, there was a change in: %{names}",
    "The rules do not say how to share it out by days, as `prorate` and `prevailing` do.",
  ],
  "missing-input.empty": ["the cell of `%{name}` is empty", "Fill it in."],
  "fallback.skipped": [
    "`%{name}` is read for a period between two bills, which has none",
    "To read the bill before, whatever its month, write `[b-1]`.",
  ],
  "fallback.empty": [
    "the cell of `%{name}` is empty",
    'Fill it in, or say what an empty cell means with --value "%{name}:=VALUE".',
  ],
  "caution.shadowed": [
    "`%{name}` is given, so both runs keep that value, though the second changes its rule or what the rule reads",
    "To have both runs compute it, take it out of the case, or --ignore its column.",
  ],
  "no-case.table": [
    "no row of the table holds for %{example}",
    "Check those values, or give the table a row for them, or an `otherwise`.",
  ],
  "check-failed.given": [
    "%{message} (%{periods})",
    "On %{day} it is given as %{value}, and its formula yields %{limit}%{within}.",
  ],
  "ambiguous.cell": [
    '`%{key}` is "%{text}", and the table has "%{cell}"',
    "Write it as the table does. With `one_of` on the input, case and accents do not matter.",
  ],
  "unused.chosen": [
    "the option `%{option}` is chosen, but changes none of these figures",
    "Its rules do not apply to this case, or the case gives their values, or no result reads them. `vigencia explain --why` tells which.",
  ],
  "missing-input.blank": ["the cell of `%{name}` for %{periods} is empty", "Fill it in."],
  "carried.ownDay": [
    "`%{text}` stays within the bill's own period, and so reads the bill's own `%{name}` again",
    "To read the bill before, write `[b-1]`.",
  ],
  "ambiguous.otherMonth": [
    "a rule counts months from a day outside that of the bill's date, and so reads another bill's amount than it would on that date",
    "Count bills with `[b-1]`, or read the amount outside `prorate` and `prevailing`.",
  ],
  "ambiguous.sharedMonth": [
    "the account has another bill in this month, and a rule that counts months passes over it",
    "Count bills with `[b-1]`.",
  ],
  "ambiguous.order": [
    "the rules count bills, and two of the account's are in one order by their dates and in the other by their periods",
    "Mend the date, or leave it out to go by the periods.",
  ],
  "ambiguous.undated": [
    "the rules count bills, and one of the account's has no date to place it by",
    "Mend the row whose date cannot be read.",
  ],
  "gap.across": [
    "a rule reads another bill's amount across days that no bill covers",
    "Add the missing bill.",
  ],
  "missing-input.oneDay": [
    "the rules need the bill's period, and only a day is given",
    "Give its first and last day: --period FROM..TO, or columns `from` and `to`. For a whole month, give the month.",
  ],
  "ambiguous.casePeriod": [
    "the rules need the bill's period, and each row has its own date but the case's one period",
    "Add columns `from` and `to`, or take `period` out of the case.",
  ],
  "ambiguous.spelling": [
    '"%{first}" is compared with "%{second}", which is spelt almost alike',
    'Write them alike. With `one_of` on the input, case and accents do not matter; in a file of rows, --value "NAME:%{first}=%{second}" respells a cell.',
  ],
  "conflict.column": [
    "a column gives `%{name}`, and the rules give another figure%{figures}",
    'To compute it, pass --ignore "%{heading}". To take the column as given, pass --map "%{name}=%{heading}".',
  ],
  "conflict.hidden": [
    "nothing that the second run changes reaches a result, since these are given in place of their rules: %{names}",
    "To have both runs compute them, take them out of the case, or --ignore their columns.",
  ],
  "not-in-force.option": [
    "the option `%{option}` is not in effect on %{day}, so there is nothing to compare",
    "Compare on a later date, or choose it from an earlier day. `vigencia timeline` shows when it is offered.",
  ],
  "missing-input.parts": [
    "`%{name}` has no value for %{periods}, since its file lacks some of those days or hours",
    "Add the rows that are missing. If these are all that there are, as with invoices, put `parts: some` beside `file`.",
  ],
} as const;

export const phrases = {
  day: "day",
  month: "month",
  quarter: "quarter",
  year: "year",
  everyDay: "every day",
  otherValue: "the other value",
  otherDefinition: "the other definition",
  notYet: "not in force until %{day}",
  ended: "ended on %{day}",
  notChosen: "the option %{option} is not chosen",
  chosenLater: "the option %{option} was not chosen until %{day}",
  outranked: "%{by} ranks above it",
  replaced: "replaced by %{by}",
  conditionFails: "`%{condition}` does not hold",
  unpublished: "not published until %{day}",
  corrected: "corrected by a later version",
  inForce: "in force %{when}",
  chosenOn: "the option %{option} was chosen on %{day}",
  chosen: "the option %{option} is chosen",
  conditionHolds: "`%{condition}` holds",
  incorporated: "incorporated from %{origin}",
  addPeriods: "The case gives `%{name}` for other periods only. Add these.",
  giveIt: "Give it under `inputs`, or pass --set %{name}=VALUE.",
  giveReader: "Or give what needs it: %{names}.",
  giveOpening: "Or give an opening value of `%{name}` for %{period}.",
  offer: "%{id} defines it %{when}.",
  offerBut: "%{id} defines it %{when}, but: %{reason}.",
  repealedBy: "%{id} repeals it %{when}.",
  notKnownYet: "No file published by %{known} defines it.",
  inRule: "%{message} (in `%{name}`, %{periods})",
  doesNotHold: "`%{must}` does not hold",
  wrongValue: "%{name}: expected %{wanted}, got %{found}",
  noError: "expected an error%{code}, but the run gave its figures",
  wrongFindings: "expected %{wanted} finding(s), got %{found}. %{which}",
  noWarning: "expected a warning%{code}, and got none",
  notGiven: "not given",
  inputChanged: "%{name} changed from %{before} to %{after}",
  sourceChanged: "%{name} has another source: %{before}, then %{after}",
  dateChanged: "%{name} is figured for another period: %{before}, then %{after}",
  conditionsChanged: "%{name} has the same rule under other conditions: %{before}, then %{after}",
  inputDiffers: "%{name} changed",
  sourceDiffers: "%{name} has another source",
  dateDiffers: "%{name} is figured for another period",
  conditionsDiffers: "%{name} has the same rule under other conditions",
  "side.before": "before: %{message}",
  "side.after": "after: %{message}",
  ruleReplaced: "%{name}: %{after} replaced %{before}",
  ruleRewritten: "%{name}: the formula of %{rule} changed from `%{before}` to `%{after}`",
  questionReadsDate: "the question itself reads another period",
  compareMethod:
    "Method: from the first run, one change is applied at a time and the results are recomputed: inputs first, then periods, then rules. So the amounts add up to the difference, and where two changes interact the later one carries their joint effect.",
  writeRange: "If the earlier value lasts beyond that, write its period as `%{range}`.",
  noRow: "No row has %{key}.",
  nearestKeys: "The nearest keys are %{keys}.",
  theLookup: "the lookup",
  lookupIn: "the lookup in %{place}",
  giveNeeds: "If the rulebook is meant to compute it, give %{names}.",
  inPeriods: "%{message} [in %{count} periods, %{first} to %{last}]",
  theAccount: "the account",
  account: "account %{account}",
  inBill: "the bill of %{bill} is needed, and there: %{message}",
  "given.at_most": "`%{name}` is given above the maximum that its formula yields",
  "given.at_least": "`%{name}` is given below the minimum that its formula yields",
  "given.equal": "`%{name}` is given otherwise than its formula yields",
  margin: ", with a margin of %{within}",
  bothFigures: ": %{given} in the row, and %{computed} without it",
} as const;
