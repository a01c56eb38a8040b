import { fail, failIfAny, fieldsOf, type Graph, type Problem, suggest } from "@vigencia/dsl";
import { type BoundCase, type Column, unknownInput } from "@vigencia/runtime";
import { type Dating, datesRows } from "../../tables/layout/dating.js";
import { fold, headingMatcher, labelsOf, splitBracket } from "../../tables/layout/headings.js";
import type { Table } from "../../tables/table.js";
import { problem } from "../messages.js";
import { dateSources, periodPartOf } from "./date-columns.js";
import { withoutBrackets } from "./plain-dates.js";

/** Which column of a file of rows gives what, where its heading does not say. */
export interface Matching {
  /** Headings by the name that they give: an input, a rule, an option, `on`, `known`, `period`, `from` or `to`. */
  readonly map?: Readonly<Record<string, string>>;
  /** The heading of the column that ties rows into accounts. */
  readonly account?: string;
  /** Headings of columns that are copied and not read. */
  readonly ignore?: readonly string[];
  /** No column that matches nothing was meant to. */
  readonly ignoreRest?: boolean;
  /** Headings of the figures billed, by the result to compare them with. */
  readonly against?: Readonly<Record<string, string>>;
  /** The heading of the column that says how many each row stands for. */
  readonly weight?: string;
}

/** A column that is read, and where it is in the file. */
export interface Source extends Column {
  /** More than one for a date that is written in parts. */
  readonly at: readonly number[];
  readonly dating?: Dating;
  /** What every row gives, whatever its cell holds. */
  readonly fixed?: string;
}

interface Target extends Column {
  readonly aliases: readonly string[];
  readonly labels: readonly string[];
}

const KNOWN = { name: "known", aliases: ["Fecha de conocimiento"], labels: [] };

/** All that a heading may stand for. The date is not here, since it may take several columns. */
function targetsOf({ names, options }: Graph): Target[] {
  const givable = [...names.values()].filter(
    ({ params, type }) => params.length === 0 && type.kind !== "list" && type.kind !== "row",
  );
  return [
    ...givable.map((name) => ({
      role: "input" as const,
      name: name.name,
      aliases: fieldsOf(name).flatMap(({ aliases }) => aliases),
      labels: labelsOf(name.definitions),
    })),
    ...[...options].map(([name, label]) => ({
      role: "option" as const,
      name,
      aliases: [],
      labels: labelsOf([{ label }]),
    })),
    { role: "known", ...KNOWN },
  ];
}

export const isRule = ({ names }: Graph, name: string): boolean =>
  names.get(name)?.definitions.some(({ body }) => body.kind === "rule") ?? false;

function labelMatcher(
  targets: readonly Target[],
  units: readonly string[],
): (heading: string) => string[] {
  return headingMatcher(
    targets.map(({ name, labels }) => ({ name, aliases: labels })),
    units,
  );
}

/** The names that a column can give, for whoever matches them by hand. */
export function namesForColumns(graph: Graph): Column[] {
  return [
    { role: "on", name: "on" },
    ...["period_start", "period_end", "period"].flatMap((name) =>
      periodPartOf(name, graph) ? [{ role: "period" as const, name }] : [],
    ),
    ...targetsOf(graph).map(({ role, name }) => ({ role, name })),
  ];
}

export function headingTest(
  graph: Graph,
  { map = {}, against = {}, account, weight }: Matching,
): (heading: string) => boolean {
  const matchers = [headingMatcher, labelMatcher].map((make) =>
    make(targetsOf(graph), graph.units),
  );
  const named = [
    ...Object.values(map),
    ...Object.values(against),
    ...[account, weight].flatMap((heading) => heading || []),
  ].map(fold);
  return (heading) =>
    matchers.some((matcher) => matcher(heading).length > 0) ||
    datesRows(heading) ||
    named.includes(fold(heading));
}

export const headingsOf = ({ heading }: Table): string[] =>
  heading.cells.map((cell) => cell.trim());

/** The columns that a user means by a heading: as it is written, or else without regard to case, accents and unit. */
export function columnsHeaded(table: Table, wanted: string): number[] {
  const headings = headingsOf(table);
  const tests = [
    (heading: string) => heading.normalize("NFC") === wanted.trim(),
    (heading: string) => fold(heading) === fold(wanted),
    (heading: string) => fold(splitBracket(heading).title) === fold(wanted),
  ];
  return (
    tests
      .map((test) => [...headings.keys()].filter((at) => test(headings[at]!)))
      .find(({ length }) => length > 0) ?? []
  );
}

