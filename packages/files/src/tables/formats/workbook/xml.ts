import { StringDecoder } from "node:string_decoder";
import { fail, LIMITS } from "@vigencia/dsl";
import { SaxesParser } from "saxes";
import { utf16Of } from "../../../disk/encoding.js";
import { problem } from "../../messages.js";
import { damaged, type Part, unpack } from "./zip.js";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Elements are named without their prefix. */
export interface Listener {
  open?(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
  /** Reads for itself the runs of one element that it can, which spares the parser. */
  readonly shortcut?: {
    readonly element: string;
    /** `at` is just after such an element. Gives where the last one that it has read ends. */
    read(text: string, at: number): number;
  };
}

const local = (name: string): string => name.slice(name.indexOf(":") + 1);

/** A piece may end within a character. For UTF-8, Node's own decoder is several times the quicker. */
function decoderFor(head: Buffer, wanted: "text" | "markup"): (piece: Buffer) => string {
  const wide = utf16Of(head);
  const decoder = wide
    ? new TextDecoder(wide)
    : new StringDecoder(wanted === "text" ? "utf8" : "latin1");
  return (piece) =>
    decoder instanceof StringDecoder
      ? decoder.write(piece)
      : decoder.decode(piece, { stream: true });
}

/** Characters that wait for the end of an element that a shortcut may read. */
const LONGEST_WAIT = 1 << 16;

/** A part's text in pieces, each with the share that is then done. For its `markup`, only ASCII need be right. */
export async function* decoded(
  part: Part,
  use: keyof typeof LIMITS.unpackedSize,
  wanted: "text" | "markup" = "text",
): AsyncGenerator<{ text: string; done: number }> {
  let decode: ((piece: Buffer) => string) | undefined;
  for await (const { piece, done } of unpack(part, use)) {
    const text = decode
      ? decode(piece)
      : (decode = decoderFor(piece, wanted))(piece).replace(/^\ufeff/, "");
    yield { text, done };
  }
}

/** Tells `listener` of a part's XML, and gives the share that is done after each piece of it. */
export async function* stream(
  part: Part,
  use: keyof typeof LIMITS.unpackedSize,
  listener: Listener,
): AsyncGenerator<number> {
  const at = { file: part.bytes.name };
  const parser = new SaxesParser({ position: false });
  // The parser holds every open element, and all that it has read since the last.
  let depth = 0;
  let sinceElement = 0;
  let closed = 0;
  parser.on("error", () => damaged(part.bytes));
  parser.on("opentag", ({ name, attributes }) => {
    sinceElement = 0;
    if (++depth > LIMITS.nesting) damaged(part.bytes);
    listener.open?.(local(name), attributes as Attributes);
  });
  parser.on("closetag", ({ name }) => {
    depth--;
    closed++;
    listener.close?.(local(name));
  });
  parser.on("text", (text) => listener.text?.(text));
  parser.on("cdata", (text) => listener.text?.(text));
  const parse = (text: string): void => {
    sinceElement += text.length;
    if (sinceElement > 4 * LIMITS.rowWidth.characters)
      fail(problem("limit.row", LIMITS.rowWidth, at));
    parser.write(text);
  };
  const { shortcut } = listener;
  const closing = `</${shortcut?.element}>`;
  let isAtRest = false;
  /** Reads up to the end of the last of the shortcut's elements, and gives what is left. */
  const readElements = (text: string): string => {
    for (let from = 0; ;) {
      if (isAtRest) from = shortcut!.read(text, from);
      const end = text.indexOf(closing, from);
      if (end < 0) return text.slice(from);
      parse(text.slice(from, end));
      // In a comment, the same characters close nothing.
      const before = closed;
      parse(closing);
      isAtRest = closed > before;
      from = end + closing.length;
    }
  };
  let rest = "";
  for await (const { text, done } of decoded(part, use)) {
    rest = shortcut ? readElements([rest, text].join("")) : text;
    if (!shortcut || rest.length > LONGEST_WAIT || done === 1) {
      parse(rest);
      rest = "";
      isAtRest = false;
    }
    yield done;
  }
  parser.close();
}

/** Reads a whole part, if there is one. */
export async function readXml(part: Part | undefined, listener: Listener): Promise<void> {
  if (!part) return;
  const pieces = stream(part, "held", listener);
  while (!(await pieces.next()).done);
}

/** A workbook writes what XML cannot hold as `_x000D_`. */
export function unescaped(text: string): string {
  return text.includes("_x")
    ? text.replace(/_x([\da-f]{4})_/gi, (_, code: string) =>
        String.fromCharCode(parseInt(code, 16)),
      )
    : text;
}
