// The order in which a person is shown a summary's groups.
import { Decimal } from "@vigencia/dsl";
import type { AnySummary } from "@vigencia/runtime";
import { type Group, keysOf, measuresOf } from "./groups.js";

/** Past this many, nobody reads groups in their own order. */
const MANY = 200;

/** In an audit, the larger of what was overcharged and undercharged. Otherwise the size of the first sum, or of its change. */
function amountOf(group: Group): Decimal {
  const [audited] = Object.values(group.differences ?? {});
  if (audited) return Decimal.max(audited.overcharged, audited.undercharged);
  const [measure] = measuresOf(group);
  const total = measure && group[measure.part]?.[measure.name];
  const amount = total && ("rose" in total ? total.difference : total.value);
  return new Decimal(amount ?? 0).abs();
}

/** The largest first. Equals keep their order. */
export function groupsByAmount<Each extends Group>(groups: readonly Each[]): Each[] {
  return groups
    .map((group) => ({ group, amount: amountOf(group) }))
    .sort((a, b) => b.amount.comparedTo(a.amount))
    .map(({ group }) => group);
}

/** Accounts and the like are. Dates and the values of an input have an order of their own, and groups of several keys lie under their subtotals. */
export function isListedByAmount({ groups = [], read, accounts }: AnySummary): boolean {
  const [key, other] = keysOf(groups[0]);
  if (key === undefined || other !== undefined || ["on", "month", "year"].includes(key))
    return false;
  const isRead = Object.entries(read).some(
    ([name, headings]) =>
      (name !== "account" || accounts === undefined) && (name === key || headings.includes(key)),
  );
  return !isRead || groups.length > MANY;
}

export function groupsInOrder(summary: AnySummary): readonly Group[] {
  const { groups = [] } = summary;
  return isListedByAmount(summary) ? groupsByAmount(groups) : groups;
}
