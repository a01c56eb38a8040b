// What ten times the work costs in each command, and how soon each limit refuses. Times are processor
// time, which other work on the machine hardly moves. Exits with 1 if a target is missed.
// A word after the script's name picks the rows that hold it. docs/limits.md has the figures.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { EXCESSES, rule, rulebook, SMALL_HEAP } from "../limits/excesses.js";
import { BIN, cleanEnvironment, ROOT } from "../support/environment.js";
import { AXES } from "./scaling-data.js";

/** Ten, and room for noise. What grows with the square comes to nearly a hundred. */
const MOST_GROWTH = 15;
const MOST_SECONDS = 2;

const CASE = "cases/case.yaml";
const COMMANDS = {
  run: `run ${CASE}`,
  explain: `explain ${CASE}`,
  "explain --json": `explain ${CASE} --json`,
  html: `explain ${CASE} --out out.html`,
  md: `explain ${CASE} --out out.md`,
  xlsx: `explain ${CASE} --out out.xlsx`,
  "--seal": `run ${CASE} --seal record.json`,
  verify: "verify record.json",
};

const isPicked = (name) => name.includes(process.argv[2] ?? "");

function inFolder(files, work) {
  const folder = mkdtempSync(join(tmpdir(), "vigencia-"));
  try {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function measure(folder, args) {
  const { status, output } = spawnSync(
    process.execPath,
    ["--require", join(ROOT, "test/benchmarks/usage.cjs"), BIN, ...args.split(" ")],
    {
      cwd: folder,
      env: cleanEnvironment(SMALL_HEAP),
      stdio: ["ignore", "pipe", "pipe", "pipe"],
      maxBuffer: 2 ** 30,
      timeout: 300_000,
    },
  );
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(String(output[3]) || "{}");
  const limited = status === 2 && /error\[limit\]|"code": "limit"/.test(output[1] + output[2]);
  return {
    status,
    limited,
    seconds: (userCPUTime + systemCPUTime) / 1e6,
    megabytes: maxRSS / 1024,
  };
}

function print(name, cells, met) {
  console.log(
    name.padEnd(50) + cells.map((cell) => cell.padStart(9)).join("") + (met ? "" : "  MISSED"),
  );
  if (!met) process.exitCode = 1;
}

/** Starting up is the same at any size, and would hide growth if it were left in. */
function startingCost() {
  const files = { "rulebook.yaml": rulebook(rule("a", "x")), [CASE]: "on: 2020-01\nget: [a]\n" };
  return inFolder(files, (folder) =>
    Array.from({ length: 5 }, () => measure(folder, COMMANDS.run)).sort(
      (a, b) => a.seconds - b.seconds,
    ),
  )[0];
}

function compareSizes({ name, size, files, fails, takes = () => true, most = MOST_GROWTH }, start) {
  // `verify` reads the record that `--seal` writes.
  const commands = Object.entries(COMMANDS)
    .filter(([command]) => takes(command))
    .filter(
      ([command]) =>
        isPicked(`scaling ${name} ${command}`) ||
        (command === "--seal" && isPicked(`scaling ${name} verify`)),
    );
  if (commands.length === 0) return;
  const [small, large] = [size, 10 * size].map((count) =>
    inFolder(files(count), (folder) => commands.map(([, args]) => measure(folder, args))),
  );
  print(
    `\n${size} and ${10 * size} ${name}`.padEnd(51),
    ["s", "s", "ratio", "MB", "MB", "ratio"],
    true,
  );
  commands.forEach(([command], at) => {
    const both = [small[at], large[at]];
    const growth = (cost) => (large[at][cost] - start[cost]) / (small[at][cost] - start[cost]);
    const cells = (cost, places) => [
      ...both.map((each) => each[cost].toFixed(places)),
      growth(cost).toFixed(1),
    ];
    print(
      `  ${command}`,
      [...cells("seconds", 2), ...cells("megabytes", 0)],
      both.every(({ status, limited }) => status === (fails ? 2 : 0) && !limited) &&
        growth("seconds") <= most &&
        growth("megabytes") <= most,
    );
  });
}

const start = startingCost();
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
console.log(
  `Starting takes ${start.seconds.toFixed(2)} s and ${start.megabytes.toFixed(0)} MB, which the ratios leave out.`,
);
for (const axis of AXES) compareSizes(axis, start);

const excesses = EXCESSES.filter(({ name, says }) => isPicked(`refusals ${name} ${says}`));
if (excesses.length > 0) print("\nRefusals".padEnd(51), ["s", "MB"], true);
for (const { name, files, args } of excesses) {
  const { limited, seconds, megabytes } = inFolder(files(), (folder) => measure(folder, args));
  print(
    `  ${name}`,
    [seconds.toFixed(2), megabytes.toFixed(0)],
    limited && seconds <= MOST_SECONDS,
  );
}
