// Compares two laws on each day on which they begin to differ.
import {
  addDays,
  BEFORE_ALL,
  type Day,
  earliest,
  includes,
  nodesOf,
  type Period,
} from "@vigencia/dsl";
import type { Facts } from "../1-bind/case.js";
import {
  diffOfLaw,
  type LawChange,
  type LawDiff,
  namesInEither,
  periodsApart,
  type ReadProvision,
  turningDays,
} from "./diff.js";
import { Law } from "./in-force.js";
import { textOf } from "./substance.js";

/** The days on which a condition such as `date >= 2027-07-01` may begin or cease to hold. */
function daysInConditions(name: string, { facts: { edition } }: Law): Day[] {
  return edition
    .candidatesOf(name)
    .flatMap((candidate) => [candidate, ...edition.replacersOf(candidate.document.id)])
    .flatMap(({ applies }) => (applies ? nodesOf(applies) : []))
    .flatMap((node) => (node.kind === "date" ? [node.value, addDays(node.value, 1)] : []));
}

function daysToCompare(name: string, period: Period, laws: readonly Law[], today: Day): Day[] {
  const turns = laws
    .flatMap((law) => [...turningDays(name, law), ...daysInConditions(name, law)])
    .filter((day) => Number.isFinite(day) && includes(period, day));
  return [Number.isFinite(period.from) ? period.from : earliest(today, period.to), ...turns];
}

/** A text that stays the same for as long as the same definitions, or entries of them, take each other's place. */
function identityOf({ name, before, after }: LawChange): string {
  const textsOf = (provisions: readonly ReadProvision[]): string[] =>
    provisions.map(({ candidate, formula, period, applies, unless }) =>
      textOf([candidate.document.id, formula, period, applies, unless.map(({ id }) => id)]),
    );
  const old = textsOf(before);
  const next = textsOf(after);
  return JSON.stringify([
    name,
    old.filter((text) => !next.includes(text)),
    next.filter((text) => !old.includes(text)),
  ]);
}

/** Each day's diff has only the changes that begin on it. */
function turnsOf(before: Facts, after: Facts, today: Day): LawDiff[] {
  const laws = [new Law(before), new Law(after)];
  const apart = new Map(
    namesInEither(before, after).map((name) => [name, periodsApart(name, laws, today)]),
  );
  const days = [...apart].flatMap(([name, periods]) =>
    periods.flatMap((period) => daysToCompare(name, period, laws, today)),
  );
  const beginsOn = (day: Day, name: string): boolean =>
    apart.get(name)?.some(({ from }) => from === day) === true;
  let standing = new Set<string>();
  return [...new Set(days)]
    .sort((a, b) => a - b)
    .map((day) => {
      const endOf = (name: string): Day | undefined =>
        apart.get(name)?.find((period) => includes(period, day))?.to;
      const names = [...apart.keys()].filter((name) => endOf(name) !== undefined);
      const diff = diffOfLaw({ facts: before, day }, { facts: after, day }, names);
      const changes = diff.changes
        .filter((change) => !standing.has(identityOf(change)) || beginsOn(day, change.name))
        .map((change) => {
          const until = endOf(change.name);
          return Number.isFinite(until) ? { ...change, until } : change;
        });
      standing = new Set(diff.changes.map(identityOf));
      return { ...diff, changes, otherDays: [] };
    });
}

const choosing = (option: string, facts: Facts): Facts =>
  facts.graph.options.has(option)
    ? { ...facts, options: new Map([...facts.options, [option, BEFORE_ALL]]) }
    : facts;

/**
 * One diff for each day on which a difference begins, in order of date, and one for each option under
 * which there is another. `today` stands for the days of what has always differed, and of no difference.
 */
export function diffsThroughTime(before: Facts, after: Facts, today: Day): [LawDiff, ...LawDiff[]] {
  const general = turnsOf(before, after, today);
  const keyOf = ({ after: { day } }: LawDiff, change: LawChange): string =>
    `${day} ${identityOf(change)}`;
  const shown = new Set(general.flatMap((diff) => diff.changes.map((each) => keyOf(diff, each))));
  const options = new Set([...before.graph.options.keys(), ...after.graph.options.keys()]);
  const optional = [...options]
    .filter((option) => !before.options.has(option) && !after.options.has(option))
    .flatMap((option) => turnsOf(choosing(option, before), choosing(option, after), today))
    .map((diff) => ({
      ...diff,
      changes: diff.changes.filter((change) => !shown.has(keyOf(diff, change))),
    }));
  const [first, ...rest] = [...general, ...optional]
    .filter(({ changes }) => changes.length > 0)
    .sort((a, b) => a.after.day - b.after.day);
  return first
    ? [first, ...rest]
    : [diffOfLaw({ facts: before, day: today }, { facts: after, day: today })];
}
