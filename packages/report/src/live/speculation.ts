import type { Value } from "@vigencia/dsl";
import type { Probe, Step } from "@vigencia/runtime";
import type { Setting } from "./compiler.js";

/** How many steps may be evaluated for branches not taken. */
const MOST_STEPS = 5000;

/** How many branches not taken may lie in a row on the way to a step: a recurrence has no end of them. */
const FARTHEST = { recurrent: 2, other: 12 };

/** Decides which steps the branches not taken may read. The rest are `#N/A`. */
export class Speculation {
  private left = MOST_STEPS;
  private readonly reads = new Map<Step, Set<Step>>();
  private readonly distances = new Map<Step, number>();

  constructor(
    private readonly probe: Probe,
    run: readonly Step[],
  ) {
    for (const step of run) this.distances.set(step, 0);
  }

  /** The step that `reader` may refer to, if there is one. */
  stepFor(reader: Step, name: string, args: readonly Value[], at: Setting): Step | undefined {
    const { session } = this.probe;
    const distance = this.distances.get(reader) ?? 0;
    const found = session.find(name, args, at);
    if (found && this.readsOf(reader).has(found)) return this.note(found, distance);
    const { recurrent } = session.facts.graph.names.get(name)!;
    const known = found && this.distances.has(found);
    if (
      !known &&
      (distance >= FARTHEST[recurrent ? "recurrent" : "other"] || (this.left <= 0 && !at.spread))
    )
      return undefined;
    const step = found ?? this.probe.step(name, args, at);
    if (step?.value === undefined || (recurrent && this.reaches(step, reader))) return undefined;
    this.readsOf(reader).add(step);
    return this.note(step, distance + 1);
  }

  private note(step: Step, distance: number): Step {
    if (this.distances.has(step)) return step;
    this.distances.set(step, distance);
    this.left--;
    return step;
  }

  private readsOf(step: Step): Set<Step> {
    if (!this.reads.has(step)) this.reads.set(step, new Set([...step.uses, ...step.tested]));
    return this.reads.get(step)!;
  }

  /** A spreadsheet refuses a circle of references even through a branch that is not taken. */
  private reaches(from: Step, target: Step): boolean {
    const seen = new Set([from]);
    for (const step of seen) {
      if (step === target) return true;
      for (const read of this.readsOf(step)) seen.add(read);
    }
    return false;
  }
}
