import {
  closeSync,
  fchmodSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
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

const beside = (path: string, ending: string): string =>
  join(dirname(path), `.${basename(path)}.${process.pid}.${ending}`);

/** A file that is written beside its place and moved there only when whole, so that what was there is never half gone. */
export class PendingFile {
  private readonly target: string;
  private readonly temporary: string;
  private descriptor: number | undefined;

  constructor(
    private readonly path: string,
    ending = "partial",
  ) {
    const exists = kindOfPath(path) !== undefined;
    this.target = exists ? realpathSync(path) : path;
    this.temporary = beside(this.target, ending);
    // Moving a file onto a device or a pipe would take its name away.
    if (exists && !statSync(path).isFile()) fail(problem("file.notRegular", { path }));
    this.guard(() => {
      // Whatever has the temporary name, be it a link, is not written through.
      rmSync(this.temporary, { force: true });
      this.descriptor = openSync(this.temporary, "wx");
      if (exists) fchmodSync(this.descriptor, statSync(path).mode);
    });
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
    this.close();
    if (kindOfPath(this.temporary)) rmSync(this.temporary, { force: true });
  }

  private close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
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

export function writeWhole(path: string, data: string | Uint8Array): void {
  const file = new PendingFile(path);
  file.write(data);
  file.commit();
}

/**
 * Writes several files, by path, all of them or none. The old contents are staged with the new, so
 * that putting them back needs no room on the disk.
 */
export function writeTogether(files: ReadonlyMap<string, string | Uint8Array>): void {
  const pending: PendingFile[] = [];
  const stage = (path: string, data: string | Uint8Array, ending?: string): PendingFile => {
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

/** Writes files into a folder that is new or empty, all of them or none. Hidden files, as of git, may be there. */
export function createFolder(
  path: string,
  files: Readonly<Record<string, string | Uint8Array>>,
): void {
  const kind = kindOfPath(path);
  if (kind === "file" || (kind && readdirSync(path).some((name) => !name.startsWith("."))))
    fail(problem("file.notEmpty", { path }));
  const made: string[] = [];
  try {
    for (const [name, data] of Object.entries(files)) {
      made.push(mkdirSync(dirname(join(path, name)), { recursive: true }) ?? join(path, name));
      writeWhole(join(path, name), data);
    }
  } catch (error) {
    for (const each of made) rmSync(each, { recursive: true, force: true });
    failOnFile(error, "write", path);
  }
}
