/** Bytes of keys that are kept. Past it no more are, so memory does not grow with the file. */
const ROOM = 1 << 24;

/** A slot is a key's hash, one more than its place in the pool, its value, and the index of its note. */
const WIDTH = 4;

/** The first `keyLength` bytes of `key`, with their hash. */
interface Keyed {
  readonly key: Uint8Array;
  readonly keyLength: number;
  readonly hash: number;
}

/** Positive integers, each with a note, by runs of bytes. A `Map` would need a text made of each. */
export class KeyTable<Note> {
  private readonly notes: Note[] = [];
  private found = 0;
  private slots = new Int32Array(1024 * WIDTH);
  private shift = 22;

  /** Each key, and after it a line feed, which no key holds. */
  private readonly pool = new Uint8Array(ROOM);
  private end = 0;
  /** Whether a key has been refused for want of room. */
  isFull = false;

  /** That of the last key found. */
  get note(): Note {
    return this.notes[this.found]!;
  }

  /** Gives 0 if it has none. */
  get({ key, keyLength: length, hash }: Keyed): number {
    const { slots, pool } = this;
    for (let at = this.homeOf(hash); slots[at + 1] !== 0; at = (at + WIDTH) & (slots.length - 1)) {
      if (slots[at] !== hash) continue;
      const start = slots[at + 1]! - 1;
      let same = 0;
      while (same < length && pool[start + same] === key[same]) same++;
      if (same < length || pool[start + length] !== 10) continue;
      this.found = slots[at + 3]!;
      return slots[at + 2]!;
    }
    return 0;
  }

  add({ key, keyLength: length, hash }: Keyed, value: number, note: Note): void {
    if ((this.isFull ||= this.end + length >= ROOM)) return;
    if (1.5 * WIDTH * this.notes.push(note) > this.slots.length) {
      const { slots } = this;
      this.slots = new Int32Array(2 * slots.length);
      this.shift--;
      for (let at = 0; at < slots.length; at += WIDTH)
        if (slots[at + 1]) this.place(slots.subarray(at, at + WIDTH));
    }
    this.place([hash, this.end + 1, value, this.notes.length - 1]);
    this.pool.set(key.subarray(0, length), this.end);
    this.end += length;
    this.pool[this.end++] = 10;
  }

  private homeOf(hash: number): number {
    return (Math.imul(hash, 0x9e3779b1) >>> this.shift) * WIDTH;
  }

  private place(slot: ArrayLike<number>): void {
    let at = this.homeOf(slot[0]!);
    while (this.slots[at + 1] !== 0) at = (at + WIDTH) % this.slots.length;
    this.slots.set(slot, at);
  }
}
