import {
  ALWAYS,
  child,
  earliest,
  entriesOf,
  itemsOf,
  keyOf,
  looseText,
  scalarAt,
  scalarsOf,
  toJson,
  type Day,
  type Graph,
  type Name,
  type Place,
  type Problem,
  type Scalar,
  type Tree,
  type Value,
  type WrittenPeriod,
} from "@vigencia/dsl";
import { problem } from "../messages.js";
import { type Blank, isBlank } from "./blanks.js";
import { firstFew, unknownInput } from "./inputs.js";
import { givenOn, readKey, seriesOf, steadyUntil, type Given, type Series } from "./series.js";
import { readGiven } from "./values.js";

/** One column of a lookup: the values of one name, picked by the values of others. */
export interface Lookup {
  readonly by: readonly string[];
  /** Where its rows are: a data file, or a place in the case. */
  readonly at?: Place;
  /** By `keyOf` the list of the values of `by`. */
  readonly rows: ReadonlyMap<string, Series>;
}

const looseKeyOf = (key: readonly unknown[]): string =>
  JSON.stringify(key.map((part) => (typeof part === "string" ? looseText(part) : part)));

const looseRows = new WeakMap<Lookup, Map<string, Series[]>>();

function rowsLike(lookup: Lookup, key: readonly Value[]): readonly Series[] {
  let loose = looseRows.get(lookup);
  if (!loose) {
    looseRows.set(lookup, (loose = new Map()));
    for (const [written, series] of lookup.rows) {
      const looseKey = looseKeyOf(JSON.parse(written) as unknown[]);
      loose.set(looseKey, [...(loose.get(looseKey) ?? []), series]);
    }
  }
  return loose.get(looseKeyOf(key.map(toJson))) ?? [];
}

/**
 * The values under a key as it is written. If those have none for the day, they are those of the
 * only key that has, and that differs in no more than case, accents and spaces. `until` is the last day on
 * which the answer is sure to be the same.
 */
export function rowsUnder(
  lookup: Lookup,
  key: readonly Value[],
  day: Day,
): { rows?: Series; until: Day } {
  const exact = lookup.rows.get(keyOf(key));
  if (exact && givenOn(exact, day)) return { rows: exact, until: steadyUntil(exact, day) };
  const alike = rowsLike(lookup, key);
  const [only, other] = alike.filter((series) => givenOn(series, day));
  const until = earliest(...alike.map((series) => steadyUntil(series, day)));
  return { rows: other ? exact : (only ?? alike[0]), until };
}

function bindLookup(
  tree: Tree,
  graph: Graph,
  problems: Problem[],
  blanks: Blank[],
): Map<string, Lookup> {
  const unknown = new Set<string>();
  const resolve = (key: Scalar): Name[] => {
    const name = graph.names.get(key.text);
    if (name?.params.length === 0) return [name];
    if (!unknown.has(key.text)) problems.push(unknownInput(graph, key));
    unknown.add(key.text);
    return [];
  };
  if (!child(tree, "rows"))
    problems.push(
      child(tree, "file")
        ? problem("file.inline", {}, child(tree, "file")?.at)
        : problem("missing-key.lookup", {}, tree.at),
    );
  const keys = scalarsOf(child(tree, "by")).flatMap(resolve);
  const by = keys.map((key) => key.name);
  const periods = new Map<string, WrittenPeriod | undefined>();
  const periodOf = (on: Scalar, name: Name): WrittenPeriod | undefined => {
    const key = `${name.per} ${on.text}`;
    return periods.get(key) ?? periods.set(key, readKey(on, name, problems)).get(key);
  };
  const columns = new Map<Name, Map<string, Given[]>>();
  for (const row of unknown.size > 0 ? [] : itemsOf(child(tree, "rows"))) {
    const picked = keys.map((key) => {
      const cell = child(row, key.name);
      return cell
        ? readGiven(cell, key, problems)
        : void problems.push(problem("missing-input.key", { name: key.name }, row.at));
    });
    if (picked.includes(undefined)) continue;
    const [rowKey, on] = [keyOf(picked as Value[]), scalarAt(row, "on")];
    for (const { key, value: cell } of entriesOf(row)) {
      const [name] = key.text === "on" || by.includes(key.text) ? [] : resolve(key);
      if (!name) continue;
      const period = on ? periodOf(on, name) : ALWAYS;
      if (isBlank(cell)) {
        if (period) blanks.push({ name: name.name, period, key: rowKey, at: cell.at });
        continue;
      }
      const value = readGiven(cell, name, problems);
      const rows = columns.get(name) ?? new Map<string, Given[]>();
      if (period && value !== undefined)
        (rows.get(rowKey) ?? rows.set(rowKey, []).get(rowKey)!).push({
          period,
          value,
          at: cell.at,
          isLookedUp: true,
        });
      columns.set(name, rows);
    }
  }
  return new Map(
    [...columns].map(([{ name }, rows]) => [
      name,
      {
        by,
        at: child(tree, "rows")?.at,
        rows: new Map([...rows].map(([key, values]) => [key, seriesOf(name, values, problems)])),
      },
    ]),
  );
}

/** A case's `lookups`, by the name that each column gives. */
export function bindLookups(
  tree: Tree | undefined,
  graph: Graph,
  problems: Problem[],
  blanks: Blank[],
): Map<string, Lookup[]> {
  const lookups = new Map<string, Lookup[]>();
  for (const item of itemsOf(tree)) {
    const faults: Problem[] = [];
    for (const [name, lookup] of bindLookup(item, graph, faults, blanks))
      lookups.set(name, [...(lookups.get(name) ?? []), lookup]);
    problems.push(...firstFew(faults));
  }
  return lookups;
}
