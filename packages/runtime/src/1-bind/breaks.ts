import { medianOf } from "@vigencia/dsl";
import type { Dates } from "./bill.js";

/** What is amiss between two bills of an account, which are told by their places in it. */
export interface Break {
  /** `sharedDay` is an overlap of only the day on which one ends and the next begins, and `order` a later date for an earlier period. */
  readonly kind: "sameDate" | "overlap" | "sharedDay" | "gap" | "order";
  readonly earlier: number;
  readonly later: number;
}

/** Bills that have only a day are far apart from this many times their usual distance. */
const UNUSUAL = 1.75;

const isDayAlone = ({ period }: Dates): boolean => period.grain === "day";

/** The days that may lie between two bills that have no periods. */
function slackOf(bills: readonly Dates[]): number {
  const distances = bills.slice(1).map(({ on }, index) => on.to - bills[index]!.on.to);
  return UNUSUAL * (medianOf(distances.filter(Boolean)) ?? Infinity);
}

/** `bills` are in order of date. */
export function breaksIn(bills: readonly Dates[]): Break[] {
  const breaks: Break[] = [];
  let inOrder = true;
  for (let later = 1; later < bills.length; later++) {
    const [first, second] = [bills[later - 1]!, bills[later]!];
    if (first.on.to === second.on.to) breaks.push({ kind: "sameDate", earlier: later - 1, later });
    if (first.period.from <= second.period.from) continue;
    inOrder = false;
    if (first.period.to > second.period.to)
      breaks.push({ kind: "order", earlier: later - 1, later });
  }
  const byStart = [...bills.keys()];
  if (!inOrder) byStart.sort((a, b) => bills[a]!.period.from - bills[b]!.period.from);
  let slack: number | undefined;
  // Of the bills so far, the one whose period ends last.
  let earlier = byStart[0]!;
  for (const later of byStart.slice(1)) {
    const [first, second] = [bills[earlier]!, bills[later]!];
    const distance = second.period.from - first.period.to;
    if (distance > 1) {
      const isGap =
        !(isDayAlone(first) && isDayAlone(second)) || distance > (slack ??= slackOf(bills));
      if (isGap) breaks.push({ kind: "gap", earlier, later });
    } else if (distance < 1 && first.on.to !== second.on.to) {
      const isEnd = distance === 0 && !first.period.grain && !second.period.grain;
      breaks.push({ kind: isEnd ? "sharedDay" : "overlap", earlier, later });
    }
    if (second.period.to >= first.period.to) earlier = later;
  }
  return breaks;
}

/** Whether days that no bill covers lie between the bills at these places. */
export function hasGapBetween(breaks: readonly Break[], first: number, second: number): boolean {
  const from = Math.min(first, second);
  const to = Math.max(first, second);
  return breaks.some(({ kind, earlier, later }) => kind === "gap" && earlier < to && later > from);
}

export const isOutOfOrder = (breaks: readonly Break[]): boolean =>
  breaks.some(({ kind }) => kind === "order");
