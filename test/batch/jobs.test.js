import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { dayAfter, FEES, METERED } from "../support/metered.js";

const COUNT = 36_000;

/** About four megabytes. `nameOf` gives each row's second cell, or with a line end a whole line before it. */
function rowsWith(nameOf) {
  const lines = Array.from({ length: COUNT }, (_, row) => {
    const [account, month] = [row % 3000, Math.floor(row / 3000)];
    const from = dayAfter("2024-01-01", 30 * month + (account % 3));
    const reading = row % 5003 === 0 ? "n/d?" : 90 * month + (row % 17);
    const name = nameOf(row) ?? `"Peña, ${"José ".repeat(10)}${row}"`;
    return [account, name, from, dayAfter(from, 29), reading, row % 40].join();
  });
  return `id,name,from,to,reading,billed\n${lines.join("\n")}\n`;
}

const FILES = {
  "plain rows": rowsWith(() => undefined),
  // Each cut falls inside a cell, and the lines after it look like rows.
  "quoted line ends": rowsWith((row) => `"${"x".repeat(70)}\n${row},y,2024-01-01\n"`),
  "a few line ends, and a stray quote": rowsWith((row) =>
    row === 20_000 ? '"open' : row % 9000 < 2 ? '"a\nb"' : `Peña ${"José ".repeat(10)}`,
  ),
  "notes and totals": rowsWith(() => undefined).replace(
    /\n(?=2999,)/g,
    "\n\nTotal,,,,1,2\nNota: revisado\n",
  ),
};

const AUDIT = "audit cases/case.yaml rows.csv --by month --remarks --out out.csv --json";
const CASE = `inputs: { fee: ${JSON.stringify(FEES)} }\n`;

test.each(
  Object.keys(FILES).flatMap((name) => [
    [name, "--against fee=billed --get price*reading"],
    [name, "--against due=billed --account id"],
  ]),
)("any number of jobs gives the same bytes: %s, %s", (name, flags) => {
  const { vigencia, path } = scratch({
    ...METERED,
    "cases/case.yaml": CASE,
    "rows.csv": FILES[name],
  });
  const [alone, shared] = [1, 3].map((jobs) => ({
    ...vigencia(`${AUDIT} ${flags} --jobs ${jobs}`, {}),
    out: readFileSync(join(path, "out.csv"), "latin1"),
  }));
  expect(JSON.parse(alone.stdout).rows).toBe(COUNT);
  expect(shared.stdout).toBe(alone.stdout);
  expect(shared.out === alone.out).toBe(true);
});

test("a thread that dies gives an error, and leaves an earlier output as it was", () => {
  const { vigencia, path } = scratch({
    ...METERED,
    "cases/case.yaml": CASE,
    "rows.csv": FILES["plain rows"],
    "out.csv": "earlier",
    "die.cjs": `const threads = require("node:worker_threads");
      threads.Worker = class extends threads.Worker {
        postMessage(order) { "task" in order ? this.terminate() : super.postMessage(order); }
      };`,
  });
  const before = readdirSync(path);
  const { status, stdout } = vigencia(`${AUDIT} --against fee=billed --jobs 2`, {
    NODE_OPTIONS: "-r ./die.cjs",
  });
  expect([status, JSON.parse(stdout).errors[0].message]).toEqual([
    2,
    expect.stringContaining("a thread of the batch stopped"),
  ]);
  expect([readFileSync(join(path, "out.csv"), "utf8"), readdirSync(path)]).toEqual([
    "earlier",
    before,
  ]);
});

test.each(["0", "two", "1000"])("--jobs %s is refused", (jobs) => {
  const { json } = scratch({
    ...METERED,
    "cases/case.yaml": CASE,
    "rows.csv": "on,reading\n2024-01,1\n",
  });
  expect(
    json(`batch cases/case.yaml rows.csv --out out.csv --jobs ${jobs}`).data.errors[0].code,
  ).toBe("usage");
});
