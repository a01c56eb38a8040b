// npm run fuzz -- READER MINUTES [SEED]   fuzzes, and saves an input for each kind of bug
// npm run fuzz -- FILE                    feeds a saved input again
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bundleWorker } from "./bundle.js";
import { fuzz, processorSeconds, READERS } from "./campaign.js";

function planOf([reader = "", minutes, seed = String(Date.now())]) {
  if (reader.endsWith(".json")) {
    const { input, index, ...saved } = JSON.parse(readFileSync(reader, "utf8"));
    return {
      readers: [saved.reader],
      seed: saved.seed,
      first: index,
      count: index + 1,
      saved: input,
    };
  }
  if (READERS.includes(reader) && Number(minutes) > 0)
    return { readers: [reader], seed, count: Infinity, deadline: Date.now() + minutes * 60_000 };
  console.error(`Usage: npm run fuzz -- ${READERS.join("|")} MINUTES [SEED]`);
  console.error("       npm run fuzz -- SAVED.json");
  return process.exit(2);
}

/** Bugs are of one kind if they are thrown at one place, or else say nearly the same. */
function kindOf(bug) {
  const frames = bug.split("\n").filter((line) => /^\s+at /.test(line));
  return bug.startsWith("Error: ") || frames.length === 0
    ? bug.replace(/[\d\s]+/g, "").slice(0, 50)
    : frames[0];
}

const plan = planOf(process.argv.slice(2));
const folder = mkdtempSync(join(tmpdir(), "vigencia-fuzz-"));
const kinds = new Set();
const tally = await fuzz(await bundleWorker(folder), plan, (found) => {
  if (kinds.has(kindOf(found.bug))) return;
  kinds.add(kindOf(found.bug));
  const path = join(folder, `${found.reader}-${found.index}.json`);
  writeFileSync(path, JSON.stringify(found, undefined, 2));
  console.log(`${path}\n${found.bug.split("\n").slice(0, 7).join("\n")}\n`);
});
const [[reader, { tried, loaded }]] = Object.entries(tally);
console.log(
  `${reader}, seed ${plan.seed}: ${tried} inputs in ${Math.round(processorSeconds())} s of ` +
    `processor time; ${loaded} loaded; ${kinds.size} kinds of bug.`,
);
// The stacks point into the bundle, so it stays with the inputs.
if (kinds.size === 0) rmSync(folder, { recursive: true });
process.exitCode = kinds.size === 0 ? 0 : 1;
