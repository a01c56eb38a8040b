import {
  fail,
  failIfAny,
  type Field,
  type Grain,
  type Mapping,
  type Problem,
  suggest,
  type Type,
} from "@vigencia/dsl";
import { type Dating, findDating } from "../layout/dating.js";
import { hasValues } from "./faults.js";
import { splitHeading } from "../layout/headings.js";
import { problem } from "../messages.js";
import { columnHeaded, headingsOf, ignoredIn, listed, mappedIn } from "./settings.js";
import { findValidity } from "./validity.js";
import type { Table, TableRow } from "../table.js";

/** A name that a column may stand for. */
export interface Target {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly labels: readonly string[];
  /** Its declarations as an input or a column. */
  readonly fields: readonly Field[];
  readonly type: Type;
  readonly per?: Grain;
}

export interface Wanted {
  readonly targets: ReadonlyMap<string, Target>;
  /** The names that a heading spells, or has among their aliases. */
  readonly matches: (heading: string) => string[];
  /** The names that have a heading as their label. */
  readonly labelled: (heading: string) => string[];
  /** The names that must have a column. */
  readonly needed: readonly string[];
  /** Whether rows may be dated, as a lookup's. */
  readonly dated: boolean;
}

export interface Columns {
  readonly named: ReadonlyMap<number, Target>;
  readonly dating?: Dating;
}

/** What the case's `map` says. */
function statedColumns(table: Table, settings: Mapping, { targets, dated }: Wanted): Columns {
  const named = new Map<number, Target>();
  const dates = new Map<string, number>();
  for (const { name, heading } of mappedIn(settings)) {
    const target = targets.get(name.text);
    if (dated && (name.text === "on" || (!target && ["from", "to"].includes(name.text)))) {
      dates.set(name.text, columnHeaded(table, heading));
      continue;
    }
    if (!target) {
      const suggestion = suggest(name.text, targets.keys());
      fail(problem("unknown-name.mapped", { name: name.text, suggestion }, name.at));
    }
    const column = columnHeaded(table, heading);
    const earlier = named.get(column);
    if (earlier) {
      const names = listed([earlier.name, name.text]);
      fail(problem("ambiguous.heading", { heading: heading.text, names }, name.at));
    }
    named.set(column, target);
  }
  const start = dates.get("on") ?? dates.get("from");
  const end = dates.get("to");
  if (start === undefined && end === undefined) return { named };
  if (start === undefined || (end === undefined && !dates.has("on")))
    fail(
      problem(
        "bad-value.setting",
        { key: "map", example: "map: { from: Desde, to: Hasta }" },
        settings.at,
      ),
    );
  const dating: Dating =
    end === undefined
      ? { kind: "single", columns: [start] }
      : { kind: "span", columns: [start, end] };
  return { named, dating };
}

/**
 * Says what each column of a table or a lookup stands for.
 * @throws VigenciaError for a column that stands for nothing, which may be a name misspelt.
 */
export function matchColumns(
  table: Table,
  rows: readonly TableRow[],
  settings: Mapping,
  wanted: Wanted,
): Columns {
  const { targets, matches, labelled } = wanted;
  const headings = headingsOf(table);
  const stated = statedColumns(table, settings, wanted);
  const ignored = new Set(ignoredIn(table, settings));
  const named = new Map(stated.named);
  const settled = (column: number): boolean => stated.named.has(column) || ignored.has(column);
  const taken = (column: number): boolean =>
    settled(column) || (headings[column] !== "on" && matches(headings[column]!).length > 0);
  const dating = wanted.dated
    ? (stated.dating ?? findDating(table, taken) ?? findValidity(table, rows, taken))
    : undefined;
  const problems: Problem[] = [];
  for (const [column, heading] of headings.entries()) {
    if (settled(column) || dating?.columns.includes(column)) continue;
    if (heading === "" && !hasValues(rows, column)) continue;
    const at = table.placeOf(table.heading, column);
    const names = matches(heading).length > 0 ? matches(heading) : labelled(heading);
    const target = targets.get(names[0] ?? "");
    const [twin] = [...named].find(([, each]) => each === target) ?? [];
    if (!target) {
      const suggestion = suggest(splitHeading(heading).title, targets.keys());
      const quoted = JSON.stringify(heading);
      problems.push(problem("unknown-name.column", { heading, suggestion, quoted }, at));
    } else if (names.length > 1)
      problems.push(problem("ambiguous.heading", { heading, names: listed(names) }, at));
    else if (twin !== undefined) {
      const filling = { first: headings[twin]!, second: heading, name: target.name };
      problems.push(problem("ambiguous.twice", filling, at));
    } else named.set(column, target);
  }
  failIfAny(problems.slice(0, 20));
  const given = [...named.values()].map(({ name }) => name);
  const at = { file: table.name, line: table.heading.line };
  failIfAny(
    wanted.needed
      .filter((name) => !given.includes(name))
      .map((name) => problem("missing-key.column", { name, headings: listed(headings) }, at)),
  );
  return { named, dating };
}
