import { problem } from "../diagnostics/messages.js";
import {
  type Definition,
  type Document,
  type Field,
  formulaOf,
  type Name,
} from "../graph/graph.js";
import { referencesOf } from "../graph/references.js";
import { itemOf, PLAIN, type Type, unify, UNKNOWN } from "../values/type.js";
import { componentsOf } from "./components.js";
import { inferStated } from "./infer.js";
import type { Scope } from "./scope.js";

type Draft = { -readonly [Key in keyof Name]: Name[Key] };

export function paramsOf({ body }: Definition): readonly Field[] {
  return body.kind === "rule" ? body.params : [];
}

export function statedOf({ body }: Definition): Type | undefined {
  return body.kind === "input" ? body.field.type : body.kind === "rule" ? body.stated : undefined;
}

/** The type of a rule's body. `unit` on a rule that gives a list is the unit of its items. */
export function bodyType(definition: Definition, scope: Scope): Type {
  const { body } = definition;
  if (body.kind !== "rule") return statedOf(definition) ?? UNKNOWN;
  const stated =
    body.stated ?? scope.names.get(definition.name)?.definitions.map(statedOf).find(Boolean);
  return inferStated(body.expression, stated, scopeOfBody(definition, scope));
}

export function scopeOfBody(definition: Definition, scope: Scope): Scope {
  return { ...scope, locals: new Map(paramsOf(definition).map(({ name, type }) => [name, type])) };
}

/** What a definition's type is to others: what it states wins, so that a fault inside stays inside. */
export function outwardType(definition: Definition, inferred: Type): Type {
  const stated = statedOf(definition);
  if (!stated || definition.body.kind === "input") return inferred;
  return inferred.kind === "list" ? { kind: "list", of: stated } : stated;
}

const isOpen = (type: Type): boolean =>
  itemOf(type).kind === "unknown" || (type.kind === "number" && type.zero === true);

function typeOfName(name: Name, scope: Scope): Type {
  const ordered = name.definitions.toSorted((a, b) => Number(!statedOf(a)) - Number(!statedOf(b)));
  const type = ordered.reduce(
    (shared, each) => unify(shared, outwardType(each, bodyType(each, scope))) ?? shared,
    UNKNOWN,
  );
  // One file's `unit: "%"` makes the name a percentage in all.
  const percent = name.definitions
    .map(statedOf)
    .find((stated) => stated?.kind === "number" && stated.percent);
  return percent && unify(type, percent) ? percent : type;
}

/** Names that read each other take their types from whichever of them first shows one. */
function settle(
  members: readonly Draft[],
  readers: ReadonlyMap<Draft, Draft[]>,
  scope: Scope,
): void {
  const pending = new Set(members);
  for (const name of pending) {
    pending.delete(name);
    const [before, type] = [name.type, typeOfName(name, scope)];
    if (!isOpen(before) || (isOpen(type) && (type.kind === before.kind || type.kind === "unknown")))
      continue;
    name.type = type;
    for (const reader of readers.get(name) ?? []) if (isOpen(reader.type)) pending.add(reader);
  }
}

/** Gathers each name's definitions, and works out its one type. Faults in formulas are not reported here. */
export function resolveNames(
  documents: readonly Document[],
  outer: Omit<Scope, "names" | "locals">,
): ReadonlyMap<string, Name> {
  const grouped = new Map<string, Definition[]>();
  for (const definition of documents.flatMap((document) => document.definitions)) {
    if (!grouped.has(definition.name)) grouped.set(definition.name, []);
    grouped.get(definition.name)!.push(definition);
  }
  const names = new Map<string, Draft>();
  for (const [name, definitions] of grouped) {
    const living = definitions.filter(({ body }) => body.kind !== "repealed");
    const first = <Key extends "label" | "symbol" | "places" | "per">(key: Key): Definition[Key] =>
      living.find((each) => each[key] !== undefined)?.[key];
    if (living[0]) {
      const type = living.map(statedOf).find(Boolean) ?? UNKNOWN;
      names.set(name, {
        name,
        type,
        params: paramsOf(living[0]),
        label: first("label"),
        symbol: first("symbol") || undefined,
        places: first("places"),
        per: first("per"),
        recurrent: false,
        definitions,
      });
    } else if (!outer.excused?.(name))
      outer.problems.push(problem("unknown-name.repealed", { name }, definitions[0]!.at));
  }
  const reads = new Map(
    [...names.values()].map((name) => [
      name,
      new Set(
        name.definitions.flatMap((definition) => {
          const formula = formulaOf(definition);
          const references = formula
            ? referencesOf(
                formula,
                paramsOf(definition).map((param) => param.name),
              )
            : [];
          return references.flatMap(({ node }) => names.get(node.name) ?? []);
        }),
      ),
    ]),
  );
  const scope: Scope = { ...outer, problems: [], names, locals: new Map(), excused: () => true };
  for (const members of componentsOf(names.values(), (name) => reads.get(name)!)) {
    const readers = new Map(members.map((name) => [name, [] as Draft[]]));
    for (const name of members) for (const read of reads.get(name)!) readers.get(read)?.push(name);
    const recurrent = readers.get(members[0]!)!.length > 0;
    const stated = members.filter((name) => name.type.kind !== "unknown");
    const unstated = members.filter((name) => name.type.kind === "unknown");
    for (const name of members) name.recurrent = recurrent;
    settle(unstated, readers, scope);
    // Nothing in `x = x[m-1] * 1.1` names a unit, so it is a plain number. What a fault hides stays unknown.
    for (const name of unstated) {
      const faultless = [...reads.get(name)!].every(
        (read) => readers.has(read) || read.type.kind !== "unknown",
      );
      if (!recurrent || name.type.kind !== "unknown" || !faultless || hasFault(name, scope))
        continue;
      name.type = PLAIN;
      settle(readers.get(name)!, readers, scope);
    }
    // A stated unit was only a start: the name may be a list, or have wider choices in another file.
    for (const name of stated) name.type = typeOfName(name, scope);
  }
  return names;
}

function hasFault(name: Name, scope: Scope): boolean {
  const trial: Scope = { ...scope, problems: [], excused: undefined, terse: true };
  typeOfName(name, trial);
  return (
    trial.problems.length > 0 ||
    name.definitions.some((each) => formulaOf(each)?.kind === "invalid")
  );
}
