import { type DecimalMark, readDigits, splitNumber } from "@vigencia/dsl";
import { bareText } from "./no-value.js";

export { type DecimalMark, readDigits, splitNumber };

/** The pattern of an amount as most files write it: perhaps a `$`, perhaps thousands marks. It captures nothing. */
export function usualPattern(mark: DecimalMark): string {
  const group = mark === "." ? "," : "\\.";
  return `(?:\\$ ?)?-?(?:[1-9]\\d{0,2}(?:${group}\\d{3})+|\\d+)(?:[${mark}]\\d+)?`;
}

/**
 * The decimal mark that a cell shows. It is `either` for `1.660`, which has a different value with
 * each, and undefined for a whole number or for what is no number.
 */
export function markShownBy(text: string): DecimalMark | "either" | undefined {
  let at = -1;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 48 && code <= 57) continue;
    if (at >= 0 || (code !== 44 && code !== 46)) return markShownByAny(bareText(text));
    at = index;
  }
  if (at < 0 || at === text.length - 1) return undefined;
  const groups = text.length - at === 4 && at >= 1 && at <= 3 && text[0] !== "0";
  return groups ? "either" : (text[at] as DecimalMark);
}

function markShownByAny(text: string): DecimalMark | "either" | undefined {
  const number = splitNumber(text);
  if (!number) return undefined;
  const [point, comma] = [readDigits(number.digits, "."), readDigits(number.digits, ",")];
  if (point === comma) return undefined;
  return point === undefined ? "," : comma === undefined ? "." : "either";
}
