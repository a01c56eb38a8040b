/** The columns that a result read, one bit each. */
export type Mask = number;

/** It read an amount that is the row's own, so no other row can use it. */
export const VARIES: Mask = 1;

/** How many columns a mask can tell apart. */
const MOST_KEYS = 29;

export const maskOf = (key: number): Mask => (key < MOST_KEYS ? 2 << key : VARIES);

/** The first two keys: the row's dates, and which of its amounts are empty. */
export const DATED = maskOf(0);
export const EMPTIES = maskOf(1);

/** What a kept result weighs, in the four-byte entries of a trie. */
const ENTRY_WEIGHT = 48;

/**
 * The branches of all memos, in one array of integers: each is its length, and then for each id
 * where the next branch lies, or 0. Nested JavaScript arrays took four times as long to follow.
 */
export class Branches {
  table = new Int32Array(1024);
  /** About how many results' worth of memory the memos hold. */
  weight = 0;
  /** The key columns that any kept result has read. */
  everRead: Mask = DATED | EMPTIES;
  private end = 1;

  /** `ids` has, for each key column, a number that stands for the text in the current row's cell. */
  constructor(readonly ids: Int32Array) {}

  /** Gives the place of a new branch, with the entries of the one at `old`, if there is one. */
  branch(length: number, old: number): number {
    const at = this.end;
    this.end += 1 + length;
    this.weight += length / ENTRY_WEIGHT;
    if (this.end > this.table.length) {
      const { table } = this;
      (this.table = new Int32Array(2 * this.end)).set(table);
    }
    this.table.copyWithin(at + 1, old + 1, old + 1 + this.table[old]!);
    this.table[at] = length;
    return at;
  }
}

const NO_COLUMNS = new Int32Array();

/** Keeps one thing's results, each for all the rows that agree in the key columns that it read. */
export class Memo<Entry> {
  /** The key columns that its entries are told apart by. */
  mask: Mask = 0;
  private columns = NO_COLUMNS;
  /** The first branch; with no columns, as after the last of them, one more than an index of `entries`. */
  private top = 0;
  private entries: Entry[] = [];

  constructor(private readonly branches: Branches) {}

  get(): Entry | undefined {
    const { columns } = this;
    const { ids, table } = this.branches;
    let at = this.top;
    for (let level = 0; level < columns.length; level++) {
      const id = ids[columns[level]!]!;
      if (id >= table[at]!) return undefined;
      at = table[at + 1 + id]!;
    }
    return at === 0 ? undefined : this.entries[at - 1];
  }

  /** An entry that read a further column starts the memo afresh, which can happen only once a column. */
  keep(entry: Entry, mask: Mask, weight = 1): Entry {
    if (mask & VARIES) return entry;
    if (mask & ~this.mask) {
      this.mask |= mask;
      this.branches.everRead |= mask;
      this.columns = columnsIn(this.mask);
      [this.top, this.entries] = [0, []];
    }
    const { branches } = this;
    const link = (from: number, to: number): void =>
      void (from === 0 ? (this.top = to) : (branches.table[from] = to));
    let [from, at] = [0, this.top];
    for (const column of this.columns) {
      const id = branches.ids[column]!;
      if (id >= branches.table[at]!)
        link(from, (at = branches.branch(Math.ceil(1.5 * id) + 1, at)));
      from = at + 1 + id;
      at = branches.table[from]!;
    }
    link(from, this.entries.push(entry));
    branches.weight += weight;
    return entry;
  }
}

const columnLists = new Map<Mask, Int32Array<ArrayBuffer>>();

function columnsIn(mask: Mask): Int32Array<ArrayBuffer> {
  if (!columnLists.has(mask))
    columnLists.set(
      mask,
      Int32Array.from(Array(MOST_KEYS).keys()).filter((key) => mask & maskOf(key)),
    );
  return columnLists.get(mask)!;
}

/** One memo for each subject and number, such as a name and a day. */
export class Memos<Subject, Entry> {
  private readonly subjects = new Map<Subject, Map<number, Memo<Entry>>>();

  constructor(private readonly branches: Branches) {}

  of(subject: Subject, day: number): Memo<Entry> {
    const days = this.subjects.get(subject) ?? this.subjects.set(subject, new Map()).get(subject)!;
    let memo = days.get(day);
    if (!memo) {
      days.set(day, (memo = new Memo(this.branches)));
      this.branches.weight += 2;
    }
    return memo;
  }
}
