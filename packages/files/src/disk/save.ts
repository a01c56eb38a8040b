import { closeSync, existsSync, fsyncSync, mkdirSync, openSync, rmdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { failOnFile } from "./errors.js";
import { removeIfAble } from "./staging.js";
import { PLAN_FILE, planIn, type Planned, storedText } from "./unfinished.js";
import { writeTogether } from "./write.js";

/** Makes a folder's moves outlast a power cut, where the system can. */
function flush(folder: string): void {
  try {
    const descriptor = openSync(folder, "r");
    try {
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  } catch {
    // Windows does not open folders.
  }
}

function carryOut(folder: string, plan: readonly Planned[]): void {
  const files = new Map(plan.map(({ name, text }) => [join(folder, name), text]));
  writeTogether(files);
  new Set([...files.keys()].map(dirname)).forEach(flush);
}

/**
 * Completes a save whose process was killed, in a locked folder. `approve` is given each name
 * first, and may throw.
 */
export function finishSave(folder: string, approve: (name: string) => void): void {
  const plan = planIn(folder);
  if (!plan) return;
  for (const { name } of plan) approve(name);
  // Those already in place are written again, which clears what was staged beside them.
  const untouched = plan.filter(({ name, before, text }) =>
    [before, text].includes(storedText(join(folder, name))),
  );
  try {
    carryOut(folder, untouched);
    rmSync(join(folder, PLAN_FILE), { force: true });
  } catch (error) {
    failOnFile(error, "write", folder);
  }
}

/** Writes files of a locked rulebook's folder, by name, and deletes those with no text: all or none, even if the process is killed. */
export function saveTogether(folder: string, files: ReadonlyMap<string, string | undefined>): void {
  const plan = [...files].map(([name, text]) => ({
    name,
    before: storedText(join(folder, name)),
    text,
  }));
  const made: string[] = [];
  const path = join(folder, PLAN_FILE);
  try {
    for (const { name } of plan) {
      const inner = dirname(join(folder, name));
      if (mkdirSync(inner, { recursive: true })) made.push(inner);
    }
    writeTogether(new Map([[path, JSON.stringify(plan)]]));
    flush(folder);
    carryOut(folder, plan);
  } catch (error) {
    // If a file could not even be put back, the plan stays, and the save stands whole.
    const isUndone = plan.every(({ name, before }) => storedText(join(folder, name)) === before);
    if (existsSync(path) && !isUndone) return;
    if (existsSync(path)) rmSync(path);
    for (const inner of made) rmdirSync(inner);
    failOnFile(error, "write", folder);
  }
  removeIfAble(path);
}
