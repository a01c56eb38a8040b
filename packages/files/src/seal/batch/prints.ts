import type { RecordedRows } from "@vigencia/runtime";
import { breathe, type Bytes } from "../../tables/formats/bytes.js";
import { hasher } from "../../crypto.js";

/** A record keeps no more, so a longer file's blocks are of several rows. */
export const MOST_BLOCKS = 4096;
/** Of a block's hash. It only locates a difference, which the whole file's hash proves. */
const DIGITS = 16;
const READ_AT_ONCE = 1 << 22;
const TAB = 9;
const LINE_END = 10;

export async function hashOfFile(bytes: Bytes): Promise<string> {
  const hash = hasher();
  for (let start = 0; start < bytes.size; start += READ_AT_ONCE) {
    hash.update(bytes.read(start, READ_AT_ONCE));
    await breathe();
  }
  return hash.digest("hex");
}

/** FNV-1a, whose last step is mixed so that rows which trade a cell do not add up alike. */
function checksumOf(bytes: Uint8Array): number {
  let sum = 0x811c9dc5;
  for (const byte of bytes) sum = Math.imul(sum ^ byte, 0x01000193);
  return Math.imul(sum ^ (sum >>> 15), 0x2c1b3c6d) >>> 0;
}

export type RowPrints = Omit<RecordedRows, "name" | "sha256">;

/** Takes a batch's output in the format `fingerprint`, and keeps its hashes. */
export class Prints {
  private readonly whole = hasher();
  private open = hasher();
  private readonly blocks: string[] = [];
  private headings: string[] | undefined;
  private count = 0;
  private unordered = 0;
  private rest = Buffer.alloc(0);

  /** `block` is the number of rows in each. */
  constructor(private readonly block: number) {}

  write(bytes: Uint8Array): void {
    this.whole.update(bytes);
    const text = Buffer.concat([this.rest, bytes]);
    let start = 0;
    for (let end = text.indexOf(LINE_END); end >= 0; end = text.indexOf(LINE_END, start)) {
      if (this.headings) this.enter(text.subarray(start, text.indexOf(TAB, start)));
      else this.headings = JSON.parse(text.toString("utf8", start, end)) as string[];
      start = end + 1;
    }
    this.rest = text.subarray(start);
  }

  /** `figures` is the hash of all that was written. */
  finish(): { rows: RowPrints; figures: string } {
    const { headings = [], count, unordered, block, blocks } = this;
    if (count % block > 0 && this.hasRoom) this.close();
    return {
      rows: { headings, count, unordered, block, blocks },
      figures: this.whole.digest("hex"),
    };
  }

  /** A file that is verified may be far longer than the one sealed. */
  private get hasRoom(): boolean {
    return this.blocks.length < 2 * MOST_BLOCKS;
  }

  private enter(cells: Buffer): void {
    this.count++;
    this.unordered = (this.unordered + checksumOf(cells)) % 2 ** 48;
    if (!this.hasRoom) return;
    this.open.update(cells);
    if (this.count % this.block === 0) this.close();
  }

  private close(): void {
    this.blocks.push(this.open.digest("hex").slice(0, DIGITS));
    this.open = hasher();
  }
}
