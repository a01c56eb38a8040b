import { TOTAL_WORDS } from "../../tables/layout/total-words.js";

const QUOTE = 34;
const BRACKET = 40;
/** Bytes below this are spaces, digits and signs. */
const FIRST_LETTER = 65;
/** The bits that tell one letter from another in either case. Other bytes may pass for letters, which does no harm. */
const LETTER = 31;

/** A trie of the words: by a node and a letter, the next node or 0. The root is node 0. */
const NEXT = new Uint16Array((LETTER + 1) * (TOTAL_WORDS.join("").length + 1));
const WORD_AT = new Map<number, string>();
let nodes = 0;
for (const word of TOTAL_WORDS) {
  let node = 0;
  for (const letter of Buffer.from(word)) node = NEXT[(node << 5) | (letter & LETTER)] ||= ++nodes;
  WORD_AT.set(node, word);
}

/** Spots, in one column's bytes, the cells that begin with a word such as `Todos`. */
export class LabelSpotter {
  /** By node. */
  private readonly endsLabel = new Uint8Array(nodes + 1);

  /** The `ordinary` words are plain values of the column. */
  constructor(ordinary: readonly string[] = []) {
    for (const [node, word] of WORD_AT) this.endsLabel[node] = Number(!ordinary.includes(word));
  }

  spots(bytes: Uint8Array, start: number, end: number): boolean {
    if (bytes[start] === QUOTE) start++;
    if (bytes[start] === BRACKET) start++;
    let node = 0;
    for (; start < end; start++) {
      const byte = bytes[start]!;
      if (byte < FIRST_LETTER) break;
      node = NEXT[(node << 5) | (byte & LETTER)]!;
      if (node === 0) return false;
    }
    return this.endsLabel[node] === 1;
  }
}
