import { resolveUnit } from "../3-lower/scalars.js";
import { quotedList, mentionFigure } from "../diagnostics/language.js";
import { phrase, problem } from "../diagnostics/messages.js";
import { suggest } from "../diagnostics/suggest.js";
import { childrenOf } from "../graph/children.js";
import {
  calendarsOf,
  grainOf,
  nameOfGrain,
  type BillWord,
  type Expression,
  type Moment,
  type Node,
} from "../graph/expression.js";
import { referencesOf } from "../graph/references.js";
import { unsignedRate } from "../graph/written-value.js";
import { OPERATORS } from "../operations/operators.js";
import { CALLABLE, operatorOf } from "../operations/table.js";
import { constantOf, isBareNumber, numberOf } from "../graph/literal.js";
import {
  ABSENT,
  BOOLEAN,
  DATE,
  isAbsent,
  itemOf,
  numberIn,
  PLAIN,
  type Type,
  UNKNOWN,
} from "../values/type.js";
import { multiplyUnits } from "../values/units.js";
import { checkChoice, inferCall, unknownName } from "./calls.js";
import { inferOperation, take } from "./operations.js";
import { inferTable } from "./table/types.js";
import { agree, expect, mismatch, report, type Scope, type Typed } from "./scope.js";

export const BILL_TYPES: Readonly<Record<BillWord, Type>> = {
  period_start: DATE,
  period_end: DATE,
  period_days: numberIn("day"),
  bill_number: PLAIN,
};

const typed = (node: Expression, scope: Scope): Typed => ({
  type: infer(node, scope),
  at: node.at,
});

/** A number written with no unit where the unit is already stated, as in `unit: m3` with `default: 20`, takes that unit. */
export function inferStated(node: Expression, stated: Type | undefined, scope: Scope): Type {
  if (stated?.kind === "number" && isBareNumber(node)) {
    // Under `unit: "%"` a bare 0.2 is plainly 20%, but a bare 5 is hardly meant as 500%.
    const value = constantOf(node)!;
    const doubtful = stated.percent && value.abs().greaterThan(1);
    return doubtful
      ? report(scope, problem("ambiguous.bareRate", unsignedRate(value), node.at))
      : stated;
  }
  if (stated?.kind === "unknown" && isBareNumber(node)) return UNKNOWN;
  if (node.kind === "bands") return inferBands(node, stated, scope);
  if (node.kind === "table") return inferTable(node, stated, scope, inferStated);
  return node.kind === "choice" && node.form !== "if"
    ? inferChoice(node, stated, scope)
    : infer(node, scope);
}

/** The type of an expression. Faults go to the scope, and what they hide is `unknown`. */
export function infer(node: Expression, scope: Scope): Type {
  switch (node.kind) {
    case "number": {
      if (node.unit === "" || node.unit === "%")
        return {
          ...PLAIN,
          percent: node.unit === "%",
          zero: node.unit === "" && !/^[0.]*[1-9]/.test(node.digits) && numberOf(node).isZero(),
        };
      const unit = resolveUnit(node.unit, node.at, scope);
      return unit === undefined ? UNKNOWN : numberIn(unit);
    }
    case "text":
    case "boolean":
    case "date":
      return { kind: node.kind };
    case "figure":
      return node.type;
    case "during":
      return BOOLEAN;
    case "invalid":
      return UNKNOWN;
    case "anchor":
      return inferAnchor(node, scope);
    case "bill":
      return BILL_TYPES[node.word];
    case "spread": {
      const of = typed(node.of, scope);
      return node.how === "prorate" ? take(of, "number", scope) : of.type;
    }
    case "list":
      if (node.items.length === 0) return { kind: "list", of: ABSENT };
      return {
        kind: "list",
        of: agree(
          node.items.map((item) => typed(item, scope)),
          phrase("toList"),
          scope,
        ),
      };
    case "name":
      return inferName(node, scope);
    case "call":
      return inferCall(node, scope, infer);
    case "field":
      return inferField(node, scope);
    case "negate":
    case "not":
    case "logic":
    case "arithmetic":
      return inferOperation(node, operatorOf(node), childrenOf(node), scope, infer);
    case "compare":
      return inferChain(node, scope);
    case "in":
      return inferMember(node, scope);
    case "choice":
      return inferChoice(node, undefined, scope);
    case "bands":
      return inferBands(node, undefined, scope);
    case "table":
      return inferTable(node, undefined, scope, inferStated);
    case "edge":
      checkCalendars(node, scope);
      checkMoment(node.of, scope);
      return DATE;
    case "shift":
      return inferShift(node, scope);
    case "each": {
      if (node.variable === "date")
        report(scope, problem("syntax.name", { text: "date", reserved: "date" }, node.at));
      const element = elements(node.list, scope).type;
      const inner = { ...scope, locals: new Map(scope.locals).set(node.variable, element) };
      if (node.where) expect(typed(node.where, inner), BOOLEAN, inner);
      const item = infer(node.item, inner);
      return { kind: "list", of: item.kind === "unknown" && isAbsent(element) ? ABSENT : item };
    }
  }
}

function elements(node: Expression, scope: Scope): Typed {
  return { at: node.at, type: itemOf(take(typed(node, scope), "list", scope)) };
}

/** All the operands of `a < b <= c` share one type, which each of its operators must take. */
function inferChain(node: Node<"compare">, scope: Scope): Type {
  const operands = node.operands.map((operand) => typed(operand, scope));
  const type = agree(operands, phrase("toCompare"), scope);
  for (const takes of new Set(node.operators.map((operator) => OPERATORS[operator].takes[0]!)))
    take({ type, at: node.at }, takes, scope);
  for (const operand of node.operands)
    for (const other of operands) checkChoice(operand, other.type, scope);
  return BOOLEAN;
}

