import {
  BINDING,
  bindingOf,
  bindingToRead,
  childrenOf,
  type Expression,
  formatDay,
  formatPeriod,
  builtInOf,
  CALLABLE,
  loweredTable,
  keywordIn,
  isNumber,
  type Moment,
  type Node,
  type Operated,
  type Operator,
  operatorOf,
  OPERATORS,
  printExpression,
  type Setting,
  type TexOperand,
  type Type,
  type Value,
} from "@vigencia/dsl";
import type { Voice } from "../format/voice.js";
import { partsOfSymbol } from "./blocks.js";
import { LINE_WIDTH, widthOf } from "./width.js";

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

/** What a formula shows for a name: a label as text, and a symbol as the law prints it, with what follows its first `_` below. */
function texOfShown(shown: string, voice: Voice): string {
  const bare = shown.replace(/^[«‹]|[»›]$/g, "");
  const symbol = voice.names
    ? voice.graph.names.get(shown)?.symbol
    : voice.lexicon.nameOfSymbol(bare) && bare;
  if (!symbol) return `{${shown[0] === "«" ? text(shown) : letters(bare)}}`;
  const [base, lower] = partsOfSymbol(symbol);
  return lower ? `{${letters(base)}_{${letters(lower)}}}` : `{${letters(base)}}`;
}

export function texOfName(name: string, voice: Voice): string {
  return texOfShown(voice.names ? name : voice.lexicon.shown(name), voice);
}

function digits(written: string): string {
  return written.replace(/,/g, "{,}").replace("%", "\\%").replace("…", "{\\ldots}");
}

export function texOfValue(value: Value, type: Type, voice: Voice): string {
  const written = voice.notation.figure(value, type);
  return isNumber(value) ? digits(written) : text(written);
}

/** Whether a formula, with its fractions and cases stacked, is wider than a page. */
export function isTooWide(formula: Expression, voice: Voice, setting?: Setting): boolean {
  return widthOf(voice.relabel(formula, setting), voice.notation) > LINE_WIDTH;
}

