import { isUtf8 } from "node:buffer";
import { fail } from "@vigencia/dsl";
import { decodeWindows, type Encoding, utf16Of } from "../../../disk/encoding.js";
import { type Bytes, PIECE } from "../bytes.js";
import { problem } from "../../messages.js";

export interface Coding {
  readonly encoding: Encoding;
  readonly mark: boolean;
}

/**
 * The file in pieces, which end with a line where they can, and never within a UTF-8 character.
 * Each overwrites the last, since tens of megabytes of spent buffers would wait to be collected.
 */
function* piecesOf(bytes: Bytes, length: number, from = 0, to = bytes.size): Generator<Buffer> {
  const spare = Buffer.allocUnsafe(Math.min(length + 4, to - from));
  for (let start = from; start < to;) {
    const piece = bytes.read(start, Math.min(spare.length, to - start), spare);
    let end = Math.min(length, piece.length);
    while (end < piece.length && (piece[end]! & 0xc0) === 0x80) end++;
    if (start + end < to) end = piece.lastIndexOf(10, end - 1) + 1 || end;
    yield piece.subarray(0, end);
    start += end;
  }
}

function somePiece(bytes: Bytes, holds: (piece: Buffer) => boolean): boolean {
  for (const piece of piecesOf(bytes, 16 * PIECE)) if (holds(piece)) return true;
  return false;
}

function firstLineNotUtf8(bytes: Bytes): number {
  let line = 1;
  somePiece(bytes, (piece) => {
    const lines = piece.toString("latin1").split("\n");
    const index = lines.findIndex((each) => !isUtf8(Buffer.from(each, "latin1")));
    line += index < 0 ? lines.length - 1 : index;
    return index >= 0;
  });
  return line;
}

const LOOK_AHEAD = 4096;

/** An accented Latin letter in UTF-8. In Windows-1252 it is `Ã` and a symbol, which nobody writes. */
const UTF8_LETTER = /\xc3[\x80-\xbf]/;

/** Decided from the whole file, since its one accent may be in the last row. */
export function codingOf(bytes: Bytes): Coding {
  const head = bytes.read(0, 4);
  const utf16 = utf16Of(head);
  if (utf16) return { encoding: utf16, mark: head[0]! >= 0xfe };
  const mark = head.toString("hex").startsWith("efbbbf");
  if (!somePiece(bytes, (piece) => !isUtf8(piece))) return { encoding: "utf-8", mark };
  if (bytes.read(0, PIECE).includes(0)) fail(problem("file.binary", { name: bytes.name }));
  const hasLetter = (piece: Buffer): boolean =>
    piece.includes(0xc3) && UTF8_LETTER.test(piece.toString("latin1"));
  if (mark || somePiece(bytes, hasLetter))
    fail(problem("ambiguous.encoding", {}, { file: bytes.name, line: firstLineNotUtf8(bytes) }));
  return { encoding: "windows-1252", mark };
}

/** A piece of the file, good until the next. `done` is 1 in the last, and only there. Its text has no byte-order mark. */
export interface Piece {
  readonly done: number;
  /** Absent for UTF-16, whose every piece must be read as `text`, in order. */
  readonly bytes?: Buffer;
  text(start?: number, end?: number): string;
}

/** Where the first line begins that begins after `offset`, or else the file's end. */
export function lineAfter(bytes: Bytes, offset: number): number {
  for (let start = offset; start < bytes.size; start += LOOK_AHEAD) {
    const end = bytes.read(start, LOOK_AHEAD).indexOf(10);
    if (end >= 0) return start + end + 1;
  }
  return bytes.size;
}

export function* textOf(
  bytes: Bytes,
  { encoding, mark }: Coding,
  from = 0,
  to = bytes.size,
): Generator<Piece> {
  const wide = encoding.startsWith("utf-16") && new TextDecoder(encoding, { ignoreBOM: true });
  let read = from;
  for (const piece of piecesOf(bytes, PIECE, from, to)) {
    const marked = read === 0 && mark;
    read += piece.length;
    const done = read / bytes.size;
    const decoded = (start?: number, end?: number): string =>
      wide
        ? wide.decode(piece, { stream: done < 1 })
        : encoding === "utf-8"
          ? piece.toString("utf8", start, end)
          : decodeWindows(piece.subarray(start, end));
    yield {
      done,
      bytes: wide ? undefined : piece,
      text: (start, end) => decoded(start, end).slice(Number(marked)),
    };
  }
}
