import {
  daysIn,
  formatDay,
  type Language,
  printExpression,
  type Type,
  UNKNOWN,
} from "@vigencia/dsl";
import { isDated, stepsIn, type Substitution, type Trace } from "@vigencia/runtime";
import { phrase } from "../messages.js";
import { formatValue, notationOf } from "./figures.js";
import { formatCitation, formatSource } from "./sources.js";

/** One line for each stretch of a `prorate` or a `prevailing`: its days, its value, and where what sets it apart comes from. */
export function formatStretches(
  { stretches }: Substitution,
  { steps }: Pick<Trace, "steps">,
  language: Language,
): string[] {
  return stretches.map((stretch) => {
    const { from, to, value, expression } = stretch;
    const type: Type = expression.kind === "figure" ? expression.type : UNKNOWN;
    const figure = formatValue(value, type, language);
    const worked = printExpression(expression, notationOf(language));
    const sources = stepsIn(expression).flatMap((id) => {
      const { kind, candidate, source, step } = steps[id]!;
      if (kind === "rule") return [formatCitation(candidate!, language)];
      const isSeries = step.given && isDated(step.given) && !step.bill?.holdingOf(step.name);
      return isSeries && source ? [formatSource(source)] : [];
    });
    const days = daysIn(stretch);
    const line = phrase(days === 1 ? "stretchOfADay" : "stretch", {
      from: formatDay(from),
      to: formatDay(to),
      days,
      value: expression.kind === "figure" ? figure : `${worked} = ${figure}`,
    });
    return [line[language], ...(sources.length > 0 ? [[...new Set(sources)].join("; ")] : [])].join(
      " · ",
    );
  });
}
