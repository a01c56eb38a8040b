// Records that were sealed with a warning, or with none, for what is now refused.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { verify, verifyBatch } from "vigencia";
import { expect, test } from "vitest";
import { ROOT } from "../support/environment.js";

const STORED = join(ROOT, "test/fixtures/assumed-format-1");
const textOf = (path) => readFileSync(join(STORED, path), "utf8");
const settingsOf = ({ assumptions }) => assumptions.map(({ setting }) => setting);
const recordsIn = (folder) =>
  readdirSync(join(STORED, folder)).flatMap((name) => /^(.*)\.json$/.exec(name)?.[1] ?? []);

/** What each record rests on. A history assumes nothing, and a series' holes are not in its record. */
const RUNS = {
  "amend-typo": ["rulebook"],
  gap: ["bills"],
  held: ["held:price"],
  history: [],
  "lookup-miss": ["fallback:price"],
  "mid-period": ["mid-period"],
  "no-date-given": ["fallback:price"],
  "one-day": ["period"],
  point: ["decimal-point"],
  "stale-fill": [],
  "text-case": ["spelling"],
  "thousands-key": ["rulebook"],
};

const BATCHES = {
  account: "months",
  carried: "carried:reading",
  "case-period": "period",
  "day-subscript": "carried:reading",
  "empty-cell": "empty:class",
  "first-bills": "first-bill",
  "headless-sheet": "one-sheet",
  "hidden-reform": "no-change",
  "late-option": "no-change",
  lookalike: "accounts",
  misspelt: "--ignore-rest",
  "named-total": "every-row",
  "ods-spaces": "single-spaces",
  "one-day": "period",
  "own-column": '--map "fixed_charge=fixed_charge"',
  "text-case": "spelling",
  thousands: "decimal-point",
  "thousands-unread": "decimal-point",
  todos: "every-row",
  tolerance: "tolerance",
  "unread-dates": "--ignore-rest",
};

test.each(recordsIn("runs"))("the run %s verifies, with what it assumed", (name) => {
  const found = verify(textOf(`runs/${name}.json`));
  expect([found.verified, settingsOf(found)]).toEqual([true, RUNS[name]]);
});

test.each(recordsIn("batches"))("the batch %s verifies, with what it assumed", async (name) => {
  const file = readdirSync(join(STORED, "batches")).find(
    (each) => each.startsWith(`${name}.`) && !each.endsWith(".json"),
  );
  const found = await verifyBatch(textOf(`batches/${name}.json`), {
    rows: join(STORED, "batches", file),
  });
  expect(found).toMatchObject({ verified: true, replay: { differences: [] } });
  expect(settingsOf(found)).toEqual(expect.arrayContaining([BATCHES[name] ?? []].flat()));
});
