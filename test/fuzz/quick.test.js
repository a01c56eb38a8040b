// A short seeded run of each fuzzer. `npm run fuzz` makes long ones.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { bundleWorker } from "./bundle.js";
import { fuzz } from "./campaign.js";

const COUNTS = { rules: 25, formulas: 60, cases: 25, tables: 60, records: 60 };

let folder, script;
beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), "vigencia-fuzz-"));
  script = await bundleWorker(folder);
});
afterAll(() => rmSync(folder, { recursive: true }));

test.each(Object.entries(COUNTS))("changed %s are read, or refused", async (reader, count) => {
  const bugs = [];
  const { tried, loaded } = await fuzz(script, { reader, seed: 1, count }, (bug) => bugs.push(bug));
  expect(bugs).toEqual([]);
  expect(tried).toBe(count);
  // Inputs that are all refused at the door would test nothing behind it.
  expect(loaded).toBeGreaterThan(count / 10);
});
