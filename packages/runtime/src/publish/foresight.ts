import { type Expression, NoAnswer, type Value, VigenciaError } from "@vigencia/dsl";
import type { Standpoint } from "../1-bind/bill.js";
import type { Facts } from "../1-bind/case.js";
import { NO_LOCALS, type Scope, scopeAt } from "../3-evaluate/context.js";
import { evaluate } from "../3-evaluate/expression.js";
import { Session } from "../3-evaluate/session.js";
import { allReads, type Step, stepsUnder } from "../3-evaluate/step.js";

/** Where a formula stands. With no `at`, that may be any day. A local with no value may have any. */
export interface Spot {
  readonly at?: Standpoint;
  readonly locals: Scope["locals"];
}

/** No rulebook has this name, so no row that it picks can be found or ruled out. */
const OPEN = "?";
const UNKNOWABLE = [{ by: [OPEN], rows: new Map() }];

/** Evaluates what is the same whatever a visitor gives for the `open` names. All else has no value. */
export class Foresight {
  private readonly session: Session;
  private readonly openness = new Map<Step, boolean>();
  private exhausted = false;

  constructor(
    readonly facts: Facts,
    open: readonly string[],
  ) {
    const lookups = new Map(facts.lookups);
    for (const name of open) lookups.set(name, UNKNOWABLE);
    this.session = new Session({ ...facts, lookups });
  }

  /** The formula's own step, if it comes out the same under every answer, be that a failure. */
  settled(node: Expression, { at, locals }: Spot): Step | undefined {
    const step = at && this.guard(() => this.session.ask(node, at, locals));
    if (!step || step.value !== undefined) return step;
    return [...locals.values()].includes(undefined) || this.isOpen(step) ? undefined : step;
  }

  valueOf(node: Expression, spot: Spot): Value | undefined {
    return this.settled(node, spot)?.value;
  }

  valueOfName(name: string, at: Standpoint | undefined): Value | undefined {
    return this.within({ at, locals: NO_LOCALS }, (scope) => scope.context.read(name, [], scope));
  }

  /** Whether a name has no value under any answer. */
  fails(name: string, at: Standpoint | undefined): boolean {
    const step = this.valueOfName(name, at) === undefined && at && this.session.find(name, [], at);
    return step ? !this.isOpen(step) : false;
  }

  /** Runs a part of the evaluator that takes a scope. */
  within<Found>(
    { at, locals }: Spot,
    work: (scope: Scope, evaluator: typeof evaluate) => Found,
  ): Found | undefined {
    let found: Found | undefined;
    const inquiry =
      at &&
      this.guard(() =>
        this.session.inquire(
          at,
          (context, own) => void (found = work(scopeAt(own, context, locals), evaluate)),
        ),
      );
    return inquiry && found;
  }

  private isOpen(root: Step): boolean {
    const { openness } = this;
    for (const step of stepsUnder([root], (each) => (openness.has(each) ? [] : allReads(each)))) {
      // A step with no verdict yet is on a loop, and counts as open.
      const readsOpen = allReads(step).some((read) => openness.get(read) !== false);
      if (!openness.has(step)) openness.set(step, step.name === OPEN || readsOpen);
    }
    return openness.get(root)!;
  }

  private guard(work: () => Step): Step | undefined {
    if (this.exhausted) return undefined;
    try {
      this.session.renewBudget();
      return work();
    } catch (error) {
      if (error instanceof VigenciaError) this.exhausted = true;
      else if (!(error instanceof NoAnswer)) throw error;
      return undefined;
    }
  }
}
