import { addDays, formatDay, type WrittenPeriod } from "../values/calendar.js";
import type { Node } from "./expression.js";

/** The conditions of the entries of `values`, in date order. */
export function entriesInTime({ arms }: Node<"choice">): Node<"during">[] {
  return arms.flatMap(({ when }) => (when?.kind === "during" ? [when] : []));
}

/** How to write an entry so that it holds until the next begins, or from then on. */
export function lastingForm({ from, grain }: WrittenPeriod, next?: WrittenPeriod): string {
  return `${formatDay(from, grain)}..${next ? formatDay(addDays(next.from, -1), next.grain === grain ? grain : "day") : ""}`;
}
