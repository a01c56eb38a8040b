import {
  applyQuickly,
  fail,
  Figure,
  OPERATORS,
  parseNumber,
  type Question,
  ZERO_FIGURE,
} from "@vigencia/dsl";
import { problem } from "../messages.js";

/** How far a figure billed may be from a result. `1%` is that share of an amount, or one point of a percentage. */
export class Tolerance {
  private readonly above = new Figure();
  private readonly below = new Figure();
  /** Of a relative tolerance: the share, and its negative. */
  private readonly shares: { readonly up: Figure; readonly down: Figure } | undefined;

  /** If it `isPlain`, a percentage is only a way to write a number. */
  constructor(text: string, result: Question, isPlain: boolean) {
    const hasSign = text.endsWith("%");
    const size = parseNumber(hasSign ? `${text.slice(0, -1).trimEnd()}e-2` : text);
    if (typeof size !== "object" || size.isNegative())
      fail(problem("bad-value.tolerance", { text }));
    const isPercentage = result.type.kind === "number" && result.type.percent === true;
    if (isPercentage && !hasSign && !size.isZero() && !isPlain)
      fail(problem("ambiguous.tolerance", { name: result.text, text }));
    this.above.set(size);
    this.below.set(size.negated());
    if (hasSign && !isPercentage && !isPlain)
      this.shares = { up: new Figure().set(size), down: new Figure().set(size.negated()) };
  }

  /** Takes the result of the next row. Gives false if its share is too large or too small to hold. */
  fitTo(computed: Figure): boolean {
    if (!this.shares) return true;
    const { up, down } = this.shares;
    const isCredit = computed.compare(ZERO_FIGURE) < 0;
    return Boolean(
      applyQuickly(OPERATORS["*"], this.above, computed, isCredit ? down : up) &&
      applyQuickly(OPERATORS["*"], this.below, computed, isCredit ? up : down),
    );
  }

  isPassedBy(difference: Figure): boolean {
    return difference.compare(this.above) > 0 || difference.compare(this.below) < 0;
  }
}
