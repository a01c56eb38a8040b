import { BINDING } from "../operations/operation.js";
import { type Operated, operatorOf } from "../operations/table.js";
import { formatDay, formatPeriod } from "../values/calendar.js";
import { formatNumber } from "../values/numbers.js";
import { itemOf, type Type, UNKNOWN } from "../values/type.js";
import { isDay, isList, isNumber, isRow, type Value } from "../values/value.js";
import { childrenOf } from "./children.js";
import {
  type Expression,
  type KeyCell,
  type Moment,
  nameOfGrain,
  type Node,
} from "./expression.js";

/** How numbers are written. The default is the language's own, which parses back. */
export interface Notation {
  readonly digits: (written: string) => string;
  readonly figure: (value: Value, type: Type, step?: number) => string;
  readonly separator: string;
  /** A list longer than this shows only its ends. */
  readonly longestList: number;
}

export function printValue(value: Value, type: Type): string {
  if (isDay(value)) return formatDay(value);
  if (typeof value === "boolean") return String(value);
  if (typeof value === "string") return quote(value);
  if (isList(value)) return `[${value.map((item) => printValue(item, itemOf(type))).join(", ")}]`;
  if (isRow(value)) {
    const typeOf = (name: string): Type =>
      (type.kind === "row" && type.columns.get(name)) || UNKNOWN;
    return `{${[...value].map(([name, cell]) => `${name}: ${printValue(cell, typeOf(name))}`).join(", ")}}`;
  }
  return type.kind === "number" && type.percent
    ? `${formatNumber(value.times(100))}%`
    : formatNumber(value);
}

/** A value with its unit, as a formula would write it. */
export function printQuantity(value: Value, type: Type): string {
  return printValue(value, type) + (type.kind === "number" && type.unit ? ` ${type.unit}` : "");
}

const SOURCE: Notation = {
  digits: (written) => written,
  figure: printValue,
  separator: ", ",
  longestList: Infinity,
};

const quote = (text: string): string => `"${text.replace(/["“”\\]/g, "\\$&")}"`;

export function bindingOf(node: Expression): number {
  switch (node.kind) {
    case "arithmetic":
    case "logic":
    case "not":
    case "negate":
    case "in":
      return operatorOf(node).binding;
    case "compare":
    case "during":
      return BINDING.compare;
    case "each":
      return BINDING.each;
    case "choice":
    case "bands":
    case "table":
      return BINDING.choice;
    case "number":
      return node.unit === "" || node.unit === "%" ? BINDING.tight : BINDING.unit;
    case "figure":
      return isNumber(node.value) && node.value.lessThan(0) ? BINDING.or : BINDING.tight;
    case "text":
    case "boolean":
    case "date":
    case "list":
    case "name":
    case "call":
    case "field":
    case "shift":
    case "anchor":
    case "edge":
    case "bill":
    case "spread":
    case "invalid":
      return BINDING.tight;
  }
}

/** A key cell as a file would write it: `3..6`, `< 1000 m`, `1, 2` or `any`. */
export function printKeyCell({ options }: KeyCell, print: (bound: Expression) => string): string {
  const written = options.map((tests) => {
    const [first, second] = tests;
    if (!first) return "any";
    if (first.operator === "=") return print(first.bound);
    if (tests.length === 2 && first.operator === ">=" && second!.operator === "<=")
      return `${print(first.bound)}..${print(second!.bound)}`;
    return tests.map(({ operator, bound }) => `${operator} ${print(bound)}`).join(" and ");
  });
  return written.join(", ");
}

