import { fieldsOf, type Name, parsePeriod, type Problem, suggest } from "@vigencia/dsl";
import { type Facts, OWN_PERIOD } from "@vigencia/runtime";
import { localeSetting } from "../../tables/cells/notation.js";
import { columnsHeaded, headingsOf } from "./columns.js";
import { problem } from "../messages.js";
import { couldBeDates, couldGive } from "./resemblance.js";
import { columnsRead, type Rows } from "./rows.js";

const quoted = (texts: readonly string[]): string => texts.map((text) => `\`${text}\``).join(", ");

/** The columns that give nothing, and are compared with nothing. */
export function unreadColumns(rows: Rows): number[] {
  const used = new Set([rows.account, ...columnsRead(rows)]);
  return [...rows.table.heading.cells.keys()].filter((column) => !used.has(column));
}

/** Of the names that rows needed and no column gave, those that the case or a default answered. */
function standIns(needed: ReadonlySet<string>, { graph, inputs }: Facts): Name[] {
  const hasDefault = (name: Name): boolean =>
    fieldsOf(name).some((field) => field.default ?? field.optional);
  return [...graph.names.values()].filter(
    (name) =>
      needed.has(name.name) &&
      name.type.kind !== "list" &&
      (inputs.has(name.name) || hasDefault(name)),
  );
}

/** A column that is not read leaves every row with the case's value, or with a default. */
function ofUnreadColumns(
  rows: Rows,
  columns: readonly number[],
  needed: ReadonlySet<string>,
  facts: Facts,
): Problem[] {
  const { table, sources, notation } = rows;
  const headings = headingsOf(table);
  const given = [...facts.inputs.keys()].filter(
    (name) => name.length > 3 && !sources.some((source) => source.name === name),
  );
  const undated = !sources.some(({ role }) => role === "on" || role === "period");
  const candidates = standIns(needed, facts);
  const settings = { notation, units: facts.graph.units };
  const problems: Problem[] = [];
  const columnsByNames = new Map<string, number[]>();
  for (const column of columns) {
    const heading = headings[column]!;
    const at = table.placeOf(table.heading, column);
    const suggestion = suggest(heading, given);
    if (suggestion) problems.push(problem("unused.column", { heading, suggestion }, at));
    else if (undated && couldBeDates(table, column))
      problems.push(problem("unused.dates", { heading }, at));
    else {
      const fitting = candidates.filter((name) => couldGive(table, column, name, settings));
      const names = quoted(fitting.map(({ name }) => name));
      if (names) columnsByNames.set(names, [...(columnsByNames.get(names) ?? []), column]);
    }
  }
  for (const [names, alike] of columnsByNames) {
    const filling = {
      names,
      headings: quoted(alike.map((column) => headings[column] || `#${column + 1}`)),
      heading: headings[alike[0]!]!,
    };
    problems.push(problem("unused.standIn", filling, table.placeOf(table.heading, alike[0]!)));
  }
  return problems;
}

/** A billing system's own subtotal has the label of a rule. Read as given, it would hide that rule's errors. */
function ofLabelledRules({ table, sources }: Rows, { graph, inputs, lookups }: Facts): Problem[] {
  return sources.flatMap(({ role, name, at: [column], labelled }) => {
    const isRule = role === "input" && fieldsOf(graph.names.get(name)!).length === 0;
    if (!labelled || !isRule || inputs.has(name) || lookups.has(name)) return [];
    const filling = { name, heading: headingsOf(table)[column!]! };
    return [problem("caution.labelledRule", filling, table.placeOf(table.heading, column!))];
  });
}

/** Where the rules ask for a bill's period and no column gives one, the case's period or the row's date stands in. */
function ofPeriods(rows: Rows, unread: readonly number[], { account }: Facts): Problem[] {
  const { table, sources, readers } = rows;
  const dating = sources.findIndex(({ role }) => role === "on");
  if (dating < 0 || sources.some(({ role }) => role === "period")) return [];
  const dates = table.sample
    .map((row) => readers[dating]!(row))
    .filter((each) => typeof each === "string");
  if (dates.some((each) => each.includes(".."))) return [];
  const headings = headingsOf(table);
  const ends = unread.filter((column) => couldBeDates(table, column));
  if (ends.length > 0) {
    const filling = { headings: quoted(ends.map((column) => headings[column]!)) };
    return [problem("unused.period", filling, table.placeOf(table.heading, ends[0]!))];
  }
  const [column] = sources[dating]!.at as [number];
  const [filling, at] = [{ heading: headings[column]! }, table.placeOf(table.heading, column)];
  if (account.bills.length > 0) return [problem("caution.casePeriod", filling, at)];
  const isDay = (text: string): boolean => parsePeriod(text)?.grain === "day";
  return dates.some(isDay) ? [problem("caution.oneDay", filling, at)] : [];
}

function ofPoints({ notation: { doubted, setting } }: Rows): Problem[] {
  if (!doubted) return [];
  const filling = {
    text: doubted.text,
    comma: localeSetting(setting, "es-CO"),
    point: localeSetting(setting, "en-US"),
  };
  return [problem("ambiguous.point", filling, doubted.at)];
}

/** Warnings about how the second run of a comparison read a file. `needed` is as for the first. */
export function doubtsAboutSecond(
  rows: Rows,
  first: Facts,
  needed: ReadonlySet<string>,
  dismissed: readonly string[],
): Problem[] {
  const { sources, bound } = rows.second!;
  const own = new Set([...needed].filter((name) => !first.graph.names.has(name)));
  const unread = unreadBut(rows, dismissed);
  return [
    ...(own.size > 0 ? ofUnreadColumns(rows, unread, own, bound.facts) : []),
    ...(sources.some(({ fixed }) => fixed) ? [problem("caution.samePeriod", {})] : []),
  ];
}

function unreadBut(rows: Rows, dismissed: readonly string[]): number[] {
  const ignored = new Set(dismissed.flatMap((heading) => columnsHeaded(rows.table, heading)));
  return unreadColumns(rows).filter((column) => !ignored.has(column));
}

/**
 * Warnings about how a file was read, which hold for all its rows. `needed` are the names that rows
 * asked for and no column gave; `dismissed` are the headings that the user has said are not to be read.
 */
export function doubtsAbout(
  rows: Rows,
  facts: Facts,
  needed: ReadonlySet<string>,
  dismissed: readonly string[],
): Problem[] {
  const unread = unreadBut(rows, dismissed);
  return [
    ...ofPoints(rows),
    ...ofUnreadColumns(rows, unread, needed, facts),
    ...(needed.has(OWN_PERIOD) ? ofPeriods(rows, unread, facts) : []),
    ...ofLabelledRules(rows, facts),
  ];
}
