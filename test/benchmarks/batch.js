// Times `vigencia batch` and `audit` as whole processes, file to file, beside DuckDB, ZEN and Publicodes.
// Exits with 1 if a target is missed. docs/performance.md holds the figures.
// With the argument `totals`, it times only what sums, comparisons and causes cost.
import { execSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { gasCase } from "../support/documents.js";
import { BIN, cleanEnvironment } from "../support/environment.js";
import { meteredBills, writeMeteredBills } from "./account-data.js";
import {
  bills,
  exactTotal,
  writeDerivedBills,
  writeExportedBills,
  writePlainBills,
  writePublishedBills,
  writeRows,
} from "./batch-data.js";

const [MILLION, ROUNDS] = [1_000_000, 5];
const here = import.meta.dirname;
execSync("npm install --no-package-lock --silent", { cwd: join(here, "peers"), stdio: "inherit" });
const { publicodes, zen } = await import("./peers/engines.js");
const scratch = mkdtempSync(join(tmpdir(), "vigencia-bench-"));

function* mapped(rows, figureOf) {
  for (const row of rows) yield figureOf(row);
}
const plainTotals = (rows) => mapped(bills(rows), exactTotal);
const meteredTotals = (rows) => mapped(meteredBills(rows), ({ due }) => due);

/** The column headed `total`, or `due`. */
function* totalsIn(path) {
  const bytes = readFileSync(path);
  const headings = bytes.toString("latin1", 0, bytes.indexOf(10)).split(",");
  const column = headings.findIndex((heading) => heading === "total" || heading === "due");
  for (let start = bytes.indexOf(10) + 1, end; start < bytes.length; start = end + 1) {
    end = bytes.indexOf(10, start);
    yield Number(bytes.toString("latin1", start, end).split(",")[column]);
  }
}

function countWrong(found, wanted) {
  let wrong = 0;
  for (const total of wanted) wrong += Number(found.next().value !== total);
  return wrong;
}

function inMemory(name, engine, rows) {
  const held = [...bills(rows)].map(({ stratum, consumption }) => ({
    stratum,
    consumption: Number(consumption),
  }));
  let totals;
  const run = async () => void (totals = await engine(held));
  return { name, rows, run, wrong: () => countWrong(totals.values(), plainTotals(rows)) };
}

/** Gives what the process printed, and its peak memory in megabytes. */
function start(args, cwd) {
  const { output } = spawnSync(process.execPath, ["-r", join(here, "peak-memory.cjs"), ...args], {
    cwd,
    env: cleanEnvironment(),
    stdio: ["ignore", "pipe", "inherit", "pipe"],
    maxBuffer: 2 ** 26,
  });
  return { printed: String(output[1]), megabytes: Number(output[3]) / 1024 };
}

/** Runs a command that must compute every row, and gives its peak memory. */
function computed(args, cwd, rows) {
  const { printed, megabytes } = start(args, cwd);
  if (JSON.parse(printed).computed !== rows) throw new Error(printed);
  return megabytes;
}

function duckdb(rows) {
  const cwd = mkdtempSync(join(scratch, "duckdb-"));
  writePlainBills(cwd, rows);
  return {
    name: "DuckDB, plain bill",
    rows,
    run: () => start([join(here, "peers/duckdb.js")], cwd).megabytes,
    wrong: () => countWrong(totalsIn(join(cwd, "out.csv")), plainTotals(rows)),
  };
}

/** `exact` gives the right totals, where they are worked out apart. */
function ours(name, write, rows, { out = "out.csv", exact } = {}) {
  const cwd = mkdtempSync(join(scratch, "vigencia-"));
  const args = [BIN, ...write(cwd, rows), "--out", out, "--json"];
  const run = () => computed(args, cwd, rows);
  const wrong = () => exact && countWrong(totalsIn(join(cwd, out)), exact(rows));
  return { name, rows, run, wrong };
}

/** The workbook is the one that an audit of the export writes. */
function writeExportedWorkbook(folder, count) {
  const args = writeExportedBills(folder, count);
  start([BIN, ...args, "--out", "rows.xlsx", "--json"], folder);
  return args.map((arg) => arg.replace("rows.csv", "rows.xlsx"));
}

/** The contenders take turns, so that a busy machine slows them all. A first round warms them. */
async function measure(contenders, rounds, warm) {
  const all = Object.entries(contenders).map(([key, each]) => ({ ...each, key, runs: [] }));
  for (let round = warm ? -1 : 0; round < rounds; round++) {
    for (const { run, runs } of all) {
      const begun = performance.now();
      const megabytes = await run();
      if (round >= 0) runs.push({ seconds: (performance.now() - begun) / 1000, megabytes });
    }
  }
  return Object.fromEntries(
    all.map(({ key, name, rows, runs, wrong }) => {
      const { seconds } = runs.toSorted((a, b) => a.seconds - b.seconds)[rounds >> 1];
      const megabytes = Math.max(...runs.map((each) => each.megabytes));
      return [key, { name, rows, seconds, rate: rows / seconds, megabytes, wrong: wrong() }];
    }),
  );
}

function judge(target, met) {
  console.log(`${met ? "met" : "MISSED"}: ${target}`);
  if (!met) process.exitCode = 1;
}

async function besidePeers() {
  const plain = (rows) => ours("Plain bill", writePlainBills, rows, { exact: plainTotals });
  const metered = (rows) => ours("Accounts", writeMeteredBills, rows, { exact: meteredTotals });
  const contenders = {
    publicodes: inMemory("Publicodes, plain bill, in memory", publicodes, 5000),
    zen: inMemory("ZEN, plain bill, in memory", zen, 100_000),
    duckdb: duckdb(5 * MILLION),
    plain: plain(5 * MILLION),
    given: ours("co-gas, charges given", writePublishedBills, 2 * MILLION),
    derived: ours("co-gas, derived and shuffled", writeDerivedBills, 2 * MILLION),
    exported: ours("Audit of an export", writeExportedBills, MILLION),
    written: ours("The same, to .xlsx", writeExportedBills, 300_000, { out: "out.xlsx" }),
    read: ours("The same, from .xlsx", writeExportedWorkbook, 300_000),
    accounts: metered(MILLION),
  };
  const found = {
    ...(await measure(contenders, ROUNDS, true)),
    ...(await measure({ longPlain: plain(20 * MILLION), manyAccounts: metered(10 * MILLION) }, 1)),
  };
  console.table(
    Object.values(found).map(({ name, rows, seconds, rate, megabytes, wrong }) => ({
      name,
      rows,
      seconds: Number(seconds.toFixed(2)),
      "rows a second": Math.round(rate),
      "× ZEN": Number((rate / found.zen.rate).toFixed(2)),
      ...(megabytes && { "peak MB": Math.round(megabytes) }),
      ...(wrong !== undefined && { "wrong totals": wrong }),
    })),
  );
  const checked = ["duckdb", "plain", "accounts", "longPlain", "manyAccounts"];
  judge(
    "every total is exact",
    checked.every((key) => found[key].wrong === 0),
  );
  judge("the plain bill, at least DuckDB's speed", found.plain.rate >= found.duckdb.rate);
  for (const [key, times] of Object.entries({
    given: 10,
    derived: 20,
    exported: 10,
    written: 2,
    read: 2,
    accounts: 5,
  }))
    judge(
      `${found[key].name}: at least ${times} times ZEN`,
      found[key].rate >= times * found.zen.rate,
    );
  for (const [key, most] of Object.entries({
    plain: 300,
    longPlain: 300,
    accounts: 500,
    manyAccounts: 1000,
  }))
    judge(
      `${found[key].name}, ${found[key].rows} rows: under ${most} MB`,
      found[key].megabytes < most,
    );
  judge(
    "ten times the accounts, in at most 12 times the time",
    found.manyAccounts.seconds <= 12 * found.accounts.seconds,
  );
}

/** The same file as a batch, with sums, and as a comparison. Each writes its rows. */
async function withTotals(name, write, rows, by, change) {
  const cwd = mkdtempSync(join(scratch, "totals-"));
  const [, ...args] = write(cwd, rows);
  const groups = by.flatMap((key) => ["--by", key]);
  const running = (command, ...flags) => ({
    rows,
    run: () => computed([BIN, command, ...args, ...flags, "--out", "out.csv", "--json"], cwd, rows),
    wrong: () => undefined,
  });
  const { batch, sums, compared } = await measure(
    {
      batch: running("batch"),
      sums: running("batch", "--sum", "total", ...groups),
      compared: running("compare", "--vs-set", change, ...groups),
    },
    ROUNDS,
    true,
  );
  const told = ({ seconds, megabytes }) =>
    `${(seconds / batch.seconds).toFixed(2)} times the batch's ${batch.seconds.toFixed(2)} s, in ${Math.round(megabytes)} MB`;
  judge(`${name}: sums add at most 15% (${told(sums)})`, sums.seconds <= 1.15 * batch.seconds);
  judge(
    `${name}: a comparison costs at most 2.5 batches (${told(compared)})`,
    compared.seconds <= 2.5 * batch.seconds,
  );
}

/** No two of these rows are alike, so that none takes another's causes. */
async function withCauses(rows) {
  const cwd = mkdtempSync(join(scratch, "causes-"));
  const markets = ["Villa Ejemplo", "Puerto Modelo", "Alto Supuesto"];
  const lineOf = (row) =>
    `${markets[row % 3]},${1 + (((row * 7) % 11) % 6)},${(row / 400).toFixed(4)}`;
  writeRows(join(cwd, "rows.csv"), "market,stratum,consumption", Array(rows).keys(), lineOf);
  const args = [BIN, "compare", gasCase("impact-2023/retailer.yaml"), "rows.csv", "--json"];
  const run = () => computed([...args, "--vs-option", "proposal_2021", "--causes"], cwd, rows);
  const { causes } = await measure({ causes: { rows, run, wrong: () => undefined } }, 1);
  console.log(
    `The causes of proposal_2021: ${Math.round(causes.rate)} rows a second, in ${Math.round(causes.megabytes)} MB`,
  );
}

try {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`);
  if (process.argv[2] !== "totals") await besidePeers();
  await withTotals("Plain bill", writePlainBills, 5 * MILLION, ["stratum"], "rho=3%");
  await withTotals(
    "co-gas, charges given",
    writePublishedBills,
    2 * MILLION,
    ["stratum", "market"],
    "contribution_rate=10%",
  );
  await withCauses(20_000);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
