import { isSpan, type SourceFile, type Span } from "../diagnostics/place.js";
import type { Scalar } from "./tree.js";

/** Turns offsets in a scalar's text into a span of its file. */
export type Locator = (start: number, end: number) => Span;

/** The length in the file of the character or escape at `at`, and whether it stands for blank space. */
function unitAt(text: string, at: number, quote: string): { length: number; blank: boolean } {
  if (quote === "'" && text[at] === "'") return { length: 2, blank: false };
  if (quote !== '"' || text[at] !== "\\") return { length: 1, blank: /\s/.test(text[at] ?? "") };
  const escape = /^\\(x\w{2}|u\w{4}|U\w{8}|[^])/.exec(text.slice(at, at + 10))?.[1] ?? "";
  const blank =
    escape.length > 1
      ? /\s/.test(String.fromCodePoint(parseInt(escape.slice(1), 16)))
      : /[\sntrfv_LP]/.test(escape);
  return { length: escape.length + 1, blank };
}

/**
 * YAML folds lines, strips indentation and expands escapes, but keeps all else in order. So the
 * n-th visible character of the value is the n-th visible character or escape in the file.
 */
function align(value: string, { source, start, end }: Span): [starts: number[], ends: number[]] {
  const quote = source.text[start] ?? "";
  let at = "|>".includes(quote)
    ? source.text.indexOf("\n", start)
    : "\"'".includes(quote)
      ? start + 1
      : start;
  const [starts, ends]: [number[], number[]] = [[], []];
  for (let index = 0; index < value.length; index++) {
    const visible = !/\s/.test(value[index]!);
    while (visible && at < end && unitAt(source.text, at, quote).blank)
      at += unitAt(source.text, at, quote).length;
    starts.push(at);
    if (visible) at = Math.min(end, at + unitAt(source.text, at, quote).length);
    // The value is in NFC, where a letter and its accent may have become one character.
    while (visible && /\p{M}/u.test(source.text[at] ?? "") && source.text[at] !== value[index + 1])
      at++;
    ends.push(at);
  }
  return [starts, ends];
}

export function locatorOf({ text, at }: Scalar): Locator {
  if (!at || !isSpan(at)) {
    const source: SourceFile = { name: at?.file ?? "", text };
    return (start, end) => ({ source, start, end });
  }
  const { source } = at;
  if (source.text.startsWith(text, at.start))
    return (start, end) => ({ source, start: at.start + start, end: at.start + end });
  const [starts, ends] = align(text, at);
  const last = ends.at(-1) ?? at.start;
  return (start, end) => ({ source, start: starts[start] ?? last, end: ends[end - 1] ?? last });
}
