export const problems = {
  "usage.language": ["there are no messages in `%{text}`", '`lang` is "en" or "es".'],
  "usage.rulebook": [
    "this is not a rulebook",
    "Pass what loadRulebook, loadCase or compileRulebook gave.",
  ],
  "usage.choice": ["`%{text}` cannot be `%{value}`", "It may be: %{choices}."],
} as const;
