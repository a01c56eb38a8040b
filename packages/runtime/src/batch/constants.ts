import type { Value } from "@vigencia/dsl";
import { Figure } from "./figure.js";
import type { Notices } from "./notices.js";
import { type Quick, toQuick } from "./operators.js";

/** An entry is a number's units and scale, or the index of any other value and this; and then the id of its notices. */
const [WIDTH, OTHER] = [3, -1];

/**
 * The values of formulas' constant parts, side by side in one array. Rows come in any order, and
 * fetching scattered objects from memory took longer than all the arithmetic.
 */
export class Constants {
  private entries = new Float64Array(1024 * WIDTH);
  private end = 0;
  private readonly others: (Quick | undefined)[] = [undefined, false, true];
  private readonly notices: Notices[] = [];

  /** Gives the entry's place. */
  add(value: Value | undefined, notices: Notices): number {
    if (this.end === this.entries.length) {
      const { entries } = this;
      (this.entries = new Float64Array(2 * entries.length)).set(entries);
    }
    const [at, quick] = [this.end, toQuick(value)];
    if (!(quick instanceof Figure && quick.pack(this.entries, at))) {
      const index =
        quick === undefined
          ? 0
          : typeof quick === "boolean"
            ? 1 + Number(quick)
            : this.others.push(quick) - 1;
      this.entries.set([index, OTHER], at);
    }
    this.entries[at + 2] = notices.id;
    this.notices[notices.id] = notices;
    this.end += WIDTH;
    return at;
  }

  /** A number is written `into` the caller's figure. */
  valueAt(at: number, into: Figure): Quick | undefined {
    const { entries } = this;
    return entries[at + 1] === OTHER ? this.others[entries[at]! | 0] : into.unpack(entries, at);
  }

  noticesAt(at: number): Notices {
    return this.notices[this.entries[at + 2]! | 0]!;
  }
}
