import { likenessOf } from "@vigencia/runtime";
import { isAscii } from "node:buffer";
import type { Chunk, TableRow } from "../../tables/table.js";
import { KeyTable } from "../1-read/key-table.js";
import { LineReader } from "../1-read/line-reader.js";
import { goThrough, type LineTaker } from "../1-read/lines.js";
import { accountOf, type Rows } from "../1-read/rows.js";
import { Sink } from "../4-write/sink.js";
import { type Page, PageWriter, type Standing } from "./entries.js";
import type { Kept, Spool } from "./spool.js";

/** Bytes of a file that go to one bucket, all of whose rows are in memory while it is computed. */
const BUCKET_SIZE = 1 << 17;
const MOST_BUCKETS = 4096;

/** Bytes of a bucket's text that go to the spool together. */
const PAGE = 1 << 13;

function hashOf(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x9e3779b1);
  return hash >>> 8;
}

interface Bucket {
  readonly page: PageWriter;
  readonly kept: { readonly counts: Kept; readonly texts: Kept }[];
}

/** Deals a file's rows into buckets by their accounts, so that each account can be had whole without holding the file. */
export class Buckets implements LineTaker, Standing {
  readonly count: number;
  /** Of the last row. */
  position: number;
  number = 0;
  private sequence = new Uint16Array(1 << 16);
  private length = 0;
  private readonly buckets: Bucket[];
  private lineReader: LineReader | undefined;
  /** By the bytes of an account's cell, one more than its bucket. */
  private readonly known = new KeyTable<undefined>();

  constructor(
    private readonly rows: Rows,
    private readonly spool: Spool,
  ) {
    this.position = rows.table.titles.length;
    this.count = Math.min(Math.ceil(rows.table.size / BUCKET_SIZE) || 1, MOST_BUCKETS);
    this.buckets = Array.from({ length: this.count }, () => ({
      page: new PageWriter(new Sink("utf-8", PAGE / 2), new Sink("utf-8", PAGE + PAGE / 8)),
      kept: [],
    }));
  }

  /** The bucket of each row, in the file's order. */
  get order(): Uint16Array {
    return this.sequence.subarray(0, this.length);
  }

  add({ rows, lines }: Chunk): void {
    // A line is kept as its bytes only if those are UTF-8.
    const isKept = lines && (this.rows.table.dialect!.encoding === "utf-8" || isAscii(lines.bytes));
    if (isKept) goThrough(lines, this);
    else for (const row of lines?.take(0, lines.bytes.length) ?? rows) this.takeRow(row, false);
  }

  readLine(bytes: Uint8Array, start: number): number {
    return (this.lineReader ??= new LineReader(this.rows, [this.rows.account!])).read(bytes, start);
  }

  takeLine(bytes: DataView, start: number, end: number, line: number): boolean {
    const bucket = this.known.get(this.lineReader!) - 1;
    if (bucket < 0) return false;
    this.number++;
    this.pageFor(bucket).line(bytes, start, end, line, this);
    return true;
  }

  takeRow(row: TableRow, wasRead: boolean): void {
    const account = row.aside ? "" : accountOf(this.rows, row);
    // Rows of no account need not be together, and may be very many.
    const bucket = (account === "" ? this.length : hashOf(likenessOf(account))) % this.count;
    if (!row.aside) this.number++;
    this.pageFor(bucket).row(row, this);
    if (wasRead && account !== "" && !row.fault)
      this.known.add(this.lineReader!, bucket + 1, undefined);
  }

  /** A bucket's entries, which it then no longer holds. */
  take(number: number): Page[] {
    const { spool } = this;
    const bucket = this.buckets[number]!;
    this.turnPage(bucket);
    return bucket.kept
      .splice(0)
      .map(({ counts, texts }) => ({ counts: spool.take(counts), texts: spool.take(texts) }));
  }

  /** Notes that the next row goes to this bucket. */
  private pageFor(number: number): PageWriter {
    if (this.length === this.sequence.length) {
      const { sequence } = this;
      (this.sequence = new Uint16Array(2 * sequence.length)).set(sequence);
    }
    this.sequence[this.length++] = number;
    this.position++;
    const bucket = this.buckets[number]!;
    if (bucket.page.texts.length > PAGE) this.turnPage(bucket);
    return bucket.page;
  }

  private turnPage({ page, kept }: Bucket): void {
    const { spool } = this;
    kept.push({ counts: spool.put(page.counts.take()), texts: spool.put(page.texts.take()) });
  }
}
