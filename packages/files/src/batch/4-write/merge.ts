import type { Kept, Spool } from "../2-group/spool.js";

/** The bytes before each rendered row that give its length. */
const PREFIX = 4;
/** Bytes of a bucket that are read at a time, and of the output that are given at a time. */
const WINDOW = 1 << 14;
const PIECE = 1 << 20;

function copy(from: Uint8Array, start: number, end: number, to: Uint8Array, at: number): number {
  while (start < end) to[at++] = from[start++]!;
  return at;
}

/** Puts rendered rows in order, each after its length. `spans` has the start and the end of each in `rendered`. */
export function inOrder(rendered: Uint8Array, spans: Uint32Array): Uint8Array {
  const ordered = new Uint8Array(rendered.length + (PREFIX * spans.length) / 2);
  const view = new DataView(ordered.buffer);
  for (let span = 0, at = 0; span < spans.length; span += 2) {
    view.setUint32(at, spans[span + 1]! - spans[span]!);
    at = copy(rendered, spans[span]!, spans[span + 1]!, ordered, at + PREFIX);
  }
  return ordered;
}

/** Goes through one bucket's rendered rows. */
class Cursor {
  bytes: Uint8Array = new Uint8Array();
  /** Where the current row is in `bytes`. */
  start = 0;
  end = 0;
  private offset = 0;

  constructor(
    private readonly spool: Spool,
    private readonly kept: Kept,
  ) {}

  next(): void {
    this.ensure(PREFIX);
    const { bytes, end } = this;
    const length =
      (bytes[end]! << 24) | (bytes[end + 1]! << 16) | (bytes[end + 2]! << 8) | bytes[end + 3]!;
    this.ensure(PREFIX + length);
    this.start = this.end + PREFIX;
    this.end = this.start + length;
  }

  private ensure(length: number): void {
    if (this.end + length <= this.bytes.length) return;
    this.offset += this.end;
    this.bytes = this.spool.read(this.kept, this.offset, Math.max(length, WINDOW));
    this.end = 0;
  }
}

/**
 * Gives the buckets' rendered rows in the file's order, in pieces that each overwrite the last.
 * `order` has the bucket of each row.
 */
export function* merged(
  order: Uint16Array,
  buckets: readonly Kept[],
  spool: Spool,
): Generator<{ piece: Uint8Array; done: number }> {
  const cursors = buckets.map((kept) => new Cursor(spool, kept));
  let piece = new Uint8Array(PIECE);
  let length = 0;
  for (let row = 0; row < order.length; row++) {
    const cursor = cursors[order[row]!]!;
    cursor.next();
    const { bytes, start, end } = cursor;
    if (length + end - start > piece.length) {
      yield { piece: piece.subarray(0, length), done: row / order.length };
      if (end - start > piece.length) piece = new Uint8Array(end - start);
      length = 0;
    }
    length = copy(bytes, start, end, piece, length);
  }
  yield { piece: piece.subarray(0, length), done: 1 };
}
