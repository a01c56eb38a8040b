import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { openRulebook } from "@vigencia/files";
import { loadCase, loadRulebook } from "vigencia";
import { describe, expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { gasCase } from "../support/documents.js";
import { ROOT } from "../support/environment.js";
import { plainRows } from "../support/public-data.js";

const SHEET = join(ROOT, "rules/co-gas/cases/sheet-2020-09");
const { graph } = openRulebook(join(ROOT, "rules/co-gas"));
const definitions = graph.documents.flatMap((document) => document.definitions);
const sheet = await loadCase(join(SHEET, "bill.yaml"));

test("it loads with no warning", () => {
  const { status, stdout, stderr } = scratch().vigencia("check co-gas");
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toContain("warnings: 0.");
});

test("every example passes, and every rule, branch and check is exercised", () => {
  const { status, data } = scratch().json("test co-gas");
  expect(data.examples.filter(({ passed }) => !passed)).toEqual([]);
  const [{ rules, branches, checks }] = data.coverage;
  expect([rules.missed, branches.missed, checks.missed]).toEqual([[], [], []]);
  expect(status).toBe(0);
});

test("every rule has an article and a label in both languages, and an inferred one says how", () => {
  const rules = definitions.filter(({ body }) => body.kind === "rule");
  expect(
    rules
      .filter(({ cite, label }) => !cite || !label || label.en === label.es)
      .map(({ name }) => name),
  ).toEqual([]);
  expect(
    rules.filter(({ basis, note }) => basis === "reconstructed" && !note).map(({ name }) => name),
  ).toEqual([]);
  expect(
    definitions
      .flatMap(({ checks }) => checks)
      .filter(({ cite, message, ofGiven }) => !cite || !(message || ofGiven)),
  ).toEqual([]);
});

test("the timeline of the rulebook's page has every file", () => {
  const page = readFileSync(join(ROOT, "docs/co-gas.md"), "utf8");
  const timeline = page.split("## Timeline")[1].split("\n## ")[0];
  const ids = readdirSync(join(ROOT, "rules/co-gas"))
    .filter((file) => /-\d{4}\.yaml$/.test(file))
    .map((file) => file.replace(".yaml", "").toUpperCase());
  expect(timeline.match(/(?<=^\| \d[\d-]{9} \| )\S+/gm).toSorted()).toEqual(ids.toSorted());
});

test("the rulebook's page names every rule", () => {
  const [page, bills] = ["co-gas", "gas-bills"].map((name) =>
    readFileSync(join(ROOT, `docs/${name}.md`), "utf8"),
  );
  const missing = (text, items) =>
    items
      .filter(({ body, name }) => body.kind === "rule" && !text.includes(`\`${name}\``))
      .map(({ name }) => name);
  expect(missing(page + bills, definitions)).toEqual([]);
  const inferred = page.split("## Reconstructed rules")[1].split("\n## ")[0];
  expect(
    missing(
      inferred,
      definitions.filter(({ basis }) => basis === "reconstructed"),
    ),
  ).toEqual([]);
});

describe("--strict refuses", () => {
  test.each([
    ["audits/strict.yaml", "r", "r_after_2000"],
    ["audits/strict.yaml", "S", "XS"],
    ["audits/gas-cap.yaml --set stratum=1 --set subsidy_rate=50%", "subsidy", "subsidy_on_Msm"],
    ["audits/trucks-only.yaml", "TGNC", "TGNC"],
    ["audits/proposal.yaml", "Q_passed", "Q_passed"],
  ])("in %s the inferred %s", (args, name, inferred) => {
    const [file, ...flags] = args.split(" ");
    const { data } = scratch().json(["run", gasCase(file), ...flags, "--get", name, "--strict"]);
    expect(data.errors).toMatchObject([
      { code: "reconstructed", message: expect.stringContaining(inferred) },
    ]);
  });
});

describe("barring a contract", () => {
  const CONTRACTS = ["S-01", "S-02", "S-03", "S-04", "T-01", "T-02", "T-03"];
  const sound = readFileSync(gasCase("audits/proposal.yaml"), "utf8");
  const runOf = (text) => scratch({ "a.yaml": text }).json("run a.yaml --get CUv").data;

  test.each(CONTRACTS)("lowers the unit cost, and names %s", (id) => {
    const { results, warnings } = runOf(sound.replace(`id: ${id},`, "$& registered: false,"));
    expect(Number(results.CUv.value)).toBeLessThan(Number(runOf(sound).results.CUv.value));
    expect(JSON.stringify(warnings)).toContain(id);
  });
});

describe("the tariff sheet of September 2020", () => {
  test("gives 20 m3 at 784 and 5 m3 at 1,660", () => {
    expect(String(sheet.evaluate().results.total.value)).toBe("23980");
  });

  test.each(plainRows(join(SHEET, "published-rates.csv")))(
    "gives $market, stratum $stratum, its published rate",
    ({ market, stratum, published_rate }) => {
      const { results, findings } = sheet.evaluate({ inputs: { market, stratum } });
      expect(
        results.subsidy_rate.value
          .times(100)
          .minus(published_rate.replace("%", ""))
          .abs()
          .toNumber(),
      ).toBeLessThanOrEqual(0.05);
      expect(findings).toEqual([]);
    },
  );
});

describe("a change of law within a month", () => {
  test("is refused where a market's own date brings it", async () => {
    const inputs = { charges_approved: "2004-05-17", G: 400, T: 179, D: 300 };
    const book = await loadRulebook("co-gas");
    expect(() => book.evaluate({ on: "2004-05", inputs, get: ["CUv"] })).toThrow(
      /mid-period: .*2004-05-17/,
    );
  });

  test.each([
    ["1996-07-29", "CREG-039-1995"],
    ["1996-07-30", "CREG-057-1996"],
  ])("leaves %s under %s", async (on, id) => {
    expect((await loadRulebook("co-gas")).evaluate({ on, get: ["S"] }).applied).toEqual([id]);
  });
});
