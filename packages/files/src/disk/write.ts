import {
  closeSync,
  fchmodSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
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

const beside = (path: string): string =>
  join(dirname(path), `.${basename(path)}.${process.pid}.partial`);

/** A file that is written beside its place and moved there only when whole, so that what was there is never half gone. */
export class PendingFile {
  private readonly target: string;
  private readonly temporary: string;
  private descriptor: number | undefined;

  constructor(private readonly path: string) {
    const exists = kindOfPath(path) !== undefined;
    this.target = exists ? realpathSync(path) : path;
    this.temporary = beside(this.target);
    // Moving a file onto a device or a pipe would take its name away.
    if (exists && !statSync(path).isFile()) fail(problem("file.notRegular", { path }));
    this.guard(() => {
      this.descriptor = openSync(this.temporary, "w");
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
