import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fsyncSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { fail } from "@vigencia/dsl";
import { problem } from "../messages.js";
import { failOnFile } from "./errors.js";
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

  commit(): void {
    this.guard(() => {
      fsyncSync(this.descriptor!);
      this.close();
      renameSync(this.temporary, this.target);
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

  private guard(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.discard();
      failOnFile(error, "write", this.path);
    }
  }
}

/** With no `mode`, a file that is replaced keeps its own. */
export function writeWhole(path: string, data: string | Uint8Array, mode?: number): void {
  const file = new PendingFile(path, "partial", mode);
  file.write(data);
  file.commit();
}

/**
 * Writes several files, by path, all of them or none. The old contents are staged with the new, so
 * that putting them back needs no room on the disk.
 */
export function writeTogether(files: ReadonlyMap<string, string | Uint8Array>): void {
  const pending: PendingFile[] = [];
  const stage = (path: string, data: string | Uint8Array, ending?: Ending): PendingFile => {
    const file = new PendingFile(path, ending);
    pending.push(file);
    file.write(data);
    return file;
  };
  const undoings: (() => void)[] = [];
  try {
    const staged = [...files].map(([path, data]) => ({
      path,
      next: stage(path, data),
      former: kindOfPath(path) && stage(path, readFileSync(path), "former"),
    }));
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
}
