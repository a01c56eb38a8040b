import {
  applyQuickly,
  compact,
  Figure,
  OPERATORS,
  type PackedSum,
  Sum,
  ZERO_FIGURE,
} from "@vigencia/dsl";
import type { SpreadBand } from "./summary.js";

/** In percent. The bands are fixed, so that rows can be counted as they come. */
const BOUNDS = [1, 2, 5, 10, 20, 50];
/** A change is within a bound if this many times it is no larger than the figure before. */
const TIMES = BOUNDS.map((bound) => new Figure().narrow(100 / bound, 0));
const UNMOVED = BOUNDS.length + 1;
const MINUS_ONE = new Figure().narrow(-1, 0);

/** Counts rows by how far each moved, as a share of where it was. A move from 0 is in the last band. */
export class Spread {
  private readonly bands = Array.from({ length: 2 * UNMOVED + 1 }, () => new Sum());
  private readonly base = new Figure();
  private readonly scaled = new Figure();

  /** `sign` is that of the difference. */
  enter(before: Figure, difference: Figure, sign: number, weight: Figure): void {
    if (sign === 0) return this.bands[UNMOVED]!.add(weight);
    const { scaled } = this;
    // With the sign of the difference, so that the two can be compared.
    const base =
      sign * before.compare(ZERO_FIGURE) >= 0
        ? before
        : applyQuickly(OPERATORS["*"], this.base, before, MINUS_ONE)!;
    let band = 0;
    while (
      band < TIMES.length &&
      (!applyQuickly(OPERATORS["*"], scaled, difference, TIMES[band]) ||
        sign * scaled.compare(base) > 0)
    )
      band++;
    this.bands[UNMOVED + sign * (band + 1)]!.add(weight);
  }

  /** Gives its counts, and begins again. */
  take(): PackedSum[] {
    const packed = this.bands.map((band) => band.pack());
    for (const band of this.bands) band.clear();
    return packed;
  }

  add(counts: readonly PackedSum[]): void {
    counts.forEach((count, at) => this.bands[at]!.addPacked(count));
  }

  totals(): SpreadBand[] {
    const ends = [
      undefined,
      ...BOUNDS.map((bound) => -bound).reverse(),
      0,
      0,
      ...BOUNDS,
      undefined,
    ];
    return this.bands.map((band, at) =>
      compact({ from: ends[at], to: ends[at + 1], count: band.total().toNumber() }),
    );
  }
}
