import {
  addDays,
  childrenOf,
  describePeriod,
  entriesInTime,
  builtInOf,
  boundedDay,
  includes,
  isList,
  joinLabels,
  lastingForm,
  LIMITS,
  NoAnswer,
  numberOf,
  operatorOf,
  OPERATORS,
  periodAt,
  printExpression,
  sizeOf,
  ZERO,
  type Day,
  type Expression,
  type Node,
  type Operation,
  type Row,
  type Value,
} from "@vigencia/dsl";
import { isBeyondAccount } from "../1-bind/history.js";
import { phrase, problem } from "../messages.js";
import { evaluateBands } from "./bands.js";
import { evaluateBillWord } from "./bill-words.js";
import { movedTo, narrow, refuse, type Scope } from "./context.js";
import { applyWithin, usualCost } from "./operations.js";
import { doubtSpelling } from "./spelling.js";
import { spreadOver, stretchesOf } from "./spread.js";
import { destinationsOf, periodOf, scopeUnder, standpointsOf } from "./subscript.js";
import { evaluateTable } from "./table.js";

/**
 * The value of a checked expression, or undefined after a fault. Evaluation goes on past a fault
 * wherever the rest is sure to be needed, so that one run names all that is missing.
 */
export function evaluate(node: Expression, scope: Scope): Value | undefined {
  const { meter } = scope.context;
  if (meter.unwinding) return undefined;
  meter.spend(1, node.at);
  meter.depth++;
  const value = compute(node, scope);
  meter.depth--;
  return value;
}

/** Turns an operation with no answer into a fault of `node`. */
function answering<T>(node: Expression, scope: Scope, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof NoAnswer)) throw error;
    const operand = childrenOf(node)[error.operand] ?? node;
    return refuse(scope, { ...error.describe(printExpression(operand)), at: operand.at });
  }
}

function whole<T>(values: readonly (T | undefined)[]): T[] | undefined {
  return values.includes(undefined) ? undefined : (values as T[]);
}

const isToday = (node: Expression): boolean => node.kind === "name" && node.name === "date";

/** A comparison with `date` comes out the same until the day reaches one of the other operands. */
function compared(node: Node<"compare">, scope: Scope): Value | undefined {
  const { operands, operators, at } = node;
  const { day, context } = scope;
  const values = whole(operands.map((each) => (isToday(each) ? day : evaluate(each, scope))));
  if (!values) return undefined;
  if (typeof values[0] === "string") doubtSpelling(values[0], values.slice(1), node, scope);
  if (operands.some(isToday))
    for (const other of values.filter((_, index) => !isToday(operands[index]!)) as Day[])
      if (other >= day) narrow(scope, other === day ? day : addDays(other, -1));
  return operators.every((operator, index) =>
    applyWithin(context.meter, OPERATORS[operator], values.slice(index, index + 2), at),
  );
}

/** Every operand is evaluated, also after one has failed. */
function operate(
  node: Expression,
  operation: Operation,
  operands: readonly Expression[],
  scope: Scope,
): Value | undefined {
  const { steadyFor } = operation;
  const ofToday = steadyFor !== undefined && isToday(operands[0]!);
  if (ofToday) narrow(scope, periodAt(scope.day, steadyFor).to);
  const values = ofToday ? [scope.day] : whole(operands.map((each) => evaluate(each, scope)));
  const { meter } = scope.context;
  if (values && node.kind === "in") doubtSpelling(values[0]!, values[1] as Value[], node, scope);
  return values && answering(node, scope, () => applyWithin(meter, operation, values, node.at));
}

/** Lists of lists share their parts, so each level could double what there is to compare or print. */
function listed(
  items: readonly (Value | undefined)[],
  { at }: Expression,
  scope: Scope,
): Value | undefined {
  const list = whole(items);
  return list?.some(isList) && sizeOf(list) > LIMITS.listLength
    ? refuse(scope, problem("limit.list", LIMITS, at))
    : list;
}

