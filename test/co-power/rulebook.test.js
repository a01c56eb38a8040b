import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { loadRulebook } from "vigencia";
import { describe, expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { ROOT } from "../support/environment.js";
import { foreignWordsIn, graphOf } from "../support/spanish.js";

const CASES = join(ROOT, "rules/co-power/cases");
const definitions = graphOf("co-power").documents.flatMap((document) => document.definitions);
const rules = definitions.filter(({ body }) => body.kind === "rule");
const namesOf = (items) => items.map(({ name }) => name);

test("it loads with no warning", () => {
  const { status, stdout, stderr } = scratch().vigencia("check co-power");
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toContain("warnings: 0.");
});

test("every example passes, and every rule, branch and check is exercised", () => {
  const { status, data } = scratch().json("test co-power");
  expect(data.examples.filter(({ passed }) => !passed)).toEqual([]);
  const [{ rules, branches, checks }] = data.coverage;
  expect([rules.missed, branches.missed, checks.missed]).toEqual([[], [], []]);
  expect(status).toBe(0);
});

test("every rule has an article, and an inferred one says how", () => {
  expect(namesOf(rules.filter(({ cite }) => !cite))).toEqual([]);
  expect(namesOf(rules.filter(({ basis, note }) => basis === "reconstructed" && !note))).toEqual(
    [],
  );
});

test("the rulebook's page names every rule and input, and lists the inferred rules", () => {
  const page = readFileSync(join(ROOT, "docs/co-power.md"), "utf8");
  const missing = (text, items) => namesOf(items).filter((name) => !text.includes(`\`${name}\``));
  expect(missing(page, definitions)).toEqual([]);
  const inferred = rules.filter(({ basis }) => basis === "reconstructed");
  expect(missing(page.split("## Reconstructed rules")[1].split("\n## ")[0], inferred)).toEqual([]);
});

test("a month of hours, in any order, is valued as art. 26 accumulates it from the first", async () => {
  const hours = Array.from({ length: 31 * 24 }, (_, index) => ({
    export_day: `2025-03-${String(Math.floor(index / 24) + 1).padStart(2, "0")}`,
    hour: index % 24,
    energy: 1 + (index % 7),
    price: 100 + ((index * 37) % 400),
  }));
  const consumption = 101;
  let exports = 0;
  let expected = 0;
  for (const { energy, price } of hours) {
    exports += energy;
    expected += price * Math.min(energy, Math.max(0, exports - consumption));
  }
  const { results, findings } = (await loadRulebook("co-power")).evaluate({
    on: "2025-03",
    options: { self_generation: true },
    inputs: { consumption, exports, export_hours: hours.toReversed() },
    get: ["surplus_value"],
  });
  expect([results.surplus_value.value.toNumber(), findings]).toEqual([expected, []]);
});

describe("the tariff sheet", () => {
  const report = (file) => scratch().vigencia(["report", "tariff_sheet", join(CASES, file)]);

  test("has the subsidised tariffs that CEDENAR published for December 2025", () => {
    const { status, stdout } = report("sheet.yaml");
    expect(status).toBe(0);
    for (const row of ["| 1 | 436.40 |", "| 2 | 545.50 |", "| 3 | 784.37 |"])
      expect(stdout).toContain(row);
  });

  test("does not price stratum 2 from a bill of stratum 1", () => {
    const { status, stdout } = report("bill.yaml");
    expect(status).toBe(0);
    expect(stdout).toContain("| 1 | 436.40 |");
    expect(stdout).not.toContain("| 2 |");
  });
});

describe("in Spanish there is no English and no identifier", () => {
  /** A warning's code, and a command that its help gives to type, are the same in every language. */
  const UNTRANSLATED = /(?<=^advertencia)\[[a-z-]+\]|`vigencia [^`]*`/gm;
  const files = readdirSync(CASES).filter((file) => file.endsWith(".yaml"));

  test.each([
    ...files.flatMap((file) => [
      ["explain", file, ""],
      ["explain", file, "--why"],
    ]),
    ["explain", "self-generator.yaml", "--on 2025-03-31"],
    ["report tariff_sheet", "sheet.yaml", ""],
  ])("in `%s %s %s`", (command, file, flags) => {
    const { status, stdout, stderr } = scratch().vigencia([
      ...command.split(" "),
      join(CASES, file),
      ...`--lang es ${flags}`.trim().split(" "),
    ]);
    expect(status).toBe(0);
    expect(foreignWordsIn(stdout + stderr.replace(UNTRANSLATED, ""), "co-power")).toEqual([]);
  });
});
