import {
  type Day,
  type Decimal,
  endsWithin,
  formatDay,
  grainOf,
  inCalendar,
  LIMITS,
  type Moment,
  type Node,
  type Period,
  periodAt,
  printExpression,
  wholeNumber,
} from "@vigencia/dsl";
import { problem } from "../messages.js";
import { type Evaluate, refuse, type Scope } from "./context.js";

function periodOf(moment: Moment, scope: Scope, evaluate: Evaluate): Period | undefined {
  if (moment.kind === "fixed") return moment.period;
  const value = evaluate(moment.kind === "day" ? moment.day : moment.offset, scope);
  if (value === undefined) return undefined;
  return moment.kind === "day"
    ? periodAt(value as Day, "day")
    : periodAt(scope.day, moment.grain, wholeNumber(value as Decimal, 1));
}

/** The days on which a subscript reads: the last of each period that it names. */
export function daysOf(node: Node<"shift">, scope: Scope, evaluate: Evaluate): Day[] | undefined {
  const first = periodOf(node.from, scope, evaluate);
  const last = node.to ? periodOf(node.to, scope, evaluate) : first;
  if (!first || !last) return undefined;
  if (!inCalendar(first.from) || !inCalendar(last.to))
    return void scope.context.fail({ kind: "edge", at: node.at });
  if (!node.to && !node.by) return [first.to];
  if (first.from > last.to) {
    return refuse(
      scope,
      problem(
        "bad-value.backwards",
        { text: printExpression(node), from: formatDay(first.from), to: formatDay(last.to) },
        node.at,
      ),
    );
  }
  const days: Day[] = [];
  for (const day of endsWithin({ from: first.from, to: last.to }, node.by ?? grainOf(node.from))) {
    if (days.push(day) > LIMITS.listLength) break;
  }
  scope.context.meter.spend(2 * days.length, node.at);
  return days.length > LIMITS.listLength
    ? refuse(scope, problem("limit.list", LIMITS, node.at))
    : days;
}
