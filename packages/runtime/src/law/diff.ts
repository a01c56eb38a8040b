import {
  addDays,
  ALWAYS,
  AFTER_ALL,
  type Day,
  fail,
  formulaOf,
  LIMITS,
  type Period,
} from "@vigencia/dsl";
import type { Facts } from "../1-bind/case.js";
import { decidersOf, Law, limitsOf, namesReadBy, type Provision } from "./in-force.js";
import { problem } from "./messages.js";
import { type Reading, readsDay } from "./settled.js";
import { readingsOf, substanceOf, substanceOfReadings } from "./substance.js";

/** The law of one day, as it was known and with the options chosen. */
export interface LawView {
  readonly facts: Facts;
  readonly day: Day;
}

/** A provision, with what the day and the options make of it. */
export interface ReadProvision extends Provision {
  readonly readings: readonly Reading[];
}

export interface LawChange {
  readonly name: string;
  readonly kind: "added" | "changed" | "ended";
  readonly before: readonly ReadProvision[];
  readonly after: readonly ReadProvision[];
  /** Every name that reads it, directly or not, on either side. */
  readonly affects: readonly string[];
  /** Where two laws are compared through time: the last day on which they differ on it, if there is one. */
  readonly until?: Day;
}

export interface LawDiff {
  readonly before: LawView;
  readonly after: LawView;
  readonly changes: readonly LawChange[];
  /** Between two days: the rules that are the same, and read the date or earlier periods. */
  readonly dated: readonly string[];
  /** The names that are the same on the day and not on other days, which a rule may look back to. */
  readonly otherDays: readonly { readonly name: string; readonly periods: readonly Period[] }[];
}

type Provisions = ReadonlyMap<string, readonly Provision[]>;

/** For each name, those that read it, directly or not. */
function dependentsIn(provisions: Provisions): (name: string) => Set<string> {
  const readers = new Map<string, string[]>();
  for (const [name, all] of provisions)
    for (const read of all.flatMap((each) => namesReadBy(each, decidersOf(each))))
      (readers.get(read) ?? readers.set(read, []).get(read)!).push(name);
  return (name) => {
    const reached = new Set(readers.get(name));
    for (const each of reached) for (const next of readers.get(each) ?? []) reached.add(next);
    reached.delete(name);
    return reached;
  };
}

/** The days on which a name's provisions may change. */
export function turningDays(name: string, { facts: { edition, options } }: Law): Day[] {
  const periods = edition.candidatesOf(name).flatMap(({ valid, document, definition }) => {
    const formula = formulaOf(definition);
    const entries = formula?.kind === "choice" ? formula.arms : [];
    return [
      valid,
      ...edition.replacersOf(document.id).map((each) => each.valid),
      ...entries.flatMap(({ when }) => (when?.kind === "during" ? [when.period] : [])),
    ];
  });
  return [...options.values(), ...periods.flatMap(({ from, to }) => [from, addDays(to, 1)])];
}

/** The periods in which two laws differ on a name. */
export function periodsApart(name: string, laws: readonly Law[], fallback: Day): Period[] {
  const turns = laws.flatMap((law) => turningDays(name, law)).filter(Number.isFinite);
  const starts = [ALWAYS.from, ...new Set(turns.sort((a, b) => a - b))];
  const periods: Period[] = [];
  starts.forEach((from, index) => {
    const to = addDays(starts[index + 1] ?? AFTER_ALL, -1);
    const day = [from, to].find(Number.isFinite) ?? fallback;
    const [first, second] = laws.map((law) => substanceOf(law.provisionsOf(name, day, false), law));
    if (first === second) return;
    const joins = periods.at(-1)?.to === addDays(from, -1);
    periods.push({ from: joins ? periods.pop()!.from : from, to });
  });
  return periods;
}

interface Side {
  readonly law: Law;
  readonly read: (name: string) => ReadProvision[];
  readonly substance: (provisions: readonly ReadProvision[]) => string;
  readonly dependentsOf: (name: string) => Set<string>;
}

function sideOf({ facts, day }: LawView): Side {
  const law = new Law(facts);
  const provisions = law.on(day);
  const read = (name: string): ReadProvision[] =>
    (provisions.get(name) ?? []).map((each) => ({ ...each, readings: readingsOf(each, day, law) }));
  const substance = (all: readonly ReadProvision[]): string =>
    substanceOf(all, law) + substanceOfReadings(all.flatMap(({ readings }) => readings));
  return { law, read, substance, dependentsOf: dependentsIn(provisions) };
}

export const namesInEither = (before: Facts, after: Facts): string[] => [
  ...new Set([...before.graph.names.keys(), ...after.graph.names.keys()]),
];

/** What differs between two laws. Comments, labels, citations and layout are no part of either. */
export function diffOfLaw(
  before: LawView,
  after: LawView,
  names: readonly string[] = namesInEither(before.facts, after.facts),
): LawDiff {
  const [first, second] = [sideOf(before), sideOf(after)];
  const changes: LawChange[] = [];
  const dated: string[] = [];
  const otherDays: LawDiff["otherDays"][number][] = [];
  let affected = 0;
  for (const name of [...names].sort()) {
    const [old, next] = [first.read(name), second.read(name)];
    if (first.substance(old) !== second.substance(next)) {
      const kind = old.length === 0 ? "added" : next.length === 0 ? "ended" : "changed";
      const affects = new Set([...first.dependentsOf(name), ...second.dependentsOf(name)]);
      affected += affects.size;
      if (affected > LIMITS.affected) fail(problem("limit.affected", { most: LIMITS.affected }));
      changes.push({ name, kind, before: old, after: next, affects: [...affects].sort() });
      continue;
    }
    const formulas = next.flatMap((each) => [...decidersOf(each), ...limitsOf(each)]);
    if (before.day !== after.day && formulas.some(readsDay)) dated.push(name);
    const periods = periodsApart(name, [first.law, second.law], after.day);
    if (periods.length > 0) otherDays.push({ name, periods });
  }
  return { before, after, changes, dated, otherDays };
}
