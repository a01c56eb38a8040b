import { type Expression, fail, LIMITS, nodesOf, sizeOf } from "@vigencia/dsl";
import type { Facts } from "../1-bind/case.js";
import type { Step } from "../3-evaluate/step.js";
import { problem } from "../messages.js";

/** Counts what goes into one explanation, which takes far more memory than the run behind it. */
export class TraceSize {
  private steps = 0;
  private values = 0;

  constructor(private readonly facts: Facts) {}

  addSteps(steps: readonly Step[]): void {
    if ((this.steps += steps.length) > LIMITS.trace.steps) this.refuse(steps.at(-1)!);
  }

  /** A formula of `step`, with its values put in. */
  addFormula(step: Step, expression: Expression): void {
    for (const node of nodesOf(expression))
      this.addValues(step, node.kind === "figure" ? sizeOf(node.value) : 1);
  }

  addValues(step: Step, count: number): void {
    if ((this.values += count) > LIMITS.trace.values) this.refuse(step);
  }

  private refuse({ name }: Step): never {
    const at = this.facts.edition.candidatesOf(name)[0]?.definition.at;
    return fail(problem("limit.trace", LIMITS.trace, at));
  }
}
