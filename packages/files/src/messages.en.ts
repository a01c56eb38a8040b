export const problems = {
  "file.read": [
    "cannot read %{path}: %{reason}",
    "Check the path. In a case, it starts from the case file's own folder.",
  ],
  "file.write": ["cannot write %{path}: %{reason}", "Whatever was there before is unchanged."],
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