/** A formula as mathematics. */
export function texOf(root: Expression, voice: Voice, setting?: Setting): string {
  const { language, notation } = voice;
  const word = (key: "if" | "otherwise" | "then" | "else" | "for" | "where" | "by"): string =>
    text(keywordIn(key, language));
  const said = (stored: string): string => text(notation.word?.(stored) ?? stored);
  const whole = voice.relabel(root.kind === "table" ? loweredTable(root) : root, setting);
  // No line can break inside a fraction, a brace or a tall bracket, so what is wider than a page is set without them.
  const isWide = (node: Expression): boolean => widthOf(node, notation) > LINE_WIDTH;
  const isLong = widthOf(whole, notation) > LINE_WIDTH / 2;
  // Temml drops the space around a relation that is a word, and breaks a line only after an operator.
  // It would spell out an escape within `\mathbin`, so only the language's plain words go there.
  const spaced = (written: string): string =>
    isLong ? `\\;\\mathbin{${written}}\\;` : `\\;\\;${written}\\;\\;`;
  const between = (key: "then" | "else" | "for" | "where"): string => spaced(word(key));
  // Temml keeps a pair of brackets on one line, unless they are text.
  const bracket = (inner: string, node: Expression, open = "(", close = ")"): string => {
    if (isWide(node)) return `${text(open)}${inner}${text(close)}`;
    return /\\dfrac|\\begin/.test(inner)
      ? `\\left${open}${inner}\\right${close}`
      : `${open}${inner}${close}`;
  };
  const isEnclosed = (node: Expression): boolean =>
    node.kind === "arithmetic" && operatorOf(node).texIsEnclosed === true && !isWide(node);
  const operand = (node: Expression, least: number): TexOperand => {
    const bare = tex(node);
    const isLoose = bindingOf(node) < least && !(isEnclosed(node) && least < BINDING.tight);
    return { bare, held: isLoose ? bracket(bare, node) : bare };
  };
  const at = (node: Expression, least: number): string => operand(node, least).held;
  const infix = ({ tex: sign, words }: Operator): string =>
    typeof sign === "string" ? sign : spaced(text(words[language]));
  const all = (nodes: readonly Expression[]): string =>
    nodes.map(tex).join(`${notation.separator.trim()}\\;`);
  // A line cannot break inside a call, so long arguments go one under another.
  const argumentsOf = (call: Node<"call">): string => {
    const lengths = call.args.map((node) => printExpression(node, notation).length);
    const total = lengths.reduce((sum, length) => sum + length, 0);
    const long = lengths.filter((length) => length > SHORT_ARGUMENT);
    const fits = call.args.every((arg) => call.name.length + widthOf(arg, notation) <= LINE_WIDTH);
    if (total <= LONGEST_CALL || long.length < 2 || !fits) return bracket(all(call.args), call);
    const rows = call.args.map(tex).join(`${notation.separator.trim()} \\\\ `);
    return `\\left(\\begin{array}{l}${rows}\\end{array}\\right)`;
  };
  const arms = (rows: readonly (readonly [string, string])[]): string =>
    `\\begin{cases}${rows.map((row) => row.join(" & ")).join(" \\\\ ")}\\end{cases}`;
  const moment = (end: Moment): string =>
    end.kind === "fixed"
      ? text(formatPeriod(end.period))
      : tex(end.kind === "day" ? end.day : end.offset);

  function operated(node: Operated): string {
    const operator = operatorOf(node);
    const { tex: form, words } = operator;
    const operands = childrenOf(node).map((child, index) =>
      operand(child, bindingToRead(node, index)),
    );
    if (typeof form === "function" && !isWide(node)) return form(...operands);
    const [first, second] = operands.map(({ held }) => held);
    if (node.kind === "arithmetic" && node.operator === "^")
      // With no braces around the base, only its end is raised, and the rest can break.
      return isWide(node.right)
        ? `${first}\\;${text("^")}\\;${second}`
        : `${first}^{${tex(node.right)}}`;
    if (typeof form === "function") return `${first} \\mathbin{${text(words[language])}} ${second}`;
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
      case "during":
      case "invalid":
        return text(printExpression(node, notation));
      case "figure":
        return texOfValue(node.value, node.type, voice);
      case "name":
        return texOfShown(node.name, voice);
      case "anchor":
        return texOfShown(node.word, voice);
      case "edge":
        return `${said(node.edge)}(${moment(node.of)})`;
      case "table":
        return tex(loweredTable(node));
      case "bill":
        return said(node.word);
      case "spread":
        return said(node.how) + bracket(tex(node.of), node);
      case "list": {
        const long = node.items.length > notation.longestList;
        return bracket(
          long
            ? `${all(node.items.slice(0, 3))},\\;\\ldots,\\;${all(node.items.slice(-1))}`
            : all(node.items),
          node,
          "[",
          "]",
        );
      }
      case "call": {
        const form = builtInOf(node)?.tex;
        if (typeof form === "function" && !isWide(node))
          return form(...node.args.map((arg) => operand(arg, BINDING.tight)));
        return (
          (node.own || !CALLABLE.has(node.name) ? texOfShown(node.name, voice) : said(node.name)) +
          argumentsOf(node)
        );
      }
      case "field":
        return `${at(node.of, BINDING.tight)}.${texOfShown(node.name, voice)}`;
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
        if (isWide(node))
          return node.arms
            .map(({ when, then }) =>
              when
                ? `${word("if")}\\;${at(when, BINDING.or)}${between("then")}${at(then, BINDING.or)}`
                : tex(then),
            )
            .join(between("else"));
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
            ? `\\;${word("by")}\\;${text(typeof node.by === "string" ? keywordIn(node.by, language) : node.by.name)}`
            : "");
        const of = at(node.of, BINDING.tight);
        return isWide(node) ? of + bracket(period, node, "[", "]") : `{${of}}_{${period}}`;
      }
      case "each":
        return `${tex(node.item)} ${between("for")} ${texOfShown(node.variable, voice)} \\in ${tex(node.list)}${node.where ? ` ${between("where")} ${tex(node.where)}` : ""}`;
    }
  }
  return tex(whole);
}
