import { compileQuestion, fieldsOf, type Name, scalar } from "@vigencia/dsl";
import type { Voice } from "@vigencia/report";
import type { Key, Wording } from "./cells.js";

/** What is known of the formula that picks a row. */
export function keyOf(formula: string, { voice, locals }: Wording): Key {
  const local = locals.find(({ name }) => name === formula);
  if (local) return { kind: local.type.kind, fields: [local] };
  const name = voice.graph.names.get(formula);
  if (name) return { kind: name.type.kind, fields: fieldsOf(name) };
  const types = new Map(locals.map((each) => [each.name, each.type]));
  return { kind: compileQuestion(scalar(formula), voice.graph, [], types).type.kind, fields: [] };
}

/** The names that can pick a row: the inputs and then the rules, each in the order of their labels. */
export function possibleKeys(voice: Voice): Name[] {
  const isRule = (name: Name): number => Number(fieldsOf(name).length === 0);
  return [...voice.graph.names.values()]
    .filter(({ type, params }) => type.kind !== "list" && params.length === 0)
    .sort(
      (a, b) => isRule(a) - isRule(b) || voice.title(a.name).localeCompare(voice.title(b.name)),
    );
}
