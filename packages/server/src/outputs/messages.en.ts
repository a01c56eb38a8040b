export const problems = {
  "usage.noDraft": ["the draft changes no rule", "Change a rule first."],
  "usage.sameRuns": ["there is nothing to compare", "Change a rule, or choose an option."],
  "usage.noSample": [
    "this rulebook has no example with a file of rows",
    "Choose a file of your own.",
  ],
  "usage.noTotals": [
    "this file was recalculated with nothing to add up",
    "Say which column holds what was billed.",
  ],
} as const;

export const phrases = {
  examplesFail: "The rules do not give the figures that these examples state: %{names}.",
} as const;