function inferMember(node: Node<"in">, scope: Scope): Type {
  const item = typed(node.item, scope);
  const list = elements(node.list, scope);
  agree([item, list], phrase(OPERATORS.in.agree), scope);
  checkChoice(node.item, list.type, scope);
  if (node.list.kind === "list")
    for (const each of node.list.items) checkChoice(each, item.type, scope);
  return BOOLEAN;
}

function inferName({ name, at }: Node<"name">, scope: Scope): Type {
  const local = name === "date" ? DATE : scope.locals.get(name);
  if (local) return local;
  const found = scope.names.get(name);
  if (found ? found.params.length > 0 : CALLABLE.has(name) && !scope.units?.has(name))
    return report(scope, problem("type-mismatch.uncalled", { name }, at));
  return found ? found.type : unknownName(name, at, scope);
}

function inferField(node: Node<"field">, scope: Scope): Type {
  const of = typed(node.of, scope);
  const row = itemOf(of.type);
  if (row.kind !== "row")
    return row.kind === "unknown" ? UNKNOWN : mismatch(of, phrase("row"), scope);
  const column = row.columns.get(node.name);
  if (column) return of.type.kind === "list" ? { kind: "list", of: column } : column;
  const columns = [...row.columns.keys()];
  return report(
    scope,
    problem(
      "unknown-name.column",
      { name: node.name, suggestion: suggest(node.name, columns), columns: quotedList(columns) },
      node.at,
    ),
  );
}

function inferChoice(node: Node<"choice">, stated: Type | undefined, scope: Scope): Type {
  const results = node.arms.map(({ when, then }) => {
    if (when) expect(typed(when, scope), BOOLEAN, scope);
    return { type: inferStated(then, stated, scope), at: then.at };
  });
  return agree(results, phrase("toChoose"), scope);
}

function inferBands(node: Node<"bands">, stated: Type | undefined, scope: Scope): Type {
  const of = { at: node.of.at, type: take(typed(node.of, scope), "amount", scope) };
  const limits = node.rows.flatMap(({ limit }) =>
    limit ? [{ type: inferStated(limit, of.type, scope), at: limit.at }] : [],
  );
  agree([of, ...limits], phrase("toCompare"), scope);
  const slice = node.marginal ? of.type : PLAIN;
  const each =
    node.marginal && stated?.kind === "number"
      ? slice.kind === "number"
        ? numberIn(multiplyUnits(stated.unit, slice.unit, -1))
        : UNKNOWN
      : stated;
  const value = agree(
    node.rows.map((row) => ({ type: inferStated(row.value, each, scope), at: row.value.at })),
    phrase("toChoose"),
    scope,
  );
  if (!node.marginal || value.kind === "unknown") return value;
  if (value.kind !== "number")
    return mismatch({ type: value, at: node.rows[0]!.value.at }, phrase("number"), scope);
  return slice.kind === "number" ? numberIn(multiplyUnits(value.unit, slice.unit)) : UNKNOWN;
}

/** In `x[d]`, a date or a variable called `d` would be passed over without a word. */
function inferAnchor(node: Node<"anchor">, scope: Scope): Type {
  const name = node.word;
  const isDate = (scope.locals.get(name) ?? scope.names.get(name)?.type)?.kind === "date";
  if (isDate && node.grain !== "bill")
    report(scope, problem("ambiguous.anchor", { name }, node.at));
  return { ...PLAIN, zero: true };
}

function checkMoment(moment: Moment, scope: Scope): void {
  if (moment.kind === "day") {
    const day = typed(moment.day, scope);
    if (day.type.kind !== "date" && day.type.kind !== "unknown")
      report(scope, problem("type-mismatch.subscript", {}, day.at));
  } else if (moment.kind !== "fixed") {
    const offset = typed(moment.offset, scope);
    const inDays =
      grainOf(moment) === "day" && offset.type.kind === "number" && offset.type.unit === "day";
    if (!inDays) expect(offset, PLAIN, scope);
    const value = constantOf(moment.offset);
    if (value && !value.isInteger())
      report(
        scope,
        problem(
          "bad-value.whole",
          { text: "[…]", value: mentionFigure(value.toFixed()) },
          offset.at,
        ),
      );
  }
}

/** A calendar's `from` is evaluated where the calendar is used, so no variable there may hide a name in it. */
function checkCalendars(node: Expression, scope: Scope): void {
  for (const { name: calendar, from } of calendarsOf(node))
    for (const { name } of referencesOf(from).map((reference) => reference.node))
      if (scope.locals.has(name))
        report(scope, problem("ambiguous.calendar", { calendar, name }, node.at));
}

function inferShift(node: Node<"shift">, scope: Scope): Type {
  const type = infer(node.of, scope);
  checkCalendars(node, scope);
  checkMoment(node.from, scope);
  if (node.to) checkMoment(node.to, scope);
  const grains = new Set([node.from, node.to ?? node.from].map(grainOf).map(nameOfGrain));
  if (grains.has("bill") && (grains.size > 1 || node.by))
    report(scope, problem("type-mismatch.bills", {}, node.at));
  else if (!node.by && grains.size > 1) report(scope, problem("ambiguous.range", {}, node.at));
  return node.to || node.by ? { kind: "list", of: type } : type;
}
