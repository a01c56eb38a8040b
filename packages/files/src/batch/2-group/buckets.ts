import type { TableRow } from "../../tables/table.js";
import { accountOf, type Rows } from "../1-read/rows.js";
import { writeEntry } from "./entries.js";
import type { Kept, Spool } from "./spool.js";

/** Bytes of a file that go to one bucket, all of whose rows are in memory while it is computed. */
const BUCKET_SIZE = 1 << 17;
const MOST_BUCKETS = 4096;

/** Bytes of a bucket that go to the spool together. */
const PAGE = 1 << 14;

/** The most bytes that a character takes in UTF-8. */
const WIDEST = 3;

function hashOf(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x9e3779b1);
  return hash >>> 8;
}

/** Deals a file's rows into buckets by their accounts, so that each account can be had whole without holding the file. */
export class Buckets {
  readonly count: number;
  /** The rows of data so far. */
  rows = 0;
  private sequence = new Uint16Array(1 << 16);
  private length = 0;
  private readonly pages: { bytes: Buffer; length: number }[];
  private readonly kept: Kept[][];

  /** `above` is how many rows of the output come before the first. */
  constructor(
    private readonly file: Rows,
    private readonly spool: Spool,
    private readonly above: number,
  ) {
    this.count = Math.min(Math.ceil(file.table.size / BUCKET_SIZE) || 1, MOST_BUCKETS);
    this.pages = Array.from({ length: this.count }, () => ({
      bytes: Buffer.alloc(PAGE),
      length: 0,
    }));
    this.kept = Array.from({ length: this.count }, () => []);
  }

  /** The bucket of each row, in the file's order. */
  get order(): Uint16Array {
    return this.sequence.subarray(0, this.length);
  }

  add(row: TableRow): void {
    const account = row.aside ? "" : accountOf(this.file, row);
    // Rows of no account need not be together, and may be very many.
    const bucket = (account === "" ? this.length : hashOf(account)) % this.count;
    if (!row.aside) this.rows++;
    const entry = writeEntry(row, this.above + this.length, this.rows);
    if (this.length === this.sequence.length) {
      const { sequence } = this;
      (this.sequence = new Uint16Array(2 * sequence.length)).set(sequence);
    }
    this.sequence[this.length++] = bucket;
    const page = this.pages[bucket]!;
    if (page.length + WIDEST * entry.length > PAGE) this.turnPage(bucket);
    if (WIDEST * entry.length > PAGE) this.kept[bucket]!.push(this.spool.put(Buffer.from(entry)));
    else page.length += page.bytes.write(entry, page.length);
  }

  /** A bucket's entries, which it then no longer holds. */
  take(bucket: number): Uint8Array[] {
    this.turnPage(bucket);
    return this.kept[bucket]!.splice(0).map((kept) => this.spool.take(kept));
  }

  private turnPage(bucket: number): void {
    const page = this.pages[bucket]!;
    if (page.length > 0)
      this.kept[bucket]!.push(this.spool.put(page.bytes.subarray(0, page.length)));
    page.length = 0;
  }
}