export function columnHeaded(table: Table, heading: string): number {
  const [headings, [only, other]] = [headingsOf(table), columnsHeaded(table, heading)];
  if (other !== undefined)
    fail(problem("ambiguous.heading", { heading }, table.placeOf(table.heading, other)));
  const filling = {
    heading,
    suggestion: suggest(heading, headings),
    headings: headings.slice(0, 30).join(", "),
  };
  return (
    only ??
    fail(problem("unknown-name.heading", filling, { file: table.name, line: table.heading.line }))
  );
}

function mapped(table: Table, graph: Graph, map: NonNullable<Matching["map"]>): Source[] {
  return Object.entries(map).map(([name, heading]) => {
    const part = periodPartOf(name, graph);
    const target: Column | undefined = part
      ? { role: "period", name: part }
      : namesForColumns(graph).find((each) => each.name === name);
    if (!target)
      fail(
        graph.names.has(name)
          ? problem("type-mismatch.column", { name })
          : unknownInput(graph, { kind: "scalar", text: name }),
      );
    const at = [columnHeaded(table, heading)];
    return {
      ...target,
      at,
      dating: target.role === "known" ? { kind: "single", columns: at } : undefined,
    };
  });
}

/** The columns still free whose heading is the label of just one name, which no other column gives. */
function labelledSources(
  table: Table,
  graph: Graph,
  isFree: (column: number) => boolean,
  isWanting: (name: string) => boolean,
): Source[] {
  const targets = targetsOf(graph);
  const matcher = labelMatcher(targets, graph.units);
  const found = headingsOf(table).flatMap((heading, column) => {
    const [name, other] = isFree(column) ? matcher(heading) : [];
    const target = other === undefined && targets.find((each) => each.name === name);
    return target && isWanting(target.name)
      ? [{ role: target.role, name: target.name, at: [column] }]
      : [];
  });
  return found.filter(
    (source) => !found.some((each) => each !== source && each.name === source.name),
  );
}

/**
 * Decides what each column gives. One that is asked for as a result, or holds the figure billed, gives nothing.
 * @throws VigenciaError if a heading could be two names, or a name two columns.
 */
export function matchColumns(
  table: Table,
  { facts: { graph, assumed }, questions }: BoundCase,
  { map = {}, ignore = [], against = {} }: Matching,
): Source[] {
  const [targets, headings, problems] = [targetsOf(graph), headingsOf(table), [] as Problem[]];
  const asked = new Set(questions.map(({ text }) => text));
  const billed = Object.values(against).map((heading) => columnHeaded(table, heading));
  const sources = mapped(table, graph, map);
  for (const { name, at } of sources)
    if (asked.has(name) || billed.includes(at[0]!)) fail(problem("usage.resultAsInput", { name }));
  const ignored = ignore.flatMap((heading) =>
    columnsHeaded(table, heading).length > 0
      ? columnsHeaded(table, heading)
      : columnHeaded(table, heading),
  );
  const taken = new Set([...billed, ...ignored, ...sources.flatMap(({ at }) => at)]);
  const matcher = headingMatcher(targets, graph.units);
  for (const [column, heading] of headings.entries()) {
    const names = taken.has(column) ? [] : matcher(heading);
    if (names.length > 0) taken.add(column);
    if (names.length === 0 || names.some((name) => asked.has(name) || Object.hasOwn(map, name)))
      continue;
    const [{ role, name }, at] = [
      targets.find((each) => each.name === names[0])!,
      table.placeOf(table.heading, column),
    ];
    const earlier = sources.find((source) => source.name === name && source.role !== "period");
    if (names.length > 1)
      problems.push(problem("ambiguous.names", { heading, name, names: names.join(", ") }, at));
    else if (earlier)
      problems.push(
        problem("ambiguous.twice", { name, first: headings[earlier.at[0]!]!, heading }, at),
      );
    sources.push({
      role,
      name,
      at: [column],
      dating: role === "known" ? { kind: "single", columns: [column] } : undefined,
    });
  }
  failIfAny(problems);
  const dates = ({ role }: Source): boolean => role === "on" || role === "period";
  const claims = {
    mapped: new Map(sources.filter(dates).map(({ name, at }) => [name, at[0]!])),
    dismissed: new Set([...billed, ...ignored]),
    taken,
  };
  const named: Source[] = [
    ...dateSources(assumed.has("plain-dates") ? withoutBrackets(table) : table, claims),
    ...sources.filter((each) => !dates(each)),
  ];
  const labelled = labelledSources(
    table,
    graph,
    (column) => !taken.has(column) && !named.some(({ at }) => at.includes(column)),
    (name) => !asked.has(name) && !named.some((source) => source.name === name),
  );
  // A column stands in for a rule only where `map` says so, and must otherwise agree with it.
  return [...named, ...labelled].map((source) =>
    source.role === "input" && isRule(graph, source.name) && !Object.hasOwn(map, source.name)
      ? { ...source, checkedAs: headings[source.at[0]!] }
      : source,
  );
}