/** Writes an expression with only the brackets that it needs. */
export function printExpression(root: Expression, notation: Notation = SOURCE): string {
  const at = (node: Expression, least: number): string =>
    bindingOf(node) < least ? `(${print(node)})` : print(node);
  const whole = (node: Expression): string => at(node, BINDING.choice);
  const all = (nodes: readonly Expression[]): string => nodes.map(print).join(notation.separator);

  function moment(end: Moment): string {
    if (end.kind === "fixed") return formatPeriod(end.period);
    if (end.kind !== "day") return whole(end.offset).replace(/^(\S+) ([+-]) (\w+)$/, "$1$2$3");
    // Bare, these would be read as a period's letter or as a year.
    const text = whole(end.day);
    return /^([dmqy]( [+-] |$)|\d{4}$)/.test(text) ? `(${text})` : text;
  }

  function operated(node: Operated): string {
    const { usage, operandBindings } = operatorOf(node);
    const operands = childrenOf(node).map((operand, index) => at(operand, operandBindings[index]!));
    return usage.replace(/\b[ab]\b/g, () => operands.shift()!);
  }

  function table({ by, across, rows, match, otherwise }: Node<"table">): string {
    const cells = (keys: readonly KeyCell[]): string =>
      keys.map((cell) => printKeyCell(cell, whole)).join(" | ");
    const lines = [
      ...(across ? [`across ${cells(across)}`] : []),
      ...rows.map(({ keys, values }) => `${cells(keys)}: ${values.map(whole).join(" | ")}`),
      ...(otherwise ? [`else: ${whole(otherwise)}`] : []),
    ];
    return `${match === "one" ? "" : `${match} of `}table by ${all(by)} (${lines.join("; ")})`;
  }

  function print(node: Expression): string {
    switch (node.kind) {
      case "number":
        return (
          notation.digits(node.digits) +
          (node.unit === "" || node.unit === "%" ? node.unit : ` ${node.unit}`)
        );
      case "text":
      case "boolean":
      case "date":
        return printValue(node.value, UNKNOWN);
      case "figure":
        return notation.figure(node.value, node.type, node.step);
      case "list":
        if (node.items.length <= notation.longestList)
          return `[${node.items.map(whole).join(notation.separator)}]`;
        return `[${[all(node.items.slice(0, 3)), "…", all(node.items.slice(-1))].join(notation.separator)}]`;
      case "name":
        return node.name;
      case "anchor":
        return node.word;
      case "edge":
        return `${node.edge}(${moment(node.of)})`;
      case "bill":
        return node.word;
      case "spread":
        return `${node.how}(${whole(node.of)})`;
      case "call":
        return `${node.name}(${all(node.args)})`;
      case "field":
        return `${at(node.of, BINDING.tight)}.${node.name}`;
      case "negate":
      case "not":
      case "arithmetic":
      case "logic":
      case "in":
        return operated(node);
      case "compare":
        return node.operands
          .map(
            (operand, index) =>
              `${index ? ` ${node.operators[index - 1]} ` : ""}${at(operand, BINDING.sum)}`,
          )
          .join("");
      case "during":
        return `date in ${formatPeriod(node.period)}`;
      case "choice":
        return node.arms
          .map(({ when, then }) =>
            when ? `if ${at(when, BINDING.or)} then ${at(then, BINDING.or)}` : whole(then),
          )
          .join(" else ");
      case "bands": {
        const rows = node.rows.map(
          ({ limit, inclusive, value }) =>
            `${limit ? `${inclusive ? "<=" : "<"} ${whole(limit)}` : "else"}: ${whole(value)}`,
        );
        return `${node.marginal ? "marginal " : ""}bands of ${whole(node.of)} (${rows.join("; ")})`;
      }
      case "table":
        return table(node);
      case "shift":
        return `${at(node.of, BINDING.tight)}[${moment(node.from)}${node.to ? `..${moment(node.to)}` : ""}${node.by ? ` by ${nameOfGrain(node.by)}` : ""}]`;
      case "each":
        return `${whole(node.item)} for ${node.variable} in ${at(node.list, BINDING.or)}${node.where ? ` where ${whole(node.where)}` : ""}`;
      case "invalid":
        return "?";
    }
  }
  return whole(root);
}
