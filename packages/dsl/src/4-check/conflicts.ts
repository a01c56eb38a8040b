import { phrase, problem } from "../diagnostics/messages.js";
import type { Problem } from "../diagnostics/problem.js";
import { describePeriod } from "../graph/describe-period.js";
import { type Edition, isPlainInput } from "../graph/edition.js";
import { segmentsOf } from "../values/calendar.js";
import { conditionHolds, conditionsOn, dayWithin, foresee } from "./scenario.js";

/**
 * Finds two definitions of a name that dates and options alone put in force together with no rank
 * between them. Two that need different options are alternatives, and clash only in a run that chooses both.
 */
export function findConflict(edition: Edition, name: string): Problem | undefined {
  const candidates = edition.candidatesOf(name);
  if (candidates.length < 2 || isPlainInput(candidates)) return undefined;
  const conditions = conditionsOn(edition, name);
  for (const period of segmentsOf(conditions.map(({ valid }) => valid!))) {
    for (const option of new Set([undefined, ...candidates.map((candidate) => candidate.option)])) {
      const { winners } = foresee(edition, name, {
        day: dayWithin(period),
        options: new Set(option ? [option] : []),
        holds: (condition) => conditionHolds(condition, () => undefined),
      });
      const first = winners.find(({ definition }) => definition.body.kind !== "repealed");
      const second = winners.find(({ definition }) => definition !== first?.definition);
      if (!first || !second) continue;
      const filling = {
        name,
        first: first.document.id,
        second: second.document.id,
        when: describePeriod(period, option),
      };
      return {
        ...problem("conflict.definitions", filling, first.definition.at),
        related: [{ at: second.definition.at, label: phrase("otherDefinition") }],
      };
    }
  }
  return undefined;
}
