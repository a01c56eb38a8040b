import {
  daysIn,
  type Expression,
  formatDay,
  type Language,
  type Type,
  UNKNOWN,
} from "@vigencia/dsl";
import { isDated, stepsIn, type Substitution, type Trace } from "@vigencia/runtime";
import { phrase } from "../messages.js";
import { formatValue } from "./figures.js";
import { formatCitation, formatSource } from "./sources.js";
import type { Voice } from "./voice.js";

/** The articles and series behind a stretch, each with what it gave. */
function sourcesOf(
  expression: Expression,
  steps: Trace["steps"],
  language: Language,
): { place: string; gave: string }[] {
  return stepsIn(expression)
    .sort((a, b) => a - b)
    .flatMap((id) => {
      const { kind, candidate, source, step, value, name } = steps[id]!;
      const isSeries = step.given && isDated(step.given) && !step.bill?.holdingOf(step.name);
      const place =
        kind === "rule"
          ? formatCitation(candidate!, language)
          : isSeries && source && formatSource(source);
      if (!place) return [];
      return { place, gave: [place, step.name, formatValue(value, name.type, language)].join() };
    });
}

/** One line for each stretch of a `prorate` or a `prevailing`: its days, its value, and where what sets it apart comes from. */
export function formatStretches(
  { stretches }: Substitution,
  { steps }: Pick<Trace, "steps">,
  voice: Voice,
): string[] {
  const { language } = voice;
  const all = stretches.map((stretch) => ({
    ...stretch,
    sources: sourcesOf(stretch.expression, steps, language),
  }));
  return all.map((stretch) => {
    const { from, to, value, expression } = stretch;
    const type: Type = expression.kind === "figure" ? expression.type : UNKNOWN;
    const figure = voice.value(value, type);
    const worked = voice.formula(expression);
    const others = all.filter((other) => other !== stretch && other.of === stretch.of);
    const isCommon = (gave: string): boolean =>
      others.length > 0 &&
      others.every((other) => other.sources.some((source) => source.gave === gave));
    const sources = stretch.sources.filter(({ gave }) => !isCommon(gave)).map(({ place }) => place);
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
