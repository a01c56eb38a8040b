export const problems = {
  "usage.command": [
    "there is no command `%{text}`",
    "%{suggestion} `vigencia --help` lists the commands.",
  ],
  "usage.flag": [
    "there is no flag `%{text}`",
    "%{suggestion} `%{command} --help` lists the flags.",
  ],
  "usage.excess": [
    "there are too many arguments",
    "Put a value that has spaces in quotes. See `%{command} --help`.",
  ],
  "usage.missing": ["`%{text}` is missing, or has no value", "See `%{command} --help`."],
  "usage.choice": ["`%{text}` cannot be `%{value}`", "It may be: %{choices}."],
  "usage.assignment": [
    "%{flag} takes NAME=VALUE, not `%{text}`",
    "Write the name, = and the value, with no spaces between them.",
  ],
  "usage.count": ["%{flag} takes a whole number, not `%{text}`", "For example: %{flag} 2."],
  "usage.onAndFrom": [
    "--on asks for one date, and --from and --to for a history",
    "Use one or the other.",
  ],
  "usage.every": ["--every goes only with a history", "Add --from and --to, or leave it out."],
  "missing-key.examples": [
    "there is nothing to test",
    "Add `examples` to a rule file, or case files with `expect` to the rulebook's `cases` folder.",
  ],
  "file.output": [
    "cannot write to standard output (%{code})",
    "Check the disk or the pipe that it goes to.",
  ],
  "internal.bug": [
    "Vigencia failed by a fault of its own: %{detail}",
    "Please report it, with the command and its files. VIGENCIA_DEBUG=1 shows where it happened.",
  ],
  "usage.compare": [
    "there is nothing to compare with",
    "Pass --vs-on, --vs-known, --vs-option, --vs-rules, --vs-set, --vs-data or --vs.",
  ],
  "ambiguous.thousands": [
    "the point of `%{text}` could mark thousands or decimals",
    "Write %{thousands} or %{decimal}.",
  ],
  "usage.flagAndBill": [
    "both %{flag} and the case's bills give `%{name}`",
    "Leave out the flag, or take it out of the bills. `compare` with --vs-set tries another value on a bill.",
  ],
} as const;

export const phrases = {
  about: "A rules engine for regulated tariffs: exact figures by date, with every step explained.",
  statuses: "Exit status: 0 done; 1 done, and the answer is no; 2 could not compute.",
  "title.usage": "Usage:",
  "title.options": "Options:",
  "title.commands": "Commands:",
  "title.examples": "Examples:",
  "command.run": "compute a case's results, for one date or month by month",
  "command.explain": "show every step behind a case's results",
  "command.check": "load a rulebook and report all its faults",
  "command.test": "run examples and cases, and report what they exercise",
  "command.timeline": "list what is in force when",
  "command.show": "show a name's definitions through time, and the inputs that it needs",
  "command.init": "start a rulebook in a new folder",
  "flag.rules": "a rulebook's folder or a bundled name",
  "flag.on": "the effective day, month or year",
  "flag.known":
    'use only the files published by this day, or an earlier version, as in "RES-002 v1"',
  "flag.option": "choose an option, on a day or from the first; =false drops it",
  "flag.set": "give a value, such as rho=3.5%",
  "flag.data": "read a series or a table from a file",
  "flag.get": "the results wanted, separated by commas",
  "flag.strict": "refuse a result that rests on a reconstructed rule, or on a carried amount",
  "flag.from": "the first period of a history",
  "flag.to": "the last period of a history",
  "flag.every": "month (the default) or year",
  "flag.depth": "levels of steps to show",
  "flag.unfold": "show every period of a recurrence and of a list",
  "flag.lang": "en or es; by default, from the environment",
  "flag.json": "print one JSON object",
  "flag.help": "show help",
  "flag.version": "show the version",
  checked:
    "%{name} loads. Files: %{files}, rules: %{rules}, inputs: %{inputs}, warnings: %{warnings}.",
  tested: "Examples: %{passed} pass, %{failed} fail.",
  initialised:
    "Started a rulebook in %{folder}, with a made-up water tariff to edit. Try:\n\n  vigencia explain %{bill}\n  vigencia test %{folder}",
  "command.compare": "run a case or a file of rows two ways, and say what moved each figure",
  "command.report": "make a report that the rulebook declares",
  "flag.vsOn": "the second run's effective date",
  "flag.vsKnown": "the second run's knowledge date",
  "flag.vsOption": "an option of the second run; =false drops it",
  "flag.vsRules": "the second run's rulebook",
  "flag.vsSet": "a value of the second run",
  "flag.vsData": "a series or a table of the second run",
  "flag.vs": "another case file, as the second run",
  "flag.reportOut": "write it as .html, .xlsx, .csv or .md",
  "flag.explainOut": "write an audit report (.html, .md, .docx) or a live spreadsheet (.xlsx)",
  written: "Wrote %{path}.",
  "flag.period": "the first and last day of the bill's period",
  "flag.exclude": "the end of each period that is not one of its days",
  "flag.constant": "an amount of a bill that also holds in periods with no bill",
  "flag.vsPeriod": "the second run's billing period",
  "flag.sharedTrace": "with --json, list the steps once for all the runs",
  "flag.extends":
    "add to this rulebook, a bundled name or a folder, in place of starting from nothing",
  "extension.started":
    "Started a rulebook in %{folder} that extends %{extended}, and changes none of its figures yet.\n%{sample} shows how to amend a rule. Try:\n\n  vigencia timeline %{folder}\n  vigencia test %{folder}",
  "extension.amendment":
    "A made-up resolution that amends one rule from a date. Write your own id, dates, rule and formula,\nand end this file's name in .yaml. `vigencia show RULE` tells which resolution goes in `amends`.",
  "extension.rule":
    "A made-up rule that nothing uses. Put your own inputs, options and rules in its place.",
  "extension.case": "A made-up rule of this rulebook",
  "flag.names":
    "show identifiers and formulas as the files have them, in place of labels and words",
  "flag.why": "name every definition that did not apply",
  "flag.assume":
    "take something as true where the run would be refused; an error names what settles it",
} as const;
