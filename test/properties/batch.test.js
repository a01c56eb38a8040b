import { resolve } from "node:path";
import { compile, toJson, toTree, VigenciaError } from "@vigencia/dsl";
import { readCaseFile, openRulebook, withFilesRead } from "@vigencia/files";
import {
  ASSUMPTION_KINDS,
  assumptionsFor,
  Batch,
  bindCase,
  caseOfRow,
  overlay,
  runCase,
  toValue,
} from "@vigencia/runtime";
import fc from "fast-check";
import { expect, test } from "vitest";

const kindsOf = (problems) =>
  [
    ...new Set(
      problems.map(({ code, rule }) => (code.includes("check") ? `${code} ${rule}` : code)),
    ),
  ].sort();
const codesOf = (problems) => [...new Set(problems.map(({ code }) => code))].sort();

function alone(bound, columns, cells, settings) {
  try {
    const [{ answers, findings, warnings, assumptions }] = runCase(
      caseOfRow(bound, { columns, rows: [{ cells }], index: 0 }),
      settings,
    );
    return {
      values: answers.map(({ value }) => toJson(value)),
      remarks: kindsOf([...findings, ...warnings]),
      assumptions,
    };
  } catch (error) {
    if (!(error instanceof VigenciaError)) throw error;
    return { errors: codesOf(error.problems) };
  }
}

/** Gives how many rows were computed. */
function expectSameAlone(bound, columns, rows, settings) {
  const batch = new Batch(bound, columns, settings);
  return rows.filter((cells) => {
    const errors = batch.compute(cells);
    const remarks = batch.notices.problems;
    const found = errors
      ? { errors: codesOf(errors) }
      : {
          values: batch.values.map((value) => toJson(toValue(value))),
          remarks: kindsOf(remarks),
          assumptions: assumptionsFor(batch.notices.doubts),
        };
    expect({ cells, ...found }).toEqual({ cells, ...alone(bound, columns, cells, settings) });
    if (!errors) expect(batch.values.map(String)).toEqual(found.values.map(String));
    return !errors;
  }).length;
}

const graphOf = (files) => compile(Object.entries(files).map(([name, text]) => ({ name, text })));
const inputs = (...names) => names.map((name) => ({ role: "input", name }));

const decimal = (digits, places) => {
  const text = String(digits < 0n ? -digits : digits).padStart(places + 1, "0");
  return `${digits < 0n ? "-" : ""}${text.slice(0, text.length - places)}${places ? "." : ""}${text.slice(text.length - places)}`;
};
const number = fc
  .tuple(
    fc.oneof(
      fc.bigInt(-20n, 20n),
      fc.bigInt(-2000n, 2000n).map((n) => n * 10n + 5n),
      fc.bigInt(-(10n ** 9n), 10n ** 9n),
      fc.bigInt(-9n, 9n).map((n) => 2n ** 52n + n),
      fc.bigInt(10n ** 14n, 10n ** 15n),
      fc.bigInt(-(10n ** 20n), 10n ** 20n),
    ),
    fc.oneof(fc.nat(4), fc.nat(18)),
  )
  .map(([digits, places]) => decimal(digits, places));

const { formula } = fc.letrec((tie) => ({
  condition: fc
    .tuple(
      tie("formula"),
      fc.constantFrom("=", "!=", "<", "<=", ">", ">="),
      tie("formula"),
      fc.constantFrom("", " and k = 1", " or not x in [1, 2]", " < y"),
    )
    .map(([a, operator, b, more]) => `${a} ${operator} ${b}${more}`),
  formula: fc.oneof(
    { maxDepth: 4, depthSize: "large" },
    fc.oneof(
      fc.constantFrom("x", "y", "x", "y", "k", "x[m-1]", "twice(y)", "stepped", "sliced"),
      number.map((text) => `(${text})`),
    ),
    fc
      .tuple(tie("formula"), fc.constantFrom("+", "-", "*", "*", "/"), tie("formula"))
      .map((parts) => `(${parts.join(" ")})`),
    fc
      .tuple(
        fc.constantFrom("round", "round", "floor", "ceil", "round_half_even"),
        tie("formula"),
        fc.integer({ min: -1, max: 4 }),
      )
      .map(([name, of, places]) => `${name}(${of}, ${places})`),
    fc
      .tuple(fc.constantFrom("min", "max", "mod", "sum"), tie("formula"), tie("formula"))
      .map(([name, a, b]) => `${name}(${a}, ${b})`),
    fc
      .tuple(fc.constantFrom("abs", "-", "1 - "), tie("formula"))
      .map(([name, of]) => `(${name}(${of}))`),
    fc
      .tuple(tie("condition"), tie("formula"), tie("formula"))
      .map(([when, a, b]) => `(if ${when} then ${a} else ${b})`),
  ),
}));

