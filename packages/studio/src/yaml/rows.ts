// A long table is changed a row at a time, since parsing and printing all of it takes seconds.
import { isSpan, type PlainData, type Span, toPlain, type Tree } from "@vigencia/dsl";

const inline = (data: PlainData): string =>
  Array.isArray(data)
    ? `[${data.map(inline).join(", ")}]`
    : typeof data === "string" && /^-?[\p{L}\d](?:[\p{L}\d .%/_-]*[\p{L}\d.%])?$/u.test(data)
      ? data
      : JSON.stringify(data);

/** A file's text with other rows in place of `items`, which were read from it. Undefined unless each stands as `- [...]`. */
export function withRows(
  text: string,
  items: readonly Tree[],
  rows: readonly PlainData[],
): string | undefined {
  const lineStart = ({ start }: Span): number => text.lastIndexOf("\n", start) + 1;
  const lineEnd = ({ end }: Span): number => text.indexOf("\n", end) + 1;
  const isPlain = ({ at }: Tree): boolean =>
    at !== undefined &&
    isSpan(at) &&
    at.source.text === text &&
    /^ *- \[$/.test(text.slice(lineStart(at), at.start + 1)) &&
    /^\] *(?:#.*)?\r?\n$/.test(text.slice(at.end - 1, lineEnd(at)));
  if (items.length === 0 || rows.length === 0 || /&\S/.test(text) || !items.every(isPlain))
    return undefined;
  const spans = items.map(({ at }) => at as Span);
  const before = items.map((item) => inline(toPlain(item)));
  const after = rows.map(inline);
  const shared = Math.min(before.length, after.length);
  let tail = 0;
  while (tail < shared && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const dash = text.slice(lineStart(spans[0]!), spans[0]!.start);
  const newline = text.includes("\r\n") ? "\r\n" : "\n";
  const kept = shared - tail;
  const pieces: string[] = [];
  let done = 0;
  const replace = (start: number, end: number, written: string): void => {
    pieces.push(text.slice(done, start), written);
    done = end;
  };
  spans.slice(0, before.length - tail).forEach((span, index) => {
    if (index >= kept) replace(lineStart(span), lineEnd(span), "");
    else if (before[index] !== after[index]) replace(span.start, span.end, after[index]!);
  });
  const added = after.slice(kept, after.length - tail).map((row) => dash + row + newline);
  const at = kept > 0 ? lineEnd(spans[kept - 1]!) : lineStart(spans[0]!);
  if (added.length > 0) replace(at, at, added.join(""));
  return pieces.join("") + text.slice(done);
}
