import { type Day, formatDay, formatDays, groupBy, keyOf } from "@vigencia/dsl";
import type { Facts } from "../1-bind/case.js";
import type { Session } from "../3-evaluate/session.js";
import type { Gap, Step } from "../3-evaluate/step.js";
import { doubt, type Doubt } from "../assumptions/assumptions.js";
import { problem } from "../messages.js";
import { describeDisagreement, disagrees } from "./columns.js";
import { describeBlank, describeMissingRow, isOpening } from "./gaps.js";

/** Whether a step's value is held past the day that it was written for, over a hole in its series or beyond its end. */
export function isHeld({ day, given }: Step): boolean {
  return day > (given?.heldSince ?? Infinity);
}

/** Where the case meant to give a value and did not, and a default or a rule stepped in. */
export function fallbacksOf(step: Step, facts: Facts): Gap[] {
  return step.gaps?.filter((gap) => !isOpening(gap, step, facts)) ?? [];
}

export function isDoubtful(step: Step, session: Session): boolean {
  return (
    step.doubts !== undefined ||
    isHeld(step) ||
    (step.gaps !== undefined && fallbacksOf(step, session.facts).length > 0) ||
    disagrees(step, session)
  );
}

function sortedGroups<Item>(items: readonly Item[], keyFor: (item: Item) => string): Item[][] {
  const groups = groupBy(items, keyFor);
  return [...groups.keys()].sort().map((key) => groups.get(key)!);
}

function periodsOf(group: readonly { name: string; day: Day }[], { graph }: Facts): string {
  return formatDays(
    group.map(({ day }) => day),
    graph.names.get(group[0]!.name)!.per,
  );
}

/** The gaps are of one name, and of one key if they have any. */
export function describeFallback(gaps: readonly Gap[], facts: Facts): Doubt {
  const gap = gaps[0]!;
  const { name } = gap;
  const error =
    describeBlank(gap, facts) ??
    (gap.key
      ? problem("fallback.row", { name, row: describeMissingRow(gap) }, gap.lookup?.at)
      : problem("fallback.period", { name, periods: periodsOf(gaps, facts) }));
  return doubt({ ...error, code: "fallback" }, "fallback", name);
}

function describeHeld(steps: readonly Step[], facts: Facts): Doubt {
  const { name, given } = steps[0]!;
  const filling = { name, last: formatDay(given!.heldSince!), periods: periodsOf(steps, facts) };
  return doubt(problem("fallback.held", filling, given!.at), "held", name);
}

/** All that these steps could not be sure of, with each cause once. */
export function doubtsOf(steps: readonly Step[], session: Session): Doubt[] {
  const { facts } = session;
  const own = steps.flatMap(({ doubts = [] }) => doubts);
  const gaps = steps.flatMap((step) => fallbacksOf(step, facts));
  return [
    ...new Map(own.map((each) => [each.message.en, each])).values(),
    ...sortedGroups(gaps, ({ name, key = [] }) => `${name} ${keyOf(key)}`).map((group) =>
      describeFallback(group, facts),
    ),
    ...sortedGroups(steps.filter(isHeld), ({ name }) => name).map((held) =>
      describeHeld(held, facts),
    ),
    ...steps
      .filter((step) => disagrees(step, session))
      .map((step) => describeDisagreement(step, session)),
  ];
}
