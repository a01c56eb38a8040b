import { closeSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { fail } from "@vigencia/dsl";
import { failOnFile } from "../../disk/errors.js";
import { problem } from "../messages.js";
import type { DataSource } from "../table.js";

/** Bytes that can be read by position, any number of times, with nothing to close. */
export interface Bytes {
  readonly name: string;
  readonly size: number;
  /** What comes back may be a part of `spare`, which must hold `length` bytes. */
  read(start: number, length: number, spare?: Buffer): Buffer;
}

/** Small enough that the rows made from one piece die young, which the collector does cheaply. */
export const PIECE = 1 << 16;

function held(name: string, bytes: Uint8Array): Bytes {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return {
    name,
    size: buffer.length,
    read: (start, length) => buffer.subarray(start, start + length),
  };
}

export function bytesOf(source: DataSource): Bytes {
  if ("bytes" in source) return held(source.name, source.bytes);
  const { name, path, at } = source;
  const guarded = <Result>(work: () => Result): Result => {
    try {
      return work();
    } catch (error) {
      return failOnFile(error, "read", name, at);
    }
  };
  const found = guarded(() => statSync(path));
  if (found.isCharacterDevice()) fail(problem("file.notATable", { name }, at));
  // A pipe can be read only once, and has no size.
  if (found.size <= PIECE) return guarded(() => held(name, readFileSync(path)));
  const read: Bytes["read"] = (start, length, spare) => {
    const wanted = Math.max(0, Math.min(length, found.size - start));
    const buffer = spare?.subarray(0, wanted) ?? Buffer.allocUnsafe(wanted);
    const descriptor = openSync(path, "r");
    try {
      const count = readSync(descriptor, buffer, 0, buffer.length, start);
      const { size, mtimeMs } = statSync(path);
      if (count < buffer.length || size !== found.size || mtimeMs !== found.mtimeMs)
        fail(problem("file.changed", { name }, at));
      return buffer;
    } finally {
      closeSync(descriptor);
    }
  };
  return { name, size: found.size, read: (...args) => guarded(() => read(...args)) };
}

/**
 * A source that can be opened again and again, with its bytes. Reading those fails once the file has
 * changed, and a pipe is read into memory.
 */
export function steadied(source: DataSource): { source: DataSource; bytes: Bytes } {
  const bytes = bytesOf(source);
  const isHeld = bytes.size <= PIECE || ("path" in source && !statSync(source.path).isFile());
  return {
    bytes,
    source: isHeld ? { name: source.name, bytes: bytes.read(0, bytes.size) } : source,
  };
}

/** Lets timers and signals be heard during a long read. */
export function breathe(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}
