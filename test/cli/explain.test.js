import { expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { rulebook, WATER } from "../support/rulebooks.js";

const BALANCE = rulebook("get: [balance]\nrules:\n  balance:\n    formula: balance[m-1] + 2\n");
const OPENING = ["--set", "balance={ 2000-01: 10 }"];
const linesWith = (text, pattern) => text.split("\n").filter((line) => pattern.test(line));

test("shows each formula, its values, its article and the definition that lost", () => {
  const { status, stdout } = scratch(WATER).vigencia(
    "explain bill.yaml --on 2024-07 --names --why",
  );
  expect(status).toBe(0);
  expect(stdout).toContain("1,000.5 USD + price * consumption");
  expect(stdout).toContain("= 1,000.5 USD + 4 * 10");
  expect(stdout).toContain("A, Art. 2");
  expect(stdout).toContain("B ranks above it");
  expect(stdout).toMatch(/consumption = 10 m3.*bill\.yaml:4/);
});

test("--depth stops the tree", () => {
  const { stdout } = scratch(WATER).vigencia("explain bill.yaml --depth 0");
  expect(stdout).toContain("Total to pay = 1,020.5 USD");
  expect(stdout).not.toContain("price = ");
});

test("--json lists each step after those that it used", () => {
  const { trace } = scratch(WATER).json("explain bill.yaml --set price=5").data;
  const step = (name) => trace.find((each) => each.name === name);
  expect(step("total")).toMatchObject({
    kind: "rule",
    value: "1050.5",
    definition: { id: "A", cite: "Art. 2", basis: "text" },
    uses: [step("price").id, step("consumption").id],
  });
  expect(step("price")).toMatchObject({ kind: "given", displaced: { id: "A" } });
  expect(trace.every(({ id, uses }) => uses.every((used) => used < id))).toBe(true);
});

test("a 40-month recurrence is folded, unless --unfold is passed", () => {
  const { vigencia } = scratch(BALANCE);
  const args = ["explain", "--on", "2003-05", ...OPENING];
  const { stdout } = vigencia(args);
  expect(stdout).toContain("balance = 90"); // 10 + 40 × 2
  expect(stdout).toMatch(/folded .*balance\[2000-01\] = 10/);
  expect(stdout.split("\n").length).toBeLessThan(25);
  const unfolded = vigencia([...args, "--unfold"]).stdout;
  expect(unfolded).toContain("balance[2001-09] = 50"); // 10 + 20 × 2
  expect(unfolded).not.toContain("folded");
});

test("a step that two rules use shows once", () => {
  const { stdout } = scratch(
    rulebook(`rules:
  base: { formula: 3 + 4 }
  left: { formula: base * 2 }
  right: { formula: base * 3 }
  top: { formula: left + right }
`),
  ).vigencia("explain --on 2024 --get top");
  expect(stdout).toContain("top = 35");
  expect(linesWith(stdout, /base = 7/)).toHaveLength(1);
});

test("a shortened figure is cut and marked, and JSON keeps its 34 digits", () => {
  const { json, vigencia } = scratch(
    rulebook("rules:\n  share: { formula: 2 / 3 }\n  exact: { formula: 1 / 8 }\n"),
  );
  const { stdout } = vigencia("explain --on 2024 --get share");
  expect(stdout).toContain("share = 0.666666…");
  expect(stdout).toContain("shortened");
  expect(vigencia("explain --on 2024 --get exact").stdout).not.toContain("…");
  expect(json("run --on 2024 --get share").data.results.share.value).toBe(`0.${"6".repeat(33)}7`);
});

test("explains a chain of 5,000 rules", () => {
  const chain = Array.from({ length: 5000 }, (_, index) =>
    index === 0 ? "  r1: { formula: 1 }" : `  r${index + 1}: { formula: r${index} + 1 }`,
  );
  const { status, stdout } = scratch(rulebook(`rules:\n${chain.join("\n")}\n`)).vigencia(
    "explain --on 2024 --get r5000",
  );
  expect(status).toBe(0);
  expect(stdout).toContain("r5000 = 5,000");
  expect(stdout).toMatch(/r1 = 1$/m);
  expect(linesWith(stdout, /^.{120}/)).toEqual([]);
});

test("explains a 1,200-month recurrence, folded, unfolded and as JSON", () => {
  const { json, vigencia } = scratch(BALANCE);
  const args = ["explain", "--on", "2100-01", ...OPENING];
  expect(vigencia(args).stdout).toContain("balance = 2,410"); // 10 + 1200 × 2
  expect(vigencia([...args, "--unfold"]).stdout).toContain("balance[2000-02] = 12");
  expect(json(args).data.trace).toHaveLength(1201);
});
