import {
  choiceFinder,
  type ChoiceFinder,
  describeType,
  entriesOf,
  type Field,
  fieldsOf,
  languageProblem,
  literalValue,
  misspelt,
  type Name,
  type Problem,
  readLiteral,
  type Row,
  suggest,
  type Tree,
  type Type,
  type Value,
  violationOf,
} from "@vigencia/dsl";
import { problem } from "../messages.js";

const finders = new WeakMap<Name | Field, ChoiceFinder>();

/** The same tree, or the allowed value that it names by a label or in another spelling. */
function respelt(tree: Tree, owner: Name | Field): Tree {
  if (tree.kind !== "scalar") return tree;
  if (!finders.has(owner))
    finders.set(owner, choiceFinder("definitions" in owner ? fieldsOf(owner) : [owner]));
  const text = finders.get(owner)!(tree.text);
  return text === undefined ? tree : { ...tree, text };
}

/** Reads a value of a known type. A row's cells are all needed, unless `columns` says otherwise. */
export function readTyped(
  tree: Tree,
  type: Type,
  name: string,
  problems: Problem[],
  columns?: readonly Field[],
): Value | undefined {
  if (tree.kind === "list" && type.kind === "list") {
    const items = tree.items.map((item) => readTyped(item, type.of, name, problems, columns));
    return items.includes(undefined) ? undefined : (items as Value[]);
  }
  if (tree.kind === "map" && type.kind === "row")
    return readRow(tree, type.columns, name, problems, columns);
  if (tree.kind !== "scalar")
    return void problems.push(
      languageProblem(
        "bad-value.type",
        { name, text: tree.kind === "list" ? "[…]" : "{…}", wanted: describeType(type) },
        tree.at,
      ),
    );
  const read = readLiteral(tree, type, name);
  return "value" in read ? read.value : void problems.push(read.problem);
}

function readRow(
  tree: Tree,
  types: ReadonlyMap<string, Type>,
  table: string,
  problems: Problem[],
  columns?: readonly Field[],
): Row | undefined {
  const before = problems.length;
  const cells = new Map(entriesOf(tree).map(({ key, value }) => [key.text, value]));
  for (const { key } of entriesOf(tree).filter((entry) => !types.has(entry.key.text))) {
    const names = [...types.keys()];
    problems.push(
      languageProblem(
        "unknown-name.column",
        { name: key.text, suggestion: suggest(key.text, names), columns: names.join(", ") },
        key.at,
      ),
    );
  }
  const mistyped = problems.length > before ? misspelt([...cells.keys()], [...types.keys()]) : [];
  const row = new Map<string, Value>();
  for (const [name, type] of types) {
    const [cell, field] = [cells.get(name), columns?.find((column) => column.name === name)];
    const value = cell
      ? readTyped(field ? respelt(cell, field) : cell, type, name, problems)
      : field?.default && literalValue(field.default);
    const violation = value !== undefined && field && violationOf(field, value, cell?.at);
    if (violation) problems.push(violation);
    if (value !== undefined) row.set(name, value);
    else if (!cell && !field?.optional && !mistyped.includes(name))
      problems.push(problem("missing-input.cell", { table, column: name }, tree.at));
  }
  return problems.length === before ? row : undefined;
}

/**
 * Reads a value given for a name. It is refused here if no definition of the name allows it;
 * where only some do, the run holds it against the one in force.
 */
export function readGiven(tree: Tree, name: Name, problems: Problem[]): Value | undefined {
  const fields = fieldsOf(name);
  const written = respelt(tree, name);
  const value = readTyped(written, name.type, name.name, problems, fields.at(-1)?.columns);
  if (value === undefined || name.definitions.some(({ body }) => body.kind === "rule"))
    return value;
  const violations = fields.map((field) => violationOf(field, value, tree.at));
  return violations.includes(undefined) ? value : void problems.push(violations.at(-1)!);
}
