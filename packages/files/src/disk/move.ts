import { constants, copyFileSync, lstatSync, renameSync } from "node:fs";
import { format, parse } from "node:path";
import { isHeldOpen } from "./errors.js";
import { announceMove } from "./staging.js";

/** Milliseconds before each new try. They outlast a virus scanner's look, and not a user's patience. */
const PAUSES = [10, 20, 40, 80, 150, 300, 400, 500];

/** Renames, and tries again while another program holds either file. */
export function move(from: string, to: string): void {
  announceMove();
  for (const pause of PAUSES) {
    try {
      return renameSync(from, to);
    } catch (error) {
      if (!isHeldOpen(error)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  renameSync(from, to);
}

/** For `bills.xlsx`, the first of `bills.new.xlsx`, `bills.new-2.xlsx` and so on that is free. */
export function freePathBeside(path: string): string {
  const { dir, name, ext } = parse(path);
  for (let count = 1; ; count++) {
    const free = format({ dir, name: count === 1 ? `${name}.new` : `${name}.new-${count}`, ext });
    if (!lstatSync(free, { throwIfNoEntry: false })) return free;
  }
}

/** A file that is itself held cannot be renamed, but can be read. */
export function moveOrCopy(from: string, to: string): void {
  try {
    renameSync(from, to);
  } catch {
    copyFileSync(from, to, constants.COPYFILE_EXCL);
  }
}
