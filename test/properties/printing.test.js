import { parseDay, parseFormula, parseSinglePeriod, printExpression, scalar } from "@vigencia/dsl";
import fc from "fast-check";
import { expect, test } from "vitest";

const oneOf = fc.constantFrom;
const node = (kind, fields) =>
  fc.record({ kind: fc.constant(kind), ...fields }, { noNullPrototype: true });
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const name = oneOf("a", "m", "d", "y", "ρ", "año", "iffy", "android", "e1", "__proto__");
const grain = oneOf("day", "month", "quarter", "year");

const leaf = fc.oneof(
  node("name", { name }),
  node("number", {
    digits: oneOf("0", "1", "10", "05", "2.50", "1999", "1e-7"),
    unit: oneOf("", "", "", "%", "m3", "COP/m3", "m3^2"),
  }),
  node("text", { value: fc.string({ unit: oneOf(..."a1, \"'\\“"), maxLength: 5 }) }),
  node("boolean", { value: fc.boolean() }),
  node("date", { value: oneOf("1999-12-15", "2024-02-29").map(parseDay) }),
);

function grow(inner) {
  const some = fc.array(inner, { maxLength: 3 });
  const relative = fc
    .tuple(grain, fc.array(fc.tuple(oneOf("+", "-"), inner), { maxLength: 2 }))
    .map(([each, terms]) => ({
      kind: "relative",
      grain: each,
      offset: terms.reduce(
        (left, [operator, right]) => ({ kind: "arithmetic", operator, left, right }),
        { kind: "anchor", grain: each },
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
    node("call", { name, args: some }),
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

const withoutPositions = (tree) =>
  JSON.parse(JSON.stringify(tree, (key, value) => (key === "at" ? undefined : value)));

test("a printed expression parses back to the same tree", () => {
  const property = fc.property(grow(grow(grow(leaf))), (tree) => {
    const [text, problems] = [printExpression(tree), []];
    const parsed = parseFormula(scalar(text), problems);
    expect(
      problems.map(({ message }) => message.en),
      text,
    ).toEqual([]);
    expect(withoutPositions(parsed), text).toEqual(withoutPositions(tree));
  });
  fc.assert(property, { seed: 2000, numRuns: 4000 });
});
