import type { Problem } from "../diagnostics/problem.js";
import { type Candidate, type Edition, isPlainInput } from "../graph/edition.js";
import type { Expression } from "../graph/expression.js";
import { formulaOf } from "../graph/graph.js";
import { type Reference, referencesOf } from "../graph/references.js";
import { addDays, AFTER_ALL, includes, type Period, segmentsOf } from "../values/calendar.js";
import { loopsOf, shortestLoop } from "./components.js";
import { describeLoop, type Loop } from "./loop.js";
import { paramsOf } from "./names.js";
import { conditionHolds, conditionsOn, dayWithin, foresee, type Scenario } from "./scenario.js";

const cache = new WeakMap<Expression, Reference[]>();

function sameDayReads(
  formula: Expression | undefined,
  locals: readonly string[] = [],
): Reference[] {
  if (!formula) return [];
  if (!cache.has(formula))
    cache.set(
      formula,
      referencesOf(formula, locals).filter((reference) => reference.sameDay),
    );
  return cache.get(formula)!;
}

function bodyReads({ definition }: Candidate): Reference[] {
  return sameDayReads(
    formulaOf(definition),
    paramsOf(definition).map((param) => param.name),
  );
}

/** What resolving and computing a name reads on its own day: in one scenario, or in any. */
function readsOf(edition: Edition, name: string, scenario?: Scenario): Reference[] {
  const candidates = edition.candidatesOf(name);
  if (isPlainInput(candidates)) return bodyReads(candidates[0]!);
  const { winners, tested } = scenario
    ? foresee(edition, name, scenario)
    : { winners: candidates, tested: conditionsOn(edition, name).map(({ applies }) => applies) };
  const reads = [
    ...tested.flatMap((condition) => sameDayReads(condition)),
    ...winners.flatMap(bodyReads),
  ];
  return scenario ? reads.filter(({ period }) => includes(period, scenario.day)) : reads;
}

/** No more than two options or conditions at once: a loop that needs more is found in the run that meets it. */
function fewAtOnce(items: Iterable<string>): Set<string>[] {
  const all = [...new Set(items)].sort();
  const pairs =
    all.length > 8
      ? []
      : all.flatMap((item, index) => all.slice(index + 1).map((other) => [item, other]));
  return [[], ...all.map((item) => [item]), ...pairs].map((chosen) => new Set(chosen));
}

function loopIn(
  edition: Edition,
  members: ReadonlySet<string>,
  scenario: Scenario,
): Loop | undefined {
  const reads = new Map(
    [...members].map((name) => [
      name,
      readsOf(edition, name, scenario).filter(({ node }) => members.has(node.name)),
    ]),
  );
  const next = (name: string): string[] => reads.get(name)!.map(({ node }) => node.name);
  const entangled = loopsOf(members, next).flat().sort();
  const [start] = entangled;
  if (start === undefined) return undefined;
  const links = shortestLoop(start, next).map((reader, index, loop) => ({
    reader,
    read: reads.get(reader)!.find(({ node }) => node.name === (loop[index + 1] ?? start))!.node,
  }));
  return { links, entangled: new Set(entangled), scenario };
}

function findCycle(edition: Edition, names: readonly string[]): Problem | undefined {
  const members = new Set(names);
  const conditions = names.flatMap((name) => conditionsOn(edition, name));
  const segments = segmentsOf([
    ...conditions.map(({ valid }) => valid!),
    ...names.flatMap((name) => readsOf(edition, name).map(({ period }) => period)),
  ]);
  const unknowns: string[] = [];
  for (const { applies } of conditions)
    if (applies) conditionHolds(applies, (key) => void unknowns.push(key));
  for (const options of fewAtOnce(conditions.flatMap(({ option }) => option ?? []))) {
    // Two conditions may exclude each other in ways that only a run can tell, so at most one is supposed true.
    for (const truths of fewAtOnce(unknowns).filter(({ size }) => size < 2)) {
      const loopDuring = (period: Period): Loop | undefined =>
        loopIn(edition, members, {
          day: dayWithin(period),
          options,
          holds: (condition) => conditionHolds(condition, (key) => truths.has(key)),
        });
      const first = segments.findIndex(loopDuring);
      if (first < 0) continue;
      const after = segments.slice(first).find((period) => !loopDuring(period));
      const period = { from: segments[first]!.from, to: addDays(after?.from ?? AFTER_ALL, -1) };
      return describeLoop(edition, loopDuring(segments[first]!)!, period);
    }
  }
  return undefined;
}

/** Finds the names that need themselves within one day, where their definitions can be in force together. */
export function findCycles(edition: Edition, names: Iterable<string>): Problem[] {
  const suspects = loopsOf(names, (name) => readsOf(edition, name).map(({ node }) => node.name));
  return suspects.flatMap((members) => findCycle(edition, members) ?? []);
}
