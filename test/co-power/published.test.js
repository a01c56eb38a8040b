// Holds the rulebook to figures that retailers published.
import { loadRulebook } from "vigencia";
import { describe, expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { plainRows, PUBLIC_DATA, publicFile } from "../support/public-data.js";

const book = await loadRulebook("co-power");
const rowsOf = (path) => (PUBLIC_DATA ? plainRows(publicFile(path)) : []);
const sheets = rowsOf("tariffs/cedenar-2025.csv");
const IPC = Object.fromEntries(rowsOf("series/ipc.csv").map(Object.values));

const COMPONENTS = ["G", "T", "D", "Cv", "PR", "R", "COT"];
const partsOf = (row) => Object.fromEntries(COMPONENTS.map((name) => [name, row[name]]));
const dayBefore = (day) => new Date(Date.parse(day) - 86_400_000).toISOString().slice(0, 10);

function distance(name, published, question) {
  const { results, findings } = book.evaluate({ ...question, get: [name] });
  expect(findings).toEqual([]);
  return results[name].value.minus(published).abs().toNumber();
}

/** One connection's sheets, each dated by the days that it prices. */
function historyOf(assets, stratum) {
  const rows = sheets.filter((row) => row.assets === assets);
  const periods = rows.map(({ from }, index) => {
    const next = rows[index + 1];
    return `${from}..${next ? dayBefore(next.from) : ""}`;
  });
  const dated = (name) => Object.fromEntries(rows.map((row, index) => [periods[index], row[name]]));
  const inputs = {
    ...Object.fromEntries(COMPONENTS.map((name) => [name, dated(name)])),
    stratum,
    IPC,
    ipc_lag: 1,
    sheet_day: Object.fromEntries(
      rows.map(({ from }) => [from.slice(0, 7), Number(from.slice(8))]),
    ),
    subsidised_tariff: { [periods[0]]: rows[0][`stratum_${stratum}`] },
  };
  return { rows, inputs, published: dated(`stratum_${stratum}`) };
}

describe.skipIf(!PUBLIC_DATA)("CEDENAR's sheets", () => {
  test.each([
    ["CU", "CU", {}, 45],
    ["CU_applied", "CU_applied", {}, 45],
    ["stratum_3", "subsidised_tariff", { stratum: 3 }, 27],
    ["strata_5_6", "tariff", { stratum: 5 }, 27],
    ["strata_5_6", "tariff", { stratum: 6 }, 27],
    ["commercial", "tariff", { customer_class: "commercial" }, 45],
  ])("%s is %s for %j, within 0.02 pesos", (column, name, customer, count) => {
    const distances = sheets
      .filter((row) => row[column])
      .map((row) =>
        distance(name, row[column], { on: row.from, inputs: { ...partsOf(row), ...customer } }),
      );
    expect(distances.length).toBeGreaterThanOrEqual(count);
    expect(Math.max(...distances)).toBeLessThanOrEqual(0.02);
  });

  describe.each(
    ["company", "shared", "customer"].flatMap((assets) => [1, 2].map((each) => [assets, each])),
  )("with %s assets, stratum %i", (assets, stratum) => {
    const column = `stratum_${stratum}`;

    test("follows from one opening value within 0.05, on each sheet's first and last day", () => {
      const { rows, inputs } = historyOf(assets, stratum);
      const distances = rows
        .slice(1)
        .flatMap((row, index) => [
          distance("subsidised_tariff", row[column], { on: row.from, inputs }),
          distance("subsidised_tariff", rows[index][column], { on: dayBefore(row.from), inputs }),
        ]);
      expect(distances.length).toBeGreaterThanOrEqual(16);
      expect(Math.max(...distances)).toBeLessThanOrEqual(0.05);
    });

    test("follows from the sheet before within 0.02, and as published is no finding", () => {
      const { rows, inputs, published } = historyOf(assets, stratum);
      const entries = Object.entries(published);
      for (const [index, { from: on, [column]: tariff }] of rows.entries()) {
        for (const count of index === 0 ? [1] : [index, index + 1]) {
          const subsidised_tariff = Object.fromEntries(entries.slice(0, count));
          expect(
            distance("subsidised_tariff", tariff, { on, inputs: { ...inputs, subsidised_tariff } }),
          ).toBeLessThanOrEqual(0.02);
        }
      }
    });

    test("does not fit a lag of two months", () => {
      const { rows, inputs } = historyOf(assets, stratum);
      const question = { on: rows[1].from, inputs: { ...inputs, ipc_lag: 2 } };
      expect(distance("subsidised_tariff", rows[1][column], question)).toBeGreaterThan(0.05);
    });
  });
});

test.skipIf(!PUBLIC_DATA)("a compilation of unit costs is audited as it is", () => {
  const { data } = scratch().json([
    "audit",
    publicFile("as-published/electricity-unit-costs.xlsx"),
    ..."--rules co-power --against CU=TarifaCuLiq --tolerance 1".split(" "),
  ]);
  expect(data).toMatchObject({ rows: 21_160, matched: 20_630, differing: 499, failed: 31 });
});
