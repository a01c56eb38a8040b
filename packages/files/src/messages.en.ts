export const problems = {
  "file.read": [
    "cannot read %{path}: %{reason}",
    "Check the path. In a case, it starts from the case file's own folder.",
  ],
  "file.write": ["cannot write %{path}: %{reason}", "Whatever was there before is unchanged."],
  "file.heldOpen": [
    "cannot write %{path}: another program has it open",
    "Close it there, and try again. If no program has it open, check that you may replace it. It is unchanged.",
  ],
  "file.keptBeside": [
    "cannot write %{path}: another program has it open, so the finished output is in %{kept}",
    "Close %{path} in Excel, or wherever it is open, and rename %{kept} to take its place. If no program has it open, check that you may replace it.",
  ],
  "file.locked": [
    "another Vigencia has been changing %{path} for over %{seconds} seconds",
    "Try again. If that one is stuck or paused, end it, which frees the lock. Nothing was changed.",
  ],
  "file.noLocks": [
    "cannot lock %{path}: the package fs-native-extensions does not load on this system (%{system})",
    "Install Vigencia again, with a 64-bit Node on Windows, macOS, or a Linux other than Alpine. Nothing was changed.",
  ],
  "file.notRegular": ["%{path} is not a plain file", "Name a file to write."],
  "file.notEmpty": [
    "%{path} already exists and is not an empty folder",
    "Name a new folder. Nothing was changed.",
  ],
  "file.noRulebook": [
    "there is no rulebook.yaml in the folder `%{path}`",
    "Name a rulebook's folder or a bundled rulebook. `vigencia init FOLDER` starts one.",
  ],
  "file.notACase": [
    "%{path} is a rule file, not a case",
    "A case has `on` and `inputs`. To use a rulebook with no case, pass --rules FOLDER.",
  ],
  "missing-key.rulebook": [
    "no rulebook is named",
    "Write `rulebook: co-gas` or `rulebook: ./folder` in the case, or pass --rules.",
  ],
  "unknown-name.rulebook": [
    "there is no rulebook called `%{name}`",
    "%{suggestion} The bundled ones are: %{bundled}. A folder's path begins with ./ or ../",
  ],
  "ambiguous.rulebook": [
    "`%{name}` is both a bundled rulebook and a folder here",
    "Write ./%{name} for the folder, or %{bundled} for the bundled one.",
  ],
  "usage.format": [
    "the name %{path} does not say which format to write",
    "End it in one of: %{formats}.",
  ],
  "usage.overwrite": [
    "%{path} is one of the files that this command reads",
    "Name another file for the output. Nothing was changed.",
  ],
  "file.extendedMissing": [
    "there is no rulebook.yaml in `%{path}`, which this rulebook extends",
    "The path starts from the folder of this rulebook.yaml. If that rulebook has moved, write its new path.",
  ],
  "file.plan": [
    "%{path} should hold an interrupted save, and cannot be read as one",
    "The rules may be half saved. Restore the folder from a copy, or check its files and remove this one.",
  ],
  "caution.unfinished": [
    "a save was interrupted, and some of its files are not yet in place",
    "Vigencia reads it as complete. Run `vigencia serve` on this folder to finish it, before you edit or copy its files.",
  ],
  "caution.journalLine": [
    "line %{line} of the journal is not an entry",
    "It was edited or damaged. Restore it from a copy.",
  ],
  "caution.journalDiffers": [
    "%{file} differs from its last entry in the journal, of %{day}",
    "If the change is meant, make it through the studio, so that it is on record. If not, put the file back.",
  ],
  "caution.journalMissing": [
    "%{file} is missing, and the journal has it on %{day}",
    "Put the file back. A resolution is ended by its dates or by another, and its file stays.",
  ],
  "caution.journalNew": [
    "%{file} has no entry in the journal",
    "It was added outside the studio. Save it through the studio, so that it is on record, or remove it.",
  ],
  "limit.memory": [
    "the work does not fit in the memory that Node allows",
    "Split the work, or allow more megabytes: set the variable NODE_OPTIONS to --max-old-space-size=8192.",
  ],
  "limit.accountRows": [
    "the account `%{account}` has more than %{most} rows",
    "An account is one customer's bills. Check that --account names the customer's column, or leave it out if the rows are not tied.",
  ],
  "file.users": [
    "%{path} is not a file of users",
    "Name a file that `vigencia users add` made. It makes one where there is none.",
  ],
  "usage.userName": [
    "`%{name}` cannot be a user's name",
    "Use up to 80 letters, digits, spaces and . @ _ ' + -, and begin with a letter or a digit.",
  ],
  "duplicate-key.user": [
    "%{path} already has the user %{name}",
    "To give them a new token or another role, remove them and add them again.",
  ],
  "unknown-name.user": ["%{path} has no user %{name}", "Its users are: %{names}."],
} as const;

export const phrases = {
  noSuchFile: "it does not exist",
  isFolder: "it is a folder",
  inTheWay: "another file is in the way",
  device: "it is a device",
  denied: "permission is denied",
  busy: "another program has it open",
  diskFull: "there is no room left",
  writeAsPath: "Did you mean `./%{name}`?",
} as const;
