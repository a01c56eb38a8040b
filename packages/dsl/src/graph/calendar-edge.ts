import type { Expression, Node } from "./expression.js";

/** `start_of` or `end_of` in the functions of dates, for a workbook, where the calendar's first day may be edited. */
export function loweredEdge({ edge, of: { calendar, offset }, at }: Node<"edge">): Expression {
  const { from } = calendar;
  const whole = (count: number): Expression => ({
    kind: "number",
    digits: `${count}`,
    unit: "",
    at,
  });
  const call = (name: string, ...args: Expression[]): Expression => ({
    kind: "call",
    name,
    args,
    at,
  });
  const apply = (
    left: Expression,
    operator: "+" | "-" | "*" | "/",
    right: Expression,
  ): Expression => ({
    kind: "arithmetic",
    operator,
    left,
    right,
    at,
  });
  const today: Expression = { kind: "name", name: "date", at };
  const months = call("months_between", from, today);
  const when: Expression = {
    kind: "compare",
    operators: [">"],
    operands: [call("add_months", from, months), today],
    at,
  };
  const arms = [{ when, then: whole(1) }, { then: whole(0) }];
  const elapsed = apply(months, "-", { kind: "choice", form: "if", arms, at });
  const period = apply(call("floor", apply(elapsed, "/", whole(calendar.months))), "+", offset);
  const startOf = (number: Expression): Expression =>
    call("add_months", from, apply(number, "*", whole(calendar.months)));
  return edge === "start_of"
    ? startOf(period)
    : call("add_days", startOf(apply(period, "+", whole(1))), whole(-1));
}
