import {
  daysIn,
  Decimal,
  type Expression,
  type Graph,
  type Node,
  nodesOf,
  type Period,
  type Value,
} from "@vigencia/dsl";
import { narrow, refuse, type Scope } from "./context.js";
import { formulasIn } from "./formulas.js";

const isLength = (node: Expression): boolean => node.kind === "bill" && node.word === "period_days";

const testsForOneDay = (node: Expression): boolean =>
  node.kind === "compare" &&
  node.operators.every((operator) => operator === "=" || operator === "!=") &&
  node.operands.some(isLength) &&
  node.operands.some((each) => each.kind === "number" && each.digits === "1");

const providing = new WeakMap<Graph, ReadonlySet<Expression>>();

/** A bill's date is its period's last day. And a formula that tests `period_days = 1 day` provides for a bill that has only a date. */
export function isSureOfPeriod(node: Expression, graph: Graph): boolean {
  if (node.kind === "bill" && node.word === "period_end") return true;
  if (!providing.has(graph)) {
    const formulas = formulasIn(graph).map(nodesOf);
    providing.set(graph, new Set(formulas.filter((nodes) => nodes.some(testsForOneDay)).flat()));
  }
  return providing.get(graph)!.has(node);
}

/** The period of the bill that is being evaluated. */
export function billedPeriod(node: Expression, scope: Scope): Period | undefined {
  const { context } = scope;
  const period = context.account.periodAt(scope);
  if ("code" in period) return refuse(scope, { ...period, at: node.at });
  if (!isSureOfPeriod(node, context.graph)) {
    context.needPeriod();
    const doubt = context.account.doubtOfPeriod(scope);
    if (doubt) context.doubt(doubt);
  }
  narrow(scope, scope.day <= period.to ? period.to : scope.day);
  return period;
}

/** To be called by whatever goes by a bill's place in its account. */
export function countBills(scope: Scope): void {
  const { context } = scope;
  if (context.account.doubt) context.doubt(context.account.doubt);
  if (!scope.bill?.dates) {
    const period = context.account.periodAt(scope);
    narrow(scope, "code" in period ? scope.day : period.to);
  }
}

export function evaluateBillWord(node: Node<"bill">, scope: Scope): Value | undefined {
  if (node.word === "bill_number") {
    countBills(scope);
    const number = scope.context.account.numberAt(scope);
    return typeof number === "number"
      ? new Decimal(number)
      : refuse(scope, { ...number, at: node.at });
  }
  const period = billedPeriod(node, scope);
  if (!period) return undefined;
  if (node.word === "period_days") return new Decimal(daysIn(period));
  return node.word === "period_start" ? period.from : period.to;
}
