import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { ROOT } from "../support/environment.js";
import { exact } from "../support/fraction.js";
import { plainRows } from "../support/public-data.js";

const SAMPLE = join(ROOT, "rules/co-gas/cases/refund-2024");
const BILLS = readFileSync(join(SAMPLE, "bills.csv"), "utf8");
const TARIFFS = new Map(plainRows(join(SAMPLE, "tariffs.csv")).map((row) => [row.on, row]));

/** From the readings, by hand. July is 114 / 6, and August the 37 m3 of both months less July's. */
const CONSUMPTIONS = [17, 19, 22, 18, 17, 21, 19, 18, 23, 18, 20, 24];

const daysBetween = (from, to) => (Date.parse(to) - Date.parse(from)) / 86_400_000;

/** One bill of the sample, worked out with none of the engine's code or rules. */
function settled({ from, to, billed_total, delivered_on, paid_on }, index) {
  const days = daysBetween(from, to) + 1;
  const late = Number(to.slice(8));
  const mean = (name) =>
    exact(TARIFFS.get(from.slice(0, 7))[name])
      .times(days - late)
      .plus(exact(TARIFFS.get(to.slice(0, 7))[name]).times(late))
      .over(days);
  const basic = Math.min(CONSUMPTIONS[index], 20);
  const cost = mean("equivalent_cost")
    .times(basic)
    .plus(mean("variable_charge").times(CONSUMPTIONS[index] - basic));
  const subsidy = mean("equivalent_cost").minus(mean("subsidised_tariff")).times(basic);
  const total = Number(cost.round().minus(subsidy.round()).text());
  const error = billed_total - total;
  const growth = 1.12 ** (daysBetween(paid_on, "2025-01-31") / 365);
  const owed = delivered_on >= "2024-08-31" ? error : 0;
  return { total, refund: error > 0 ? Math.round(error * growth) : owed };
}

function audit(bills, flags = ["--account", "account"]) {
  const folder = scratch({ "bills.csv": bills });
  const args = [join(SAMPLE, "customer.yaml"), "bills.csv", "--sum", "refund", "--out", "out.csv"];
  const { status, data } = folder.json(["batch", ...args, ...flags]);
  return { status, data, rows: plainRows(join(folder.path, "out.csv")) };
}

const codesOf = (problems) => [...new Set(problems.map(({ code }) => code))].sort();
const without = (pattern) => BILLS.replace(pattern, "");

describe("the sample year of readings", () => {
  const expected = plainRows(join(SAMPLE, "bills.csv")).map(settled);

  test("gives each bill and each refund as they are worked out apart", () => {
    const { status, data, rows } = audit(BILLS);
    expect(rows.map((row) => Number(row.billed_consumption))).toEqual(CONSUMPTIONS);
    expect(rows.map((row) => ({ total: Number(row.total), refund: Number(row.refund) }))).toEqual(
      expected,
    );
    expect(Number(data.sums.refund.value)).toBe(expected.reduce((sum, row) => sum + row.refund, 0));
    expect([status, ...codesOf(data.warnings)]).toEqual([0, "reconstructed"]);
  });

  test("gives the same with its rows in reverse", () => {
    const [heading, ...lines] = BILLS.trim().split("\n");
    const { rows } = audit([heading, ...lines.reverse()].join("\n"));
    expect(rows.map((row) => Number(row.refund)).reverse()).toEqual(
      expected.map(({ refund }) => refund),
    );
  });

  test.each([
    ["a month is missing", without(/^1001,2024-09-11.*\n/m)],
    ["the first bill has no previous reading", without("9880")],
    ["a bill is entered twice", BILLS + BILLS.trim().split("\n").at(-1)],
    ["a reading is mistyped lower", BILLS.replace(",9938,", ",9838,")],
    ["a reading is empty, and nothing says why", without("unreadable")],
    ["an overcharge has no day of payment", without("2024-02-24")],
    ["an undercharge has no day of delivery", without("2024-11-15")],
    ["an amount billed is empty", without("49737")],
  ])("fails a row where %s", (_, bills) => {
    const { status, data } = audit(bills);
    expect(status).toBe(2);
    expect(data.sums.refund.left_out).toBeGreaterThan(0);
  });

  test("fails where its rows are not tied into an account", () => {
    expect(audit(BILLS, []).data.failed).toBe(12);
  });
});

describe("a file that gives its consumption", () => {
  const CASE =
    "rulebook: co-gas\non: 2020-09\nlookups: [{ by: [], rows: [{ variable_charge: 1000, fixed_charge: 0, equivalent_cost: 1200, subsidised_tariff: 600 }] }]\ninputs: { consumption: 25 }";
  const batch = (rows, flags = "") =>
    scratch({ "case.yaml": CASE, "rows.csv": rows }).json(
      `batch case.yaml rows.csv --sum total ${flags}`.trim(),
    ).data;

  test("is not doubted for columns that the rules of readings could use", () => {
    const heading = "Cuenta,Billing cycle,Activo,Días,Lectura actual,Estrato,Consumo";
    const { warnings, sums } = batch(`${heading}\n1,A1,si,3,100,1,12\n2,B1,no,2,120,4,10\n`);
    expect(sums.total.value).toBe("17200"); // 12 × 600 + 10 × 1000
    expect(codesOf(warnings)).toEqual(["reconstructed"]);
  });

  test("does not take the case's consumption for an empty cell", () => {
    expect(batch("Estrato,Consumo\n4,10\n4,\n").failed).toBe(1);
  });

  test("is refused where the case's consumption would hide the rows' readings", () => {
    const rows = "account,month,Estrato,reading\n1,2020-08,4,100\n1,2020-09,4,110\n";
    expect(codesOf(batch(rows, "--account account").errors)).toEqual(["ambiguous"]);
  });
});

test("a file's credit notes are priced beside its bills", () => {
  const { json } = scratch({
    "case.yaml":
      "rulebook: co-gas\non: 2020-09\ninputs: { variable_charge: 1000, fixed_charge: 2400 }",
    "rows.csv": "Estrato,Consumo,corrected_consumption\n4,25,\n4,-8,25\n",
  });
  const { status, data } = json(
    "batch case.yaml rows.csv --map billed_consumption=Consumo --sum total",
  );
  expect([status, data.sums.total.value]).toEqual([0, "19400"]); // 17 × 1000 + 2400
});

test("an account that changes stratum follows the new stratum's tariff", () => {
  const { json } = scratch({
    "case.yaml": [
      "rulebook: co-gas",
      "inputs:",
      "  { variable_charge: 1000, equivalent_cost: 1200, stratum_1_cost: 1200,",
      "    subsidised_tariff: { 2024-01: 700 }, stratum_1_tariff: { 2024-01: 500 },",
      "    IPC: { 2023-11: 100, 2023-12: 101, 2024-01: 103 } }",
    ].join("\n"),
    "rows.csv": "account,month,stratum,consumption\n1,2024-02,2,10\n1,2024-03,1,10\n",
  });
  const { data } = json("batch case.yaml rows.csv --account account --sum total");
  expect(data.sums.total.value).toBe("12220"); // 10 × 707 + 10 × 515
  expect(codesOf(data.warnings)).toEqual(["reconstructed"]);
});
