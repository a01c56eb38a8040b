// Holds what the command line says to the columns that were found.
import {
  child,
  failIfAny,
  type Graph,
  type Mapping,
  positionOf,
  type Problem,
  scalar,
  suggest,
} from "@vigencia/dsl";
import { readGiven } from "@vigencia/runtime";
import { problem as tableProblem } from "../../tables/messages.js";
import type { Table } from "../../tables/table.js";
import { problem } from "../messages.js";
import { headingsOf, type Source } from "./columns.js";
import type { Spellings } from "./readers.js";

/** A value that is not allowed would fail each row that has its spelling. */
export function checkSpellings(values: Spellings, sources: readonly Source[], graph: Graph): void {
  const names = sources.filter(({ dating }) => !dating).map(({ name }) => name);
  const problems: Problem[] = [];
  const at = { file: "--value" };
  for (const [name, spellings] of Object.entries(values)) {
    const target = graph.names.get(name);
    if (!names.includes(name))
      problems.push(
        tableProblem("unknown-name.spelt", { name, suggestion: suggest(name, names) }, at),
      );
    else if (target)
      for (const value of Object.values(spellings).filter(Boolean))
        readGiven(scalar(value, at), target, problems);
  }
  failIfAny(problems);
}

/** Neither could win without the other being dropped in silence. */
export function refuseFlagged(flags: Mapping, sources: readonly Source[], table: Table): void {
  const isDated = sources.some(({ role }) => role === "on");
  const problems = sources.flatMap(({ role, name, at: [column] }) => {
    const given =
      role === "input" || role === "option"
        ? child(child(flags, `${role}s`), name)
        : (child(flags, role) ?? (role === "period" && !isDated ? child(flags, "on") : undefined));
    if (!given?.at) return [];
    const [flag] = positionOf(given.at).file.split(" ");
    const filling = { flag: flag!, name, heading: headingsOf(table)[column!]! };
    return [problem("usage.flagAndColumn", filling, table.placeOf(table.heading, column!))];
  });
  failIfAny(problems);
}
