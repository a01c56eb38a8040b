import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { batchFile, loadCase } from "vigencia";
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { WATER } from "../support/rulebooks.js";

test("rows stream through a batch, each with its results or its errors", async () => {
  const book = await loadCase(join(scratch(WATER).path, "bill.yaml"));
  const rows = [
    { id: 1, inputs: { consumption: "0.25" } },
    { id: 2, on: "2024-11", options: { social: true }, inputs: { consumption: 200 } },
    { id: 3, inputs: { consumtion: 1 } },
    { id: 4, inputs: { consumption: { "2024-03": 3 } } },
    { id: 5, inputs: { consumption: 0.1 + 0.2 } },
    { id: 6 },
  ];
  const found = [];
  for await (const { row, results, errors, findings } of book.batch(undefined, rows))
    found.push([row.id, results?.total.value.toFixed() ?? errors[0].code, findings.length]);
  expect(found).toEqual([
    [1, "1001", 0],
    [2, "1200.5", 1],
    [3, "unknown-name", 0],
    [4, "1006.5", 0],
    [5, "bad-value", 0],
    [6, "1020.5", 0],
  ]);
});

test("a batch asks for a row only when its result is wanted", async () => {
  const book = await loadCase(join(scratch(WATER).path, "bill.yaml"));
  let asked = 0;
  async function* endless() {
    for (;;) yield { inputs: { consumption: ++asked } };
  }
  for await (const { results } of book.batch({ on: "2024-01" }, endless()))
    if (results.total.value.greaterThan(1006)) break;
  expect(asked).toBe(3);
});

test("batchFile audits a file, and writes nothing when it is stopped", async () => {
  const { path } = scratch({ ...WATER, "rows.csv": "consumption,billed\n1,1003\n" });
  const [book, rows, out] = [
    await loadCase(join(path, "bill.yaml")),
    join(path, "rows.csv"),
    join(path, "out.csv"),
  ];
  await expect(batchFile(book, rows, { out, signal: AbortSignal.abort() })).rejects.toThrow(
    "aborted",
  );
  expect(readdirSync(path)).toHaveLength(3);
  expect(await batchFile(book, rows, { out, against: { total: "billed" } })).toMatchObject({
    differing: 1,
  });
  expect(readFileSync(out, "utf8")).toBe(
    "consumption,billed,total,difference,on,error\n1,1003,1002.5,0.5,2024-03,\n",
  );
});
