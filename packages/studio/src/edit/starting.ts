// The definition that an amendment starts from.
import type { Candidate, Day } from "@vigencia/dsl";
import type { Prospects } from "@vigencia/runtime";
import { isSilenced } from "../parts/law/rivals.js";

export interface Start {
  readonly candidate: Candidate;
  /** Whether some bill of the amendment's first day would use it. */
  readonly isInForce: boolean;
}

/**
 * A name's definitions that an amendment from `day` could start from. First is the one that a bill
 * of that day uses, then those for other cases and options, and last the nearest that have ended or are yet to begin.
 */
export function startsOf(name: string, day: Day, prospects: Prospects): Start[] {
  const { edition } = prospects.facts;
  const usual = prospects.usualOn(name, day);
  const isInForce = (each: Candidate): boolean =>
    !prospects.choosing(each.option).lossOf(each, day);
  const rankOf = (each: Candidate): number => (each === usual ? 0 : each.option ? 2 : 1);
  const distanceOf = ({ valid }: Candidate): number => Math.max(valid.from - day, day - valid.to);
  const all = edition.candidatesOf(name);
  const inForce = all.filter(isInForce).sort((a, b) => rankOf(a) - rankOf(b));
  const others = all
    .filter((each) => !inForce.includes(each) && !isSilenced(each, day, edition))
    .sort(
      (a, b) =>
        Number(Boolean(a.option)) - Number(Boolean(b.option)) || distanceOf(a) - distanceOf(b),
    );
  return [
    ...inForce.map((candidate) => ({ candidate, isInForce: true })),
    ...others.map((candidate) => ({ candidate, isInForce: false })),
  ];
}
