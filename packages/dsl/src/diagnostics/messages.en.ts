export const problems = {
  "syntax.yaml": [
    "this is not valid YAML (%{detail})",
    "Check the indentation, and that each quote and bracket is closed.",
  ],
  "syntax.tab": ["a tab is used for indentation", "Indent with spaces."],
  "syntax.oddSpace": [
    "this is a non-breaking or other special space, which YAML does not take for a space",
    "Type a plain space in its place. Text pasted from a web page or a PDF may have more of them.",
  ],
  "syntax.documents": [
    "the file holds more than one YAML document",
    "Remove the `---` line, or give each resolution its own file.",
  ],
  "syntax.quote": [
    "YAML reads part of this value as its own syntax (%{detail})",
    "Put the whole value in single quotes, or write `>-` after the key and the value on the next line.",
  ],
  "syntax.inline": [
    "a comma or a bracket breaks this value inside YAML's braces",
    "`x[m-1]` and `min(a, b)` do not work inside { }. Use block style, one key per line, or put the value in quotes.",
  ],
  "syntax.listFormula": [
    "`%{key}` begins with `[`, so YAML reads it as a list",
    "Put the whole formula in single quotes: '[1, 2]'.",
  ],
  "syntax.comment": [
    "YAML drops everything from this `#` on as a comment",
    'To keep it, write %{key}: "%{text}". If it is a comment, begin it with a word.',
  ],
  "syntax.decimalComma": [
    "this comma looks like a decimal or thousands mark",
    "Write numbers with a point and no thousands mark, as in 1500.5. Put a space after a comma that separates values.",
  ],
  "syntax.character": [
    "`%{text}` has no meaning in a formula",
    "The operators are + - * / ^ = != < <= > >=, `and`, `or`, `not` and `in`. Group with ( ).",
  ],
  "syntax.openText": [
    "this text has no closing quote",
    'Write a text between two quotes: "primary".',
  ],
  "syntax.value": [
    "expected a value, but found %{found}",
    'A value is a number, a name, a date, a "text" or a formula in brackets.',
  ],
  "syntax.expected": [
    "expected %{wanted}, but found %{found}",
    "Look for a missing bracket, comma or operator just before this place.",
  ],
  "syntax.choice": [
    "expected `%{wanted}`, but found %{found}",
    "A choice has all three parts: if a then b else c.",
  ],
  "syntax.leftOver": [
    "the formula is complete before %{found}",
    "Is an operator missing, or a bracket too many? Write a product with *.",
  ],
  "syntax.month": [
    "`%{text}` could be a month or a subtraction",
    "A month stands only in a subscript. Write a whole date such as %{text}-01, or put spaces around the minus.",
  ],
  "syntax.grain": ["cannot step by `%{text}`", "After `by` comes day, month, quarter or year."],
  "syntax.name": [
    "`%{text}` cannot be a name",
    "A name has letters, digits and _, and does not begin with a digit. These words are taken: %{reserved}.",
  ],
  "syntax.unit": [
    "`%{text}` is not a unit",
    'Write a unit as COP, COP/m3, USD*day or 1/m3, or as "%" alone.',
  ],
  "syntax.case": [
    "a case has both `when` and `then`, or only `otherwise`",
    "`otherwise` may only be the last case.",
  ],
  "syntax.band": [
    "a band has one limit: `up_to` or `below`",
    "Only the last row may have neither.",
  ],
  "unknown-key.key": ["unknown key `%{key}`", "%{suggestion} The keys here are: %{allowed}."],
  "duplicate-key.key": ["`%{key}` appears twice", "Keep one of the two."],
  "duplicate-key.body": [
    "`%{name}` has both `%{first}` and `%{second}`",
    "A rule has exactly one body. Keep one of the two.",
  ],
  "duplicate-key.inputAndRule": [
    "`%{name}` is both an input and a rule in this file",
    "Keep the rule alone: a case may give a value for any rule.",
  ],
  "missing-key.key": ["%{owner} has no `%{key}`", "Add `%{key}`."],
  "missing-key.body": [
    "the rule `%{name}` has no body",
    "Give it one of: formula, values, cases, bands, table, repealed.",
  ],
  "missing-key.entries": ["`%{key}` is empty", "Give it at least one entry."],
  "missing-key.proposal": [
    "a proposal must have an `option`",
    "Declare an option in rulebook.yaml and name it here, so that the proposal applies only when asked for.",
  ],
  "unknown-name.name": [
    "unknown name `%{name}`",
    "%{suggestion} A name must be an input or a rule of the rulebook, and upper and lower case differ.",
  ],
  "unknown-name.unitAsName": [
    "`%{name}` is a unit, not a value",
    "A unit follows a number and has no spaces in it, as in `1 %{name}` or `5 COP/m3`.",
  ],
  "unknown-name.unit": [
    "unknown unit `%{name}`",
    "%{suggestion} Declare it under `units` in rulebook.yaml. To multiply or divide by a name, write * or / with spaces around it.",
  ],
  "unknown-name.option": [
    "unknown option `%{name}`",
    "%{suggestion} Options are declared under `options` in rulebook.yaml.",
  ],
  "unknown-name.column": [
    "the table has no column `%{name}`",
    "%{suggestion} Its columns are: %{columns}.",
  ],
  "unknown-name.document": [
    "no file has the id `%{id}`",
    "%{suggestion} Name a resolution by the `id` in its file.",
  ],
  "unknown-name.repealed": [
    "`%{name}` is repealed, but no file defines it",
    "Check its spelling against the file that it amends.",
  ],
  "type-mismatch.shape": ["%{owner} must be %{wanted}", "Check its indentation and its brackets."],
  "type-mismatch.rule": [
    "the rule %{owner} must be %{wanted}",
    "Write `formula:` on the next line, indented, and the formula after it.",
  ],
  "type-mismatch.key": [
    "`%{key}` does not go with the type %{type}",
    "Remove `%{key}`, or change the type.",
  ],
  "type-mismatch.expected": [
    "expected %{wanted}, but this is %{found}",
    "Nothing changes its type by itself. Check the name, or use a comparison or a function that gives what is needed.",
  ],
  "type-mismatch.operands": [
    "cannot %{action} %{left} and %{right}",
    "Both must be of the same type.",
  ],
  "type-mismatch.date": [
    "a date cannot be used in arithmetic",
    "Use add_days, add_months, days_between or months_between.",
  ],
  "type-mismatch.subscript": [
    "a subscript must name a period or a day",
    "Write x[m-1], x[y-1], x[1999], x[1999-12] or x[a_date]. For an item of a list use nth(list, 1), and group with ( ).",
  ],
  "type-mismatch.arguments": [
    "`%{name}` cannot take these %{count} argument(s)",
    "Call it as %{usage}.",
  ],
  "type-mismatch.uncalled": ["`%{name}` needs arguments", "Call it as %{name}(…)."],
  "type-mismatch.called": [
    "`%{name}` takes no arguments",
    "To multiply, write %{name} * (…). For another period, write %{name}[m-1].",
  ],
  "type-mismatch.given": [
    "`given` takes one name",
    "Write given(x), given(x[m-1]) or given(row.column).",
  ],
  "type-mismatch.stated": [
    "`%{name}` is stated to be %{wanted}, but its formula gives %{found}",
    "Mend the formula, or the stated `type` or `unit`.",
  ],
  "type-mismatch.files": [
    "`%{name}` is %{found} here, but %{wanted} in another file",
    "A name has one type in all files. Give a different thing its own name.",
  ],
  "type-mismatch.params": [
    "`%{name}` has other parameters in another file",
    "A name has the same parameters in all files.",
  ],
  "unit-mismatch.operands": [
    "cannot %{action} %{left} and %{right}",
    "Both need the same unit, and nothing converts by itself. Are brackets, a unit or a factor missing?",
  ],
  "unit-mismatch.expected": [
    "expected %{wanted}, but this is %{found}",
    "Nothing converts by itself. Write the unit after the number, or multiply by the factor that the law states.",
  ],
  "unit-mismatch.stated": [
    "`%{name}` is stated to be %{wanted}, but its formula gives %{found}",
    "Look for a missing factor or bracket in the formula, or mend the stated `unit`.",
  ],
  "unit-mismatch.files": [
    "`%{name}` is %{found} here, but %{wanted} in another file",
    "A name has one unit in all files. Convert it, or give it its own name.",
  ],
  "unit-mismatch.power": [
    "this power of %{unit} has no unit",
    "Raise a quantity only to a number written out, or divide by its unit first.",
  ],
  "unit-mismatch.given": [
    "`%{name}` is %{wanted}, but the value is ⟪%{text}⟫",
    "Nothing converts by itself. Give the value as %{wanted}.",
  ],
  "cycle.rules": ["there is a loop %{when}: %{chain}", "%{wayOut}"],
  "cycle.rank": [
    "files rank above one another in a loop: %{loop}",
    "Only the later file names the earlier under `amends`, `replaces` or `incorporates`. It cannot also yield to that one, or to one below it.",
  ],
  "conflict.definitions": [
    "%{first} and %{second} both define `%{name}` %{when}, and neither ranks above the other",
    "Say in the later file that it `amends` or `replaces` the earlier, or `yields_to` it, or end the earlier's `valid`.",
  ],
  "conflict.conditions": [
    "%{first} and %{second} both define `%{name}` for the same cases %{when}, and neither ranks above the other",
    "%{example} No figure that needs it could be computed for those cases. Say in the later file that it `amends` the earlier or `yields_to` it, or give the two an `applies` that sets them apart.",
  ],
  "conflict.periods": [
    "the periods %{first} and %{second} overlap",
    "Each day may have only one value. End the first period before the second begins.",
  ],
  "conflict.version": [
    "two files are version %{version} of %{id}",
    "A correction takes a higher `version`. A change in the law takes its own `id`.",
  ],
  "conflict.versionOrder": [
    "version %{version} of %{id} is published before an earlier version",
    "`published` is the day on which that version became known.",
  ],
  "conflict.builtIn": ["`%{name}` is a built-in function", "Give the rule another name."],
  "conflict.per": [
    "`%{name}` is per %{per} here, but per %{other} in another file",
    "A name has one `per` in all files. Leave it out where it changed.",
  ],
  "bad-value.format": [
    "this version of Vigencia reads format 1, not `%{text}`",
    "Write `format: 1`, or upgrade Vigencia if the rulebook is newer.",
  ],
  "bad-value.version": ["`%{text}` is not a version", "A version is a whole number from 1."],
  "bad-value.day": [
    "⟪%{text}⟫ is not a day of the calendar",
    "Write a real day as year-month-day, such as 2020-09-30, from the year 1800 on.",
  ],
  "bad-value.period": [
    "⟪%{text}⟫ is not a period",
    "Write 2020, 2020-09, 2020-09-30, or a range: 2020-01..2020-06, 2020.. or ..2020.",
  ],
  "bad-value.validity": [
    "`valid` ends before it begins",
    "`to` is the last day in force, and cannot be before `from`.",
  ],
  "bad-value.choice": ["%{owner} cannot be ⟪%{text}⟫", "%{suggestion} It may be: %{allowed}."],
  "bad-value.neverEqual": [
    "%{text} is not among the values that this can have",
    "%{suggestion} They are: %{allowed}.",
  ],
  "bad-value.min": [
    "`%{name}` is %{value}, below its least value of %{limit}",
    "Check the value and its unit.",
  ],
  "bad-value.max": [
    "`%{name}` is %{value}, above its greatest value of %{limit}",
    "Check the value and its unit.",
  ],
  "bad-value.whole": [
    "`%{text}` must be a whole number, but is %{value}",
    "Give a whole number, or round it in a rule.",
  ],
  "bad-value.number": [
    "`%{name}` must be a number, but is ⟪%{text}⟫",
    "Write digits with a decimal point, as in 1500.5.",
  ],
  "bad-value.comma": [
    "`%{name}` is ⟪%{text}⟫, and a comma is not read in a number here",
    "Write the number with a decimal point and no thousands mark, as in 1500.5.",
  ],
  "bad-value.type": ["`%{name}` must be %{wanted}, but is ⟪%{text}⟫", "Give it as %{wanted}."],
  "bad-value.blank": ["`%{name}` is empty", "Give it a value, or leave it out."],
  "bad-value.float": [
    "the JavaScript number %{value} may not be the figure that was meant",
    "Pass it as a string or a Decimal, which keep every digit.",
  ],
  "bad-value.data": [
    "this is not a value that a case can hold",
    'Use strings, numbers, booleans, Decimals, arrays and plain objects. Write a date as "2020-09-30".',
  ],
  "bad-value.columnDefault": [
    "a column's default must be a value written out",
    "Write a number, a date, true or false.",
  ],
  "bad-value.bandOrder": [
    "the band limit %{limit} does not rise above %{previous}",
    "Each limit must be higher than the one before.",
  ],
  "bad-value.power": [
    "%{base} to the power %{exponent} has no value",
    "Rule this case out with a condition.",
  ],
  "bad-value.empty": [
    "`%{name}(%{text})` has no value, since the list is empty",
    "Say what holds for an empty list: if count(…) = 0 then … else …",
  ],
  "bad-value.lengths": [
    "there are %{values} values but %{weights} weights",
    "Build both lists from the same rows.",
  ],
  "bad-value.position": [
    "there is no position %{position} in a list of %{length}",
    "Positions count from 1.",
  ],
  "division-by-zero.operand": [
    "division by zero: `%{text}` is 0",
    "Check the values behind it, or say in the rule what holds when it is 0.",
  ],
  "division-by-zero.empty": [
    "`%{name}(%{text})` has no value, since the list is empty",
    "Say what holds for an empty list: if count(…) = 0 then … else …",
  ],
  "ambiguous.percent": [
    "`%{name}` is a percentage, and %{text} has no sign",
    "Write %{small} or %{large}, whichever is meant.",
  ],
  "ambiguous.anchor": [
    "`%{name}` could be the current period or the date called `%{name}`",
    "For the date, write [(%{name})]. Otherwise give the date another name.",
  ],
  "type-mismatch.bills": [
    "a range of bills counts bills at both ends, and takes no `by`",
    "Write it as `x[b-6..b-1]`.",
  ],
  "ambiguous.range": [
    "the two ends of this range are periods of different lengths",
    "Say how to step: `by day`, `by month`, `by quarter` or `by year`.",
  ],
  "limit.file": [
    "the file is longer than %{fileSize} characters",
    "Split it, or move long series to a CSV file.",
  ],
  "limit.marks": [
    "the file has more than %{marks} line ends, separators and operators",
    "Move long series and tables to CSV files.",
  ],
  "limit.rulebook": [
    "with this file, the rulebook passes %{ruleFiles} files, %{rulebookSize} characters, or %{marks} line ends, separators and operators",
    "Split it into several rulebooks, or move long series and tables to CSV files.",
  ],
  "limit.incorporated": [
    "the files incorporate more than %{incorporated} definitions in all",
    "A file carries over all that it incorporates, so name only the latest of a chain, or use `amends`.",
  ],
  "limit.workbook": [
    "the workbook would have more than %{workbookRows} rows of inputs, steps and lists",
    "Ask for fewer periods or results, or write the report as HTML.",
  ],
  "limit.aliases": [
    "YAML aliases repeat more than %{aliasedNodes} values",
    "Write the repeated part once, as a rule of its own.",
  ],
  "limit.nesting": [
    "this is nested more than %{nesting} levels deep",
    "Name some of its parts as rules of their own.",
  ],
  "limit.formula": [
    "this formula has more than %{formulaDepth} operators in a row",
    "Name some of its parts as rules of their own.",
  ],
  "limit.number": [
    "this number is too large, too small or too long",
    "A number has at most %{digits} significant digits, and lies between 1e-%{exponent} and 1e%{exponent}.",
  ],
  "limit.date": [
    "this date is outside the years %{firstYear} to %{lastYear}",
    "Check the date or the offset.",
  ],
  "file.noRulebook": [
    "there is no rulebook.yaml",
    "A rulebook is a folder with a rulebook.yaml in it. `vigencia init DIR` makes one.",
  ],
  "file.caseAmongRules": [
    "this looks like a case, but every YAML file beside rulebook.yaml is a resolution",
    "Move it to the rulebook's `cases` folder.",
  ],
  "no-cite.rule": [
    "the rule `%{name}` cites no article",
    "Add `cite`, so that an auditor can find its source.",
  ],
  "unused.option": [
    "nothing is under the option `%{name}`",
    "Name it as the `option` of a file or a rule, or remove it.",
  ],
  "ambiguous.bareRate": [
    "%{text} stands for a percentage, and has no sign",
    "Write %{small} or %{large}, whichever is meant.",
  ],
  "syntax.section": [
    "a section has exactly one of `figures`, `table` and `diagram`",
    "`vary` and `each` go only with a table or a diagram.",
  ],
  "syntax.tag": [
    "YAML takes `%{tag}` for a tag, and leaves it out of the value",
    "To negate a condition, write `not`, as in `not exempt`. Otherwise remove the tag, or put the whole value in quotes.",
  ],
  "caution.loneEntry": [
    "this entry of `%{name}` holds in %{period} alone, and nothing holds just after it",
    "If each value lasts until the next, write its period as a range: `%{lasting}`.",
  ],
  "file.noExtended": [
    "the files of `%{text}`, which this rulebook extends, were not given",
    "Give them too, each with `%{prefix}` before its name.",
  ],
  "cycle.extends": [
    "rulebooks extend one another in a circle: %{chain}",
    "Remove one of these `extends`.",
  ],
  "conflict.rulebook": [
    "this rulebook and one that it extends are both called `%{name}`",
    "Give this one a `name` of its own, so that each step can say which it is from.",
  ],
  "conflict.option": [
    "the option `%{name}` is already declared in the extended rulebook",
    "To use that option, remove this declaration. For another, choose another name.",
  ],
  "conflict.calendar": [
    "the calendar `%{name}` is already declared in the extended rulebook",
    "To use that calendar, remove this declaration. For another, choose another name.",
  ],
  "conflict.outranked": [
    "%{id} also defines `%{name}`, and wins over this definition, since a resolution ranks above rulebook.yaml",
    "Move the definition to a resolution with `amends: [%{id}]`. If it is meant only for where no resolution holds, add `yields: true` to it.",
  ],
  "ambiguous.misnamed": [
    "nothing reads `%{name}`, which may be meant for `%{other}`",
    "%{suggestion} If it is a new name, add `new: true` to its definition.",
  ],
  "ambiguous.idleAmendment": [
    "%{id} amends %{amended} but changes nothing there, and nothing reads `%{name}`",
    "Give it the name of the rule that it changes, such as %{names}. If it is a new name, add `new: true` to its definition.",
  ],
  "ambiguous.thousands": [
    "the point in %{text} could be a thousands mark or a decimal point",
    "Write %{whole} if it marks thousands, or %{decimal} if it is a decimal point.",
  ],
  "file.inSubfolder": [
    "%{file} is a resolution in a subfolder, and only the files beside rulebook.yaml are loaded",
    "Move it beside %{root}. If it is not part of the rulebook, add `ignore: [%{entry}]` to %{root}.",
  ],
  "file.notYamlName": [
    "%{file} is a resolution, and is not loaded because its name does not end in .yaml",
    "Rename it to %{renamed}. If it is not part of the rulebook, add `ignore: [%{entry}]` to %{root}.",
  ],
  "not-checked.subfolder": [
    "the rulebook's folder is too large to search all of %{file} for resolutions",
    "If it holds none, add `ignore: [%{entry}]` to %{root}.",
  ],
  "syntax.comparison": [
    "YAML takes the sign that begins `%{cell}` as its own",
    "Put the cell in quotes: '%{cell}'.",
  ],
  "syntax.keyCell": [
    "this is not a key cell",
    "Write a value, a list of values, a range such as 3..6, a comparison such as '< 1000 m', or any.",
  ],
  "syntax.valueCell": [
    "a value cell is one formula",
    "Put a formula that has brackets or commas in quotes. Do the keys of this row match `by`?",
  ],
  "syntax.tableRow": [
    "this row has %{count} cell(s), but needs %{wanted}: %{keys} for its keys and %{values} for its values",
    "Write decimals with a point, and put a formula that has a comma in quotes.",
  ],
  "syntax.across": [
    "`across` has one key, with a list of its columns",
    "Write it as across: { town: [Cali, Palmira] }. Further keys go under `by`.",
  ],
  "type-mismatch.textRange": [
    "`%{text}` is a range or an order, but its key is a text",
    "List the texts, as in [a, b], or make the key a number. For this very text, write '\"%{text}\"'.",
  ],
  "ambiguous.any": [
    "`any` could be every value, or the value called any",
    "For that value write '\"any\"'. For every value, list them.",
  ],
  "ambiguous.dashedRange": [
    "`%{text}` could be a range or a subtraction",
    "Write a range with two points, as in 3..6.",
  ],
  "bad-value.truthCell": [
    "this cell's key is true or false, and cannot be `%{text}`",
    "Write true, false or any.",
  ],
  "bad-value.emptyRange": [
    "no value lies in `%{text}`",
    "Write the lower end first, and give both ends the same unit or sign.",
  ],
  "conflict.rows": [
    "rows %{first} and %{second} of the table both hold for %{example}",
    "Narrow one of them; a range a..b has both its ends. If the first is to win, write `match: first`, or `match: sum` to add them.",
  ],
  "conflict.columns": [
    "columns %{first} and %{second} of the table both hold for %{example}",
    "Narrow one of them; a range a..b has both its ends. If the first is to win, write `match: first`, or `match: sum` to add them.",
  ],
  "gap.table": [
    "the table of `%{name}` has no row for %{examples}",
    "Add a row or an `otherwise`. If no case can be so, give the input its `min`, `max`, `one_of` or `type: integer`.",
  ],
  "unused.row": [
    "no case reaches row %{row} of the table of `%{name}`",
    "Its keys cannot have these values, or earlier rows take all its cases.",
  ],
  "conflict.calendarWord": [
    "`%{name}` already has a meaning in a subscript",
    "Give the calendar another name, such as tariff_year.",
  ],
  "conflict.calendarName": [
    "`%{name}` is both a calendar and an input or a rule",
    "Give one of them another name.",
  ],
  "bad-value.months": [
    "a calendar's periods cannot last `%{text}` months",
    "Write a whole number from 1 to %{most}.",
  ],
  "ambiguous.calendar": [
    "the calendar `%{calendar}` begins on `%{name}`, which here is also a variable",
    "Give the parameter or the variable another name.",
  ],
  "unknown-name.calendarAsName": [
    "`%{name}` is a calendar, not a value",
    "Write x[%{name}-1], start_of(%{name}) or end_of(%{name}).",
  ],
  "unknown-name.calendar": [
    "`%{name}` takes one calendar",
    "%{suggestion} Calendars are declared under `calendars` in rulebook.yaml.",
  ],
  "bad-value.places": [
    "`%{text}` is not a number of decimals",
    "Write a whole number from 0 to %{most}. To change the figure itself, use round.",
  ],
  "missing-key.given": ["`within` goes with `given`", "Add given: at_most, at_least or equal."],
  "bad-value.within": [
    "`within` cannot be negative",
    "It is the margin by which a given value may miss.",
  ],
  "ambiguous.listOfTests": [
    "this cell would hold for values that it seems to leave out",
    "A list holds if any one of its items does. To ask for all, join them with `and`, as in '!= a and != b' or '> 5 and < 9'. A text with a comma or a sign goes in double quotes.",
  ],
  "ambiguous.wildcard": [
    "`%{text}` could be every value, or that very text",
    "For every value write any. For the text, write '\"%{text}\"'.",
  ],
  "ambiguous.nameCell": [
    "`%{text}` could be that very text, or the value of that name",
    "For the text, write '\"%{text}\"'. To compare the key with the name, put the comparison in `by`, with the cells true and false.",
  ],
  "ambiguous.spelling": [
    "`%{text}` and `%{other}` differ only in case, accents or spaces",
    "Spell them alike. If they are two values, list them in the key's `one_of`.",
  ],
  "unused.case": [
    "this case of `%{name}` repeats an earlier condition, and is never taken",
    "Mend its condition, or remove it.",
  ],
} as const;

