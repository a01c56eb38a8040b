import {
  type Day,
  type Document,
  formatDay,
  formatDays,
  joinLabels,
  keyOf,
  type Label,
  mention,
  type Problem,
} from "@vigencia/dsl";
import type { Facts } from "../1-bind/case.js";
import { notOffered } from "../2-select/select.js";
import type { Session } from "../3-evaluate/session.js";
import type { Gap, Step } from "../3-evaluate/step.js";
import { problem } from "../messages.js";
import { describeMissingRow, isOpening } from "./gaps.js";

/** The file whose rule or default gave a step its value, if it was in force that day. */
export function documentOf(step: Step, session: Session): Document | undefined {
  const candidate = step.candidate && session.candidateOf(step);
  return candidate && !notOffered(candidate, step.day, session.factsAt(step))
    ? candidate.document
    : undefined;
}

export function isReconstructed(step: Step, session: Session): boolean {
  return step.candidate !== undefined && session.candidateOf(step)?.basis === "reconstructed";
}

export function listNames(names: Iterable<string>): Label | "" {
  const sorted = [...new Set(names)].sort();
  return sorted.length === 0 ? "" : joinLabels(sorted.map(mention), ", ");
}

/** Whether a step's value is the last of a series, held past the day that it was written for. */
export function isHeld({ day, given }: Step): boolean {
  return day > (given?.heldSince ?? Infinity);
}

/** Of a number such as `1.660`, which a data file gave with nothing to show what its point is. */
export function describeDoubt({ name, given }: Pick<Step, "name" | "given">): Problem {
  const { doubt = "", text, at } = given!.doubted!;
  return { ...problem("ambiguous.point", { name, cell: doubt, text }, at), rule: name };
}

/** One warning for each name. */
export function warnOfDoubts(steps: readonly Step[]): Problem[] {
  const doubted = steps.filter(({ given }) => given?.doubted);
  return [...new Map(doubted.map((step) => [step.name, step])).values()].map(describeDoubt);
}

/** What steps said of how they reached other bills, each once. */
export function warningsOf(steps: readonly Step[]): Problem[] {
  const all = steps.flatMap(({ warnings = [] }) => warnings);
  return [...new Map(all.map((each) => [each.message.en, each])).values()];
}

/** Where the case meant to give a value and did not, and a default or a rule stepped in. */
export function warnOfFallbacks(steps: readonly Step[], facts: Facts): Problem[] {
  const groups = new Map<string, Gap[]>();
  const held = new Map<string, Step[]>();
  for (const step of steps) {
    for (const gap of step.gaps ?? []) {
      const cause = `${gap.name} ${keyOf(gap.key ?? [])}`;
      if (!isOpening(gap, step, facts))
        (groups.get(cause) ?? groups.set(cause, []).get(cause)!).push(gap);
    }
    if (isHeld(step)) (held.get(step.name) ?? held.set(step.name, []).get(step.name)!).push(step);
  }
  const periodsOf = (group: readonly { name: string; day: Day }[]): string =>
    formatDays(
      group.map(({ day }) => day),
      facts.graph.names.get(group[0]!.name)!.per,
    );
  return [
    ...[...groups.keys()].sort().map((cause) => {
      const group = groups.get(cause)!;
      const gap = group[0]!;
      return gap.key
        ? problem("fallback.row", { name: gap.name, row: describeMissingRow(gap) })
        : problem("fallback.period", { name: gap.name, periods: periodsOf(group) });
    }),
    ...[...held.keys()].sort().map((name) =>
      problem("fallback.held", {
        name,
        last: formatDay(held.get(name)![0]!.given!.heldSince!),
        periods: periodsOf(held.get(name)!),
      }),
    ),
  ];
}
