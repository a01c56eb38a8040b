import {
  daysIn,
  Decimal,
  type Expression,
  type Node,
  type Period,
  type Value,
} from "@vigencia/dsl";
import { narrow, refuse, type Scope } from "./context.js";

/** The period of the bill that is being evaluated. */
export function billedPeriod({ at }: Expression, scope: Scope): Period | undefined {
  const period = scope.context.account.periodAt(scope);
  if ("code" in period) return refuse(scope, { ...period, at });
  narrow(scope, scope.day <= period.to ? period.to : scope.day);
  return period;
}

/** To be called by whatever goes by a bill's place in its account. */
export function countBills(scope: Scope): void {
  const { context } = scope;
  if (context.account.doubt) context.warn(context.account.doubt);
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
