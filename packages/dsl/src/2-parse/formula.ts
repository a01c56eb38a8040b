import { EOF, type IRecognitionException, type IToken, Lexer } from "chevrotain";
import { findDecimalComma } from "../1-read/decimal-comma.js";
import { type Locator, locatorOf } from "../1-read/offsets.js";
import type { Scalar } from "../1-read/tree.js";
import { phrase, problem } from "../diagnostics/messages.js";
import type { Problem } from "../diagnostics/problem.js";
import { childrenOf } from "../graph/children.js";
import { type Expression } from "../graph/expression.js";
import { LIMITS } from "../values/limits.js";
import { Grammar } from "./grammar.js";
import { NodeMaker, type OwnWords } from "./nodes.js";
import { TOKENS as T } from "./tokens.js";

// Built on first use, since a run of a precompiled rulebook parses nothing.
let tools: { lexer: Lexer; grammar: Grammar } | undefined;

/** Parses a formula. One with faults is reported in `problems`, and comes back as an `invalid` node. */
export function parseFormula(formula: Scalar, problems: Problem[], words?: OwnWords): Expression {
  const { text } = formula;
  const locate = locatorOf(formula);
  const { lexer, grammar } = (tools ??= {
    lexer: new Lexer(Object.values(T), {
      positionTracking: "onlyOffset",
      safeMode: true,
      skipValidations: true,
    }),
    grammar: new Grammar(),
  });
  const whole = locate(0, text.length);
  if (formula.tag) {
    problems.push(problem("syntax.tag", { tag: formula.tag }, whole));
    return { kind: "invalid", at: whole };
  }
  const { tokens, errors } = lexer.tokenize(text);
  const faults = errors.map(({ offset, length }) => {
    const [found, at] = [text.slice(offset, offset + length), locate(offset, offset + length)];
    return /^["'“”‘’]/.test(found)
      ? problem("syntax.openText", {}, at)
      : problem("syntax.character", { text: found }, at);
  });
  const comma = findDecimalComma(withoutTexts(text, tokens));
  if (comma !== undefined)
    faults.push(problem("syntax.decimalComma", {}, locate(comma, comma + 1)));
  if (nestingOf(tokens) > LIMITS.nesting) faults.push(problem("limit.nesting", LIMITS, whole));
  if (faults.length === 0) {
    grammar.make = new NodeMaker(locate, faults, words);
    grammar.input = tokens;
    const expression = grammar.expression();
    const distinct = grammar.errors.filter(
      (error, index, all) => error.token !== all[index - 1]?.token,
    );
    // What is left over after an earlier fault is only that fault's wake.
    const told = distinct.filter(
      (error, index) => index === 0 || error.name !== "NotAllInputParsedException",
    );
    faults.push(...told.map((error) => describe(error, text, locate)));
    // Each level takes a token, so a short formula need not be measured.
    const mayBeDeep = faults.length === 0 && tokens.length > LIMITS.formulaDepth;
    if (mayBeDeep && depthOf(expression) > LIMITS.formulaDepth)
      faults.push(problem("limit.formula", LIMITS, whole));
    if (faults.length === 0) return expression;
  }
  problems.push(...faults.slice(0, 5));
  return { kind: "invalid", at: whole };
}

/** The formula with each text blanked out, however it is quoted. */
function withoutTexts(formula: string, tokens: readonly IToken[]): string {
  let blanked = "";
  for (const { tokenType, startOffset, image } of tokens) {
    if (tokenType === T.Text)
      blanked += formula.slice(blanked.length, startOffset) + "_".repeat(image.length);
  }
  return blanked + formula.slice(blanked.length);
}

/** An upper bound on how deep the parser will recurse: open brackets, and prefixes not yet closed. */
function nestingOf(tokens: readonly IToken[]): number {
  const levels = [{ choices: 0, prefixes: 0 }];
  let [depth, deepest] = [0, 0];
  tokens.forEach(({ tokenType: type }, index) => {
    const level = levels.at(-1)!;
    const afterValue = [
      T.Name,
      T.Number,
      T.Percent,
      T.Close,
      T.CloseSquare,
      T.Text,
      T.Date,
      T.true,
      T.false,
    ].includes(tokens[index - 1]?.tokenType ?? EOF);
    depth -= level.choices + level.prefixes;
    if (type === T.if) level.choices++;
    else if (type === T.Power || (!afterValue && (type === T.Sign || type === T.not)))
      level.prefixes++;
    else if (type === T.Comma) level.choices = level.prefixes = 0;
    else if ([T.Sign, T.Factor, T.and, T.or].includes(type) && level.choices === 0)
      level.prefixes = 0;
    if ((type === T.Close || type === T.CloseSquare) && levels.length > 1) levels.pop();
    else depth += level.choices + level.prefixes;
    if (type === T.Open || type === T.OpenSquare) levels.push({ choices: 0, prefixes: 0 });
    deepest = Math.max(deepest, depth + levels.length - 1);
  });
  return deepest;
}

function depthOf(root: Expression): number {
  let depth = 0;
  for (let level = [root]; level.length > 0; level = level.flatMap(childrenOf)) depth++;
  return depth;
}

/** The tokens that are not written as they are named. */
const TOKEN_WORDS = new Map([
  [T.Name.name, phrase("aName")],
  [T.Number.name, phrase("number")],
  ...[T.Comparator, T.Sign, T.Factor].map(({ name }) => [name, phrase("anOperator")] as const),
]);

function describe(error: IRecognitionException, text: string, locate: Locator): Problem {
  const { token } = error;
  const atEnd = token.tokenType === EOF;
  const start = atEnd ? text.length : token.startOffset;
  const at = locate(start, start + token.image.length);
  const found = atEnd ? phrase("theEnd") : `\`${token.image}\``;
  if (/^\d,\d/.test(text.slice(start - 1, start + 2)))
    return problem("syntax.decimalComma", {}, at);
  const wanted = /--> (.+?) <--/.exec(error.message)?.[1] ?? "Name";
  const isMismatch = error.name === "MismatchedTokenException";
  // Where one token too many ends the formula, the parser drops it and says that it expected the end.
  if (error.name === "NotAllInputParsedException" || (isMismatch && wanted === EOF.name))
    return problem("syntax.leftOver", { found }, at);
  if (!isMismatch) return problem("syntax.value", { found }, at);
  if (wanted === "then" || wanted === "else")
    return problem("syntax.choice", { wanted, found }, at);
  return problem(
    "syntax.expected",
    { wanted: TOKEN_WORDS.get(wanted) ?? `\`${wanted}\``, found },
    at,
  );
}
