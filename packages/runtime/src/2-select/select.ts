import {
  addDays,
  AFTER_ALL,
  earliest,
  includes,
  type Candidate,
  type Conditions,
  type Day,
  type Document,
  type Expression,
} from "@vigencia/dsl";
import type { Terms } from "../1-bind/bill.js";
import type { Facts } from "../1-bind/case.js";

/** Why a definition does not apply on a day. The reasons are tested in this order. */
export type Reason = "not-yet" | "ended" | "option" | "outranked" | "replaced" | "condition";

export interface Loser {
  readonly candidate: Candidate;
  readonly reason: Reason;
  /** The file that outranks or replaces it, or that repeals what its condition reads. */
  readonly by?: Document;
}

export interface Selection {
  /** More than one is a conflict, and none means that the name is not in force. */
  readonly winners: readonly Candidate[];
  readonly losers: readonly Loser[];
}

export function notOffered(
  { valid, option }: Conditions,
  day: Day,
  facts: Pick<Facts, "options">,
): Reason | undefined {
  if (day < valid!.from) return "not-yet";
  if (day > valid!.to) return "ended";
  return option && (facts.options.get(option) ?? Infinity) > day ? "option" : undefined;
}

/** The last day until which the same definitions of a name, and the same files that replace them, are on offer. */
export function offeredUntil(name: string, day: Day, facts: Facts): Day {
  const { edition } = facts;
  let until = AFTER_ALL;
  const note = ({ valid, option }: Conditions): void => {
    if (day > valid!.to) return;
    until = earliest(until, day < valid!.from ? addDays(valid!.from, -1) : valid!.to);
    const chosen = option && day >= valid!.from ? facts.options.get(option) : undefined;
    if (chosen !== undefined && chosen > day) until = earliest(until, addDays(chosen, -1));
  };
  for (const candidate of edition.candidatesOf(name)) {
    note(candidate);
    if (includes(candidate.valid, day)) edition.replacersOf(candidate.document.id).forEach(note);
  }
  return until;
}

/**
 * Picks the definition of a name for a day. `test` evaluates an `applies`, and is asked no more than
 * is needed. If it cannot answer, neither can this.
 */
export function select(
  name: string,
  day: Day,
  facts: Terms,
  test: (condition: Expression) => boolean | undefined,
): Selection | undefined {
  const { edition } = facts;
  const winners: Candidate[] = [];
  const losers: Loser[] = [];
  candidates: for (const candidate of edition.candidatesOf(name)) {
    const above = winners.find((winner) => edition.outranks(winner, candidate));
    const reason = notOffered(candidate, day, facts) ?? (above && "outranked");
    if (reason) {
      losers.push({ candidate, reason, by: above?.document });
      continue;
    }
    for (const replacer of edition.replacersOf(candidate.document.id)) {
      const replaces =
        !notOffered(replacer, day, facts) && (!replacer.applies || test(replacer.applies));
      if (replaces === undefined) return undefined;
      if (!replaces) continue;
      losers.push({ candidate, reason: "replaced", by: replacer });
      continue candidates;
    }
    const applies = !candidate.applies || test(candidate.applies);
    if (applies === undefined) return undefined;
    if (applies) winners.push(candidate);
    else losers.push({ candidate, reason: "condition" });
  }
  // Two repeals agree, and so do two files that carry the same definition.
  const agreed =
    winners.every(
      ({ definition }) =>
        definition.body.kind === "repealed" || definition === winners[0]!.definition,
    ) &&
    winners.every(({ definition }) => definition.body.kind === winners[0]!.definition.body.kind);
  return { winners: agreed ? winners.slice(0, 1) : winners, losers };
}
