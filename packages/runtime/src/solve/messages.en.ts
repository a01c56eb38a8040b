export const problems = {
  "usage.for": [
    "`for` must name the input to vary",
    'Write --for consumption, or --for "PV[2020-10..]" to vary one period.',
  ],
  "usage.target": [
    "the target must be NAME=VALUE, and is `%{text}`",
    "Write --target total=25000.",
  ],
  "usage.between": [
    "the range must be A..B, and is `%{text}`",
    "Write --between 0..100, or --between 0%..5%.",
  ],
  "bad-value.range": [
    "the range `%{text}` holds no value that `%{name}` can take",
    "Write the lower end first.",
  ],
  "type-mismatch.solve": [
    "`%{name}` is %{type}, and only numbers can be solved for",
    "Vary a number, and aim at a number.",
  ],
} as const;
