import { child, fail, type Graph, type Mapping, scalarAt } from "@vigencia/dsl";
import type { BoundCase, Side } from "@vigencia/runtime";
import type { Table } from "../../tables/table.js";
import { problem } from "../messages.js";
import { matchColumns, type Matching, type Source } from "./columns.js";

/** The second run of a comparison. It is plain data. */
export interface Versus extends Side {
  /** What was laid over the case to make its `tree`. Unlike the rest of a case, it wins over the rows. */
  readonly changes: Mapping;
}

/** Leaves out what is meant for the other rulebook alone. */
export function meantFor<Item>(
  byName: Readonly<Record<string, Item>> | undefined,
  own: Graph,
  other: Graph | undefined,
): Record<string, Item> {
  const has = (graph: Graph | undefined, name: string): boolean =>
    graph !== undefined && (graph.names.has(name) || graph.options.has(name));
  return Object.fromEntries(
    Object.entries(byName ?? {}).filter(([name]) => has(own, name) || !has(other, name)),
  );
}

/** As in one case, another date leaves a bill's period where it is, and another period also dates it. */
function redated(sources: readonly Source[], table: Table, changes: Mapping): Source[] {
  const dates = ({ role }: Source): boolean => role === "on" || role === "period";
  const holdsPeriods = ({ role, at }: Source): boolean =>
    role === "period" || table.sample.some(({ cells }) => cells[at[0]!]?.includes(".."));
  const fixed = scalarAt(changes, "on")?.text;
  const period = child(changes, "period")
    ? undefined
    : sources.filter(dates).findLast(holdsPeriods);
  const kept: Source[] = period
    ? [
        { role: "on", name: "on", at: period.at, fixed },
        { ...period, role: "period", name: "period" },
      ]
    : [];
  return [...kept, ...sources.filter((each) => !dates(each))];
}

/** The columns that the second run reads: those that its rulebook knows, less those that its changes overrule. */
export function secondSources(
  table: Table,
  second: BoundCase,
  first: Graph,
  matching: Matching,
  changes: Mapping,
): Source[] {
  const map = meantFor(matching.map, second.facts.graph, first);
  const isOverruled = ({ role, name }: Source): boolean =>
    child(role === "known" ? changes : child(changes, `${role}s`), name) !== undefined;
  const sources = matchColumns(table, second, { ...matching, map }).filter(
    (each) => !isOverruled(each),
  );
  if (!child(changes, "on") && !child(changes, "period")) return sources;
  if (matching.account !== undefined) fail(problem("usage.oneDate", {}));
  return redated(sources, table, changes);
}
