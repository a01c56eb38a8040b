import { type Day, fail, formatDay, LIMITS, type Place } from "@vigencia/dsl";
import type { Facts } from "../1-bind/case.js";
import { problem } from "../messages.js";

/** Counts the work done against the limits, and how deep it goes. */
export class Budget {
  depth = 0;
  /** The stack is being emptied: nothing more is evaluated, and what is under way will be begun again. */
  unwinding = false;
  private steps = 0;
  private operations = 0;

  constructor(private readonly facts: Facts) {}

  renew(): void {
    this.steps = this.operations = 0;
  }

  spend(operations: number, at: Place | undefined): void {
    if ((this.operations += operations) > LIMITS.operations)
      fail(problem("limit.operations", LIMITS, at));
  }

  spendStep(name: string, day: Day): void {
    if (++this.steps <= LIMITS.steps) return;
    const at = this.facts.edition.candidatesOf(name)[0]?.definition.at;
    fail(problem("limit.steps", { ...LIMITS, name, day: formatDay(day) }, at));
  }
}
