import { BINDING } from "../operations/operation.js";
import { type Operated, operatorOf } from "../operations/table.js";
import { formatDay, formatPeriod } from "../values/calendar.js";
import { formatNumber } from "../values/numbers.js";
import { itemOf, type Type, UNKNOWN } from "../values/type.js";
import { isDay, isList, isNumber, isRow, type Value } from "../values/value.js";
import { childrenOf } from "./children.js";
import { type Expression, type KeyCell, type Moment, type Node } from "./expression.js";

/** How numbers and the language's own words are written. The default is the language's own, which parses back. */
export interface Notation {
  readonly digits: (written: string) => string;
  readonly figure: (value: Value, type: Type, step?: number) => string;
  readonly separator: string;
  /** A word, a function or a sign, given as it is stored. */
  readonly word?: (stored: string) => string;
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

/**
 * How tightly an operand must bind to go without brackets before a person, who need not know that
 * `and` goes before `or`, nor how far `not` reaches.
 */
export function bindingToRead(node: Operated, index: number): number {
  const operand = childrenOf(node)[index];
  const isMixed =
    node.kind === "logic" &&
    (operand?.kind === "logic"
      ? operand.operator !== node.operator
      : operand?.kind === "not" && index === 0);
  return isMixed || node.kind === "not" ? BINDING.tight : operatorOf(node).operandBindings[index]!;
}

/** A key cell as a file would write it: `3..6`, `< 1000 m`, `1, 2` or `any`. */
export function printKeyCell(
  { options }: KeyCell,
  print: (bound: Expression) => string,
  { word, separator }: Notation = SOURCE,
): string {
  const written = options.map((tests) => {
    const [first, second] = tests;
    if (!first) return word?.("anything") ?? "any";
    if (first.operator === "=") return print(first.bound);
    if (tests.length === 2 && first.operator === ">=" && second!.operator === "<=")
      return `${print(first.bound)}..${print(second!.bound)}`;
    const say = word ?? String;
    return tests
      .map(({ operator, bound }) => `${say(operator)} ${print(bound)}`)
      .join(` ${say("and")} `);
  });
  return written.join(separator);
}

/** Writes an expression with the brackets that it needs to be parsed or, in a reader's notation, to be read. */
export function printExpression(root: Expression, notation: Notation = SOURCE): string {
  const word = notation.word ?? String;
  const otherwiseWord = notation.word?.("otherwise") ?? "else";
  const at = (node: Expression, least: number): string =>
    bindingOf(node) < least ? `(${print(node)})` : print(node);
  const whole = (node: Expression): string => at(node, BINDING.choice);
  const all = (nodes: readonly Expression[]): string => nodes.map(print).join(notation.separator);

  function moment(end: Moment): string {
    if (end.kind === "fixed") return formatPeriod(end.period);
    if (end.kind !== "day")
      return whole(end.offset).replace(/^(\S+|«[^»]*») ([+-]) (\w+)$/, "$1$2$3");
    // Bare, these would be read as a period's letter or as a year.
    const text = whole(end.day);
    return /^([dmqy]( [+-] |$)|\d{4}$)/.test(text) ? `(${text})` : text;
  }

  function operated(node: Operated): string {
    const { usage, operandBindings } = operatorOf(node);
    const operands = childrenOf(node).map((operand, index) =>
      at(operand, notation === SOURCE ? operandBindings[index]! : bindingToRead(node, index)),
    );
    return usage.replace(/\w+|[^\w\s]+/g, (part) =>
      part === "a" || part === "b" ? operands.shift()! : word(part),
    );
  }

  function table({ by, across, rows, match, otherwise }: Node<"table">): string {
    const cells = (keys: readonly KeyCell[]): string =>
      keys.map((cell) => printKeyCell(cell, whole, notation)).join(" | ");
    const lines = [
      ...(across ? [`${word("across")} ${cells(across)}`] : []),
      ...rows.map(({ keys, values }) => `${cells(keys)}: ${values.map(whole).join(" | ")}`),
      ...(otherwise ? [`${otherwiseWord}: ${whole(otherwise)}`] : []),
    ];
    return `${word(match === "one" ? "table by" : `${match} of table by`)} ${all(by)} (${lines.join("; ")})`;
  }

  function print(node: Expression): string {
    switch (node.kind) {
      case "number":
        return (
          notation.digits(node.digits) +
          (node.unit === "" || node.unit === "%" ? node.unit : ` ${node.unit}`)
        );
      case "boolean":
        return word(String(node.value));
      case "text":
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
        return `${word(node.edge)}(${moment(node.of)})`;
      case "bill":
        return word(node.word);
      case "spread":
        return `${word(node.how)}(${whole(node.of)})`;
      case "call":
        return `${node.own ? node.name : word(node.name)}(${all(node.args)})`;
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
              `${index ? ` ${word(node.operators[index - 1]!)} ` : ""}${at(operand, BINDING.sum)}`,
          )
          .join("");
      case "during":
        return `${word("date")} ${word("in")} ${formatPeriod(node.period)}`;
      case "choice":
        return node.arms
          .map(({ when, then }) =>
            when
              ? `${word("if")} ${at(when, BINDING.or)} ${word("then")} ${at(then, BINDING.or)}`
              : whole(then),
          )
          .join(` ${word("else")} `);
      case "bands": {
        const rows = node.rows.map(
          ({ limit, inclusive, value }) =>
            `${limit ? `${word(inclusive ? "<=" : "<")} ${whole(limit)}` : otherwiseWord}: ${whole(value)}`,
        );
        return `${word(node.marginal ? "marginal bands of" : "bands of")} ${whole(node.of)} (${rows.join("; ")})`;
      }
      case "table":
        return table(node);
      case "shift":
        return `${at(node.of, BINDING.tight)}[${moment(node.from)}${node.to ? `..${moment(node.to)}` : ""}${node.by ? ` ${word("by")} ${typeof node.by === "string" ? word(node.by) : node.by.name}` : ""}]`;
      case "each":
        return `${whole(node.item)} ${word("for")} ${node.variable} ${word("in")} ${at(node.list, BINDING.or)}${node.where ? ` ${word("where")} ${whole(node.where)}` : ""}`;
      case "invalid":
        return "?";
    }
  }
  return whole(root);
}
