import {
  ALWAYS,
  type Day,
  failIfAny,
  type Problem,
  type ReportSection,
  scalar,
  type Value,
} from "@vigencia/dsl";
import type { Facts } from "../1-bind/case.js";
import type { Lookup } from "../1-bind/lookups.js";
import { givenOn } from "../1-bind/series.js";
import { readGiven } from "../1-bind/values.js";

/** The keys of a lookup's rows that have a value on the day, as text by name. */
function keysOn({ by, rows }: Lookup, day: Day): Map<string, string>[] {
  return [...rows]
    .filter(([, series]) => givenOn(series, day))
    .map(
      ([key]) =>
        new Map((JSON.parse(key) as unknown[]).map((text, index) => [by[index]!, String(text)])),
    );
}

/** The combinations of `names` that the lookups have rows for, in the order of those rows. */
function combinationsInLookups(
  names: readonly string[],
  facts: Facts,
  day: Day,
): Map<string, string>[] {
  const tables = [...facts.lookups.values()].flat().map((lookup) => ({
    shared: names.filter((name) => lookup.by.includes(name)),
    keys: keysOn(lookup, day),
  }));
  let combinations = [new Map<string, string>()];
  for (const name of names) {
    const values = [
      ...new Set(tables.flatMap(({ keys }) => keys.flatMap((key) => key.get(name) ?? []))),
    ];
    if (values.length > 0)
      combinations = combinations.flatMap((each) =>
        values.map((value) => new Map(each).set(name, value)),
      );
  }
  const joint = tables
    .filter(({ shared }) => shared.length > 1)
    .map(({ shared, keys }) => {
      const textOf = (key: ReadonlyMap<string, string>): string =>
        JSON.stringify(shared.map((name) => key.get(name)));
      const present = new Set(keys.map(textOf));
      return (combination: ReadonlyMap<string, string>): boolean =>
        present.has(textOf(combination));
    });
  return combinations.filter(
    (combination) => joint.length === 0 || joint.some((has) => has(combination)),
  );
}

/** The case once for each combination that a section varies. A name that no lookup is keyed by keeps the case's own value. */
export function variationsOf({ vary, at }: ReportSection, facts: Facts, day: Day): Facts[] {
  const problems: Problem[] = [];
  const read = (name: string, text: string, plain = false): Value => {
    const found = facts.graph.names.get(name)!;
    const type =
      plain && found.type.kind === "number" ? { ...found.type, percent: false } : found.type;
    return readGiven(scalar(text, at), { ...found, type }, problems)!;
  };
  const looked = combinationsInLookups(
    vary.filter(({ values }) => !values).map(({ name }) => name.text),
    facts,
    day,
  );
  let variations = looked.map((combination) =>
    [...combination].map(([name, text]) => [name, read(name, text, true)] as const),
  );
  for (const { name, values } of vary) {
    if (values)
      variations = variations.flatMap((each) =>
        values.map(({ text }) => [...each, [name.text, read(name.text, text)] as const]),
      );
  }
  failIfAny(problems);
  return variations.map((variation) =>
    variation.length === 0
      ? facts
      : {
          ...facts,
          inputs: new Map([
            ...facts.inputs,
            ...variation.map(([name, value]) => [name, [{ period: ALWAYS, value, at }]] as const),
          ]),
        },
  );
}