function compute(node: Expression, scope: Scope): Value | undefined {
  switch (node.kind) {
    case "number":
      return numberOf(node);
    case "text":
    case "boolean":
    case "date":
    case "figure":
      return node.value;
    case "anchor":
      return ZERO;
    case "invalid":
      return undefined;
    case "during": {
      const { from, to } = node.period;
      if (scope.day <= to) narrow(scope, scope.day < from ? addDays(from, -1) : to);
      return includes(node.period, scope.day);
    }
    case "bill":
      return evaluateBillWord(node, scope);
    case "spread": {
      const stretches = stretchesOf(node, scope, evaluate);
      return stretches && answering(node, scope, () => spreadOver(node, stretches));
    }
    case "list":
      return listed(
        node.items.map((item) => evaluate(item, scope)),
        node,
        scope,
      );
    case "name":
      if (isToday(node)) return (narrow(scope, scope.day), scope.day);
      if (!scope.locals.has(node.name)) return scope.context.read(node.name, [], scope);
      return (
        scope.locals.get(node.name) ??
        refuse(scope, problem("missing-input.column", { column: node.name }, node.at))
      );
    case "call":
      return call(node, scope);
    case "field": {
      const of = evaluate(node.of, scope);
      const cell = (row: Value): Value | undefined =>
        (row as Row).get(node.name) ??
        refuse(scope, problem("missing-input.column", { column: node.name }, node.at));
      if (of === undefined || !isList(of)) return of && cell(of);
      scope.context.meter.spend(of.length, node.at);
      return whole(of.map(cell));
    }
    case "negate":
    case "not":
      return operate(node, operatorOf(node), [node.of], scope);
    case "arithmetic":
      return operate(node, OPERATORS[node.operator], [node.left, node.right], scope);
    case "in":
      return operate(node, OPERATORS.in, [node.item, node.list], scope);
    case "logic": {
      const left = evaluate(node.left, scope);
      const isSettled = left === undefined || left === OPERATORS[node.operator].stopsAt;
      return isSettled ? left : evaluate(node.right, scope);
    }
    case "compare":
      return compared(node, scope);
    case "choice":
      return choose(node, scope);
    case "bands":
      return answering(node, scope, () => evaluateBands(node, scope, evaluate));
    case "table":
      return answering(node, scope, () => evaluateTable(node, scope, evaluate));
    case "edge":
      return answering(node, scope, () => {
        const period = periodOf(node.of, scope, evaluate);
        return period && boundedDay(node.edge === "start_of" ? period.from : period.to);
      });
    case "shift": {
      const standpoints = answering(node, scope, () => standpointsOf(node, scope, evaluate));
      const values = standpoints?.map((at) => evaluate(node.of, scopeUnder(node, scope, at)));
      return values && (node.to || node.by ? listed(values, node, scope) : values[0]);
    }
    case "each": {
      const list = evaluate(node.list, scope) as Value[] | undefined;
      if (!list) return undefined;
      const inner = { ...scope, locals: new Map(scope.locals) };
      const items: (Value | undefined)[] = [];
      for (const element of list) {
        inner.locals.set(node.variable, element);
        const kept = !node.where || evaluate(node.where, inner);
        if (kept !== false) items.push(kept === undefined ? undefined : evaluate(node.item, inner));
      }
      return listed(items, node, scope);
    }
  }
}

function choose(node: Node<"choice">, scope: Scope): Value | undefined {
  for (const { when, then } of node.arms) {
    const held = !when || evaluate(when, scope);
    if (held === undefined) return undefined;
    if (!held) continue;
    scope.context.take(then);
    return evaluate(then, scope);
  }
  if (node.form !== "values") return refuse(scope, problem("no-case.cases", {}, node.at));
  const periods = entriesInTime(node).map(({ period }) => period);
  const [before, after] = [
    periods.findLast(({ to }) => to < scope.day),
    periods.find(({ from }) => from > scope.day),
  ];
  const nearest = joinLabels(
    [before, after].flatMap((period) => (period ? [describePeriod(period)] : [])),
    "; ",
  );
  const hint = before?.grain ? phrase("writeRange", { range: lastingForm(before, after) }) : "";
  return refuse(scope, problem("not-in-force.values", { nearest, hint }, node.at));
}

function isGiven(node: Expression, scope: Scope): boolean | undefined {
  if (node.kind === "field") return (evaluate(node.of, scope) as Row | undefined)?.has(node.name);
  if (node.kind !== "shift") return scope.context.isGiven((node as Node<"name">).name, scope);
  const at = destinationsOf(node, scope, evaluate)?.[0];
  if (!at || !("code" in at)) return at && isGiven(node.of, movedTo(scope, at));
  return isBeyondAccount(at) ? false : refuse(scope, { ...at, at: node.at });
}

function call(node: Node<"call">, scope: Scope): Value | undefined {
  if (node.name === "given") return answering(node, scope, () => isGiven(node.args[0]!, scope));
  if (node.name === "chosen") {
    const option = (node.args[0] as Node<"name">).name;
    const day = scope.context.chosen(option, scope);
    return day !== undefined && Number.isFinite(day)
      ? day
      : refuse(scope, problem("missing-input.option", { option }, node.at));
  }
  const builtIn = builtInOf(node);
  if (builtIn) return operate(node, builtIn, node.args, scope);
  const args = whole(node.args.map((arg) => evaluate(arg, scope)));
  if (!args) return undefined;
  // A rule's arguments are written out as the key of its step.
  scope.context.meter.spend(usualCost(args), node.at);
  return scope.context.read(node.name, args, scope);
}
