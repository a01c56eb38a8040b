export const problems = {
  "usage.several": [
    "a calculator is for one bill, and this case has several",
    "Publish a case with `on` or `period`, and with no `bills`, `from` or `to`.",
  ],
  "usage.nothingToAsk": [
    "the case has no plain input that a visitor could fill in",
    "Name what the visitor gives with --ask NAME.",
  ],
  "usage.notSingle": [
    "`%{name}` is %{type}, which a visitor cannot fill in",
    "Ask for a number, a text, a date, or a yes or no.",
  ],
  "usage.parameters": [
    "`%{name}` has parameters, so it has no one value to ask for",
    "Ask for an input that it reads.",
  ],
  "usage.unread": [
    "no result reads `%{name}`, so the visitor's answer would change nothing",
    "Do not ask for it, or add with --get a result that reads it. A value of the case may be standing in for the rule that does.",
  ],
  "usage.series": [
    "the case gives `%{name}` by date, and the results read it for other periods, which one answer would replace too",
    "Do not ask for it, or give it in the case as one value with no date.",
  ],
  "conflict.frozen": [
    "the case gives `%{given}` in place of a rule that depends on `%{name}`, so it would stay the same whatever the visitor answers",
    "Take that value out of the case, give it in a lookup by `%{name}`, or do not ask for that.",
  ],
  "caution.notAsked": [
    "`%{name}` is not asked for, and keeps the case's value: %{message}",
    "To ask for it, take that value out of the case, or give it in a lookup by `%{name}`.",
  ],
  "gap.choices": [
    "the calculator has no figure for %{count} of the %{total} combinations of its choices. With %{example}: %{message}",
    "Those visitors are told so. Give the case what it lacks, and publish again.",
  ],
  "internal.differs": [
    "the calculator would not give the same figures as the case, so nothing was published",
    "This is a fault of Vigencia. Please report it, with the case.",
  ],
} as const;
