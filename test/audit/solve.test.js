import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";

const RULES = `format: 1
name: sums
units: [USD, m3]
inputs:
  x: {}
  n: { type: integer }
  use: { unit: m3, min: 0 }
  rise: { unit: "%", per: month }
  kind: { type: text }
rules:
  bill:
    formula: 5 USD + use * 2 USD/m3
    checks:
      - must: bill <= 100 USD
  square: { formula: x * x }
  stepped:
    formula: round(x / 10, 0) * 10
  owed:
    formula: max(0, 100 - 3 * x)
  inverse: { formula: 1 / x }
  triple: { formula: 3 * n }
  grown:
    formula: 100 * (1 + rise[m-1]) * (1 + rise)
`;

const setUp = () =>
  scratch({
    "sums/rulebook.yaml": RULES,
    "case.yaml": "rulebook: ./sums\non: 2024-02\ninputs: { rise: 10% }\n",
  });
const args = (name, target, between) => [
  "solve",
  "case.yaml",
  "--for",
  name,
  "--target",
  target,
  "--between",
  between,
];
const solve = (...goal) => setUp().json(args(...goal));

test.each([
  ["use", "bill=30 USD", "0 m3..40 m3", { value: "12.5", unit: "m3", exact: true }],
  ["use", "bill=5", "0..40", { value: "0" }],
  ["use", "bill=85", "0..40", { value: "40" }],
  ["x", "square=2", "0..10", { value: "1.4142135623731", exact: false }],
  ["x", "square=9", "-10..10", { value: "-3", others: ["3"] }],
  ["x", "stepped=30", "0..100", { value: "30", interval: { from: "25", to: "34.99999999" } }],
  ["x", "owed=0", "0..100", { value: "33.33333334", interval: { to: "100" } }],
  ["x", "inverse=8", "-5..5", { value: "0.125", skipped: { count: 1 } }],
  ["n", "triple=3702", "0..100000", { value: "1234" }],
  ["rise", "grown=144", "0%..50%", { value: "0.2", unit: "%" }],
  ["rise[2024-02..]", "grown=143", "0%..50%", { value: "0.3" }],
])("%s for %s in %s", (name, target, between, expected) => {
  expect(solve(name, target, between)).toMatchObject({
    status: 0,
    data: { solved: true, ...expected },
  });
});

test.each([
  ["use", "bill=90", "0..40", { reason: "out-of-reach", nearest: { input: "40", result: "85" } }],
  [
    "x",
    "stepped=33",
    "0..100",
    { reason: "jump", jump: [{ result: "30" }, { input: "35", result: "40" }] },
  ],
  ["n", "triple=10", "0..1000", { reason: "jump", jump: [{ input: "3" }, { input: "4" }] }],
  ["x", "grown=1", "0..1", { reason: "independent" }],
])("no %s gives %s in %s", (name, target, between, expected) => {
  expect(solve(name, target, between)).toMatchObject({
    status: 1,
    data: { solved: false, ...expected },
  });
});

test.each([
  ["x", "bill=30", "0..40", "missing-input"],
  ["usage", "bill=30", "0..40", "unknown-name"],
  ["kind", "bill=30", "0..40", "type-mismatch"],
  ["use", "bill=30 m3", "0..40", "unit-mismatch"],
  ["use", "bill", "0..40", "usage"],
  ["use", "bill=30", "40", "usage"],
  ["use", "bill=30", "40..0", "bad-value"],
  ["rise", "grown=144", "1..50%", "ambiguous"],
  ["rise[soon]", "grown=144", "0..50%", "bad-value"],
])("%s for %s in %s is refused with %s", (name, target, between, code) => {
  const { status, data } = solve(name, target, between);
  expect([status, data.errors[0].code]).toEqual([2, code]);
});

test("the findings at the solution are reported, in Spanish too", () => {
  const { status, stdout, stderr } = setUp().vigencia([
    ...args("use", "bill=105", "0..99"),
    "--lang",
    "es",
  ]);
  expect([status, stdout]).toEqual([1, "use = 50 m3\nda bill = 105 USD el 2024-02-29.\n"]);
  expect(stderr).toContain("no se cumple bill ≤ 100 USD");
});

test("the least PV that pays off the 2020 balance by month 60", () => {
  const { json } = scratch();
  const household = fileURLToPath(
    new URL("../../rules/co-gas/cases/history/household.yaml", import.meta.url),
  );
  const flags = [household, "--option", "transitory_2020=2020-06-01", "--on", "2025-05"];
  const { data } = json([
    "solve",
    ...flags,
    "--for",
    "PV[2020-10..]",
    "--target",
    "SA=0",
    "--between",
    "0%..5%",
  ]);
  const balance = (pv) =>
    Number(
      json([
        "run",
        ...flags,
        "--get",
        "SA",
        "--set",
        `PV={ 2020-04..2020-09: 0%, 2020-10..: ${(pv * 100).toFixed(12)}% }`,
      ]).data.results.SA.value,
    );
  expect(balance(Number(data.value))).toBe(0);
  expect(balance(data.value - 1e-10)).toBeGreaterThan(0);
});
