import { readFileSync } from "node:fs";
import { Decimal, endsWithin, formatDay, parsePeriod } from "@vigencia/dsl";
import { describe, expect, test } from "vitest";
import { plainRows, PUBLIC_DATA, publicFile } from "../support/public-data.js";
import { input, refusal, table } from "./support.js";

const published = (file) => readFileSync(publicFile(`as-published/${file}`));

describe.skipIf(!PUBLIC_DATA)("files as they are published", () => {
  test.each([
    ["trm-banrep.csv", "TRM", "day", 12_000],
    ["trm-banrep.xlsx", "TRM", "day", 11_000],
    ["trm-datos-gov-co.csv", "TRM", "day", 11_000],
    ["ipc-banrep.csv", "IPC", "month", 400],
    ["ipc-banrep.xlsx", "IPC", "month", 360],
    ["ipc-dane-grid.xlsx", "IPC", "month", 253],
  ])("%s equals the clean series", async (file, name, grain, least) => {
    const clean = new Map(
      plainRows(publicFile(`series/${name.toLowerCase()}.csv`)).map(Object.values),
    );
    const compared = Object.entries(await input(name, published(file)))
      .flatMap(([period, value]) =>
        [...endsWithin(parsePeriod(period), grain)].map((day) => [formatDay(day, grain), value]),
      )
      .filter(([period]) => clean.has(period));
    expect(compared.length).toBeGreaterThanOrEqual(least);
    expect(compared.filter(([period, value]) => !new Decimal(value).eq(clean.get(period)))).toEqual(
      [],
    );
  });

  test("the monthly DTF has its percent sign in the heading", async () => {
    const values = await input("tax", published("dtf-monthly-banrep.csv"));
    expect(values["1990-01"]).toBe("34.42%");
  });

  test("the weekly DTF must be said to hold fractions", async () => {
    const file = published("dtf-weekly.csv");
    expect(await refusal(input("DTF", file))).toMatchObject({ code: "ambiguous" });
    expect((await input("DTF", file, { unit: 1 }))["1984-01-16..1984-01-22"]).toBe("36.45%");
  });

  test.each([
    ["electricity-unit-costs.xlsx", 21_160],
    ["gas-tariffs-applied.csv", 11_689],
  ])("every row of %s is data", async (file, count) => {
    const { rows } = await table(published(file));
    expect(rows.filter(({ aside, fault }) => !aside && !fault)).toHaveLength(count);
  });
});
