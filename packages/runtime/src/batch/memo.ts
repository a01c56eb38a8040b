/** The columns that a result read, one bit each. */
export type Mask = number;

/** It read an amount that is the row's own, so no other row can use it. */
export const VARIES: Mask = 1;

/** How many columns a mask can tell apart. */
export const MOST_KEYS = 29;

export const maskOf = (key: number): Mask => (key < MOST_KEYS ? 2 << key : VARIES);

/** The row that is being computed, as the memos see it. */
export interface Keys {
  /** For each key column, a number that stands for the text in its cell. */
  readonly ids: Int32Array;
  /** About how many entries all memos hold. */
  weight: number;
}

type Branch = unknown[];

/** Keeps one thing's results, each for all the rows that agree in the key columns that it read. */
export class Memo<Entry extends { readonly mask: Mask }> {
  private mask: Mask = 0;
  private columns: number[] = [];
  private top: Branch = [undefined];

  constructor(private readonly keys: Keys) {}

  get(): Entry | undefined {
    const { columns } = this;
    const { ids } = this.keys;
    let found = this.top[0];
    for (let at = 0; at < columns.length && found !== undefined; at++)
      found = (found as Branch)[ids[columns[at]!]!];
    return found as Entry | undefined;
  }

  /** An entry that read a further column starts the memo afresh, which can happen only once a column. */
  keep(entry: Entry, weight = 1): Entry {
    if (entry.mask & VARIES) return entry;
    if (entry.mask & ~this.mask) {
      this.mask |= entry.mask;
      this.columns = [...Array(MOST_KEYS).keys()].filter((key) => this.mask & maskOf(key));
      this.top = [undefined];
    }
    let [branch, index] = [this.top, 0];
    for (const column of this.columns) {
      branch = (branch[index] ??= []) as Branch;
      index = this.keys.ids[column]!;
      // A branch takes room for the entries that it skips, until it is sparse enough to become a table.
      this.keys.weight += Math.min(Math.max(index - branch.length, 0), 1024) / 12;
    }
    branch[index] = entry;
    this.keys.weight += weight;
    return entry;
  }
}

/** One memo for each subject and day. */
export class Memos<Subject, Entry extends { readonly mask: Mask }> {
  private readonly subjects = new Map<Subject, Map<number, Memo<Entry>>>();

  constructor(private readonly keys: Keys) {}

  of(subject: Subject, day: number): Memo<Entry> {
    const days = this.subjects.get(subject) ?? this.subjects.set(subject, new Map()).get(subject)!;
    if (!days.has(day)) {
      days.set(day, new Memo(this.keys));
      this.keys.weight += 2;
    }
    return days.get(day)!;
  }
}
