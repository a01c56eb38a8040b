import { spawnSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { clientOf, WATER } from "../server/support.js";
import { BIN, cleanEnvironment, ROOT } from "../support/environment.js";
import { startServer } from "../support/server.js";

/** Windows has no signals, `ulimit` or file modes. */
export const IS_WINDOWS = process.platform === "win32";

export const BILL = "water/cases/bill.yaml";

/** The starter's tariff with a report, some rows, and an earlier output of each kind. */
export const FILES = {
  ...WATER,
  "water/rulebook.yaml": `${WATER["water/rulebook.yaml"]}reports:\n  notice:\n    sections: [{ figures: [total] }]\n`,
  "rows.csv": `consumption\n${"12.5\n".repeat(2000)}`,
  ...Object.fromEntries(["csv", "xlsx", "html", "json"].map((kind) => [`out/old.${kind}`, "old"])),
};

/** Each command that writes a file, with that file last. */
export const WRITERS = [
  `batch ${BILL} rows.csv --out out/old.csv`,
  `batch ${BILL} rows.csv --out out/old.xlsx`,
  `explain ${BILL} --out out/old.html`,
  `run ${BILL} --seal out/old.json`,
  `report notice ${BILL} --out out/old.xlsx`,
];

/** Launchers: each starts the command that follows it, under some hardship. */
export const shell = (script) => ["sh", "-c", script, "sh"];
/** No file may pass 512 bytes, or 1,024 where the shell counts so. It needs no privilege, as a small disk would. */
export const FULL_DISK = shell('ulimit -f 1; exec "$@"');
const preloading = (name, setting) => [
  "env",
  setting,
  `NODE_OPTIONS=--require ${JSON.stringify(join(ROOT, "test/faults", name))}`,
];
export const dyingAt = (step) => preloading("die-at.cjs", `DIE_AT=${step}`);
export const holdingOpen = (ending, code, times = Infinity) =>
  preloading("hold-open.cjs", `HOLD_OPEN=${ending} ${code} ${times}`);

export function launch(launcher, cwd, line) {
  const [program, ...words] = [...launcher, process.execPath, BIN, ...line.split(" ")];
  const done = spawnSync(program, words, { cwd, env: cleanEnvironment(), encoding: "utf8" });
  if (done.error) throw done.error;
  return done;
}

export async function launchServer(launcher, cwd, env, args = ["water"]) {
  const server = await startServer(args, { cwd, launcher, env });
  onTestFinished(() => server.stop());
  return { ...server, ...clientOf(server.url) };
}

/** Does `work` while `path` has a mode. The old one comes back, or the folder could not be removed. */
export async function withMode(path, mode, work) {
  const usual = statSync(path).mode;
  chmodSync(path, mode);
  try {
    return await work();
  } finally {
    chmodSync(path, usual);
  }
}

/** All that is in a folder, hidden or not: each file's text, and null for a folder. */
export function contentsOf(folder) {
  const read = (path) => (statSync(path).isFile() ? readFileSync(path, "utf8") : null);
  return Object.fromEntries(
    readdirSync(folder, { recursive: true }).map((name) => [name, read(join(folder, name))]),
  );
}

export const shownIn = (folder) =>
  Object.fromEntries(Object.entries(contentsOf(folder)).filter(([name]) => !/(^|\/)\./.test(name)));

export function expectRefusal({ status, stderr }, message) {
  expect(stderr).toContain(`error[file]: ${message}`);
  expect(stderr).not.toMatch(/^[ \t]+at |internal/m);
  expect(status).toBe(2);
}

/** The first save on a bundled rulebook, which makes a folder for its extension. */
export const extendGas = (post) =>
  post(
    "/api/studio/save",
    { changes: [{ name: "cases/june.yaml", text: "on: 2024-06\n" }] },
    { "vigencia-rulebook": "co-gas" },
  );
