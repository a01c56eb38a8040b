import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { rulebook, WATER } from "../support/rulebooks.js";

describe("check", () => {
  test("counts what loads", () => {
    expect(scratch(WATER).json("check water")).toMatchObject({
      status: 0,
      data: { rulebook: "water", files: 5, rules: 6, inputs: 1, errors: [], warnings: [] },
    });
  });

  test("warns of a rule with no article, and still exits with 0", () => {
    const { status, stderr } = scratch(rulebook("rules:\n  a: { formula: 1 }\n")).vigencia("check");
    expect(status).toBe(0);
    expect(stderr).toContain("warning[no-cite]");
  });

  test("reports every fault with its place", () => {
    const { json, vigencia } = scratch(
      rulebook("rules:\n  a:\n    formula: 1 USD + 1 m3\n  b:\n    formula: absent\n"),
    );
    expect(json("check")).toMatchObject({
      status: 2,
      data: {
        errors: [
          { code: "unit-mismatch", file: "rulebook.yaml", line: 6 },
          { code: "unknown-name", file: "rulebook.yaml", line: 8, column: 14 },
        ],
      },
    });
    expect(vigencia("check").stderr).toMatch(/8 \| +formula: absent\n +\| +\^{6}/);
  });
});

describe("test", () => {
  const bill = (rest) => `on: 2024-03\ninputs: { consumption: 10 }\n${rest}`;

  test("runs a rulebook's cases, and names the rules that none used", () => {
    const { status, data } = scratch({
      ...WATER,
      "water/cases/deep/bill.yaml": bill("expect: { total: 1020.5 }"),
    }).json("test water");
    expect([status, data.passed, data.failed]).toEqual([0, 1, 0]);
    expect(data.coverage[0].rules.missed).toContainEqual(
      expect.objectContaining({ name: "guess" }),
    );
  });

  test("exits with 1 on a wrong figure, and gives both", () => {
    const { status, stdout } = scratch({
      ...WATER,
      "water/cases/bill.yaml": bill("expect: { total: 1020 }"),
    }).vigencia("test water/cases/bill.yaml");
    expect(status).toBe(1);
    expect(stdout).toMatch(/total: expected 1020\b.*got 1020\.5/);
  });

  test("lays each of a case's examples over it", () => {
    const { data } = scratch({
      ...WATER,
      "water/cases/bill.yaml": bill(`examples:
  - expect: { total: { value: 1020, within: 0.5 } }
  - { inputs: { consumption: 101 }, expect_findings: 1 }
  - { on: 2023-01, expect_error: not-in-force }
  - { get: [guess], expect_warnings: [reconstructed] }
  - { expect_error: no-case }
`),
    }).json("test water");
    expect(data.examples.map(({ passed }) => passed)).toEqual([true, true, true, true, false]);
  });

  test("does not pass when there is nothing to test", () => {
    expect(scratch(WATER).vigencia("test water").status).toBe(2);
  });
});

describe("timeline and show", () => {
  test("timeline says where each file stands", () => {
    const { json, vigencia } = scratch(WATER);
    const { documents } = json("timeline water --on 2024-11").data;
    expect(documents.map(({ id, version, standing }) => [id, version, standing])).toEqual([
      ["A", 1, "in-force"],
      ["B", 1, "corrected"],
      ["B", 2, "in-force"],
      ["C", 1, "option"],
    ]);
    expect(vigencia("timeline water").stdout).toMatch(/2024-01-01\.\. +A/);
  });

  test("show lists a name's definitions and the inputs that it needs", () => {
    const { json, vigencia } = scratch(WATER);
    expect(json("show price water").data.definitions.map(({ id }) => id)).toEqual(["A", "B", "C"]);
    expect(json("show total water").data.inputs).toMatchObject([{ name: "consumption" }]);
    expect(vigencia("show price --rules water --on 2024-03").stdout).toContain("2 USD/m3");
  });

  test("show suggests a name that is near", () => {
    const { status, stderr } = scratch(WATER).vigencia("show totl water");
    expect(status).toBe(2);
    expect(stderr).toContain("Did you mean «Total to pay» (`total`)?");
  });
});

describe("init", () => {
  test("makes a rulebook that loads, passes its tests and bills", () => {
    const { path, json, vigencia } = scratch();
    expect(vigencia("init mine").status).toBe(0);
    expect(existsSync(join(path, "mine/schema/resolution.json"))).toBe(true);
    expect(json("check mine").data).toMatchObject({ rulebook: "mine", warnings: [] });
    expect(vigencia("test mine").status).toBe(0);
    // 5.50 + 15 × 0.80 + 7 × 1.20
    expect(json("run mine/cases/bill.yaml").data.results.total.value).toBe("25.9");
  });

  test("leaves a folder that has files alone", () => {
    const { path, vigencia } = scratch({ "mine/notes.txt": "keep" });
    expect(vigencia("init mine").status).toBe(2);
    expect(readdirSync(join(path, "mine"))).toEqual(["notes.txt"]);
  });
});
