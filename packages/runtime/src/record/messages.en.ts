export const problems = {
  "syntax.record": [
    "this is not a sealed record: it is not valid JSON",
    "A record is written by `vigencia run CASE --seal FILE`. Was this one cut short?",
  ],
  "bad-value.notRecord": [
    "this is not a sealed record",
    "A record is written by `vigencia run CASE --seal FILE`.",
  ],
  "bad-value.newer": [
    "the record is of format %{format}, and this version of Vigencia reads up to format %{known}",
    "Verify it with a newer version.",
  ],
  "bad-value.part": [
    "the record is malformed: `%{path}` must be %{wanted}",
    "Get an intact copy, or seal the case again.",
  ],
  "duplicate-key.record": [
    "the record is malformed: the key %{key} is written twice",
    "Get an intact copy, or seal the case again.",
  ],
  "limit.record": [
    "the record has more than %{bytes} bytes or %{values} values",
    "Seal a long history as several shorter ones, and a batch with fewer groups.",
  ],
  "limit.depth": [
    "the record is nested more than %{depth} levels deep",
    "Get an intact copy, or seal the case again.",
  ],
} as const;

export const phrases = {
  object: "an object",
  list: "a list",
  filled: "a list of at least one item",
  text: "a text",
  count: "a whole number from 1",
  whole: "a whole number",
  truth: "true or false",
  day: "a day such as 2020-09-30",
  period: "a day, a month or a year",
  value: "a text, true, false, or a list or object of those",
  hash: "64 hexadecimal digits",
  keyed: "rows whose `key` has one value for each name of `by`, of its type",
  oneOf: "one of: %{choices}",
  absent: "absent",
} as const;
