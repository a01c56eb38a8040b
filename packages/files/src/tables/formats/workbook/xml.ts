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
}

const local = (name: string): string => name.slice(name.indexOf(":") + 1);

/** A part's text in pieces, each with the share that is then done. */
export async function* decoded(
  part: Part,
  use: keyof typeof LIMITS.unpackedSize,
): AsyncGenerator<{ text: string; done: number }> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for await (const { piece, done } of unpack(part, use)) {
    decoder ??= new TextDecoder(utf16Of(piece) ?? "utf-8");
    yield { text: decoder.decode(piece, { stream: true }), done };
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
  let [depth, sinceElement] = [0, 0];
  parser.on("error", () => damaged(part.bytes));
  parser.on("opentag", ({ name, attributes }) => {
    sinceElement = 0;
    if (++depth > LIMITS.nesting) damaged(part.bytes);
    listener.open?.(local(name), attributes as Attributes);
  });
  parser.on("closetag", ({ name }) => {
    depth--;
    listener.close?.(local(name));
  });
  parser.on("text", (text) => listener.text?.(text));
  parser.on("cdata", (text) => listener.text?.(text));
  for await (const { text, done } of decoded(part, use)) {
    sinceElement += text.length;
    if (sinceElement > 4 * LIMITS.rowWidth.characters)
      fail(problem("limit.row", LIMITS.rowWidth, at));
    parser.write(text);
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
