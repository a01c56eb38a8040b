export const problems = {
  "usage.renameBroken": [
    "the rulebook has errors, so not every use of the name can be found",
    "Mend them first.",
  ],
  "usage.renameExtended": [
    "`%{name}` belongs to a rulebook that this one extends",
    "It can be renamed only there.",
  ],
  "unknown-name.rename": [
    "the rulebook does not define `%{name}`",
    "Only its own names can be renamed.",
  ],
  "syntax.rename": [
    "`%{name}` cannot be a name",
    "A name has letters, digits and _, and does not begin with a digit.",
  ],
  "syntax.renameCase": ["%{file} has the name, and is not valid YAML", "Mend it first."],
  "conflict.rename": [
    "`%{name}` already means something where the name is used",
    "Choose another.",
  ],
} as const;

export const phrases = {
  changeTo: "Change to %{name}",
} as const;
