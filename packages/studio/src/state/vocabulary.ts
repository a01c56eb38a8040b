// What a draft calls things while it does not load, as it never does with a formula half typed.
import {
  child,
  type Choice,
  type Definition,
  entriesOf,
  type Entry,
  type Field,
  type Graph,
  labelAt,
  type Name,
  readYaml,
  scalarAt,
  scalarsOf,
  type SourceFile,
  type Span,
  type Tree,
  type Type,
  UNKNOWN,
} from "@vigencia/dsl";

export const NO_RULES: Graph = {
  name: "",
  units: [],
  get: [],
  options: new Map(),
  calendars: new Map(),
  documents: [],
  names: new Map(),
  sources: [],
  warnings: [],
  doubts: new Map(),
};

/** The values of a field's `one_of`. */
export function choicesAsWritten(field: Tree | undefined): Choice[] {
  const allowed = child(field, "one_of");
  const values =
    allowed?.kind === "map" ? entriesOf(allowed).map(({ key }) => key) : scalarsOf(allowed);
  return values.map(({ text }) => ({ text, label: labelAt(allowed, text) }));
}

/** An input, a column or a parameter, as far as words go: its label, its values and its columns. */
export function fieldAsWritten({ key, value }: Entry): Field {
  const choices = choicesAsWritten(value);
  const columns = entriesOf(child(value, "columns")).map(fieldAsWritten);
  const row: Type = {
    kind: "row",
    columns: new Map(columns.map(({ name, type }) => [name, type])),
  };
  const text: Type = {
    kind: "text",
    oneOf: choices.length > 0 ? choices.map((choice) => choice.text) : undefined,
  };
  const isText = scalarAt(value, "type")?.text === "text";
  return {
    name: key.text,
    at: key.at as Span,
    type: isText ? text : columns.length > 0 ? { kind: "list", of: row } : UNKNOWN,
    label: labelAt(value, "label"),
    integer: false,
    optional: false,
    ofBill: false,
    aliases: [],
    choices,
    columns,
  };
}

function nameAsWritten(entry: Entry, file: string, known: Name | undefined): Name {
  const field = fieldAsWritten(entry);
  const { name, at, type, label } = field;
  const symbol = scalarAt(entry.value, "symbol")?.text || undefined;
  if (known) {
    // Of a name's several labels the compiler picks one, so only that one is renamed here.
    const own = known.definitions.find((each) => each.at.source.name === file);
    return {
      ...known,
      label: own?.label === known.label ? label : (known.label ?? label),
      symbol: own?.symbol === known.symbol ? symbol : (known.symbol ?? symbol),
    };
  }
  const body = { kind: "input", field } as const;
  const definition: Definition = { name, at, body, basis: "text", checks: [] };
  const params = entriesOf(child(entry.value, "params")).map(fieldAsWritten);
  return { name, type, label, symbol, params, recurrent: false, definitions: [definition] };
}

/** The last rules that loaded, with the names, options and units that these files have since gained. It cannot be run. */
export function vocabularyOf(latest: Graph, files: readonly SourceFile[]): Graph {
  const names = new Map(latest.names);
  const options = new Map(latest.options);
  const units = new Set(latest.units);
  for (const file of files) {
    const tree = readYaml(file, []);
    for (const entry of ["inputs", "rules"].flatMap((part) => entriesOf(child(tree, part))))
      names.set(entry.key.text, nameAsWritten(entry, file.name, names.get(entry.key.text)));
    for (const { key, value } of entriesOf(child(tree, "options")))
      options.set(key.text, labelAt(value, "label"));
    for (const { text } of scalarsOf(child(tree, "units"))) units.add(text);
  }
  return { ...latest, names, options, units: [...units] };
}
