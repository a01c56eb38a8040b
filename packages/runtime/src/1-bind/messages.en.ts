export const problems = {
  "unknown-name.version": ["the rulebook has no %{named}", "It has: %{all}."],
  "bad-value.twoVersions": ["two versions of %{id} are asked for", "Name one of them."],
  "bad-value.laterVersion": [
    "%{named} was not yet published on %{known}",
    "It was published on %{published}. Give a later knowledge date, or an earlier version.",
  ],
} as const;
