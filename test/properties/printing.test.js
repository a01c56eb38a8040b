import { parseFormula, printExpression, scalar } from "@vigencia/dsl";
import fc from "fast-check";
import { expect, test } from "vitest";
import { formulasOf, withoutPositions } from "../support/formulas.js";

const formulas = formulasOf({
  name: fc.constantFrom("a", "m", "d", "y", "ρ", "año", "iffy", "android", "e1", "__proto__"),
  text: fc.string({ unit: fc.constantFrom(..."a1, \"'\\“"), maxLength: 5 }),
  unit: fc.constantFrom("", "", "", "%", "m3", "COP/m3", "m3^2"),
});

test("a printed expression parses back to the same tree", () => {
  const property = fc.property(formulas, (tree) => {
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
