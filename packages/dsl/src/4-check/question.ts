import type { Scalar } from "../1-read/tree.js";
import { withBillWords } from "../2-parse/bill-words.js";
import { isName } from "../2-parse/names.js";
import { locatorOf } from "../1-read/offsets.js";
import { formulaIn } from "../3-lower/scalars.js";
import type { Problem } from "../diagnostics/problem.js";
import type { Expression } from "../graph/expression.js";
import type { Graph } from "../graph/graph.js";
import { builtInOf } from "../operations/table.js";
import type { Type } from "../values/type.js";
import { infer } from "./infer.js";
import type { Scope } from "./scope.js";

/** One thing asked of a rulebook: a name, a call such as `PPMP("Cusiana")`, or any other formula. */
export interface Question {
  readonly text: string;
  readonly expression: Expression;
  readonly type: Type;
  /** The `places` of the input or rule that it is, or calls. */
  readonly places?: number;
}

type Vocabulary = Pick<Graph, "names" | "units" | "options" | "calendars">;

export function questionScope(
  { names, units, options, calendars }: Vocabulary,
  problems: Problem[],
): Scope {
  return {
    problems,
    names,
    units: new Set(units),
    options: new Set(options.keys()),
    calendars,
    locals: new Map(),
    isOwnFunction: (name) => Boolean(names.get(name)?.params.length),
    isOwn: (word) => names.has(word) || options.has(word),
  };
}

/** `locals` are the parameters, for a formula that stands inside a rule. */
export function compileQuestion(
  written: Scalar,
  graph: Vocabulary,
  problems: Problem[],
  locals: Scope["locals"] = new Map(),
): Question {
  const { text } = written;
  const scope = { ...questionScope(graph, problems), locals };
  const isOwn = (word: string): boolean => scope.isOwn(word) || locals.has(word);
  const expression = isName(text)
    ? withBillWords(
        { kind: "name", name: text, at: locatorOf(written)(0, text.length) },
        isOwn,
        problems,
      )
    : formulaIn(written, { ...scope, isOwn });
  const isNamed =
    expression.kind === "name" || (expression.kind === "call" && !builtInOf(expression));
  const places = isNamed ? graph.names.get(expression.name)?.places : undefined;
  return { text, expression, type: infer(expression, scope), places };
}
