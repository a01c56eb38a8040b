// Two definitions with no rank between them, each under a condition.
import { addedDoubts, compile, doubtsOf } from "@vigencia/dsl";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compileRulebook, VigenciaError } from "vigencia";
import { filesOf } from "./runner.js";

const rule = (formula, more) => ({ cite: "Art. 1", formula, ...more });

const RULEBOOK = {
  get: ["rate"],
  options: { pilot: "", night: "" },
  inputs: {
    use: { unit: "m3", min: "0" },
    limit: { unit: "m3" },
    stratum: { type: "integer", min: "1", max: "6" },
    kind: { type: "text", one_of: ["home", "shop", "mill"] },
    market: { type: "text" },
    rural: { type: "boolean" },
  },
  rules: {
    poor: rule('kind = "home" and stratum <= 2'),
    block: rule("20 m3"),
    excess: rule("max(use - limit, 0 m3)"),
    rate: rule("1"),
  },
};

const amendment = (applies, more) => ({
  published: "2025-01-01",
  valid: { from: "2025-02-01" },
  rules: { rate: rule("2", applies && { applies }) },
  ...more,
});

const textsOf = (files) => filesOf({ rulebook: RULEBOOK, files });
const graphOf = (files) =>
  compile(Object.entries(textsOf(files)).map(([name, text]) => ({ name, text })));
const clashes = (files) => doubtsOf(graphOf(files)).map(({ message }) => message.en);
const pair = (first, second) => ({ A: amendment(first), B: amendment(second) });

describe("conditions", () => {
  test.each([
    ["stratum = 1", "stratum = 1"],
    ["stratum = 1", undefined],
    ["stratum <= 3", "stratum >= 3"],
    ["stratum in [1, 2]", "stratum in [2, 5]"],
    ["1 < stratum < 4", "3 <= stratum"],
    ["use > 20 m3", "use < 21 m3"],
    ["use >= block", "use <= 20 m3"],
    ["rural and stratum = 1", 'kind = "shop"'],
    ["rural = true", "rural or stratum = 6"],
    ['market != "Cali"', 'market != "Buga"'],
    ["poor", "stratum = 2"],
    ["not poor", "stratum = 2"],
    ["use > limit", "use > limit"],
    ["use > limit and given(use)", "use > limit"],
    ["use > limit", "stratum = 1"],
    ["excess > 5 m3", "excess < 10 m3"],
    ["date >= 2026-01-01", "date <= 2026-01-01"],
    ["month(date) in [6, 7]", "month(date) > 6"],
    ["if rural then stratum = 1 else stratum = 2", "stratum = 2"],
  ])("%s can hold with %s", (first, second) => {
    expect(clashes(pair(first, second))).toEqual([
      "A and B both define `rate` for the same cases from 2025-02-01, and neither ranks above the other",
    ]);
  });

  test.each([
    ["rural", "not rural"],
    ["rural = false", "rural"],
    ["stratum < 3", "stratum > 2"],
    ["stratum in [1, 2]", "stratum not in [1, 2]"],
    ["stratum > 5", "stratum != 6"],
    ["use > block", "use <= 20 m3"],
    ['kind != "home" and kind != "shop"', 'kind != "mill"'],
    ['market = "Cali"', 'market = "Buga"'],
    ["rural and stratum = 1", "not rural or stratum = 2"],
    ["poor", "stratum >= 3"],
    ["poor", 'kind = "shop"'],
    ["use > limit", "use <= limit"],
    ["excess > 0 m3", "use <= limit"],
    ["given(use)", "not given(use)"],
    ["date < 2025-02-01", "rural"],
    ["year(date) > 2025", "year(date) < 2026"],
    ["year(date) = 2025", "date >= 2026-01-01"],
    ["bill_number > 1", "bill_number < 2"],
    ["false", undefined],
  ])("%s excludes %s", (first, second) => {
    expect(clashes(pair(first, second))).toEqual([]);
  });
});

