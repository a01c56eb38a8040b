import {
  child,
  entriesOf,
  type Entry,
  type Scalar,
  scalarAt,
  scalarsOf,
  type Tree,
} from "../1-read/tree.js";
import { problem } from "../diagnostics/messages.js";
import { suggest } from "../diagnostics/suggest.js";
import type { Expression } from "../graph/expression.js";
import type { Choice, Field } from "../graph/graph.js";
import { readLiteral } from "../graph/written-value.js";
import { BOOLEAN, DATE, numberIn, PLAIN, type Type, UNKNOWN } from "../values/type.js";
import { isDay, isNumber } from "../values/value.js";
import { checkName, formulaAt, labelAt, type Lowering, resolveUnit, spanOf } from "./scalars.js";

/** The type that `type` and `unit` state, or undefined if neither is there. */
export function statedType(tree: Tree, lowering: Lowering): Type | undefined {
  const [kind, unit] = [scalarAt(tree, "type")?.text, scalarAt(tree, "unit")];
  if (kind === undefined || kind === "number" || kind === "integer") {
    if (!unit) return kind ? PLAIN : undefined;
    if (unit.text === "%") return { ...PLAIN, percent: true };
    const resolved = resolveUnit(unit.text, spanOf(unit), lowering);
    return resolved === undefined ? UNKNOWN : numberIn(resolved);
  }
  if (unit)
    lowering.problems.push(problem("type-mismatch.key", { key: "unit", type: kind }, unit.at));
  return kind === "boolean"
    ? BOOLEAN
    : kind === "date"
      ? DATE
      : kind === "text"
        ? { kind: "text" }
        : UNKNOWN;
}

function literal(written: Scalar, type: Type, name: string, { problems }: Lowering): Expression[] {
  if (type.kind === "unknown") return [];
  const read = readLiteral(written, type, name);
  if ("problem" in read) problems.push(read.problem);
  if ("problem" in read) return [];
  const [{ value }, at] = [read, spanOf(written)];
  if (typeof value === "string") return [{ kind: "text", value, at }];
  if (isDay(value)) return [{ kind: "date", value, at }];
  if (!isNumber(value)) return [{ kind: "boolean", value: value === true, at }];
  return [{ kind: "number", digits: value.toFixed(), unit: "", at }];
}

/** The entries of `one_of`, which is a list of values or gives each its label. */
function choicesIn(written: Tree | undefined): (Choice & Scalar)[] {
  return written?.kind === "map"
    ? entriesOf(written).map(({ key }) => ({ ...key, label: labelAt(written, key.text) }))
    : scalarsOf(written);
}

/** An input, a table's column or a parameter. */
export function lowerField({ key, value: tree }: Entry, lowering: Lowering): Field {
  checkName(key, lowering);
  const kind = scalarAt(tree, "type")?.text ?? "number";
  const columns =
    kind === "table"
      ? entriesOf(child(tree, "columns")).map((column) => lowerField(column, lowering))
      : undefined;
  if (columns?.length === 0)
    lowering.problems.push(
      problem("missing-key.key", { owner: `\`${key.text}\``, key: "columns" }, key.at),
    );
  const misplaced = [
    ...(columns ? ["one_of", "default"] : ["columns"]),
    ...(["table", "text", "boolean"].includes(kind) ? ["min", "max"] : []),
  ];
  for (const name of misplaced.filter((each) => child(tree, each))) {
    lowering.problems.push(
      problem("type-mismatch.key", { key: name, type: kind }, child(tree, name)?.at),
    );
  }
  let type = statedType(tree, lowering) ?? PLAIN;
  const placed = (name: string): Tree | undefined =>
    misplaced.includes(name) ? undefined : child(tree, name);
  const literals = (written: readonly Scalar[]): Expression[] =>
    written.flatMap((each) => literal(each, type, key.text, lowering));
  const choices = choicesIn(placed("one_of"));
  const oneOf = literals(choices);
  const [min] = literals(scalarsOf(placed("min")));
  const [max] = literals(scalarsOf(placed("max")));
  const allowed = oneOf.flatMap((each) => (each.kind === "text" ? [each.value] : []));
  if (allowed.length > 0) type = { kind: "text", oneOf: allowed };
  if (columns)
    type = {
      kind: "list",
      of: { kind: "row", columns: new Map(columns.map((column) => [column.name, column.type])) },
    };
  return {
    name: key.text,
    at: spanOf(key),
    type,
    min,
    max,
    columns,
    label: labelAt(tree, "label"),
    integer: kind === "integer",
    oneOf: oneOf.length > 0 ? oneOf : undefined,
    choices: oneOf.length > 0 ? choices.map(({ text, label }) => ({ text, label })) : undefined,
    default: columns
      ? undefined
      : type.kind === "text"
        ? textDefault(tree, key.text, allowed, lowering)
        : formulaAt(tree, "default", lowering),
    optional: scalarAt(tree, "optional")?.text === "true",
    ofBill: child(tree, "of") !== undefined,
    aliases: scalarsOf(child(tree, "aliases")).map((alias) => alias.text),
  };
}

function textDefault(
  tree: Tree,
  name: string,
  allowed: readonly string[],
  { problems }: Lowering,
): Expression | undefined {
  const written = scalarAt(tree, "default");
  if (written && allowed.length > 0 && !allowed.includes(written.text)) {
    problems.push(
      problem(
        "bad-value.choice",
        {
          owner: `\`${name}\``,
          text: written.text,
          suggestion: suggest(written.text, allowed),
          allowed: allowed.join(", "),
        },
        written.at,
      ),
    );
  }
  return written && { kind: "text", value: written.text, at: spanOf(written) };
}
