import {
  compact,
  formatDay,
  formulaOf,
  type JsonValue,
  type Language,
  shownUnit,
  toJson,
  type Value,
  VigenciaError,
} from "@vigencia/dsl";
import { titleOf } from "../1-bind/inputs.js";
import { localsOf } from "../3-evaluate/resolve.js";
import type { Session } from "../3-evaluate/session.js";
import type { Trace, Working } from "../5-trace/trace.js";

/** A value that the case gave in place of a rule. */
export interface Override {
  readonly name: string;
  readonly day: string;
  readonly value: JsonValue;
  readonly unit?: string;
  /** What the rule gives. Absent where the record lacks what it needs, or none is in force. */
  readonly computed?: JsonValue;
  /** The file of the rule in force, and its article. */
  readonly document?: string;
  readonly cite?: string;
}

/** What the rule that a given value stands in for would give, if that can be computed. */
function displacedValue({ step, candidate }: Working, session: Session): Value | undefined {
  const formula = candidate && formulaOf(candidate.definition);
  if (!formula) return undefined;
  return session.ask(formula, step, localsOf({ candidate, args: step.args })).value;
}

export function overridesIn(
  { steps, outcome: { session } }: Trace,
  language: Language,
): Override[] {
  // Together, the rules set aside may take as much work as one run. Past that none is computed.
  session.renewBudget();
  let exhausted = false;
  const compute = (working: Working): Value | undefined => {
    try {
      return exhausted ? undefined : displacedValue(working, session);
    } catch (error) {
      if (!(error instanceof VigenciaError)) throw error;
      exhausted = true;
      return undefined;
    }
  };
  return steps
    .filter(({ kind }) => kind === "given")
    .map((working) => {
      const { step, name, value, candidate } = working;
      const computed = compute(working);
      return compact({
        name: titleOf(step.name, step.args),
        day: formatDay(step.day),
        value: toJson(value),
        unit: shownUnit(name.type),
        computed: computed === undefined ? undefined : toJson(computed),
        document: candidate?.document.id,
        cite: candidate?.definition.cite?.[language],
      });
    });
}
