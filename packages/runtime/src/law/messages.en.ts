export const problems = {
  "usage.day": ["the law of which day?", "Give its date: `--on 2024-06`, or `on` in a program."],
  "unknown-name.resolution": [
    "the rulebook has no resolution `%{id}`",
    "%{suggestion} It has: %{ids}.",
  ],
  "not-in-force.unpublished": [
    "%{id} was not yet published on %{known}",
    "It was published on %{published}. Give a later knowledge date, or none.",
  ],
  "limit.affected": [
    "the changes affect more than %{most} rules, counted again for each change",
    "Compare two laws that differ in fewer rules.",
  ],
} as const;
