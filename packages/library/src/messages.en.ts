export const problems = {
  "usage.language": ["there are no messages in `%{text}`", '`lang` is "en" or "es".'],
  "usage.rulebook": [
    "this is not a rulebook",
    "Pass what loadRulebook, loadCase or compileRulebook gave.",
  ],
  "usage.choice": ["`%{text}` cannot be `%{value}`", "It may be: %{choices}."],
  "unknown-key.option": ["there is no option `%{key}`", "Did you mean `%{meant}`?"],
  "usage.list": ["`%{key}` is a text, and must be a list", 'Write it as ["total"].'],
  "usage.subject": [
    "`on` and `options` do not go with `resolution`",
    "A resolution is written whole. For the law of a day, leave out `resolution`.",
  ],
} as const;
