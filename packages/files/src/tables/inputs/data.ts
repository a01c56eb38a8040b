import {
  child,
  fieldsOf,
  type Graph,
  itemOf,
  mapping,
  type Mapping,
  type Name,
  scalar,
  scalarsOf,
  toPlain,
  type Tree,
  withChild,
} from "@vigencia/dsl";
import type { Target, Wanted } from "./columns.js";
import { headingMatcher, labelsOf } from "../layout/headings.js";
import { readRows } from "./rows.js";
import { readSeries } from "./series.js";
import { checkSettings } from "./settings.js";
import type { DataSource } from "../table.js";

function among(
  targets: readonly Target[],
  { units }: Graph,
): Pick<Wanted, "targets" | "matches" | "labelled"> {
  return {
    targets: new Map(targets.map((target) => [target.name, target])),
    matches: headingMatcher(targets, units),
    labelled: headingMatcher(
      targets.map(({ name, labels }) => ({ name, aliases: labels })),
      units,
    ),
  };
}

const ofGraphs = new WeakMap<Graph, ReturnType<typeof among>>();

/** What each heading of a series or a lookup stands for. */
export function headingsFor(graph: Graph): ReturnType<typeof among> {
  const names =
    ofGraphs.get(graph) ??
    among(
      [...graph.names.values()]
        .filter(({ params }) => params.length === 0)
        .map((name) => ({
          ...name,
          fields: fieldsOf(name),
          aliases: fieldsOf(name).flatMap(({ aliases }) => aliases),
          labels: labelsOf(name.definitions),
        })),
      graph,
    );
  ofGraphs.set(graph, names);
  return names;
}

/**
 * Reads a lookup's file into its `rows`. `settings` is what the case wrote; an `upload` is read in
 * place of its `file`, and the disk is then not touched.
 */
export async function readLookup(
  settings: Mapping,
  graph: Graph,
  upload?: DataSource,
): Promise<Tree> {
  checkSettings(settings, "lookup");
  const by = child(settings, "by");
  // An unknown name under `by` is left for the runtime, as in a lookup with no file.
  const needed = scalarsOf(by).flatMap(({ text }) => (graph.names.has(text) ? [text] : []));
  const rows = await readRows(
    settings,
    { ...headingsFor(graph), needed, dated: true },
    graph.units,
    upload,
  );
  // A row that is repeated says nothing new here, whereas in a table it counts twice.
  const distinct = new Map<string, Tree>();
  for (const row of rows.items) {
    const text = JSON.stringify(toPlain(row));
    if (!distinct.has(text)) distinct.set(text, row);
  }
  const value = { ...rows, items: [...distinct.values()] };
  return withChild(mapping([{ key: scalar("rows"), value }], settings.at), "by", by);
}

/** Reads an input's file into a table's rows, or a series' `values`. See `readLookup` for the rest. */
export async function readInput(
  settings: Mapping,
  name: Name,
  graph: Graph,
  upload?: DataSource,
): Promise<Tree> {
  const row = itemOf(name.type);
  checkSettings(settings, row.kind === "row" ? "table" : "series");
  if (row.kind !== "row") {
    const { matches, labelled } = headingsFor(graph);
    const isNamed = (heading: string): boolean =>
      [...matches(heading), ...labelled(heading)].includes(name.name);
    const namesKey = (heading: string): boolean =>
      [...matches(heading), ...labelled(heading)].some((each) => {
        const other = graph.names.get(each);
        return (
          other?.type.kind === "text" || (other && fieldsOf(other).some(({ integer }) => integer))
        );
      });
    return readSeries(settings, { name, units: graph.units, isNamed, namesKey }, upload);
  }
  const declared = fieldsOf(name).flatMap(({ columns = [] }) => columns);
  const targets = [...row.columns].map(([column, type]) => {
    const fields = declared.filter((field) => field.name === column);
    const aliases = fields.flatMap((field) => field.aliases);
    return { name: column, type, fields, aliases, labels: labelsOf(fields) };
  });
  const needed = (fieldsOf(name).at(-1)?.columns ?? [])
    .filter((field) => !field.optional && !field.default)
    .map((field) => field.name);
  return readRows(
    settings,
    { ...among(targets, graph), needed, dated: false },
    graph.units,
    upload,
  );
}
