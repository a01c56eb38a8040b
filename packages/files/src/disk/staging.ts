import { readdirSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";

/** `partial` is what is being written, and `former` is what it will replace. */
export type Ending = "partial" | "former";

const STAGED = /^\.(.+)\.([1-9]\d{0,8})\.(?:partial|former)$/s;

/** Whoever must tidy up if this thread is stopped in mid-work. */
export interface StagingListener {
  /** Told of each unfinished file or folder before it is made. */
  readonly beforeStaging: (path: string) => void;
  /** Told before anything that a user can see is changed. */
  readonly beforeMove: () => void;
}

let listener: StagingListener | undefined;

export function listenToStaging(next: StagingListener | undefined): void {
  listener = next;
}

export function announceMove(): void {
  listener?.beforeMove();
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    // Another user's process refuses the question.
    return (error as NodeJS.ErrnoException).code !== "ESRCH";
  }
}

/** Tidying never fails: its error would hide the one that called for it. */
export function removeIfAble(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true });
  } catch {
    // It is hidden, and a later write tries again.
  }
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    // A folder may take files that it will not list. If it takes none, the write says why.
    return [];
  }
}

/**
 * A free hidden path beside `target`, where this process prepares it. What killed processes had
 * prepared for the same target is removed first, since it may hold the room that is now needed.
 */
export function stagingPathFor(target: string, ending: Ending): string {
  const [folder, name] = [dirname(target), basename(target)];
  for (const each of namesIn(folder)) {
    const [, owner, pid] = STAGED.exec(each) ?? [];
    if (owner === name && !isRunning(Number(pid))) removeIfAble(join(folder, each));
  }
  const path = join(folder, `.${name}.${process.pid}.${ending}`);
  // Whatever has the name, be it a link, is not written through.
  removeIfAble(path);
  // A `former` file may be the only copy of what was there.
  if (ending === "partial") listener?.beforeStaging(path);
  return path;
}
