import { crc32, createInflateRaw } from "node:zlib";
import { fail, LIMITS, VigenciaError } from "@vigencia/dsl";
import { type Bytes, PIECE } from "../bytes.js";
import { problem } from "../../messages.js";

/** A file within the archive. */
export interface Part {
  readonly bytes: Bytes;
  readonly deflated: boolean;
  readonly checksum: number;
  readonly size: number;
  readonly packedSize: number;
  /** Where its local header is. */
  readonly offset: number;
}

export const damaged = ({ name }: Bytes): never => fail(problem("file.damaged", { name }));

/** What a field holds when its true value is in the 64-bit extension. */
const OVERFLOW = 0xffffffff;
const wide = (buffer: Buffer, at: number): number => Number(buffer.readBigUInt64LE(at));

function directoryOf(bytes: Bytes): Buffer {
  const tail = bytes.read(Math.max(0, bytes.size - 2 * PIECE), 2 * PIECE);
  const end = tail.lastIndexOf("PK\x05\x06", undefined, "latin1");
  if (end < 0) damaged(bytes);
  let [size, start] = [tail.readUInt32LE(end + 12), tail.readUInt32LE(end + 16)];
  if (size === OVERFLOW || start === OVERFLOW) {
    const record = bytes.read(wide(tail, end - 12), 56);
    [size, start] = [wide(record, 40), wide(record, 48)];
  }
  return start + size > bytes.size ? damaged(bytes) : bytes.read(start, size);
}

function wideValues(extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue;
    const length = extra.readUInt16LE(at + 2) >> 3;
    return Array.from({ length }, (_, index) => wide(extra, at + 4 + 8 * index));
  }
  return [];
}

/** The archive's parts, by their paths in lower case. */
export function partsOf(bytes: Bytes): Map<string, Part> {
  const parts = new Map<string, Part>();
  try {
    const directory = directoryOf(bytes);
    for (let at = 0; at < directory.length;) {
      const entry = directory.subarray(at);
      if (entry.readUInt32LE(0) !== 0x02014b50) damaged(bytes);
      if (entry.readUInt16LE(8) & 1) fail(problem("file.password", { name: bytes.name }));
      const nameEnd = 46 + entry.readUInt16LE(28);
      const extraEnd = nameEnd + entry.readUInt16LE(30);
      const extended = wideValues(entry.subarray(nameEnd, extraEnd));
      const field = (position: number): number => {
        const value = entry.readUInt32LE(position);
        return value === OVERFLOW ? (extended.shift() ?? value) : value;
      };
      parts.set(entry.toString("utf8", 46, nameEnd).replaceAll("\\", "/").toLowerCase(), {
        bytes,
        deflated: entry.readUInt16LE(10) !== 0,
        checksum: entry.readUInt32LE(16),
        size: field(24),
        packedSize: field(20),
        offset: field(42),
      });
      at += extraEnd + entry.readUInt16LE(32);
    }
  } catch (error) {
    if (error instanceof RangeError) damaged(bytes);
    throw error;
  }
  return parts;
}

function* packed({ bytes, offset, packedSize }: Part): Generator<Buffer> {
  const header = bytes.read(offset, 30);
  if (header.length < 30) damaged(bytes);
  const start = offset + 30 + header.readUInt16LE(26) + header.readUInt16LE(28);
  if (start + packedSize > bytes.size) damaged(bytes);
  for (let done = 0; done < packedSize; done += PIECE)
    yield bytes.read(start + done, Math.min(PIECE, packedSize - done));
}

async function* inflated(part: Part): AsyncGenerator<Buffer> {
  const inflater = createInflateRaw({ chunkSize: PIECE });
  const feed = async (): Promise<void> => {
    for (const piece of packed(part)) {
      if (inflater.destroyed) return;
      await new Promise((written) => inflater.write(piece, written));
    }
    inflater.end();
  };
  feed().catch((error: Error) => inflater.destroy(error));
  try {
    yield* inflater;
  } catch (error) {
    if (error instanceof VigenciaError) throw error;
    damaged(part.bytes);
  }
}

/** A part's bytes, never more than it declares, and checked against its checksum at the end. */
export async function* unpack(
  part: Part,
  use: keyof typeof LIMITS.unpackedSize,
): AsyncGenerator<{ piece: Buffer; done: number }> {
  const limit = LIMITS.unpackedSize[use];
  if (part.size > limit) fail(problem("limit.unpacked", { limit }, { file: part.bytes.name }));
  let [size, checksum] = [0, 0];
  for await (const piece of part.deflated ? inflated(part) : packed(part)) {
    size += piece.length;
    if (size > part.size) damaged(part.bytes);
    checksum = crc32(piece, checksum);
    yield { piece, done: size / part.size };
  }
  if (size !== part.size || checksum !== part.checksum) damaged(part.bytes);
}
