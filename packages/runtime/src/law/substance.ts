// What a definition says, as a text that is the same for two that mean the same.
import {
  type Day,
  type Expression,
  type Field,
  numberOf,
  paramsOf,
  parseUnit,
  printValue,
  UNKNOWN,
} from "@vigencia/dsl";
import { decidersOf, type Law, limitsOf, type Provision } from "./in-force.js";
import type { Reading } from "./settled.js";

/** The keys that are only for the eye. Any other counts, so that a new one is never overlooked. */
const FOR_THE_EYE = new Set([
  "at",
  "label",
  "choices",
  "aliases",
  "written",
  "form",
  "cite",
  "message",
]);

const sorted = (items: readonly unknown[]): string[] => items.map(textOf).sort();

function normalised(key: string, value: unknown): unknown {
  if (FOR_THE_EYE.has(key)) return undefined;
  if (value instanceof Map) return sorted([...value]);
  if (Array.isArray(value) && ["oneOf", "columns", "options"].includes(key)) return sorted(value);
  const node = value as Expression | undefined;
  if (node?.kind === "number" && "digits" in node)
    return [numberOf(node).toString(), node.unit === "%" ? "" : (parseUnit(node.unit)?.unit ?? "")];
  if (node?.kind === "table" && node.match !== "first") return { ...node, rows: sorted(node.rows) };
  return value;
}

export const textOf = (value: unknown): string => JSON.stringify(value, normalised);

/** The parts of a provision that the day or the options decide. */
export function readingsOf(provision: Provision, day: Day, law: Law): Reading[] {
  const locals = paramsOf(provision.candidate.definition).map(({ name }) => name);
  return [...decidersOf(provision), ...limitsOf(provision)].flatMap((formula) =>
    law.settler.readingsOf(formula, day, locals),
  );
}

function ownSubstanceOf(provision: Provision, law: Law): unknown {
  const { name, body, checks, given } = provision.candidate.definition;
  const { type, per } = law.facts.graph.names.get(name)!;
  const fields: readonly Field[] =
    body.kind === "input" ? [body.field] : paramsOf(provision.candidate.definition);
  return {
    kind: body.kind,
    // A rule's other traits of type follow from what it reads, or are for the eye.
    unit: type.kind === "number" ? type.unit : undefined,
    per,
    fields,
    given,
    formula: provision.formula,
    applies: provision.applies,
    unless: sorted(provision.unless.map(({ applies }) => applies)),
    checks: sorted(checks.filter(({ ofGiven }) => !ofGiven)),
  };
}

/** A name's provisions and their ranks, whatever files they are in. */
export function substanceOf(provisions: readonly Provision[], law: Law): string {
  const texts = new Map(
    provisions.map((each) => [each.candidate, textOf(ownSubstanceOf(each, law))]),
  );
  const ranked = provisions.map(({ candidate, under }) => [
    texts.get(candidate),
    under.map((upper) => texts.get(upper)).sort(),
  ]);
  return sorted(ranked).join();
}

export function substanceOfReadings(readings: readonly Reading[]): string {
  return sorted(readings.map(({ part, value }) => [part, printValue(value, UNKNOWN)])).join();
}