export const phrases = {
  didYouMean: "Did you mean `%{name}`?",
  firstHere: "first written here",
  overlapsThis: "overlaps this",
  otherDefinition: "the other definition",
  otherFile: "the other file",
  needs: "%{name} needs %{other}",
  needsItself: "`%{name}` needs its own value",
  needsInTurn: "`%{name}` needs %{others}, which in turn needs `%{name}`",
  whichNeeds: "%{first}, which needs %{next}",
  throughOthers: "%{count} more rules, one after another, the last of them `%{name}`",
  "wayOut.total":
    "In `%{reader}`, write %{formula} in place of `%{name}`: that is its value before `%{term}`.",
  "wayOut.earlier":
    "In `%{reader}`, write %{formula} in place of `%{name}`: that is its formula without this change.",
  "wayOut.parts":
    "In `%{reader}`, write a figure in place of `%{name}`, or the parts that it is made of. For its value on an earlier date, write `%{earlier}`.",
  "wayOut.condition":
    "A rule that its own file's `applies` needs takes `applies: true`. A condition cannot read the rule that it is for.",
  bothApply: "Both apply where `%{example}`, for example.",
  thisFile: "this file",
  theEnd: "the end of the formula",
  anOperator: "an operator",
  aName: "a name",
  aMapping: "keys with values",
  aList: "a list",
  aScalar: "a single value",
  aPercentage: "a percentage",
  plain: "a plain number",
  number: "a number",
  days: "a number of days",
  ordered: "a number or a date",
  numbers: "a list of numbers",
  sortable: "a list of numbers, dates or texts",
  boolean: "true or false",
  text: "a text",
  date: "a date",
  list: "a list",
  listOf: "a list (each %{item})",
  table: "a table",
  row: "a table's row",
  unknown: "anything",
  toAdd: "add",
  toSubtract: "subtract",
  toCompare: "compare",
  toChoose: "choose between",
  toCombine: "combine",
  toList: "make one list of",
  fromTo: "from %{from} to %{to}",
  from: "from %{from}",
  until: "until %{to}",
  always: "on every day",
  withOption: "%{when}, with the option %{option}",
  extendsHere: "extends the next",
  inExtended: "in the extended rulebook",
  staysInForce: "this is left as it was",
  extraCell: "one too many",
  otherText: "%{key} = any other text",
  everyCase: "every case",
} as const;
