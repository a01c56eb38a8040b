import { closeSync, openSync, readSync, unlinkSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { crypto } from "../../crypto.js";
import { failOnFile } from "../../disk/errors.js";

/** Bytes that wait in memory. Any more wait on disk. */
const MOST_HELD = 100e6;

/** Bytes that a spool keeps: themselves, or where they are in its file. */
export type Kept = Uint8Array | { readonly start: number; readonly length: number };

/**
 * Keeps bytes until they are needed. Its file can be read only by the user, and loses its name
 * as soon as it is open, so that nothing is left of it however the process ends.
 */
export class Spool {
  private held = 0;
  private descriptor: number | undefined;
  private end = 0;

  /** `bytes` may be overwritten afterwards. */
  put(bytes: Uint8Array): Kept {
    if (this.held + bytes.length <= MOST_HELD) {
      this.held += bytes.length;
      return new Uint8Array(bytes);
    }
    const start = this.end;
    this.guard("write", () => {
      this.descriptor ??= this.open();
      for (let done = 0; done < bytes.length;)
        done += writeSync(this.descriptor, bytes, done, bytes.length - done, start + done);
    });
    this.end += bytes.length;
    return { start, length: bytes.length };
  }

  /** Some of what was kept, from `offset`. */
  read(kept: Kept, offset = 0, length = kept.length - offset): Uint8Array {
    if (kept instanceof Uint8Array) return kept.subarray(offset, offset + length);
    const bytes = new Uint8Array(Math.min(length, kept.length - offset));
    this.guard("read", () =>
      readSync(this.descriptor!, bytes, 0, bytes.length, kept.start + offset),
    );
    return bytes;
  }

  /** All that was kept, which is not to be asked for again. */
  take(kept: Kept): Uint8Array {
    if (kept instanceof Uint8Array) this.held -= kept.length;
    return this.read(kept);
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }

  private open(): number {
    const path = join(tmpdir(), `vigencia-${crypto().randomUUID()}`);
    const descriptor = openSync(path, "wx+", 0o600);
    unlinkSync(path);
    return descriptor;
  }

  private guard(doing: "read" | "write", work: () => void): void {
    try {
      work();
    } catch (error) {
      failOnFile(error, doing, tmpdir());
    }
  }
}
