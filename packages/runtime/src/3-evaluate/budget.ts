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

  private readonly limits: { steps: number; operations: number };

  constructor(private readonly facts: Facts) {
    const factor = facts.account.bills.length > 1 ? LIMITS.accountFactor : 1;
    this.limits = { steps: factor * LIMITS.steps, operations: factor * LIMITS.operations };
  }

  renew(): void {
    this.steps = this.operations = 0;
  }

  spend(operations: number, at: Place | undefined): void {
    if ((this.operations += operations) > this.limits.operations)
      fail(problem("limit.operations", this.limits, at));
  }

  spendStep(name: string, day: Day): void {
    if (++this.steps <= this.limits.steps) return;
    const at = this.facts.edition.candidatesOf(name)[0]?.definition.at;
    fail(problem("limit.steps", { ...this.limits, name, day: formatDay(day) }, at));
  }
}
