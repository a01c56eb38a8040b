import {
  formatDays,
  formatPosition,
  groupBy,
  includes,
  joinLabels,
  keyOf,
  type Label,
  looseText,
  mentionAll,
  nearest,
  positionOf,
  printValue,
  type Problem,
  quotedList,
  toJson,
  UNKNOWN,
} from "@vigencia/dsl";
import { type Blank, lacksParts } from "../1-bind/blanks.js";
import type { Facts } from "../1-bind/case.js";
import type { Gap, Step } from "../3-evaluate/step.js";
import { phrase, problem } from "../messages.js";

/** An opening value is given for one period so that the rule takes over from there. */
export function isOpening({ name, day, lookup, key }: Gap, step: Step, facts: Facts): boolean {
  if (
    key ||
    !facts.graph.names.get(name)!.recurrent ||
    step.candidate?.definition.body.kind !== "rule"
  )
    return false;
  const series = lookup ? [...lookup.rows.values()] : [facts.inputs.get(name) ?? []];
  return series.some(([first]) => first && first.period.to < day);
}

const indexes = new WeakMap<readonly Blank[], Map<string, Blank[]>>();

/** The empty cell of a data file that left a gap, if one did. */
function blankIn({ name, day, sought }: Gap, { blanks }: Facts): Blank | undefined {
  if (!blanks?.length) return undefined;
  if (!indexes.has(blanks))
    indexes.set(
      blanks,
      groupBy(blanks, (each) => `${each.name} ${each.key}`),
    );
  const own = indexes.get(blanks)!.get(`${name} ${sought && keyOf(sought)}`);
  return own?.find(({ period }) => includes(period, day));
}

/** Points at that cell. */
export function describeBlank(gap: Gap | undefined, facts: Facts): Problem | undefined {
  const blank = gap && blankIn(gap, facts);
  if (!blank) return undefined;
  const { name, day } = gap;
  const periods = formatDays([day], facts.graph.names.get(name)!.per);
  const kind = lacksParts(blank) ? "missing-input.parts" : "missing-input.blank";
  return { ...problem(kind, { name, periods }, blank.at), rule: name };
}

/** `market = "Cali", stratum = 4`. */
export function describeKey({ lookup, sought = [] }: Gap): Label {
  const parts = lookup!.by.map((name, index) => `${name} = ${printValue(sought[index]!, UNKNOWN)}`);
  return mentionAll(parts);
}

/** "the lookup in tariffs.csv". */
export function describeLookup({ lookup }: Gap): Label {
  if (!lookup!.at) return phrase("theLookup");
  const { file, line } = positionOf(lookup!.at);
  return phrase("lookupIn", { place: formatPosition({ file, line }) });
}

/** The keys of the lookup that are most like the one that it lacks. */
export function describeNearestKeys({ lookup, key = [] }: Gap): Label | "" {
  const textOf = (parts: readonly unknown[]): string => parts.join(" / ");
  const keys = [...lookup!.rows.keys()].map((row) => textOf(JSON.parse(row) as unknown[]));
  const wanted = textOf(key.map(toJson));
  const initial = looseText(wanted)[0];
  // A long lookup is compared only in part, so the likeliest keys go first.
  const likely = keys.filter((each) => looseText(each)[0] === initial);
  const found = nearest(wanted, [...new Set([...likely, ...keys])], 3);
  return found.length === 0 ? "" : phrase("nearestKeys", { keys: quotedList(found) });
}

/** "No row has market = "Kali". The nearest keys are …". */
export function describeMissingRow(gap: Gap): Label {
  return joinLabels([phrase("noRow", { key: describeKey(gap) }), describeNearestKeys(gap)], " ");
}
