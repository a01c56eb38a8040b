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
  "usage.language": ["there are no messages in `%{text}`", '`lang` is "en" or "es".'],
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
  "flag.known": "use only the files published by this day",
  "flag.option": "choose an option, on a day or from the first; =false drops it",
  "flag.set": "give a value, such as rho=3.5%",
  "flag.data": "read a series or a table from a file",
  "flag.get": "the results wanted, separated by commas",
  "flag.strict": "refuse a result that rests on a reconstructed rule",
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
} as const;
