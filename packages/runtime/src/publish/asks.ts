import {
  compact,
  describeType,
  failIfAny,
  fieldsOf,
  type JsonValue,
  literalValue,
  looseText,
  type Name,
  type Problem,
  scalar,
} from "@vigencia/dsl";
import type { Facts } from "../1-bind/case.js";
import { unknownInput } from "../1-bind/inputs.js";
import { type Given, isDated } from "../1-bind/series.js";
import { writeValue } from "../record/capture.js";
import type { Ask } from "./format.js";
import { problem } from "./messages.js";

const isSingle = ({ type, params }: Name): boolean =>
  params.length === 0 && ["number", "text", "boolean", "date"].includes(type.kind);

const isInput = ({ definitions }: Name): boolean =>
  definitions.every(({ body }) => body.kind !== "rule");

/** The inputs that a case gives one undated value, in the rulebook's order. A monthly index is no visitor's to give. */
export function plainInputs({ graph, inputs }: Facts): string[] {
  return [...graph.names.values()]
    .filter((name) => isSingle(name) && isInput(name) && !name.per)
    .map(({ name }) => name)
    .filter((name) => inputs.get(name)?.some(isDated) === false);
}

/** The keys by which a text picks rows, of those rows that have a value that is `kept`. */
export function keysOf(name: string, { lookups }: Facts, kept?: ReadonlySet<Given>): string[] {
  const keys = new Map<string, string>();
  for (const { by, rows } of [...lookups.values()].flat().filter(({ by }) => by.includes(name)))
    for (const [written, series] of rows) {
      const key = String((JSON.parse(written) as JsonValue[])[by.indexOf(name)]);
      const isKept = !kept || series.some((given) => kept.has(given));
      if (isKept && !keys.has(looseText(key))) keys.set(looseText(key), key);
    }
  return [...keys.values()];
}

/** The values that the rulebook allows, if it lists them. */
export function listedFor(name: Name): string[] | undefined {
  if (name.type.kind === "boolean") return ["true", "false"];
  const fields = fieldsOf(name);
  if (fields.length === 0 && name.type.kind === "text") return name.type.oneOf?.slice();
  if (fields.length === 0 || fields.some(({ oneOf }) => !oneOf)) return undefined;
  const values = fields.flatMap(({ oneOf }) => oneOf!.map((each) => literalValue(each)!));
  return [...new Set(values.map((value) => String(writeValue(value, name.type))))];
}

function askFor(name: Name, facts: Facts): Ask {
  const keys = name.type.kind === "text" ? keysOf(name.name, facts) : [];
  return compact({
    name: name.name,
    // A blank must not bring in a rule or a default where the case would have looked the value up.
    optional:
      isInput(name) &&
      !facts.lookups.has(name.name) &&
      fieldsOf(name).every((field) => field.optional || field.default),
    choices: listedFor(name) ?? (keys.length > 0 ? keys : undefined),
  });
}

/** @throws VigenciaError for each name that is unknown, or that no one field can hold. */
export function asksFor(names: readonly string[], facts: Facts): Ask[] {
  const at = { file: "--ask" };
  failIfAny(
    names.flatMap((text): Problem[] => {
      const name = facts.graph.names.get(text);
      if (!name) return [unknownInput(facts.graph, scalar(text, at))];
      if (name.params.length > 0) return [problem("usage.parameters", { name: text }, at)];
      const filling = { name: text, type: describeType(name.type) };
      return isSingle(name) ? [] : [problem("usage.notSingle", filling, at)];
    }),
  );
  return [...new Set(names)].map((name) => askFor(facts.graph.names.get(name)!, facts));
}
