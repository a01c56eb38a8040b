// The library and the API refuse what the command does, and take the same settings.
import { join } from "node:path";
import { batchFile, loadCase } from "vigencia";
import { expect, onTestFinished, test } from "vitest";
import { clientOf } from "../server/support.js";
import { scratch } from "../support/command.js";
import { startServer } from "../support/server.js";
import { settingsOf, water } from "./support.js";

const MISSPELT = "month,consumtion\n2025-01,10\n";
const DATED = { on: "2025-01", inputs: { consumption: 10, fixed_charge: { "2024-12": 1 } } };
const ASSUMED = { ...DATED, assume: ["fallback:fixed_charge"] };

test("the library", async () => {
  const { path } = water(MISSPELT);
  const book = await loadCase(join(path, "water/cases/bill.yaml"));
  const rows = join(path, "rows.csv");
  await expect(batchFile(book, rows, { sum: ["total"] })).rejects.toThrow(/ambiguous/);
  const totalWith = async (options) =>
    (await batchFile(book, rows, { sum: ["total"], ...options })).sums.total.value;
  expect(await totalWith({ ignore: "rest" })).toBe("25.9");
  expect(await totalWith({ case: { columns: { map: { consumption: "consumtion" } } } })).toBe(
    "13.5",
  );

  expect(() => book.evaluate(DATED)).toThrow(/fallback/);
  expect(settingsOf(book.evaluate(ASSUMED))).toEqual(ASSUMED.assume);
  for await (const { errors } of book.batch(DATED, [{}]))
    expect(errors).toMatchObject([{ assumption: "fallback:fixed_charge" }]);
  for await (const row of book.batch(ASSUMED, [{}]))
    expect([String(row.results.total.value), settingsOf(row)]).toEqual(["13.5", ASSUMED.assume]);

  const codes = [];
  for await (const { errors } of book.batchAccounts(
    {},
    [
      { id: "007", on: "2025-01" },
      { id: "7", on: "2025-02" },
    ],
    "id",
  ))
    codes.push(errors[0].code);
  expect(codes).toEqual(["ambiguous", "ambiguous"]);
});

test("a program's rows of readings do not take the case's consumption", async () => {
  const { path } = scratch({
    "case.yaml": "rulebook: co-gas\nget: [billed_consumption]\ninputs: { consumption: 25 }",
  });
  const book = await loadCase(join(path, "case.yaml"));
  const found = [];
  for await (const { errors } of book.batch({ on: "2020-09" }, [
    { inputs: { previous_reading: 100, reading: 105 } },
  ]))
    found.push(...errors);
  expect(found).toMatchObject([{ assumption: "shared:consumption" }]);
});

test("the API", async () => {
  const { path } = water(MISSPELT);
  const server = await startServer(["water"], { cwd: path });
  onTestFinished(() => server.stop());
  const { post } = clientOf(server.url);
  const job = { file: { text: MISSPELT }, case: { inputs: { consumption: 22 } }, sum: ["total"] };
  expect((await post("/api/rows", job)).data.errors).toMatchObject([{ code: "ambiguous" }]);
  expect((await post("/api/rows", { ...job, ignoreRest: true })).data.summary).toMatchObject({
    sums: { total: { value: "25.9" } },
    taken: [{ name: "consumption", from: "case" }],
    assumptions: [{ setting: "--ignore-rest" }],
  });
  expect((await post("/api/run", DATED)).data.errors).toMatchObject([
    { assumption: "fallback:fixed_charge" },
  ]);
  expect(settingsOf((await post("/api/run", ASSUMED)).data)).toEqual(ASSUMED.assume);
  const { data } = await post("/api/batch", { case: ASSUMED, rows: [{}] });
  expect([settingsOf(data.rows[0]), settingsOf(data.summary)]).toEqual([
    ASSUMED.assume,
    ASSUMED.assume,
  ]);
});
