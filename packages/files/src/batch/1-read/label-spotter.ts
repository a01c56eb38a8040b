import { TOTAL_WORDS } from "../../tables/layout/total-words.js";

const QUOTE = 34;
const BRACKET = 40;
const LOWER_CASE = 32;

/** Three letters in either case, as one number. Other bytes may give the same. */
const headOf = (bytes: Uint8Array, at: number): number =>
  ((bytes[at]! & 31) << 10) | ((bytes[at + 1]! & 31) << 5) | (bytes[at + 2]! & 31);

const WORDS = TOTAL_WORDS.map((word) => ({ word, letters: Buffer.from(word) }));
const HEADS = new Uint8Array(1 << 15);
for (const { letters } of WORDS) HEADS[headOf(letters, 0)] = 1;

/** Whether the cell from `start` to `end` begins with a word such as `Todos`, other than the `ordinary` ones. */
export function mayBeLabel(
  bytes: Uint8Array,
  start: number,
  end: number,
  ordinary: readonly string[] | undefined,
): boolean {
  if (bytes[start] === QUOTE) start++;
  if (bytes[start] === BRACKET) start++;
  return HEADS[headOf(bytes, start)] === 1 && beginsWithWord(bytes, start, end, ordinary);
}

function beginsWithWord(
  bytes: Uint8Array,
  start: number,
  end: number,
  ordinary: readonly string[] | undefined,
): boolean {
  let length = 0;
  while (start + length < end && bytes[start + length]! > 64) length++;
  for (const { word, letters } of WORDS) {
    if (letters.length !== length) continue;
    let at = 0;
    while (at < length && (bytes[start + at]! | LOWER_CASE) === letters[at]) at++;
    if (at === length) return !ordinary?.includes(word);
  }
  return false;
}
