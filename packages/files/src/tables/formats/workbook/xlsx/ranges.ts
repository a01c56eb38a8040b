import { fail, LIMITS } from "@vigencia/dsl";
import { problem } from "../../../messages.js";
import type { Range } from "../book.js";
import { decoded } from "../xml.js";
import type { Part } from "../zip.js";

/** From 0, for a reference such as `AB12`. */
export function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++)
    column = column * 26 + (reference.charCodeAt(at) & 31);
  return column - 1;
}

export function lettersOf(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : lettersOf(Math.floor(column / 26) - 1) + last;
}

/** Reads `A1:B2`. */
export function rangeOf(reference: string): Range | undefined {
  const [, first, top, last, bottom] =
    /^([A-Z]{1,3})(\d{1,9}):([A-Z]{1,3})(\d{1,9})$/i.exec(reference) ?? [];
  if (!first || !last) return undefined;
  const range = {
    top: Number(top),
    bottom: Number(bottom),
    left: columnOf(first),
    right: columnOf(last),
  };
  return range.top <= range.bottom && range.left <= range.right ? range : undefined;
}

const MERGED = /[<:]mergeCell\s[^<>]{0,200}?ref\s{0,9}=\s{0,9}["']([\w:]{1,30})["']/g;
const LONGEST_TAG = 300;

/** A sheet lists its merged ranges after its last row. Searching for them is far quicker than parsing up to there. */
export async function mergesIn(part: Part): Promise<Range[]> {
  const merges: Range[] = [];
  let rest = "";
  for await (const piece of decoded(part, "sheet", "markup")) {
    const text = rest + piece.text;
    let end = 0;
    for (const match of text.includes("mergeCell") ? text.matchAll(MERGED) : []) {
      const range = rangeOf(match[1]!);
      if (range) merges.push(range);
      end = match.index + match[0].length;
    }
    if (merges.length > LIMITS.mergedRanges)
      fail(problem("limit.merged", LIMITS, { file: part.bytes.name }));
    rest = text.slice(Math.max(end, text.length - LONGEST_TAG));
  }
  return merges;
}
