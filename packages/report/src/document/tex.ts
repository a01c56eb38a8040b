import {
  BINDING,
  bindingOf,
  childrenOf,
  type Expression,
  formatDay,
  formatPeriod,
  builtInOf,
  loweredTable,
  type Graph,
  isNumber,
  type Language,
  type Moment,
  type Operated,
  type Operator,
  operatorOf,
  OPERATORS,
  printExpression,
  type TexOperand,
  type Type,
  type Value,
} from "@vigencia/dsl";
import { formatValue, notationOf } from "../format/figures.js";
import { phrase } from "../messages.js";

/** In characters of the formula as written. */
const [LONGEST_CALL, SHORT_ARGUMENT] = [80, 20];

const NAMED: Readonly<Record<string, string>> = {
  "\\": "textbackslash",
  "^": "textasciicircum",
  "~": "textasciitilde",
  "<": "textless",
  ">": "textgreater",
  "`": "textquoteleft",
};

/** Any text, with nothing in it that TeX would obey. */
function text(plain: string): string {
  const escaped = plain
    .replace(/\p{Cc}/gu, " ")
    .replace(/[\\^~<>`#$%&_{}]/g, (character) =>
      NAMED[character] ? `\\${NAMED[character]}{}` : `\\${character}`,
    );
  return `\\text{${escaped}}`;
}

function letters(word: string): string {
  if (/^[\p{Script=Latin}\p{Script=Greek}]$/u.test(word)) return word;
  // The law's short symbols are italic, and our own words upright.
  return /^\w+$/.test(word)
    ? `\\${/^[A-Za-z0-9]{1,4}$/.test(word) ? "mathit" : "mathrm"}{${word.replaceAll("_", "\\_")}}`
    : text(word);
}

/** A name as the law prints it: its `symbol`, where what follows the first `_` is a subscript. */
export function texOfName(name: string, graph: Graph): string {
  const [base = "", ...lower] = graph.names.get(name)?.symbol?.split("_") ?? [name];
  return lower.length > 0
    ? `{${letters(base)}_{${letters(lower.join(","))}}}`
    : `{${letters(base)}}`;
}

function digits(written: string): string {
  return written.replace(/,/g, "{,}").replace("%", "\\%").replace("…", "{\\ldots}");
}

export function texOfValue(value: Value, type: Type, language: Language): string {
  const written = formatValue(value, type, language, false);
  return isNumber(value) ? digits(written) : text(written);
}

/** A formula as mathematics. */
export function texOf(root: Expression, graph: Graph, language: Language): string {
  const notation = notationOf(language);
  const word = (key: "if" | "otherwise" | "for" | "where" | "by"): string =>
    text(phrase(`tex.${key}`)[language]);
  // Temml drops the space around a relation that is a word, when it stands between two words.
  const spaced = (written: string): string => `\\;\\;${written}\\;\\;`;
  const between = (key: "for" | "where"): string => spaced(word(key));
  // Plain brackets let a long line break inside them, and are right unless something tall is there.
  const bracket = (inner: string, open = "(", close = ")"): string =>
    /\\dfrac|\\begin/.test(inner)
      ? `\\left${open}${inner}\\right${close}`
      : `${open}${inner}${close}`;
  const isEnclosed = (node: Expression): boolean =>
    node.kind === "arithmetic" && operatorOf(node).texIsEnclosed === true;
  const operand = (node: Expression, least: number): TexOperand => {
    const bare = tex(node);
    const isLoose = bindingOf(node) < least && !(isEnclosed(node) && least < BINDING.tight);
    return { bare, held: isLoose ? bracket(bare) : bare };
  };
  const at = (node: Expression, least: number): string => operand(node, least).held;
  const infix = ({ tex: sign, words }: Operator): string =>
    typeof sign === "string" ? sign : spaced(text(words[language]));
  const all = (nodes: readonly Expression[]): string =>
    nodes.map(tex).join(`${notation.separator.trim()}\\;`);
  // A line cannot break inside a call, so long arguments go one under another.
  const argumentsOf = (nodes: readonly Expression[]): string => {
    const lengths = nodes.map((node) => printExpression(node, notation).length);
    const total = lengths.reduce((sum, length) => sum + length, 0);
    return total > LONGEST_CALL && lengths.filter((length) => length > SHORT_ARGUMENT).length > 1
      ? `\\begin{array}{l}${nodes.map(tex).join(`${notation.separator.trim()} \\\\ `)}\\end{array}`
      : all(nodes);
  };
  const arms = (rows: readonly (readonly [string, string])[]): string =>
    `\\begin{cases}${rows.map((row) => row.join(" & ")).join(" \\\\ ")}\\end{cases}`;
  const moment = (end: Moment): string =>
    end.kind === "fixed"
      ? text(formatPeriod(end.period))
      : tex(end.kind === "day" ? end.day : end.offset);

  function operated(node: Operated): string {
    const operator = operatorOf(node);
    const { tex: form, words, operandBindings } = operator;
    const operands = childrenOf(node).map((child, index) =>
      operand(child, operandBindings[index]!),
    );
    if (typeof form === "function") return form(...operands);
    const [first, second] = operands.map(({ held }) => held);
    if (second !== undefined) return `${first} ${infix(operator)} ${second}`;
    return (form ?? `${text(words[language])}\\;`) + first;
  }

  function tex(node: Expression): string {
    switch (node.kind) {
      case "number":
        return (
          digits(notation.digits(node.digits)) +
          (node.unit === "%" ? "\\%" : node.unit && `\\,${text(node.unit)}`)
        );
      case "date":
        return text(formatDay(node.value));
      case "text":
      case "boolean":
        return texOfValue(node.value, { kind: node.kind }, language);
      case "figure":
        return texOfValue(node.value, node.type, language);
      case "name":
        return texOfName(node.name, graph);
      case "anchor":
        return letters(node.word);
      case "edge":
        return `${letters(node.edge)}(${moment(node.of)})`;
      case "table":
        return tex(loweredTable(node));
      case "bill":
        return letters(node.word);
      case "spread":
        return `${letters(node.how)}\\left(${tex(node.of)}\\right)`;
      case "list": {
        const long = node.items.length > notation.longestList;
        return bracket(
          long
            ? `${all(node.items.slice(0, 3))},\\;\\ldots,\\;${all(node.items.slice(-1))}`
            : all(node.items),
          "[",
          "]",
        );
      }
      case "call": {
        const form = builtInOf(node)?.tex;
        if (typeof form === "function")
          return form(...node.args.map((arg) => operand(arg, BINDING.tight)));
        return (
          (graph.names.get(node.name)?.params.length
            ? texOfName(node.name, graph)
            : text(node.name)) + bracket(argumentsOf(node.args))
        );
      }
      case "field":
        return `${at(node.of, BINDING.tight)}.${letters(node.name)}`;
      case "negate":
      case "not":
      case "arithmetic":
      case "logic":
      case "in":
        return operated(node);
      case "compare": {
        const [first, ...rest] = node.operands.map((each) => at(each, BINDING.sum));
        const signs = node.operators.map((operator) => infix(OPERATORS[operator]));
        return [first, ...rest.flatMap((each, index) => [signs[index], each])].join(" ");
      }
      case "choice":
        return arms(
          node.arms.map(({ when, then }) => [
            tex(then),
            when ? `${word("if")}\\;${tex(when)}` : word("otherwise"),
          ]),
        );
      case "bands": {
        const of = at(node.of, BINDING.tight);
        const rows = arms(
          node.rows.map(({ limit, inclusive, value }) => [
            tex(value),
            limit
              ? `${of} ${infix(OPERATORS[inclusive ? "<=" : "<"])} ${tex(limit)}`
              : word("otherwise"),
          ]),
        );
        return node.marginal ? `\\sum \\Delta ${of} \\times ${rows}` : rows;
      }
      case "shift": {
        const period =
          moment(node.from) +
          (node.to ? `\\,\\ldots\\,${moment(node.to)}` : "") +
          (node.by
            ? `\\;${word("by")}\\;${text(typeof node.by === "string" ? phrase(`grain.${node.by}`)[language] : node.by.name)}`
            : "");
        return `{${at(node.of, BINDING.tight)}}_{${period}}`;
      }
      case "each":
        return `${tex(node.item)} ${between("for")} ${letters(node.variable)} \\in ${tex(node.list)}${node.where ? ` ${between("where")} ${tex(node.where)}` : ""}`;
      case "during":
      case "invalid":
        return text(printExpression(node));
    }
  }
  return tex(root);
}
