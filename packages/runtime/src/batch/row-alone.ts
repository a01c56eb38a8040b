import { type Entry, failIfAny, mapping, type Place, type Problem, scalar } from "@vigencia/dsl";
import { bindOptions, type BoundCase, editionOf, periodOf } from "../1-bind/case.js";
import { bindInputs } from "../1-bind/inputs.js";
import { problem } from "./messages.js";
import { type Cell, type Column, hidesCase } from "./row.js";

/**
 * One row laid over its case, to be run or explained on its own. `places` are those of its cells.
 * @throws VigenciaError if a cell cannot be read.
 */
export function caseOfRow(
  bound: BoundCase,
  columns: readonly Column[],
  cells: readonly Cell[],
  places: readonly Place[] = [],
): BoundCase {
  const { graph } = bound.facts;
  const problems: Problem[] = [];
  const written: Record<Column["role"], Entry[]> = { on: [], known: [], option: [], input: [] };
  const [inputs, options] = [new Map(bound.facts.inputs), new Map(bound.facts.options)];
  for (const [index, { role, name }] of columns.entries()) {
    const [cell, at] = [cells[index]!, places[index]];
    if (typeof cell !== "string") problems.push({ ...cell, at });
    else if (cell !== "") written[role].push({ key: scalar(name), value: scalar(cell, at) });
    else if (role === "on") problems.push(problem("missing-input.date", {}, at));
    else if (role === "input" && hidesCase(graph.names.get(name)!, bound.facts))
      inputs.delete(name);
  }
  const on = periodOf(mapping(written.on), "on", problems) ?? bound.periods[0];
  const known = periodOf(mapping(written.known), "known", problems)?.to ?? bound.facts.known;
  const edition = editionOf(graph, known);
  for (const { key } of written.option) options.delete(key.text);
  for (const [name, day] of bindOptions(mapping(written.option), graph, edition, problems))
    options.set(name, day);
  for (const [name, series] of bindInputs(mapping(written.input), graph, problems))
    inputs.set(name, series);
  failIfAny(problems);
  return {
    ...bound,
    facts: { ...bound.facts, known, edition, inputs, options },
    periods: on ? [on] : [],
    history: false,
  };
}
