import { type Decimal, fieldsOf, type Question, shownUnit, type Type } from "@vigencia/dsl";
import type { Voice } from "@vigencia/report";
import type { Result } from "./job.js";

/** The results that the file has a figure billed for: in a column that is audited, or as the input `billed_RESULT`. */
export function billedResults({ request, bound, summary, graph, run }: Result): Question[] {
  const audited = Object.keys(request.against).flatMap(
    (name) => bound.questions.find(({ text }) => text === name) ?? [],
  );
  const isGiven = ({ text, type }: Question): boolean => {
    const input = graph.names.get(`billed_${text}`);
    if (!input || !Object.hasOwn(summary.read, input.name) || type.kind !== "number") return false;
    return fieldsOf(input).length > 0 && shownUnit(input.type) === shownUnit(type);
  };
  return run.compares ? [] : [...new Set([...audited, ...bound.questions.filter(isGiven)])];
}

/** What was billed less what was computed, with its sign. */
export const differenceInWords = (difference: Decimal, type: Type, voice: Voice): string =>
  (difference.greaterThan(0) ? "+" : "") + voice.value(difference, type);
