import {
  type Day,
  type Expression,
  formatDay,
  formulaOf,
  includes,
  nodesOf,
  type Problem,
} from "@vigencia/dsl";
import { type Facts, offersOf } from "../1-bind/case.js";
import type { Step } from "../3-evaluate/step.js";
import { problem } from "../messages.js";

const asked = new WeakMap<Expression, readonly string[]>();

function optionsAskedBy(formula: Expression | undefined): readonly string[] {
  if (formula && !asked.has(formula)) {
    const calls = nodesOf(formula).flatMap((node) =>
      node.kind === "call" && node.name === "chosen" ? node.args : [],
    );
    asked.set(
      formula,
      calls.flatMap((option) => (option.kind === "name" ? option.name : [])),
    );
  }
  return formula ? asked.get(formula)! : [];
}

/** The options without which a step would have been computed otherwise. */
export function optionsBehind({ candidate, selection }: Step): string[] {
  if (!candidate) return [];
  const replacers =
    selection?.losers.flatMap(({ reason, by }) => (reason === "replaced" ? [by!] : [])) ?? [];
  return [
    ...[candidate, ...replacers].flatMap(({ option }) => option ?? []),
    ...optionsAskedBy(formulaOf(candidate.definition)),
    ...optionsAskedBy(candidate.applies),
  ];
}

/** The options that are chosen, and that no file offers on the day or will by the day chosen. */
export function unofferedOn(day: Day, { graph, options, edition }: Facts): string[] {
  return [...graph.options.keys()].sort().filter((option) => {
    const chosen = options.get(option);
    return (
      chosen !== undefined &&
      !offersOf(edition, option).some(
        (period) => includes(period, day) || (chosen > day && period.to > day),
      )
    );
  });
}

/** The options that are on offer and have been chosen by the day, and so should move some figure. */
export function inEffectOn(day: Day, facts: Facts): string[] {
  const unoffered = unofferedOn(day, facts);
  return [...facts.graph.options.keys()]
    .sort()
    .filter(
      (option) => (facts.options.get(option) ?? Infinity) <= day && !unoffered.includes(option),
    );
}

/** `used` are the options that are behind some step of the run. */
export function warnOfOptions(day: Day, facts: Facts, used: ReadonlySet<string>): Problem[] {
  return [
    ...unofferedOn(day, facts).map((option) =>
      problem("option-not-offered.option", { option, day: formatDay(day) }),
    ),
    ...inEffectOn(day, facts)
      .filter((option) => !used.has(option))
      .map((option) => problem("unused.chosen", { option })),
  ];
}