describe("ranks, dates and options", () => {
  const A = amendment("stratum <= 2");

  test.each([
    ["amends", { amends: ["A"] }],
    ["yields to", { yields_to: ["A"] }],
    ["replaces", { replaces: ["A"] }],
    ["ends before", { valid: { from: "2024-01-01", to: "2025-01-31" } }],
  ])("one that %s the other is no rival", (_, more) => {
    expect(clashes({ A, B: amendment("stratum <= 2", more) })).toEqual([]);
  });

  test("two options are alternatives, and one is not", () => {
    const B = amendment("rural", { option: "pilot" });
    expect(clashes({ A: { ...A, option: "night" }, B })).toEqual([]);
    expect(clashes({ A, B })).toEqual([expect.stringContaining("with the option pilot")]);
  });

  test("a third above both settles only the days and cases that it covers", () => {
    const above = (applies, more) => ({
      A,
      B: A,
      C: amendment(applies, { amends: ["A", "B"], ...more }),
    });
    expect(clashes(above("stratum <= 3"))).toEqual([]);
    expect(doubtsOf(graphOf(above("stratum = 1")))[0].help.en).toContain("`stratum = 2`");
    const later = above(undefined, { valid: { from: "2025-06-01" } });
    expect(clashes(later)).toEqual([expect.stringContaining("from 2025-02-01 to 2025-05-31")]);
    expect(addedDoubts(graphOf(later), graphOf({ A, B: A }))).toEqual([]);
  });

  test("every pair is told, and a draft answers for those that it adds", () => {
    const three = graphOf({ A, B: A, C: A });
    expect(doubtsOf(three)).toHaveLength(3);
    expect(addedDoubts(three, graphOf({ A, B: A }))).toHaveLength(2);
  });

  test("a rule that a condition reads is read as it stands on each day", () => {
    const widened = {
      ...amendment(),
      valid: { from: "2026-01-01" },
      rules: { poor: rule("stratum <= 3") },
    };
    expect(clashes({ ...pair("poor", "stratum = 3"), C: widened })).toEqual([
      expect.stringContaining("from 2026-01-01"),
    ]);
  });
});

function rateUnder(book, inputs) {
  try {
    return book.evaluate({ on: "2025-03-01", inputs }).number("rate").toString();
  } catch (error) {
    if (!(error instanceof VigenciaError)) throw error;
    return error.diagnostics[0].code;
  }
}

test("the rulebook loads, and only a case that meets both conditions stops", () => {
  const book = compileRulebook(textsOf(pair("stratum <= 2", "stratum in [2, 3]")));
  const rates = [1, 2, 3, 4].map((stratum) => rateUnder(book, { stratum }));
  expect(rates).toEqual(["2", "conflict", "2", "1"]);
});

test("a pair is told exactly when some case stops on it", () => {
  const stratum = fc.integer({ min: 1, max: 6 });
  const { condition } = fc.letrec((tie) => ({
    condition: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("rural", "poor", 'kind = "home"', 'kind in ["shop", "mill"]'),
      fc
        .tuple(fc.constantFrom("<", "<=", "=", "!=", ">"), stratum)
        .map((parts) => `stratum ${parts.join(" ")}`),
      tie("condition").map((inner) => `not (${inner})`),
      fc
        .tuple(tie("condition"), fc.constantFrom("and", "and", "or"), tie("condition"))
        .map((parts) => `(${parts.join(" ")})`),
    ),
  }));
  const cases = [1, 2, 3, 4, 5, 6].flatMap((stratum) =>
    ["home", "shop", "mill"].flatMap((kind) =>
      [true, false].map((rural) => ({ stratum, kind, rural })),
    ),
  );
  fc.assert(
    fc.property(condition, condition, condition, (first, second, third) => {
      const files = { ...pair(first, second), C: amendment(third, { amends: ["A", "B"] }) };
      const book = compileRulebook(textsOf(files));
      const rates = cases.map((inputs) => rateUnder(book, inputs));
      expect(clashes(files).length > 0).toBe(rates.includes("conflict"));
    }),
    { numRuns: 100 },
  );
});
