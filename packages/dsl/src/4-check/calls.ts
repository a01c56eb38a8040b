import { mentionFigure, quotedList } from "../diagnostics/language.js";
import { problem } from "../diagnostics/messages.js";
import type { Span } from "../diagnostics/place.js";
import { suggest } from "../diagnostics/suggest.js";
import { BILL_WORDS, EDGES, SPREADS, type Expression, type Node } from "../graph/expression.js";
import { printExpression } from "../graph/print.js";
import type { Operation } from "../operations/operation.js";
import { builtInOf, CALLABLE } from "../operations/table.js";
import { BOOLEAN, DATE, type Type, UNKNOWN } from "../values/type.js";
import { inferOperation } from "./operations.js";
import { expect, type Infer, report, type Scope } from "./scope.js";
import { describeCall, describeUsage } from "./usage.js";

export const MOST_SUGGESTIONS = 100;

export function unknownName(name: string, at: Span, scope: Scope): Type {
  if (scope.excused?.(name)) return UNKNOWN;
  if (scope.units?.has(name))
    return report(scope, problem("unknown-name.unitAsName", { name }, at));
  if (scope.calendars?.has(name))
    return report(scope, problem("unknown-name.calendarAsName", { name }, at));
  const known = function* (): Generator<string> {
    yield* scope.calendars?.keys() ?? [];
    yield* scope.locals.keys();
    yield* [...CALLABLE, ...BILL_WORDS, ...SPREADS];
    yield* scope.names.keys();
  };
  // A suggestion is a search of the rulebook, so one for each of its rules would take time in the square.
  const suggestion =
    !scope.terse && scope.problems.length < MOST_SUGGESTIONS ? suggest(name, known()) : "";
  return report(scope, problem("unknown-name.name", { name, suggestion }, at));
}

/** A text that the other side can never be would make a condition false for good, without a word. */
export function checkChoice(node: Expression, other: Type, scope: Scope): void {
  if (
    node.kind !== "text" ||
    other.kind !== "text" ||
    !other.oneOf ||
    other.oneOf.includes(node.value)
  )
    return;
  report(
    scope,
    problem(
      "bad-value.neverEqual",
      {
        text: mentionFigure(printExpression(node)),
        suggestion: suggest(node.value, other.oneOf),
        allowed: quotedList(other.oneOf),
      },
      node.at,
    ),
  );
}

function inferBuiltIn(node: Node<"call">, builtIn: Operation, scope: Scope, infer: Infer): Type {
  const { name, args, at } = node;
  const { takes, optional = 0, gathers, usage } = builtIn;
  if (args.length >= takes.length - optional && (gathers || args.length <= takes.length))
    return inferOperation(node, builtIn, args, scope, infer);
  for (const arg of args) infer(arg, scope);
  return report(
    scope,
    problem(
      "type-mismatch.arguments",
      { name, count: args.length, usage: describeUsage(usage) },
      at,
    ),
  );
}

function inferGiven(node: Node<"call">, scope: Scope, infer: Infer): Type {
  const [argument, extra] = node.args;
  const target =
    argument?.kind === "shift" && !argument.to && !argument.by ? argument.of : argument;
  const isName =
    target?.kind === "name" && target.name !== "date" && !scope.locals.has(target.name);
  if (extra || !argument || !(isName || argument.kind === "field"))
    report(scope, problem("type-mismatch.given", {}, node.at));
  else if (
    argument.kind === "field" &&
    infer(argument.of, { ...scope, problems: [] }).kind === "list"
  )
    report(scope, problem("type-mismatch.given", {}, node.at));
  else infer(argument, scope);
  return BOOLEAN;
}

function inferChosen(node: Node<"call">, scope: Scope): Type {
  const [option, extra] = node.args;
  if (extra || option?.kind !== "name")
    report(
      scope,
      problem(
        "type-mismatch.arguments",
        { name: "chosen", count: node.args.length, usage: describeUsage("chosen(option)") },
        node.at,
      ),
    );
  else if (scope.options?.has(option.name) === false)
    report(
      scope,
      problem(
        "unknown-name.option",
        { name: option.name, suggestion: suggest(option.name, scope.options) },
        option.at,
      ),
    );
  return DATE;
}

export function inferCall(node: Node<"call">, scope: Scope, infer: Infer): Type {
  if (node.name === "given") return inferGiven(node, scope, infer);
  if (node.name === "chosen") return inferChosen(node, scope);
  const builtIn = builtInOf(node);
  if (builtIn) return inferBuiltIn(node, builtIn, scope, infer);
  const rule = scope.names.get(node.name);
  if (!rule && EDGES.some((edge) => edge === node.name) && !scope.excused?.(node.name)) {
    const known = [...(scope.calendars?.keys() ?? [])];
    const suggestion = node.args[0]?.kind === "name" ? suggest(node.args[0].name, known) : "";
    return report(
      scope,
      problem("unknown-name.calendar", { name: node.name, suggestion }, node.at),
    );
  }
  const args = node.args.map((arg) => ({ type: infer(arg, scope), at: arg.at }));
  if (!rule) return unknownName(node.name, node.at, scope);
  if (rule.params.length === 0)
    return report(scope, problem("type-mismatch.called", { name: node.name }, node.at));
  if (rule.params.length !== args.length) {
    const usage = describeCall(node.name, rule.params);
    report(
      scope,
      problem("type-mismatch.arguments", { name: node.name, count: args.length, usage }, node.at),
    );
  } else {
    rule.params.forEach((param, index) => {
      expect(args[index]!, param.type, scope);
      checkChoice(node.args[index]!, param.type, scope);
    });
  }
  return rule.type;
}
