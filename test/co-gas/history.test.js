import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { PUBLIC_DATA, publicFile } from "../support/public-data.js";
import { HISTORY, householdBills, seriesFrom } from "./oracle.js";

const FLAGS = {
  monthly: "monthly_charge=2000-03-20",
  transitory: "transitory_2020=2020-06-01",
  proposal: "proposal_2021",
};
const CHOICES = [
  [],
  ["monthly"],
  ["transitory"],
  ["proposal"],
  ["monthly", "transitory", "proposal"],
].map((chosen) => [chosen]);

function history(chosen, more = []) {
  const options = chosen.flatMap((option) => ["--option", FLAGS[option]]);
  const { status, data } = scratch().json([
    "run",
    join(HISTORY, "household.yaml"),
    "--from",
    "1996-01",
    "--to",
    "2026-10",
    ...options,
    ...more,
  ]);
  expect(data.errors).toBeUndefined();
  // The proposal's exchange rate drift outruns PV in some months, and so defers a balance past the term.
  const overrun = chosen.includes("transitory") && chosen.includes("proposal");
  const broken = new Set(data.runs.flatMap(({ findings }) => findings.map(({ rule }) => rule)));
  expect([status, ...broken]).toEqual(overrun ? [1, "CUv_applied"] : [0]);
  return data.runs;
}

const figuresOf = (runs) =>
  runs.map(({ on, results }) => ({
    month: on.slice(0, 7),
    ...Object.fromEntries(Object.entries(results).map(([name, { value }]) => [name, value])),
  }));
const optionsOf = (chosen) => Object.fromEntries(chosen.map((option) => [option, true]));

describe("a household's bill for each of 370 months", () => {
  test.each(CHOICES)("agrees with exact fractions, with the options %j", (chosen) => {
    const series = seriesFrom({ ipc: join(HISTORY, "ipc.csv"), trm: join(HISTORY, "trm.csv") });
    const runs = history(chosen);
    expect(runs).toHaveLength(370);
    expect(figuresOf(runs)).toEqual(householdBills(series, optionsOf(chosen)));
  });

  test.skipIf(!PUBLIC_DATA).each(CHOICES)(
    "agrees on the official IPC, TRM and DTF, with the options %j",
    (chosen) => {
      const [ipc, trm, dtf] = ["ipc", "trm", "dtf"].map((name) => publicFile(`series/${name}.csv`));
      const real = [
        "--data",
        `IPC=${ipc}`,
        "--data",
        `TRM=${trm}`,
        "--set",
        `DTF=${JSON.stringify({ file: dtf, fill: "forward", unit: "%" })}`,
      ];
      expect(figuresOf(history(chosen, real))).toEqual(
        householdBills(seriesFrom({ ipc, trm, dtf }), optionsOf(chosen)),
      );
    },
  );

  test("names the resolutions that applied, from the month in which each began", () => {
    const runs = history(["monthly", "transitory", "proposal"]);
    const changes = runs.filter(
      (run, index) => String(run.applied) !== String(runs[index - 1]?.applied),
    );
    expect(changes.map(({ on, applied }) => `${on.slice(0, 7)} ${applied.join(" ")}`)).toEqual([
      "1996-01 CREG-039-1995",
      "1996-07 CREG-057-1996",
      "2001-01 CREG-057-1996 CREG-007-2000",
      "2003-02 CREG-057-1996 CREG-011-2003",
      "2007-01 CREG-057-1996 CREG-011-2003 LEY-1117-2006",
      "2014-01 CREG-057-1996 CREG-011-2003 LEY-1117-2006 CREG-137-2013",
      "2020-06 CREG-057-1996 CREG-011-2003 LEY-1117-2006 CREG-137-2013 CREG-048-2020",
      "2022-01 CREG-057-1996 CREG-011-2003 LEY-1117-2006 CREG-137-2013 CREG-048-2020 CREG-D187-2021",
    ]);
  });
});
