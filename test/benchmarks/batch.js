// Times `vigencia batch` as a whole process, CSV to CSV, beside ZEN and Publicodes in memory.
// Exits with 1 if a target is missed. docs/performance.md holds the figures.
import { execSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { BIN, cleanEnvironment } from "../support/environment.js";
import {
  bills,
  exactTotal,
  writeDerivedBills,
  writePlainBills,
  writePublishedBills,
} from "./batch-data.js";

const [ROWS, ROUNDS] = [2_000_000, 5];
const here = import.meta.dirname;
execSync("npm install --no-package-lock --silent", { cwd: join(here, "peers"), stdio: "inherit" });
const { publicodes, zen } = await import("./peers/engines.js");
const scratch = mkdtempSync(join(tmpdir(), "vigencia-bench-"));

const countWrong = (totals) => {
  let [row, wrong] = [0, 0];
  for (const bill of bills(totals.length)) wrong += Number(totals[row++] !== exactTotal(bill));
  return wrong;
};

function peer(name, engine, rows) {
  const held = [...bills(rows)].map(({ stratum, consumption }) => ({
    stratum,
    consumption: Number(consumption),
  }));
  let totals;
  return {
    name,
    rows,
    run: async () => void (totals = await engine(held)),
    wrong: () => countWrong(totals),
  };
}

function ours(name, write, rows, checked) {
  const cwd = join(scratch, String(name.length + rows));
  mkdirSync(cwd);
  const args = [
    "-r",
    join(here, "peak-memory.cjs"),
    BIN,
    "batch",
    ...write(cwd, rows),
    "--out",
    "out.csv",
    "--json",
  ];
  const run = () => {
    const { output } = spawnSync(process.execPath, args, {
      cwd,
      env: cleanEnvironment(),
      stdio: ["ignore", "pipe", "inherit", "pipe"],
    });
    if (JSON.parse(output[1]).computed !== rows) throw new Error(String(output[1]));
    return Number(output[3]) / 1024;
  };
  const totals = () =>
    readFileSync(join(cwd, "out.csv"), "utf8")
      .trimEnd()
      .split("\n")
      .slice(1)
      .map((line) => Number(line.split(",").at(-2)));
  return { name, rows, run, wrong: () => (checked ? countWrong(totals()) : undefined) };
}

/** The contenders take turns, so that a busy machine slows them all. A first round warms them. */
async function measure(contenders, rounds, warm) {
  const runs = contenders.map(() => []);
  for (let round = warm ? -1 : 0; round < rounds; round++) {
    for (const [index, { run }] of contenders.entries()) {
      const start = performance.now();
      const megabytes = await run();
      if (round >= 0) runs[index].push({ seconds: (performance.now() - start) / 1000, megabytes });
    }
  }
  return contenders.map(({ name, rows, wrong }, index) => {
    const { seconds } = runs[index].toSorted((a, b) => a.seconds - b.seconds)[rounds >> 1];
    return {
      name,
      rows,
      seconds,
      rate: rows / seconds,
      megabytes: Math.max(...runs[index].map((each) => each.megabytes)),
      wrong: wrong(),
    };
  });
}

function judge(target, met) {
  console.log(`${met ? "met" : "MISSED"}: ${target}`);
  if (!met) process.exitCode = 1;
}

try {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`);
  const contenders = [
    peer("Publicodes, in memory", publicodes, 5000),
    peer("ZEN, in memory", zen, 100_000),
    ours("Vigencia, the same bill", writePlainBills, ROWS, true),
    ours("co-gas, charges given", writePublishedBills, ROWS),
    ours("co-gas, derived and shuffled", writeDerivedBills, ROWS),
  ];
  const results = [
    ...(await measure(contenders, ROUNDS, true)),
    ...(await measure(
      [
        ours("Vigencia, the same bill", writePlainBills, 10 * ROWS),
        ours("co-gas, charges given", writePublishedBills, 10 * ROWS),
      ],
      1,
    )),
  ];
  const [, rival, plain, gas, , longPlain, longGas] = results;
  console.table(
    results.map(({ name, rows, seconds, rate, megabytes, wrong }) => ({
      name,
      rows,
      seconds: Number(seconds.toFixed(2)),
      "rows a second": Math.round(rate),
      "× ZEN": Number((rate / rival.rate).toFixed(2)),
      ...(megabytes && { "peak MB": Math.round(megabytes) }),
      ...(wrong !== undefined && { "wrong totals": wrong }),
    })),
  );
  judge("every total is exact", plain.wrong === 0);
  judge("the same bill, at least 20 times ZEN", plain.rate >= 20 * rival.rate);
  judge("co-gas with its charges given, at least 10 times ZEN", gas.rate >= 10 * rival.rate);
  judge(
    "under 400 MB",
    results.slice(2).every(({ megabytes }) => megabytes < 400),
  );
  judge(
    "ten times the rows in the same memory, within 10%",
    longPlain.megabytes <= 1.1 * plain.megabytes && longGas.megabytes <= 1.1 * gas.megabytes,
  );
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
