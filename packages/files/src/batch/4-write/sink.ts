import type { Figure } from "@vigencia/dsl";
import { encode, type Encoding } from "../../disk/encoding.js";

/** The most bytes that `Figure.writeTo` takes. */
const LONGEST_FIGURE = 18;
/** A text that is longer than this is worth a call into Node. */
const SHORT = 16;

export const viewOf = ({ buffer, byteOffset, length }: Uint8Array): DataView =>
  new DataView(buffer, byteOffset, length);

/** Gathers text, figures, and bytes that are already encoded, in the order given. */
export class Sink {
  /** In bytes. */
  length = 0;
  private buffer: Buffer;
  private view: DataView;
  private readonly isWide: boolean;

  constructor(
    private readonly encoding: Encoding,
    size = 1 << 17,
  ) {
    this.buffer = Buffer.alloc(size);
    this.view = viewOf(this.buffer);
    this.isWide = encoding.startsWith("utf-16");
  }

  text(text: string): void {
    if (text.length > SHORT || this.isWide) return this.encoded(text);
    const buffer = this.roomFor(text.length);
    let end = this.length;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > 127) return this.encoded(text);
      buffer[end++] = code;
    }
    this.length = end;
  }

  bytes(source: DataView, start: number, end: number): void {
    const buffer = this.roomFor(end - start);
    const { view } = this;
    let to = this.length;
    // Four at a time. A native copy costs more than a line's worth of these.
    for (; start + 4 <= end; start += 4, to += 4)
      view.setInt32(to, source.getInt32(start, true), true);
    while (start < end) buffer[to++] = source.getUint8(start++);
    this.length = to;
  }

  /** In four bytes. */
  count(count: number): void {
    this.roomFor(4);
    this.view.setUint32(this.length, count);
    this.length += 4;
  }

  /** Writes a figure after one ASCII character. Gives false, and writes nothing, if it needs to be made a text. */
  figure(before: number, figure: Figure, mark: number): boolean {
    const buffer = this.roomFor(1 + LONGEST_FIGURE);
    const end = this.isWide ? 0 : figure.writeTo(buffer, this.length + 1, mark);
    if (end === 0) return false;
    buffer[this.length] = before;
    this.length = end;
    return true;
  }

  /** Gives what it has gathered, which the next write overwrites, and begins again. */
  take(): Uint8Array {
    const bytes = new Uint8Array(this.buffer.buffer, 0, this.length);
    this.length = 0;
    return bytes;
  }

  private encoded(text: string): void {
    if (this.encoding === "utf-8")
      this.length += this.roomFor(3 * text.length).write(text, this.length);
    else {
      const bytes = encode(text, this.encoding);
      this.roomFor(bytes.length).set(bytes, this.length);
      this.length += bytes.length;
    }
  }

  private roomFor(more: number): Buffer {
    if (this.length + more > this.buffer.length) this.grow(2 * (this.length + more));
    return this.buffer;
  }

  private grow(size: number): void {
    const { buffer } = this;
    (this.buffer = Buffer.alloc(size)).set(buffer);
    this.view = viewOf(this.buffer);
  }
}
