import {
  addDays,
  type Day,
  earliest,
  type Expression,
  formulaOf,
  builtInOf,
  calendarsOf,
  periodFrom,
  nodesOf,
  type Period,
  periodAt,
  referencesOf,
} from "@vigencia/dsl";
import type { Facts } from "../1-bind/case.js";
import { nameOfTitle } from "../1-bind/inputs.js";
import { type Series, steadyUntil } from "../1-bind/series.js";
import { offeredUntil } from "../2-select/select.js";

/** The names and formulas that an expression may come to read, by any branch and any definition. */
function reachOf(
  root: Expression,
  facts: Facts,
): { names: Set<string>; formulas: Set<Expression> } {
  const { edition, lookups } = facts;
  const names = new Set<string>();
  const formulas = new Set([root]);
  const add = (name: string): void => {
    if (names.has(name)) return;
    names.add(name);
    for (const key of (lookups.get(name) ?? []).flatMap(({ by }) => by)) add(key);
    for (const { definition, applies, document } of edition.candidatesOf(name)) {
      const conditions = edition.replacersOf(document.id).map((each) => each.applies);
      for (const formula of [formulaOf(definition), applies, ...conditions])
        if (formula) formulas.add(formula);
    }
  };
  for (const formula of formulas) for (const { node } of referencesOf(formula)) add(node.name);
  return { names, formulas };
}

/** For each node of a formula that reads the day, the last day until which it is sure to give the same. */
function horizonsIn(formula: Expression, day: Day): Day[] {
  const steady = new Set<Expression>();
  return nodesOf(formula).flatMap((node): Day[] => {
    if (node.kind === "during")
      return [addDays(node.period.from, -1), node.period.to].filter((end) => end >= day);
    if (node.kind === "shift" || node.kind === "edge")
      return [
        ...(node.kind === "shift" ? [node.from, node.to] : []).flatMap((end) =>
          end?.kind === "relative" ? [periodAt(day, end.grain).to] : [],
        ),
        ...calendarsOf(node).map(({ from, months }) =>
          from.kind === "date" ? periodFrom(from.value, months, day).to : day,
        ),
      ];
    const grain = node.kind === "call" && builtInOf(node)?.steadyFor;
    if (grain && node.args[0]!.kind === "name" && node.args[0]!.name === "date") {
      steady.add(node.args[0]!);
      return [periodAt(day, grain).to];
    }
    return node.kind === "name" && node.name === "date" && !steady.has(node) ? [day] : [];
  });
}

/** Cuts a period wherever a formula could change, also in the branches that other inputs would take. */
export function possibleStretches(root: Expression, period: Period, facts: Facts): Period[] {
  const { names, formulas } = reachOf(root, facts);
  const series: Series[] = [
    ...[...facts.inputs].flatMap(([title, each]) => (names.has(nameOfTitle(title)) ? [each] : [])),
    ...[...names].flatMap((name) =>
      (facts.lookups.get(name) ?? []).flatMap(({ rows }) => [...rows.values()]),
    ),
  ];
  const stretches: Period[] = [];
  for (let from = period.from; from <= period.to; from = addDays(stretches.at(-1)!.to, 1)) {
    const horizons = [
      ...series.map((each) => steadyUntil(each, from)),
      ...[...names].map((name) => offeredUntil(name, from, facts)),
      ...[...formulas].flatMap((formula) => horizonsIn(formula, from)),
    ];
    stretches.push({ from, to: horizons.reduce((first, day) => earliest(first, day), period.to) });
  }
  return stretches;
}
