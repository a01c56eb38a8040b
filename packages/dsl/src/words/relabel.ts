import { infer } from "../4-check/infer.js";
import { questionScope } from "../4-check/question.js";
import type { Scope } from "../4-check/scope.js";
import { mapChildren } from "../graph/children.js";
import type { Calendar, Expression, Node } from "../graph/expression.js";
import type { Field, Graph } from "../graph/graph.js";
import { CALLABLE } from "../operations/table.js";
import { itemOf, type Type, UNKNOWN } from "../values/type.js";
import { keywordIn } from "./keywords.js";
import type { Lexicon } from "./lexicon.js";

/** Where a formula stands. */
export interface Setting {
  /** Its rule's parameters, or in a column's check the row's cells. */
  readonly locals?: readonly Field[];
  /** The type of its value, by which a text that it gives is labelled. */
  readonly type?: Type;
}

interface Context {
  readonly lexicon: Lexicon;
  readonly scope: Scope;
  /** How each local is shown. */
  readonly shown: ReadonlyMap<string, string>;
}

const scopeOf = (graph: Graph, locals: readonly Field[]): Scope => ({
  ...questionScope(graph, []),
  terse: true,
  locals: new Map(locals.map(({ name, type }) => [name, type])),
});

const typeOf = (node: Expression, { scope }: Context): Type =>
  infer(node, { ...scope, problems: [] });

/** A unit with the built-in `day` in the reader's language. */
export function unitIn(unit: string, { language }: Pick<Lexicon, "language">): string {
  return unit.replace(/(?<![\p{L}\p{N}_])day(?![\p{L}\p{N}_])/gu, keywordIn("day", language));
}

function ofText(node: Node<"text">, type: Type, { lexicon }: Context): Expression {
  const label = lexicon.choice(node.value, type);
  if (label) return { ...node, value: label };
  // Between double quotes it would be read back as the value that has it for a label.
  const isTaken = (lexicon.valueOf(node.value) ?? node.value) !== node.value;
  return isTaken ? { kind: "name", name: `'${node.value}'`, at: node.at } : node;
}

function ofCall(node: Node<"call">, context: Context): Expression {
  const { lexicon } = context;
  const [option] = node.args;
  if (node.name === "chosen" && option?.kind === "name")
    return { ...node, args: [{ ...option, name: `«${lexicon.option(option.name)}»` }] };
  if (CALLABLE.has(node.name) && !node.own)
    return mapChildren(node, (arg) => relabel(arg, UNKNOWN, context));
  const params = lexicon.graph.names.get(node.name)?.params ?? [];
  const args = node.args.map((arg, index) => relabel(arg, params[index]?.type ?? UNKNOWN, context));
  return { ...node, name: lexicon.shown(node.name), own: true, args };
}

function ofEach(node: Node<"each">, type: Type, context: Context): Expression {
  const { lexicon, scope, shown } = context;
  const variable = lexicon.verbatim(node.variable);
  const inner = {
    lexicon,
    scope: {
      ...scope,
      locals: new Map(scope.locals).set(node.variable, itemOf(typeOf(node.list, context))),
    },
    shown: new Map(shown).set(node.variable, variable),
  };
  return {
    ...node,
    variable,
    list: relabel(node.list, UNKNOWN, context),
    where: node.where && relabel(node.where, UNKNOWN, inner),
    item: relabel(node.item, itemOf(type), inner),
  };
}

/** The type that a comparison's texts are held against. */
function comparedType(operands: readonly Expression[], context: Context): Type {
  const isWritten = (node: Expression): boolean =>
    node.kind === "text" || (node.kind === "list" && node.items.some(isWritten));
  const other = operands.some(isWritten) && operands.find((each) => !isWritten(each));
  return other ? itemOf(typeOf(other, context)) : UNKNOWN;
}

function relabel(node: Expression, type: Type, context: Context): Expression {
  const { lexicon } = context;
  const under = (inner: Type): Expression =>
    mapChildren(node, (child) => relabel(child, inner, context));
  if (node.kind === "name") {
    const name =
      node.name === "date" ? keywordIn("date", lexicon.language) : lexicon.shown(node.name);
    return { ...node, name: context.shown.get(node.name) ?? name };
  }
  if (node.kind === "text") return ofText(node, type, context);
  if (node.kind === "number") {
    const unit = unitIn(node.unit, lexicon);
    // Any other word after a number is a unit, but these would be read as joining two parts.
    return {
      ...node,
      unit: unit === node.unit && /^(?:y|o|en|no|si|por)$/.test(unit) ? `‹${unit}›` : unit,
    };
  }
  if (node.kind === "call") return ofCall(node, context);
  if (node.kind === "each") return ofEach(node, type, context);
  if (node.kind === "field") {
    const label = lexicon.column(node.name, itemOf(typeOf(node.of, context)));
    return {
      ...node,
      of: relabel(node.of, UNKNOWN, context),
      name: label ? `«${label}»` : node.name,
    };
  }
  if (node.kind === "anchor")
    return {
      ...node,
      word:
        node.grain === "calendar"
          ? lexicon.shown(node.word)
          : keywordIn(node.grain, lexicon.language),
    };
  if (node.kind === "shift" && typeof node.by === "object") {
    const by: Calendar = { ...node.by, name: lexicon.shown(node.by.name) };
    return { ...(under(itemOf(type)) as Node<"shift">), by };
  }
  if (node.kind === "compare") return under(comparedType(node.operands, context));
  if (node.kind === "in") return under(comparedType([node.item, node.list], context));
  return under(itemOf(type));
}

/** The formula with each name, column, option and text as the reader is shown it. It can be printed, and not computed. */
export function relabelled(
  root: Expression,
  lexicon: Lexicon,
  { locals = [], type = UNKNOWN }: Setting = {},
): Expression {
  return relabel(root, type, {
    lexicon,
    scope: scopeOf(lexicon.graph, locals),
    shown: new Map(locals.map((field) => [field.name, lexicon.local(field, locals)])),
  });
}

/** The types of a table's keys, by which the texts in its cells are labelled. */
export function typesOfKeys(
  { by }: Node<"table">,
  graph: Graph,
  locals: readonly Field[] = [],
): Type[] {
  return by.map((key) => infer(key, scopeOf(graph, locals)));
}
