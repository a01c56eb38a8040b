// A short seeded run of each fuzzer. `npm run fuzz` makes long ones.
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { bundleWorker } from "./bundle.js";
import { fuzz, READERS } from "./campaign.js";

const EACH = 50;

// They share one thread, since starting one costs more than its inputs do.
test("changed rules, formulas, cases, tables and records are read, or refused", async () => {
  const bugs = [];
  const plan = { readers: READERS, seed: 1, count: EACH * READERS.length };
  const tally = await fuzz(await bundleWorker(scratch().path), plan, (bug) => bugs.push(bug));
  expect(bugs).toEqual([]);
  for (const reader of READERS) {
    expect(tally[reader].tried, reader).toBe(EACH);
    // Inputs that are all refused at the door would test nothing behind it.
    expect(tally[reader].loaded, reader).toBeGreaterThan(EACH / 10);
  }
});