test("any formula gives in a batch what it gives alone, ties and overflows included", () => {
  const graph = graphOf({
    "rulebook.yaml": `format: 1
name: sample
inputs: { x: { type: number }, y: { default: 3 }, k: { type: integer, one_of: [1, 2] } }
rules:
  twice: { params: { n: { type: number } }, formula: 2 * n }
  stepped:
    bands: { of: x, apply: whole, rows: [{ below: 0.5, value: y }, { up_to: 15, value: 2 }, { value: x }] }
  sliced:
    bands: { of: abs(x), apply: marginal, rows: [{ up_to: 1.5, value: 0.35 }, { up_to: 20 * k + y, value: y }, { value: 7 }] }
`,
  });
  const row = fc.tuple(
    number,
    fc.oneof({ arbitrary: number, weight: 6 }, fc.constant("")),
    fc.constantFrom("1", "2"),
  );
  let computed = 0;
  fc.assert(
    fc.property(formula, fc.array(row, { minLength: 20, maxLength: 20 }), (text, rows) => {
      computed += expectSameAlone(
        bindCase(graph, toTree({ on: "2024-03", get: [text], assume: ["empty", "carried"] })),
        inputs("x", "y", "k"),
        rows,
      );
    }),
    { seed: 5, numRuns: 500 },
  );
  expect(computed).toBeGreaterThan(7000);
});

test("each tie from 0.005 to 99.995 rounds away from zero", () => {
  const graph = graphOf({
    "rulebook.yaml": "format: 1\nname: sample\ninputs: { x: { type: number } }\n",
  });
  const batch = new Batch(
    bindCase(graph, toTree({ on: "2024", get: ["round(x, 2) * 100", "round(-x, 2) * 100"] })),
    inputs("x"),
  );
  const wrong = Array.from({ length: 10_000 }, (_, n) => n).filter((n) => {
    batch.compute([decimal(BigInt(n * 10 + 5), 3)]);
    return batch.values.join() !== `${n + 1},${-n - 1}`;
  });
  expect(wrong).toEqual([]);
});

const LAW = {
  "rulebook.yaml": `format: 1
name: sample
options: { social: { label: Social } }
inputs:
  town: { type: text }
  used:
    min: 0
    checks: [{ must: used <= cap }]
  cap: { optional: true }
  rate: { unit: "%", default: 10% }
  index: { per: month }
`,
  "a.yaml": `id: A
published: 2023-12-01
valid: { from: 2024-01-01 }
inputs: { share: { max: 1 } }
rules:
  price: { per: month, formula: "price[m-1] * index" }
  extra: { values: { 2024-01-01..2024-02-14: used, 2024-02-15..: 2 * used } }
  total:
    formula: round(price * used * (1 + rate) / share + extra + (if given(cap) then 1 else 0), 2)
    checks: [{ must: total < 900 }, { must: price < 12, level: warning }]
`,
  "b.yaml": `id: B
published: 2024-05-01
valid: { from: 2024-03-16 }
amends: [A]
inputs: { share: { max: 2 } }
rules:
  extra: { applies: used > 30, basis: reconstructed, formula: used - 30 }
`,
  "c.yaml": `id: C
published: 2024-01-01
valid: { from: 2024-04-01 }
status: proposal
option: social
amends: [B]
rules: { extra: { formula: "mean(price[m by day]) - used" } }
`,
};

