import type { Figure } from "@vigencia/dsl";
import { encode, type Encoding } from "../../disk/encoding.js";

/** Characters of text that wait to be encoded together. */
const MOST_PENDING = 1 << 14;

/** Gathers text, and bytes that are already encoded, in the order given. */
export class Sink {
  private buffer = new Uint8Array(1 << 17);
  private end = 0;
  private pending = "";

  constructor(private readonly encoding: Encoding) {}

  /** In bytes. */
  get length(): number {
    this.roomFor(0);
    return this.end;
  }

  text(text: string): void {
    if ((this.pending += text).length > MOST_PENDING) this.roomFor(0);
  }

  bytes(bytes: Uint8Array, start: number, end: number): void {
    const buffer = this.roomFor(end - start);
    let to = this.end;
    for (let at = start; at < end; at++) buffer[to++] = bytes[at]!;
    this.end = to;
  }

  /** Gives false, and writes nothing, for a figure that needs to be made a text. */
  figure(figure: Figure, mark: number): boolean {
    const end = figure.writeTo(this.roomFor(18), this.end, mark);
    this.end = end || this.end;
    return end > 0;
  }

  /** A few characters, most likely ASCII, that follow `bytes`. */
  short(text: string): void {
    const buffer = this.roomFor(text.length);
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > 127) return this.text(text.slice(at));
      buffer[this.end++] = code;
    }
  }

  /** Gives what it has gathered, which the next write overwrites, and begins again. */
  take(): Uint8Array {
    const bytes = this.roomFor(0).subarray(0, this.end);
    this.end = 0;
    return bytes;
  }

  private roomFor(length: number): Uint8Array {
    if (this.pending !== "") {
      const encoded = encode(this.pending, this.encoding);
      this.pending = "";
      this.roomFor(encoded.length).set(encoded, this.end);
      this.end += encoded.length;
    }
    if (this.end + length > this.buffer.length) {
      const { buffer } = this;
      (this.buffer = new Uint8Array(2 * (this.end + length))).set(buffer);
    }
    return this.buffer;
  }
}
