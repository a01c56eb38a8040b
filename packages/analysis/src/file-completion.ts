import { fieldsOf, paramsOf, readYaml, SCHEMAS, type SourceFile } from "@vigencia/dsl";
import type { Voice } from "@vigencia/report";
import { complete, type Completion } from "./completion.js";
import type { Offer } from "./offers.js";
import { type Path, type Spot, spotAt } from "./spot.js";

export type FileKind = keyof typeof SCHEMAS;

/** As much of a JSON Schema as ours use. */
interface Schema {
  readonly $ref?: string;
  readonly else?: Schema;
  readonly description?: string;
  readonly enum?: readonly unknown[];
  readonly items?: Schema;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly additionalProperties?: Schema | boolean;
  readonly definitions?: Readonly<Record<string, Schema>>;
}

/** The keys whose values, or whose values' parts, are formulas. */
const FORMULA_KEYS =
  "formula when then otherwise must applies default within of value up_to below where".split(" ");
const FORMULA_PARTS = [
  "values",
  "by",
  "rows",
  "each",
  "figures",
  "table",
  "diagram",
  "get",
  "constant",
];
const RELATIONS = ["amends", "replaces", "incorporates", "yields_to"];

function schemaAt(kind: FileKind, path: Path): Schema | undefined {
  const root: Schema = SCHEMAS[kind];
  const resolve = (schema: Schema | boolean | undefined): Schema | undefined => {
    if (typeof schema !== "object") return undefined;
    return schema.$ref
      ? resolve(root.definitions![schema.$ref.split("/").at(-1)!])
      : (schema.else ?? schema);
  };
  return path.reduce<Schema | undefined>(
    (outer, step) =>
      resolve(
        typeof step === "number"
          ? outer?.items
          : (outer?.properties?.[step] ?? outer?.additionalProperties),
      ),
    root,
  );
}

/** A letter is put at the cursor, and a colon after a word alone on its line, so that what is half typed has a place in the tree. */
function spotOf({ name, text }: SourceFile, offset: number): Spot | undefined {
  const line = text.slice(text.lastIndexOf("\n", offset - 1) + 1, offset);
  const isAlone =
    /^[ -]*(?:[\p{L}_][\p{L}\p{N}_]*)?$/u.test(line) && /^ *(?:\n|$)/.test(text.slice(offset));
  const attempts = [...(isAlone ? ["x: x"] : []), "x", "x}", "x]"];
  for (const added of attempts) {
    const tree = readYaml({ name, text: text.slice(0, offset) + added + text.slice(offset) }, []);
    if (tree) return spotAt(tree, offset);
  }
  return undefined;
}

const plain = (labels: Iterable<string>): Offer[] =>
  [...labels].map((label) => ({ label, apply: label }));

function keysOffered(kind: FileKind, path: Path, voice: Voice): Offer[] {
  const { graph } = voice;
  const within = path.at(-1);
  const isOfCase = kind === "case" || path.includes("examples");
  if (isOfCase && within === "options") return plain(graph.options.keys());
  if (within === "inputs" || within === "expect" || within === "rules" || within === "vary")
    return [...graph.names.values()].map(({ name, label }) => ({
      label: name,
      apply: name,
      detail: label?.[voice.language],
    }));
  return Object.entries(schemaAt(kind, path)?.properties ?? {}).map(([key, { description }]) => ({
    label: key,
    apply: key,
    detail: description,
  }));
}

/** Undefined where the value is a formula. */
function valuesOffered(
  kind: FileKind,
  path: Path,
  { graph, language }: Voice,
): Offer[] | undefined {
  const keys = path.filter((step) => typeof step === "string");
  const [key = "", outer = ""] = keys.toReversed();
  const isOfCase = kind === "case" || keys.includes("examples");
  if (isOfCase && outer === "inputs") {
    const name = graph.names.get(key);
    const choices = name ? fieldsOf(name).flatMap((field) => field.choices ?? []) : [];
    return choices.map(({ text, label }) => ({
      label: text,
      apply: text,
      detail: label?.[language],
    }));
  }
  if (RELATIONS.includes(key))
    return plain(new Set(graph.documents.flatMap(({ base, id }) => (base ? [] : id))));
  if (key === "option") return plain(graph.options.keys());
  if (key === "unit") return plain(graph.units);
  const allowed = schemaAt(kind, path)?.enum;
  if (allowed) return plain(new Set(allowed.map(String)));
  const isFormula =
    FORMULA_KEYS.includes(key) ||
    FORMULA_PARTS.includes(key) ||
    outer === "values" ||
    outer === "each";
  return isFormula ? undefined : [];
}

/** What may be typed at an offset of a rule file or a case. The voice shows identifiers. */
export function completeInFile(
  source: SourceFile,
  offset: number,
  kind: FileKind,
  voice: Voice,
): Completion | null {
  const { text } = source;
  const spot = spotOf(source, offset);
  const lineStart = text.lastIndexOf("\n", offset - 1) + 1;
  const typed =
    /(?<![\p{L}\p{N}_-])[\p{L}\p{N}_-]{0,200}$/u.exec(text.slice(lineStart, offset))?.[0] ?? "";
  const options = spot?.key
    ? keysOffered(kind, spot.path.slice(0, -1), voice)
    : spot && valuesOffered(kind, spot.path, voice);
  if (options) return { from: offset - typed.length, to: offset, options };
  const start = spot?.value?.at && "start" in spot.value.at ? spot.value.at.start : lineStart;
  const from = Math.min(
    offset,
    Math.max(lineStart, start + Number(/["']/.test(text[start] ?? ""))),
  );
  const own = voice.graph.names
    .get(String(spot?.path[1]))
    ?.definitions.find(({ at }) => at.source.name === source.name);
  const formula = text.slice(from, offset);
  const found = complete(
    { text: formula, pos: formula.length, explicit: true },
    voice,
    own ? paramsOf(own) : [],
  );
  return found && { ...found, from: from + found.from, to: from + found.to };
}
