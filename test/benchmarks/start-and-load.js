// Two ratios, each between things timed in turn in this one run, so that a busy machine slows both.
// Exits with 1 if either misses its target. docs/performance.md holds the figures.
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { compileRulebook } from "../../dist/index.js";
import { BIN, cleanEnvironment, ROOT } from "../support/environment.js";

const BILL = "rules/co-gas/cases/sheet-2020-09/bill.yaml";

/** Each task's median time in milliseconds, after one round that is not counted. */
function medians(rounds, tasks) {
  const times = tasks.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    tasks.forEach((task, index) => {
      const start = performance.now();
      task();
      if (round > 0) times[index].push(performance.now() - start);
    });
  }
  return times.map((each) => each.toSorted((a, b) => a - b)[rounds >> 1]);
}

function compare({ rounds, target, tasks }) {
  const times = medians(rounds, Object.values(tasks));
  Object.keys(tasks).forEach((name, index) =>
    console.log(`${name.padEnd(24)}${times[index].toFixed(1).padStart(8)} ms`),
  );
  const ratio = times[1] / times[0];
  const verdict = ratio <= target ? "met" : "MISSED";
  console.log(`ratio ${ratio.toFixed(2)}, target ${target}: ${verdict} (medians of ${rounds})\n`);
  if (ratio > target) process.exitCode = 1;
}

/** NODE_OPTIONS and NODE_EXTRA_CA_CERTS would add to both times, and so flatter the ratio. */
function node(...args) {
  return () =>
    execFileSync(process.execPath, args, { cwd: ROOT, env: cleanEnvironment(), stdio: "pipe" });
}

/** Resolutions of 100 rules each. A rule reads the one before it, an input, and last month's value of another. */
function compiling(count) {
  const files = {
    "rulebook.yaml": `format: 1
name: generated
units: [USD, m3]
inputs:
  r0: { unit: USD }
  volume: { unit: m3 }
`,
  };
  for (let rule = 1; rule <= count; rule++) {
    const id = `RES-${Math.ceil(rule / 100)}`;
    files[`${id}.yaml`] ??=
      `id: ${id}\npublished: 2020-01-01\nvalid: { from: 2020-01-01 }\nrules:\n`;
    files[`${id}.yaml`] += `  r${rule}:
    cite: Art. ${rule}
    formula: max(r${rule - 1} * 101%, r${rule >> 1}[m-1]) + volume * ${rule}.5 USD/m3
`;
  }
  return () => compileRulebook(files);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`);
compare({
  rounds: 41,
  target: 3,
  tasks: { "node -e 0": node("-e", "0"), "vigencia run (a bill)": node(BIN, "run", BILL) },
});
compare({
  rounds: 9,
  target: 12,
  tasks: { "compile 1,000 rules": compiling(1000), "compile 10,000 rules": compiling(10_000) },
});
