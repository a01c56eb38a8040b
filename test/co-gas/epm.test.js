import { loadRulebook } from "vigencia";
import { describe, expect, test } from "vitest";
import { plainRows, PUBLIC_DATA, publicFile } from "../support/public-data.js";

const book = await loadRulebook("co-gas");
const published = (path) => plainRows(publicFile(path));

describe.skipIf(!PUBLIC_DATA)("EPM's charges of October 2026, by stratum", () => {
  const row = (stratum) => published("tariffs/epm-gas-by-stratum-2026-10.csv")[stratum - 1];

  /** Stratum 4's charges are the cost. A subsidised stratum's own cost is not published. */
  function bill(stratum, consumption, more = {}) {
    const { above_20m3: variable_charge, fixed_charge } = row(4);
    const inputs = { stratum, consumption, variable_charge, fixed_charge, ...more };
    const run = book.evaluate({ on: "2026-10", inputs });
    return { total: run.number("total").toNumber(), findings: run.findings.length };
  }

  function printed(stratum, consumption) {
    const { fixed_charge, up_to_20m3, above_20m3 } = row(stratum);
    const basic = Math.min(consumption, 20);
    return Number(fixed_charge) + basic * up_to_20m3 + (consumption - basic) * above_20m3;
  }

  test.each([3, 4, 5, 6])("stratum %i follows from stratum 4's charges alone", (stratum) => {
    for (const consumption of [0, 20, 35])
      expect(
        Math.abs(bill(stratum, consumption).total - printed(stratum, consumption)),
      ).toBeLessThanOrEqual(1.5);
  });

  test.each([5, 6])("stratum %i pays the contribution on each charge, to the cent", (stratum) => {
    const run = book.evaluate({ on: "2026-10", inputs: { stratum }, get: ["contribution_rate"] });
    const factor = run.number("contribution_rate").plus(1);
    for (const charge of ["fixed_charge", "up_to_20m3", "above_20m3"])
      expect(factor.times(row(4)[charge]).toFixed(2)).toBe(row(stratum)[charge]);
  });

  describe.each([
    [1, 4016, 4017],
    [2, 4005, 4006],
  ])("stratum %i", (stratum, highestCost, beyond) => {
    const at = (equivalent_cost, consumption) =>
      bill(stratum, consumption, { equivalent_cost, subsidised_tariff: row(stratum).up_to_20m3 });

    test("pays no fixed charge, and the full charge above 20 m3", () => {
      for (const consumption of [0, 20, 35])
        expect(
          Math.abs(at(3800, consumption).total - printed(stratum, consumption)),
        ).toBeLessThanOrEqual(1);
    });

    // (1605.53 + 1) / 40% is 4016.3, and (2001.87 + 1) / 50% is 4005.7.
    test(`is within its ceiling for a cost from the variable charge to ${highestCost}`, () => {
      const costs = [row(4).above_20m3, highestCost, beyond];
      expect(costs.map((cost) => at(cost, 20).findings)).toEqual([0, 0, 1]);
    });
  });
});

describe.skipIf(!PUBLIC_DATA)("EPM's stratum 1 tariff, each month from the one before", () => {
  /** The cost is not published. Twice the tariff keeps both the cost and the ceiling from binding. */
  function months(ipc_lag) {
    const IPC = Object.fromEntries(published("series/ipc.csv").map((row) => Object.values(row)));
    const rows = published("tariffs/epm-gas-2020-2024.csv").filter(
      (row) => row.stratum_1_up_to_20m3,
    );
    return rows.slice(1).map(({ month, stratum_1_up_to_20m3: tariff }, index) => {
      const last = rows[index];
      const inputs = {
        stratum: 1,
        equivalent_cost: String(2 * last.stratum_1_up_to_20m3),
        subsidised_tariff: { [last.month]: last.stratum_1_up_to_20m3 },
        IPC,
        ipc_lag,
      };
      const run = book.evaluate({
        on: month,
        inputs,
        get: ["subsidised_tariff"],
        assume: ["doubt:subsidised_tariff"],
      });
      const miss = run.number("subsidised_tariff").minus(tariff).toNumber();
      const isDoubted = run.assumptions !== undefined;
      return { month, miss, fits: Math.abs(miss) <= 0.15, isDoubted };
    });
  }

  const isUnknown = ({ month }) => month >= "2021-02" && month <= "2023-01";
  const listed = (rows) => rows.map(({ month }) => month);

  test("fits 19 of the 20 months outside 2021-02..2023-01, and misses 2023-04", () => {
    const rows = months(2).filter((row) => !isUnknown(row));
    expect(rows).toHaveLength(20);
    expect(rows.filter(({ fits }) => !fits)).toMatchObject([{ month: "2023-04", miss: -2.67 }]);
    expect(rows.filter(({ isDoubted }) => isDoubted)).toEqual([]);
  });

  test("misses 21 of the 24 months within, and doubts all", () => {
    const rows = months(2).filter(isUnknown);
    expect(rows.filter(({ isDoubted }) => isDoubted)).toHaveLength(24);
    expect(listed(rows.filter(({ fits }) => fits))).toEqual(["2021-12", "2022-10", "2022-12"]);
    expect(rows[0]).toMatchObject({ month: "2021-02", miss: 77.21 });
  });

  test("fits only two months with a lag of one", () => {
    expect(listed(months(1).filter(({ fits }) => fits))).toEqual(["2020-09", "2024-01"]);
  });
});