test.each([
  [{}, ["empty"], 50],
  [{}, ASSUMPTION_KINDS, 500],
  [{ strict: true }, ASSUMPTION_KINDS, 500],
])(
  "dates, options, empty cells, doubts and checks act as in a run: %o",
  (settings, assume, least) => {
    const bound = bindCase(
      graphOf(LAW),
      toTree({
        get: ["total"],
        assume,
        inputs: {
          used: 1,
          share: 1,
          index: { values: { "2024-01": 1.1, "2024-03": 1.05 }, fill: "forward" },
        },
        lookups: [
          {
            by: ["town"],
            rows: [
              { town: "N", on: "2023-12", price: 10 },
              { town: "S", on: "2024-01", price: 7 },
            ],
          },
          { by: ["town"], rows: [{ town: "N", rate: "5%" }] },
        ],
      }),
    );
    const one = fc.constantFrom;
    const columns = [
      { role: "on", name: "on" },
      { role: "known", name: "known" },
      { role: "option", name: "social" },
      ...inputs("town", "used", "cap", "rate", "share"),
      { role: "input", name: "price", checkedAs: "Precio" },
    ];
    const row = fc.tuple(
      one("2024-01", "2024-02", "2024-03", "2024-03-20", "2024-04", "2024-06", "2024", "2023-06"),
      one("", "2024-02-01", "2024-06-01"),
      one("", "", "false", "true", "2024-04-10"),
      one("N", "N", "N", "S", "S", "S", "W"),
      one("0", "12.5", "30", "31", "99.9999", "7", "45", "", "-1"),
      one("", "40"),
      one("", "", "", "2.5%", "0", "3"),
      one("1", "1", "1", "0.3", "0.3", "1.5", "0"),
      one("", "", "13", "10", "11"),
    );
    expect(
      expectSameAlone(bound, columns, fc.sample(row, { seed: 7, numRuns: 3000 }), settings),
    ).toBeGreaterThan(least);
  },
);

test("a co-gas bill of any month since 1996 is the same in a batch as alone", async () => {
  const { graph } = openRulebook(resolve("rules/co-gas"));
  const tree = await withFilesRead(
    readCaseFile(resolve("rules/co-gas/cases/history/household.yaml")),
    graph,
  );
  const bound = bindCase(
    graph,
    overlay(tree, toTree({ on: "2020-09", get: ["total", "subsidy", "contribution"] })),
  );
  const row = fc.tuple(
    fc.nat(369).map((n) => `${1996 + Math.floor(n / 12)}-${String((n % 12) + 1).padStart(2, "0")}`),
    fc.constantFrom("1", "2", "3", "4", "5", "6"),
    fc.bigInt(0n, 900_000n).map((n) => decimal(n, 4)),
    fc.constantFrom("", "2000-01-10"),
    fc.constantFrom("", "2020-06-01"),
  );
  const columns = [
    { role: "on", name: "on" },
    ...inputs("stratum", "consumption"),
    ...["monthly_charge", "transitory_2020"].map((name) => ({ role: "option", name })),
  ];
  expect(
    expectSameAlone(bound, columns, fc.sample(row, { seed: 3, numRuns: 250 })),
  ).toBeGreaterThan(200);
});

test("a chain of 5,000 rules over a row's own amount needs no deep stack", () => {
  const rules = Array.from({ length: 5000 }, (_, n) => `  r${n + 1}: { formula: r${n} + 1 }\n`);
  const graph = graphOf({
    "rulebook.yaml": `format: 1\nname: sample\ninputs: { r0: { type: number } }\nrules:\n${rules.join("")}`,
  });
  const batch = new Batch(bindCase(graph, toTree({ on: "2024", get: ["r5000"] })), inputs("r0"));
  const totals = [0, 1, 2].map((n) => batch.compute([String(n)]) ?? String(batch.values[0]));
  expect(totals).toEqual(["5000", "5001", "5002"]);
});
