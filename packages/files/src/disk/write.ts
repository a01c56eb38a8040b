import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fsyncSync,
  openSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { fail, failIfAny, type Problem } from "@vigencia/dsl";
import { problem } from "../messages.js";
import { failOnFile, isHeldOpen } from "./errors.js";
import { freePathBeside, move, moveOrCopy } from "./move.js";
import { kindOfPath } from "./read.js";
import { type Ending, removeIfAble, stagingPathFor } from "./staging.js";

/** A file that is written beside its place and moved there only when whole, so that what was there is never half gone. */
export class PendingFile {
  private readonly target: string;
  private readonly temporary: string;
  private descriptor: number | undefined;

  constructor(
    private readonly path: string,
    ending: Ending = "partial",
    mode?: number,
  ) {
    const exists = kindOfPath(path) !== undefined;
    this.target = exists ? realpathSync(path) : path;
    // Moving a file onto a device or a pipe would take its name away.
    if (exists && !statSync(path).isFile()) fail(problem("file.notRegular", { path }));
    this.temporary = stagingPathFor(this.target, ending);
    this.guard(() => {
      // A move asks only the folder's leave, and would replace a file that was made read-only.
      if (exists) accessSync(path, constants.W_OK);
      this.descriptor = openSync(this.temporary, "wx", mode);
      if (exists && mode === undefined) fchmodSync(this.descriptor, statSync(path).mode);
    });
  }

  /** Where it is to be, with every link followed. */
  get place(): string {
    return join(realpathSync(dirname(this.target)), basename(this.target));
  }

  write(data: string | Uint8Array): void {
    this.guard(() => writeFileSync(this.descriptor!, data));
  }

  /** Sees all that was written onto the disk. Nothing more can be written. */
  finish(): void {
    this.guard(() => {
      if (this.descriptor !== undefined) fsyncSync(this.descriptor);
      this.close();
    });
  }

  commit(): void {
    this.finish();
    this.guard(() => move(this.temporary, this.target));
  }

  /** Commits. If another program holds its place, it takes another name, which the problem gives. */
  commitOrKeep(): Problem | undefined {
    this.finish();
    return this.guard(() => {
      try {
        move(this.temporary, this.target);
        return undefined;
      } catch (error) {
        if (!isHeldOpen(error)) throw error;
        const kept = freePathBeside(this.path);
        moveOrCopy(this.temporary, kept);
        this.discard();
        return problem("file.keptBeside", { path: this.path, kept });
      }
    });
  }

  /** Safe to call after `commit`, when there is nothing left to discard. */
  discard(): void {
    try {
      this.close();
    } catch {
      // A network disk may refuse the last bytes only now, and they are no longer wanted.
    }
    removeIfAble(this.temporary);
  }

  private close(): void {
    const { descriptor } = this;
    this.descriptor = undefined;
    if (descriptor !== undefined) closeSync(descriptor);
  }

  private guard<Done>(work: () => Done): Done {
    try {
      return work();
    } catch (error) {
      this.discard();
      return failOnFile(error, "write", this.path);
    }
  }
}

/** Puts outputs in place, once all are on the disk. None is lost because Excel has its file open. */
export function commitOutputs(files: readonly PendingFile[]): void {
  for (const file of files) file.finish();
  failIfAny(files.flatMap((file) => file.commitOrKeep() ?? []));
}

/**
 * With no `mode`, it is an output, and a file that is replaced keeps its own mode. With one it is
 * private, and is never left under another name.
 */
export function writeWhole(path: string, data: string | Uint8Array, mode?: number): void {
  const file = new PendingFile(path, "partial", mode);
  file.write(data);
  if (mode === undefined) commitOutputs([file]);
  else file.commit();
}

/** Moves a file out of sight, and gives where it is. */
function setAside(path: string): string {
  const aside = stagingPathFor(path, "former");
  try {
    // A move asks only the folder's leave, and would delete a file that was made read-only.
    accessSync(path, constants.W_OK);
    move(path, aside);
  } catch (error) {
    if (kindOfPath(path)) failOnFile(error, "write", path);
  }
  return aside;
}

/**
 * Writes several files, by path, all of them or none. One with no data is deleted. The old
 * contents are staged with the new, so that putting them back needs no room on the disk.
 */
export function writeTogether(files: ReadonlyMap<string, string | Uint8Array | undefined>): void {
  const pending: PendingFile[] = [];
  const stage = (path: string, data: string | Uint8Array, ending?: Ending): PendingFile => {
    const file = new PendingFile(path, ending);
    pending.push(file);
    file.write(data);
    return file;
  };
  const undoings: (() => void)[] = [];
  const deleted: string[] = [];
  try {
    const staged = [...files].flatMap(([path, data]) =>
      data === undefined
        ? []
        : {
            path,
            next: stage(path, data),
            former: kindOfPath(path) && stage(path, readFileSync(path), "former"),
          },
    );
    for (const { next } of staged) next.finish();
    for (const [path, data] of files) {
      if (data !== undefined) continue;
      const existed = kindOfPath(path) !== undefined;
      const aside = setAside(path);
      deleted.push(aside);
      if (existed) undoings.push(() => move(aside, path));
    }
    for (const { path, next, former } of staged) {
      next.commit();
      undoings.push(() => (former ? former.commit() : rmSync(path, { force: true })));
    }
  } catch (error) {
    for (const undo of undoings) undo();
    throw error;
  } finally {
    for (const file of pending) file.discard();
  }
  deleted.forEach(removeIfAble);
}
