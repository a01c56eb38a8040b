import type { Kept, Spool } from "../2-group/spool.js";
import { Sink, viewOf } from "./sink.js";

/** The bytes before each rendered row that give its length. */
const PREFIX = 4;
/** Bytes of a bucket that are read at a time, and of the output that are given at a time. */
const WINDOW = 1 << 14;
const PIECE = 1 << 20;

/** A sink that takes only bytes may have any encoding. */
const VERBATIM = "utf-8";

/** Puts rendered rows in order, each after its length. `spans` has the start and the end of each in `rendered`. */
export function inOrder(rendered: Uint8Array, spans: Uint32Array): Uint8Array {
  const ordered = new Sink(VERBATIM, rendered.length + (PREFIX * spans.length) / 2);
  const view = viewOf(rendered);
  for (let span = 0; span < spans.length; span += 2) {
    ordered.count(spans[span + 1]! - spans[span]!);
    ordered.bytes(view, spans[span]!, spans[span + 1]!);
  }
  return ordered.take();
}

/** Goes through one bucket's rendered rows. */
class Cursor {
  private view = viewOf(new Uint8Array());
  /** Where the next row's length is in `view`, and where that is in the bucket. */
  private at = 0;
  private offset = 0;

  constructor(
    private readonly spool: Spool,
    private readonly kept: Kept,
  ) {}

  copyNext(sink: Sink): void {
    this.ensure(PREFIX);
    const length = PREFIX + this.view.getUint32(this.at);
    this.ensure(length);
    sink.bytes(this.view, this.at + PREFIX, (this.at += length));
  }

  private ensure(length: number): void {
    if (this.at + length <= this.view.byteLength) return;
    this.offset += this.at;
    this.view = viewOf(this.spool.read(this.kept, this.offset, Math.max(length, WINDOW)));
    this.at = 0;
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
  const sink = new Sink(VERBATIM);
  for (let row = 0; row < order.length; row++) {
    cursors[order[row]!]!.copyNext(sink);
    if (sink.length > PIECE) yield { piece: sink.take(), done: row / order.length };
  }
  yield { piece: sink.take(), done: 1 };
}
