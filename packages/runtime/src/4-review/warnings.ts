import { type Document, type Label, mentionAll, type Problem } from "@vigencia/dsl";
import { notOffered } from "../2-select/select.js";
import type { Session } from "../3-evaluate/session.js";
import type { Step } from "../3-evaluate/step.js";
import { problem } from "../messages.js";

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
  return sorted.length === 0 ? "" : mentionAll(sorted);
}

export function describeReconstructed(names: readonly string[]): Problem {
  return { ...problem("reconstructed.rules", { names: listNames(names) }), names };
}

const isOfReconstructed = ({ code }: Problem): boolean => code === "reconstructed";

/** The same warnings, with all those of reconstructed rules said as one, where the first stood. */
export function withOneReconstructed(warnings: readonly Problem[]): Problem[] {
  const all = warnings.filter(isOfReconstructed);
  return warnings.flatMap((each) => {
    if (!isOfReconstructed(each)) return each;
    return each === all[0] ? describeReconstructed(all.flatMap(({ names = [] }) => names)) : [];
  });
}
