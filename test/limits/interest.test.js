import { expect, test } from "vitest";
import { compileRulebook } from "vigencia";

const book = compileRulebook({ "rulebook.yaml": "format: 1\nname: powers" });
const valueOf = (formula) => book.evaluate({ on: "2020", get: [formula] }).results[formula].value;

test("thirty years of daily interest, at a rate that changes weekly, are within the limits", () => {
  const rate = "(1 + 0.00001 * floor(days_between(1995-01-01, date) / 7 day))";
  const factors = `(${rate} ^ (1 / 365))[1995-01-01..2024-12-31 by day]`;
  // 30 years with 8 leap days, of which the first week's factors are 1.
  expect(valueOf(`count([f for f in ${factors} where f > 1])`).toNumber()).toBe(30 * 365 + 8 - 7);
});
