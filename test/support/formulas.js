// Random formulas, well formed but of any type.
import { parseDay, parseSinglePeriod } from "@vigencia/dsl";
import fc from "fast-check";

const oneOf = fc.constantFrom;
const node = (kind, fields) =>
  fc.record({ kind: fc.constant(kind), ...fields }, { noNullPrototype: true });
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const grain = oneOf("day", "month", "quarter", "year");

const leafOf = ({ name, text, unit }) =>
  fc.oneof(
    node("name", { name }),
    node("number", {
      digits: oneOf("0", "1", "10", "05", "2.50", "1999", "1e-7"),
      unit,
    }),
    node("text", { value: text }),
    node("boolean", { value: fc.boolean() }),
    node("date", { value: oneOf("1999-12-15", "2024-02-29").map(parseDay) }),
  );

function grow(inner, { name, called = name }) {
  const some = fc.array(inner, { maxLength: 3 });
  const relative = fc
    .tuple(grain, fc.array(fc.tuple(oneOf("+", "-"), inner), { maxLength: 2 }))
    .map(([each, terms]) => ({
      kind: "relative",
      grain: each,
      offset: terms.reduce(
        (left, [operator, right]) => ({ kind: "arithmetic", operator, left, right }),
        { kind: "anchor", grain: each, word: each[0] },
      ),
    }));
  const moment = fc.oneof(
    relative,
    node("fixed", { period: oneOf("1999", "1999-12").map(parseSinglePeriod) }),
    node("day", { day: inner }),
  );
  const comparator = oneOf("=", "!=", "<", "<=", ">", ">=");
  return fc.oneof(
    inner,
    node("list", { items: some }),
    node("call", { name: called, args: some }),
    node("field", { of: inner, name }),
    node("negate", { of: inner }),
    node("not", { of: inner }),
    node("arithmetic", { operator: oneOf(..."+-*/^"), left: inner, right: inner }),
    node("logic", { operator: oneOf("and", "or"), left: inner, right: inner }),
    node("in", { item: inner, list: inner }),
    node("shift", { of: inner, from: moment, to: maybe(moment), by: maybe(grain) }),
    node("each", { item: inner, variable: name, list: inner, where: maybe(inner) }),
    fc
      .tuple(inner, fc.array(fc.tuple(comparator, inner), { minLength: 1, maxLength: 2 }))
      .map(([first, rest]) => ({
        kind: "compare",
        operators: rest.map(([operator]) => operator),
        operands: [first, ...rest.map(([, operand]) => operand)],
      })),
    // The parser makes one choice of an `else if`.
    fc.tuple(inner, inner, inner).map(([when, then, otherwise]) => ({
      kind: "choice",
      form: "if",
      arms: [{ when, then }, ...(otherwise.arms ?? [{ then: otherwise }])],
    })),
  );
}

export const withoutPositions = (tree) =>
  JSON.parse(JSON.stringify(tree, (key, value) => (key === "at" ? undefined : value)));

/** `parts` are the arbitraries of their names, texts and units, and of what they call. */
export const formulasOf = (parts) => grow(grow(grow(leafOf(parts), parts), parts), parts);
