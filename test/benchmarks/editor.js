// How long diagnostics take to follow a keystroke in co-gas, beside `vigencia check` on the same
// files. Exits with 1 if the target is missed. docs/performance.md has the figures.
import { execFileSync } from "node:child_process";
import { appendFileSync, cpSync, mkdtempSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startEditor } from "../support/editor.js";
import { BIN, cleanEnvironment, ROOT } from "../support/environment.js";

const ROUNDS = 20;
const MOST_MILLISECONDS = 300;

const folder = realpathSync(mkdtempSync(join(tmpdir(), "vigencia-bench-")));
cpSync(join(ROOT, "rules/co-gas"), folder, { recursive: true });
// A stored graph would answer for an untouched copy.
appendFileSync(join(folder, "rulebook.yaml"), "# A copy.\n");
const editor = await startEditor(folder);
const [longest] = readdirSync(folder)
  .filter((name) => name.endsWith(".yaml"))
  .sort((a, b) => editor.textOf(b).length - editor.textOf(a).length);

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

const check = () =>
  execFileSync(process.execPath, [BIN, "check", folder], { env: cleanEnvironment() });
const keystroke = (before, after, errors) =>
  editor.diagnostics(longest, errors, () => editor.type(longest, before, after));

const sound = editor.textOf(longest);
const [typed] = /formula: [a-z_]+(?= [*+/-])/.exec(sound);
const opening = await timed(() =>
  editor.diagnostics(longest, 0, () => editor.open(longest, sound)),
);
const times = { keystroke: [], check: [] };
for (let round = 0; round < ROUNDS; round++) {
  times.keystroke.push(
    await timed(() => keystroke(typed, `${typed}q`, 1)),
    await timed(() => keystroke(`${typed}q`, typed, 0)),
  );
  times.check.push(await timed(check));
}
await editor.stop();
rmSync(folder, { recursive: true });

const quantile = (values, share) =>
  Math.round(values.toSorted((a, b) => a - b)[Math.floor(values.length * share)]);
console.log(`${longest}, ${sound.split("\n").length} lines, opens in ${Math.round(opening)} ms`);
for (const [name, values] of Object.entries(times))
  console.log(
    `${name}: median ${quantile(values, 0.5)} ms, 9 in 10 within ${quantile(values, 0.9)} ms`,
  );
process.exitCode = Number(quantile(times.keystroke, 0.9) >= MOST_MILLISECONDS);
