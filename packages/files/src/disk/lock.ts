// The lock is the operating system's, on a file that is there only while it is held. The system
// frees it when its holder dies, and never while the holder is merely slow.
import { closeSync, constants, existsSync, fstatSync, openSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { fail } from "@vigencia/dsl";
import { problem } from "../messages.js";
import { failOnFile } from "./errors.js";
import { removeIfAble } from "./staging.js";

const FOLDER_LOCK = ".vigencia.lock";
const WAIT_SECONDS = 10;
const POLL_MILLISECONDS = 10;

interface Locks {
  /** Gives false if another descriptor holds the lock. Closing this one frees it. */
  readonly tryLock: (descriptor: number) => boolean;
}

/**
 * It is native code, so only what takes a lock loads it. From 1.6 it needs Node-API 10, and crashes
 * any Node before 22.14 as it loads.
 */
function loadLocks(path: string): Locks {
  try {
    return createRequire(import.meta.url)("fs-native-extensions") as Locks;
  } catch {
    return fail(problem("file.noLocks", { path, system: `${process.platform} ${process.arch}` }));
  }
}

/** Its last holder may have removed the file between our opening it and our locking it. */
function isStillAt(lock: string, descriptor: number): boolean {
  const named = statSync(lock, { bigint: true, throwIfNoEntry: false });
  return named?.ino === fstatSync(descriptor, { bigint: true }).ino;
}

/** Gives the descriptor that holds the lock, or nothing while another holds it. */
function tryToTake(lock: string, { tryLock }: Locks): number | undefined {
  const descriptor = openSync(lock, constants.O_RDWR | constants.O_CREAT | constants.O_NOFOLLOW);
  let isTaken = false;
  try {
    isTaken = tryLock(descriptor) && isStillAt(lock, descriptor);
    return isTaken ? descriptor : undefined;
  } finally {
    if (!isTaken) closeSync(descriptor);
  }
}

/** Windows refuses a file that is being removed, and any system may refuse another account's. */
function mayPass({ code }: NodeJS.ErrnoException, lock: string): boolean {
  return code === "EPERM" || code === "EBUSY" || (code === "EACCES" && existsSync(lock));
}

async function take(lock: string, path: string): Promise<number> {
  const locks = loadLocks(path);
  const deadline = performance.now() + 1000 * WAIT_SECONDS;
  for (;;) {
    const isLast = performance.now() > deadline;
    try {
      const descriptor = tryToTake(lock, locks);
      if (descriptor !== undefined) return descriptor;
    } catch (error) {
      if (isLast || !mayPass(error as NodeJS.ErrnoException, lock))
        failOnFile(Object.assign(error as Error, { syscall: "lock" }), "write", path);
    }
    if (isLast) fail(problem("file.locked", { path, seconds: WAIT_SECONDS }));
    await setTimeout(POLL_MILLISECONDS);
  }
}

/** Does `work` while no other process holds the file `lock`, which guards `path`. */
export async function withLock<Done>(
  lock: string,
  path: string,
  work: () => Done | Promise<Done>,
): Promise<Done> {
  const descriptor = await take(lock, path);
  try {
    return await work();
  } finally {
    removeIfAble(lock);
    closeSync(descriptor);
  }
}

/** Does `work` while no other process changes the folder. It must not ask for that lock again. */
export function withFolderLocked<Done>(
  folder: string,
  work: () => Done | Promise<Done>,
): Promise<Done> {
  return withLock(join(folder, FOLDER_LOCK), folder, work);
}
