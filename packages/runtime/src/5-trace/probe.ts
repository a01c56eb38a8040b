import {
  NoAnswer,
  VigenciaError,
  type Expression,
  type Node,
  type Period,
  type Value,
} from "@vigencia/dsl";
import type { Standpoint } from "../1-bind/bill.js";
import { isBeyondAccount } from "../1-bind/history.js";
import { givenOn } from "../1-bind/series.js";
import { select } from "../2-select/select.js";
import { billedPeriod, evaluateBillWord } from "../3-evaluate/bill-words.js";
import { NO_LOCALS, scopeAt, type Scope } from "../3-evaluate/context.js";
import { tester } from "../3-evaluate/resolve.js";
import type { Session } from "../3-evaluate/session.js";
import type { Step } from "../3-evaluate/step.js";
import { destinationsOf } from "../3-evaluate/subscript.js";
import { possibleStretches } from "./possible-stretches.js";

/** Asks a finished run what fixed its shape, and what the branches that it did not take would read. */
export class Probe {
  private exhausted = false;

  constructor(readonly session: Session) {
    session.renewBudget();
  }

  /** Evaluates a step that the run may not have needed. All such work shares one budget. */
  step(name: string, args: readonly Value[], at: Standpoint): Step | undefined {
    if (!this.exhausted) this.attempt(at, (scope) => scope.context.read(name, args, scope));
    return this.session.find(name, args, at);
  }

  isGiven(name: string, at: Standpoint): boolean | undefined {
    return this.attempt(at, (scope) => scope.context.isGiven(name, scope));
  }

  /** Whether the case gives a rule's value for some particular arguments. */
  isGivenByArguments(name: string): boolean {
    return [...this.session.facts.inputs.keys()].some((title) => title.startsWith(`${name}(`));
  }

  /** The names whose values pick a name's row of a lookup. */
  keysOf(name: string, { day, bill }: Standpoint): string[] {
    const { inputs, lookups } = this.session.facts;
    if (bill?.holdingOf(name)?.kind === "given" || givenOn(inputs.get(name) ?? [], day)) return [];
    return [...new Set((lookups.get(name) ?? []).flatMap(({ by }) => by))];
  }

  /** Each `applies` that was tested to pick a step's definition. */
  conditionsOf(step: Step): Expression[] {
    const tested = new Set<Expression>();
    if (step.selection)
      this.attempt(step, (scope) => {
        const test = tester(scope, scope.context);
        const facts = this.session.factsAt(step);
        return select(step.name, step.day, facts, (when) => (tested.add(when), test(when)));
      });
    return [...tested];
  }

  /** Where a subscript reads, given the values of the expressions in it. A bill that the account lacks is `null`. */
  standpointsOf(
    node: Node<"shift">,
    at: Standpoint,
    valueOf: (part: Expression) => Value | undefined,
  ): Standpoint[] | null | undefined {
    const found = this.attempt(at, (scope) => destinationsOf(node, scope, valueOf));
    const fault = found?.find((each) => "code" in each);
    if (fault) return isBeyondAccount(fault) ? null : undefined;
    return found as Standpoint[] | undefined;
  }

  valueOf(node: Node<"bill">, at: Standpoint): Value | undefined {
    return this.attempt(at, (scope) => evaluateBillWord(node, scope));
  }

  /** The bill's period, cut wherever a formula could change under any inputs. */
  stretchesOf(node: Node<"spread">, at: Standpoint): Period[] | undefined {
    const period = this.attempt(at, (scope) => billedPeriod(node, scope));
    return period && possibleStretches(node.of, period, this.session.factsAt(at));
  }

  private attempt<T>(at: Standpoint, work: (scope: Scope) => T): T | undefined {
    let result: T | undefined;
    try {
      this.session.inquire(
        at,
        (context, own) => void (result = work(scopeAt(own, context, NO_LOCALS))),
      );
    } catch (error) {
      if (error instanceof NoAnswer) return undefined;
      if (!(error instanceof VigenciaError)) throw error;
      this.exhausted = true;
      this.session.renewBudget();
    }
    return result;
  }
}
