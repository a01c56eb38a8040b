import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { PUBLIC_DATA, publicFile } from "../support/public-data.js";
import { WATER } from "../support/rulebooks.js";

// The right totals are 1020.5 in March and 1040.5 in August.
const BILLS = `Zona;Fecha;consumption;Facturado
Sur;15/03/2024;10;$ 1.020,50
Sur;16/03/2024;10;$ 1.021,50
Norte;17/03/2024;10;$ 1.030,60
Norte;18/08/2024;10;$ 1.000,00
Sur;19/08/2024;10;
`;

test("an audit adds each row's difference, and sums those beyond the tolerance", () => {
  const { json, vigencia, path } = scratch({ ...WATER, "rows.csv": BILLS });
  const audit = "audit bill.yaml rows.csv --against total=Facturado --tolerance 1";
  const { status, data } = json(`${audit} --by zona --by month --out out.csv`);
  expect(status).toBe(2);
  expect(data).toMatchObject({
    rows: 5,
    matched: 2,
    differing: 2,
    failed: 1,
    differences: {
      total: { overcharged: "10.1", undercharged: "40.5", net: "-30.4", unit: "USD" },
    },
  });
  expect(
    data.groups.map(({ by, rows, differences }) => [
      by.zona,
      by.month,
      rows,
      differences.total.net,
    ]),
  ).toEqual([
    ["Norte", "2024-03", 1, "10.1"],
    ["Norte", "2024-08", 1, "-40.5"],
    ["Sur", "2024-03", 2, "0"],
    ["Sur", "2024-08", 1, "0"],
  ]);
  const lines = readFileSync(join(path, "out.csv"), "utf8").trimEnd().split("\n");
  expect(lines.map((line) => line.split(";").slice(4, 6).join(";"))).toEqual([
    "total;difference",
    "1020,5;0",
    "1020,5;1",
    "1020,5;10,1",
    "1040,5;-40,5",
    "1040,5;",
  ]);
  expect(vigencia(`${audit} --lang es`).stdout).toMatch(
    /Cobrado de más \(USD\).*\n +5 +2 +2 +1 +10,1 +40,5 +-30,4/,
  );
});

test.each([
  ["1020.5", 0],
  ["1020.51", 1],
])("a bill of %s gives status %i", (billed, status) => {
  const { json } = scratch({ ...WATER, "rows.csv": `consumption,total\n10,${billed}\n` });
  expect(json("audit bill.yaml rows.csv --against total").status).toBe(status);
});

test.each([
  ["--against total=Cobrado", "unknown-name"],
  ["--against totl=Facturado", "unknown-name"],
  ["--against total=Facturado --tolerance -1", "bad-value"],
  ["--against total=Facturado --by Barrio", "unknown-name"],
  ["--against total=Facturado --map price=Facturado", "usage"],
])("%s is refused as %s", (flags, code) => {
  expect(
    scratch({ ...WATER, "rows.csv": BILLS }).json(`audit bill.yaml rows.csv ${flags}`).data
      .errors[0].code,
  ).toBe(code);
});

describe.skipIf(!PUBLIC_DATA)("on published files (needs VIGENCIA_PUBLIC_DATA)", () => {
  test("electricity unit costs are the sum of their six components in 20,630 rows", () => {
    const parts = ["G", "T", "D", "Pr", "C", "R"];
    const inputs = parts
      .map((name) => `  ${name}: { unit: COP/kWh, aliases: [Tarifa ${name}] }\n`)
      .join("");
    const { json } = scratch({
      "rulebook.yaml": `format: 1\nname: power\nunits: [COP, kWh]\ninputs:\n${inputs}rules:\n  CU: { formula: ${parts.join(" + ")} }\n`,
    });
    const { data } = json([
      "audit",
      publicFile("as-published/electricity-unit-costs.xlsx"),
      "--against",
      "CU=TarifaCuLiq",
      "--tolerance",
      "1",
    ]);
    expect(data).toMatchObject({ rows: 21_160, matched: 20_630, differing: 499, failed: 31 });
  });

  test("gas tariffs of strata 5 and 6 are held to 120% of stratum 4's, dirty values and all", () => {
    const [heading, ...lines] = readFileSync(
      publicFile("as-published/gas-tariffs-applied.csv"),
      "utf8",
    )
      .trimEnd()
      .split("\r\n");
    const tariffs = lines.map((line) => {
      const [year, , , , , market, company, stratum, , , , fixed] = line.split(";");
      const [whole, part = ""] = fixed.replaceAll(",", "").split(".");
      return {
        line,
        key: `${year} ${company} ${market}`,
        stratum,
        fixed,
        cents: BigInt(whole + part.padEnd(2, "0")),
      };
    });
    const bases = new Map(
      tariffs.filter(({ stratum }) => stratum === "4").map((each) => [each.key, each]),
    );
    const upper = tariffs.filter(({ stratum, key }) => stratum >= "5" && bases.has(key));
    const { json } = scratch({
      "rows.csv": [
        `${heading};fixed_charge`,
        ...upper.map(({ line, key }) => `${line};${bases.get(key).fixed}`),
      ].join("\r\n"),
    });
    const due = "fixed_charge * (1 + contribution_rate)";
    const { data } = json([
      "audit",
      "rows.csv",
      "--rules",
      "co-gas",
      "--against",
      `${due}=CARGO_FIJO`,
      "--tolerance",
      "1",
    ]);
    const gaps = upper
      .map(({ cents, key }) => cents * 10n - bases.get(key).cents * 12n)
      .filter((gap) => gap > 1000n || gap < -1000n);
    expect(upper.length).toBeGreaterThan(3000);
    expect(data).toMatchObject({ rows: upper.length, differing: gaps.length, failed: 0 });
    expect(Number(data.differences[due].net)).toBe(
      Number(gaps.reduce((sum, gap) => sum + gap)) / 1000,
    );
  });
});
