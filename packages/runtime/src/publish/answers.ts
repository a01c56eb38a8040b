import { ALWAYS, compile, type Graph, type Problem, scalar, type Value } from "@vigencia/dsl";
import type { BoundCase } from "../1-bind/case.js";
import { readGiven } from "../1-bind/values.js";
import { restoreCase } from "../record/restore.js";
import type { Calculator } from "./format.js";

/** By name. A name that was left blank has none. */
export type Answers = ReadonlyMap<string, Value>;

/** Doubts were settled on publishing. The examples and reports that settled some are not published. */
export function compileRules(rules: Calculator["rules"]): Graph {
  const graph = compile(Object.entries(rules).map(([name, text]) => ({ name, text })));
  return { ...graph, doubts: new Map() };
}

/** A calculator's case, before any answer. */
export function openCalculator(calculator: Calculator): BoundCase {
  return restoreCase(calculator.case, compileRules(calculator.rules), "");
}

/** Reads an answer that is written as a case would write it. */
export function readAnswer(
  name: string,
  text: string,
  graph: Graph,
  problems: Problem[],
): Value | undefined {
  return readGiven(scalar(text), graph.names.get(name)!, problems);
}

/** Each answer holds on every day, as a value of `--set` does. */
export function withAnswers(bound: BoundCase, answers: Answers): BoundCase {
  const inputs = new Map(bound.facts.inputs);
  for (const [name, value] of answers) inputs.set(name, [{ period: ALWAYS, value }]);
  return { ...bound, facts: { ...bound.facts, inputs } };
}

/** The case with nothing that it gave for these names. */
export function withoutNames(bound: BoundCase, names: readonly string[]): BoundCase {
  const others = <Held>(all: ReadonlyMap<string, Held>): Map<string, Held> =>
    new Map([...all].filter(([name]) => !names.includes(name)));
  const { facts } = bound;
  return {
    ...bound,
    facts: { ...facts, inputs: others(facts.inputs), lookups: others(facts.lookups) },
  };
}
