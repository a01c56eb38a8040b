import {
  type Candidate,
  describePeriod,
  formatDay,
  joinLabels,
  type Label,
  mention,
  printExpression,
} from "@vigencia/dsl";
import type { Facts } from "../1-bind/case.js";
import { phrase } from "../messages.js";
import type { Loser } from "./select.js";

export function whyItLost({ candidate, reason, by }: Loser, facts: Facts): Label {
  const { valid, option = "", applies } = candidate;
  const chosen = facts.options.get(option);
  switch (reason) {
    case "not-yet":
      return phrase("notYet", { day: formatDay(valid.from) });
    case "ended":
      return phrase("ended", { day: formatDay(valid.to) });
    case "option":
      return chosen === undefined
        ? phrase("notChosen", { option: mention(option) })
        : phrase("chosenLater", { option: mention(option), day: formatDay(chosen) });
    case "outranked":
      return phrase("outranked", { by: by!.id });
    case "replaced":
      return phrase("replaced", { by: by!.id });
    case "condition":
      return phrase("conditionFails", { condition: printExpression(applies!) });
  }
}

export function whyItWon({ valid, option, applies, origin }: Candidate, facts: Facts): Label {
  const chosen = option === undefined ? undefined : facts.options.get(option);
  return joinLabels(
    [
      phrase("inForce", { when: describePeriod(valid) }),
      ...(chosen === undefined
        ? []
        : [
            Number.isFinite(chosen)
              ? phrase("chosenOn", { option: mention(option!), day: formatDay(chosen) })
              : phrase("chosen", { option: mention(option!) }),
          ]),
      ...(applies && applies.kind !== "boolean"
        ? [phrase("conditionHolds", { condition: printExpression(applies) })]
        : []),
      ...(origin ? [phrase("incorporated", { origin: origin.id })] : []),
    ],
    "; ",
  );
}
