// How a table's length tells on loading, on a batch and on the documents that draw it. Times are
// processor time, which other work on the machine hardly moves. Exits with 1 if a target is missed.
// With `-- alone` it leaves ZEN out. docs/performance.md has the figures.
import { execSync, spawnSync } from "node:child_process";
import { appendFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { BIN, cleanEnvironment } from "../support/environment.js";
import { billsOf, priceOf, rulebookOf, SHAPES } from "./table-data.js";

const SHORT = 10;
const LONG = 10_000;
const BILLS = 5_000_000;
const ROUNDS = 3;
const MOST_SECONDS_TO_LOAD = 2;
const LEAST_RATIO = 0.5;

const here = import.meta.dirname;
const scratch = mkdtempSync(join(tmpdir(), "vigencia-bench-"));
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const whole = (value) => Math.round(value).toLocaleString("en");

function timed(cwd, args) {
  const { status, output } = spawnSync(
    process.execPath,
    ["--require", join(here, "usage.cjs"), BIN, ...args.split(" ")],
    { cwd, env: cleanEnvironment(), stdio: ["ignore", "pipe", "pipe", "pipe"], maxBuffer: 2 ** 28 },
  );
  if (status !== 0) throw new Error(`${args}: ${output[1]}${output[2]}`);
  const { userCPUTime, systemCPUTime } = JSON.parse(output[3]);
  return { seconds: (userCPUTime + systemCPUTime) / 1e6, stdout: String(output[1]) };
}

/** Writes a rulebook, a case and a file of bills, and gives what the bills add up to. */
function prepare(shape, length) {
  const cwd = join(scratch, String(length));
  const names = Object.keys(shape.inputs);
  mkdirSync(join(cwd, "cases"), { recursive: true });
  writeFileSync(join(cwd, "rulebook.yaml"), rulebookOf(shape, length));
  const keys = shape.keys(length - 1, 0).map((key, at) => `${names[at]}: ${key}`);
  writeFileSync(
    join(cwd, "cases/a.yaml"),
    `on: 2024-03\nget: [total]\ninputs: { used: 1, ${keys.join(", ")} }\n`,
  );
  writeFileSync(join(cwd, "bills.csv"), `${names},used\n`);
  let total = 0;
  let lines = "";
  for (const bill of billsOf(shape, length, BILLS)) {
    total += bill.total;
    lines += `${bill.keys.map((key) => key.toFixed?.(2) ?? key)},${bill.used}\n`;
    if (lines.length < 1e6) continue;
    appendFileSync(join(cwd, "bills.csv"), lines);
    lines = "";
  }
  appendFileSync(join(cwd, "bills.csv"), lines);
  return { cwd, total, loads: [], batches: [] };
}

function round({ cwd, total, loads, batches }) {
  loads.push(timed(cwd, "run cases/a.yaml").seconds);
  const { seconds, stdout } = timed(
    cwd,
    "batch cases/a.yaml bills.csv --out out.csv --sum total --jobs 1 --json",
  );
  if (JSON.parse(stdout).sums.total.value !== String(total))
    throw new Error(`not ${total}: ${stdout}`);
  batches.push(seconds);
}

async function rateOfZen(shape, length) {
  const { zenTable } = await import("./peers/decision-table.js");
  const names = Object.keys(shape.inputs);
  const rows = Array.from({ length }, (_, row) => [...shape.zen(row), priceOf(row)]);
  const pricesOf = zenTable(names, rows);
  const bills = [...billsOf(shape, length, length === SHORT ? 20_000 : 200)];
  const cases = bills.map(({ keys }) =>
    Object.fromEntries(names.map((name, at) => [name, keys[at]])),
  );
  await pricesOf(cases.slice(0, cases.length / 10));
  const before = process.cpuUsage();
  const prices = await pricesOf(cases);
  const { user, system } = process.cpuUsage(before);
  if (bills.some(({ used, total }, at) => prices[at] * used !== total))
    throw new Error("ZEN differs");
  return bills.length / ((user + system) / 1e6);
}

function print(text, met = true) {
  console.log(`  ${text}${met ? "" : "  MISSED"}`);
  if (!met) process.exitCode = 1;
}

async function measure(name, shape, withZen) {
  const sizes = [SHORT, LONG].map((length) => prepare(shape, length));
  for (let count = 0; count < ROUNDS; count++) sizes.forEach(round);
  const [, load] = sizes.map(({ loads }) => median(loads));
  const [short, long] = sizes.map(
    ({ loads, batches }) => BILLS / (median(batches) - median(loads)),
  );
  const [wholeShort, wholeLong] = sizes.map(({ batches }) => median(batches));
  console.log(name);
  print(
    `Loading ${whole(LONG)} rows, and one case: ${load.toFixed(2)} s`,
    load < MOST_SECONDS_TO_LOAD,
  );
  print(`Bills a second: ${whole(short)} over ${SHORT} rows, ${whole(long)} over ${whole(LONG)}`);
  print(
    `Ratio: ${(long / short).toFixed(2)}, or ${(wholeShort / wholeLong).toFixed(2)} with loading`,
    long / short >= LEAST_RATIO,
  );
  if (withZen)
    print(
      `ZEN: ${whole(await rateOfZen(shape, SHORT))} and ${whole(await rateOfZen(shape, LONG))}`,
    );
  const documents = [
    "show price",
    "explain cases/a.yaml",
    "explain cases/a.yaml --out out.html",
    "explain cases/a.yaml --out out.xlsx",
  ];
  for (const args of documents) print(`${args}: ${timed(sizes[1].cwd, args).seconds.toFixed(2)} s`);
}

try {
  const withZen = process.argv[2] !== "alone";
  if (withZen)
    execSync("npm install --no-package-lock --silent", {
      cwd: join(here, "peers"),
      stdio: "inherit",
    });
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`);
  for (const [name, shape] of Object.entries(SHAPES)) await measure(name, shape, withZen);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
