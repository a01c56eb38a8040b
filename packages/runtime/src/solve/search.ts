import { compareNumbers, Decimal, ZERO } from "@vigencia/dsl";

/** An input and the result that it gives, if it gives one. */
export interface Point {
  readonly input: Decimal;
  readonly result?: Decimal;
}

export interface Search {
  readonly from: Decimal;
  readonly to: Decimal;
  readonly whole: boolean;
  readonly target: Decimal;
  readonly compute: (input: Decimal) => Decimal | undefined;
}

/** An input that meets the target, and the stretch around it that does so too. */
export interface Root {
  readonly input: Decimal;
  readonly interval?: readonly [Decimal, Decimal];
}

export interface Found {
  /** In rising order. */
  readonly roots: readonly Root[];
  /** The two sides of the first leap over the target. */
  readonly jump?: readonly [Point, Point];
  readonly samples: readonly Point[];
}

const GRID = 32;
const MOST_ROOTS = 4;
/** Edges sought between two samples, which bounds the work on a result that never settles. */
const MOST_EDGES = 6;
/** Significant digits to which an input is narrowed, and to which a plateau's edge is given. */
const [DIGITS, EDGE_DIGITS] = [14, 10];

/** The number with the fewest digits from `low` to `high`, and of those the nearest to the middle. */
function simplest(low: Decimal, high: Decimal): Decimal {
  if (low.lte(0) && high.gte(0)) return ZERO;
  const middle = low.plus(high).div(2);
  for (let digits = 1; digits < Decimal.precision; digits++) {
    const rounded = middle.toSignificantDigits(digits);
    if (rounded.gte(low) && rounded.lte(high)) return rounded;
  }
  return low;
}

function gridOf({ from, to, whole }: Search): Decimal[] {
  const width = to.minus(from);
  if (width.isZero()) return [from];
  if (whole && width.lte(4 * GRID))
    return Array.from({ length: width.toNumber() + 1 }, (_, index) => from.plus(index));
  const at = (steps: number): Decimal => from.plus(width.times(steps).div(GRID));
  const inner = Array.from({ length: GRID - 1 }, (_, index) =>
    simplest(at(index + 0.75), at(index + 1.25)),
  );
  return [from, ...inner, to];
}

/** Two points as close as need be, on different sides of the target. */
interface Edge {
  readonly left: Point;
  readonly right: Point;
  /** Whether the results closed in as the inputs did. */
  readonly smooth: boolean;
}

class Searcher {
  constructor(private readonly search: Search) {}

  at(input: Decimal): Point {
    return { input, result: this.search.compute(input) };
  }

  /** Below, on or above the target; undefined where there is no result. */
  side({ result }: Point): number | undefined {
    return result && compareNumbers(result, this.search.target);
  }

  /** The least step worth taking beside these inputs. */
  private resolution(...inputs: Decimal[]): Decimal {
    const { whole, from, to } = this.search;
    const size = Decimal.max(to.minus(from).times("1e-12"), ...inputs.map((input) => input.abs()));
    return Decimal.max(`1e${size.e + 1 - DIGITS}`, whole ? 1 : 0);
  }

  /** Bisects to where the side of `left` ends. */
  narrow(left: Point, right: Point): Edge {
    const gaps: (Decimal | undefined)[] = [];
    const gap = (): Decimal | undefined => left.result && right.result?.minus(left.result).abs();
    const cutAt = (input: Decimal): void => {
      if (input.lte(left.input) || input.gte(right.input)) return;
      const point = this.at(input);
      if (this.side(point) === this.side(left)) left = point;
      else right = point;
    };
    // Most hits are single points, which one look beside them shows.
    if (this.side(left) === 0) cutAt(left.input.plus(this.resolution(left.input)));
    else if (this.side(right) === 0) cutAt(right.input.minus(this.resolution(right.input)));
    for (;;) {
      const width = right.input.minus(left.input);
      if (width.lte(this.resolution(left.input, right.input))) break;
      gaps.push(gap());
      const middle = simplest(left.input.plus(width.div(3)), right.input.minus(width.div(3)));
      cutAt(this.search.whole ? middle.round() : middle);
    }
    cutAt(simplest(left.input, right.input));
    const earlier = gaps.at(-10) ?? gaps[0];
    const smooth = !this.search.whole && earlier !== undefined && gap()?.times(4).lt(earlier);
    return { left, right, smooth: smooth === true };
  }

  /** Of a stretch of hits: its inner edge if it runs to one end of the range, or else its simplest number. */
  rootOf(first: Decimal, last: Decimal): Root {
    if (first.eq(last)) return { input: first };
    const { from, to, whole } = this.search;
    let [low, high] = [
      whole || first.eq(from) ? first : first.toSignificantDigits(EDGE_DIGITS, Decimal.ROUND_CEIL),
      whole || last.eq(to) ? last : last.toSignificantDigits(EDGE_DIGITS, Decimal.ROUND_FLOOR),
    ];
    if (low.gt(high)) [low, high] = [first, last];
    const [opens, closes] = [first.eq(from), last.eq(to)];
    const input = opens === closes ? simplest(low, high) : opens ? high : low;
    return { input: this.side(this.at(input)) === 0 ? input : first, interval: [low, high] };
  }
}

/** Samples the range, and narrows in wherever two neighbours lie on different sides of the target. */
export function findRoots(search: Search): Found {
  const searcher = new Searcher(search);
  const samples = gridOf(search).map((input) => searcher.at(input));
  const miss = ({ result }: Point): Decimal => result!.minus(search.target).abs();
  const roots: Root[] = [];
  let jump: Found["jump"];
  let firstHit = searcher.side(samples[0]!) === 0 ? search.from : undefined;
  for (let index = 1; index < samples.length && roots.length < MOST_ROOTS; index++) {
    let start = samples[index - 1]!;
    const end = samples[index]!;
    for (
      let edges = 0;
      edges < MOST_EDGES && searcher.side(start) !== searcher.side(end);
      edges++
    ) {
      const { left, right, smooth } = searcher.narrow(start, end);
      if (searcher.side(left) === 0) {
        roots.push(searcher.rootOf(firstHit ?? left.input, left.input));
        firstHit = undefined;
      } else if (searcher.side(right) === 0) firstHit = right.input;
      else if (smooth) roots.push({ input: (miss(left).lte(miss(right)) ? left : right).input });
      else if (left.result && right.result) jump ??= [left, right];
      start = right;
    }
    if (searcher.side(end) !== 0) firstHit = undefined;
    else firstHit ??= end.input;
  }
  if (firstHit && roots.length < MOST_ROOTS) roots.push(searcher.rootOf(firstHit, search.to));
  return { roots, jump, samples };
}
