import { createHash } from "node:crypto";

/** The choices that make one input. They depend on the seed and the input's number alone. */
export function randomOf(seed, index) {
  let state = createHash("sha256").update(`${seed}:${index}`).digest().readInt32LE();
  // Mulberry32.
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
  const below = (count) => Math.floor(next() * count);
  const pick = (items) => items[below(items.length)];
  return {
    below,
    pick,
    chance: (share) => next() < share,
    /** Calls one of the functions. */
    either: (...ways) => pick(ways)(),
    /** Applies `change` once, or less often a few times. */
    repeat(value, change) {
      do value = change(value);
      while (next() < 0.35);
      return value;
    },
  };
}
