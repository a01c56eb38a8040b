import {
  type Day,
  type Expression,
  NoAnswer,
  type Node,
  type Value,
  VigenciaError,
} from "@vigencia/dsl";
import { titleOf } from "../1-bind/inputs.js";
import { givenOn } from "../1-bind/series.js";
import { select } from "../2-select/select.js";
import { type Context, NO_LOCALS } from "../3-evaluate/context.js";
import { tester } from "../3-evaluate/resolve.js";
import type { Session } from "../3-evaluate/session.js";
import type { Step } from "../3-evaluate/step.js";
import { daysOf } from "../3-evaluate/subscript.js";

/** Asks a finished run what fixed its shape, and what the branches that it did not take would read. */
export class Probe {
  private exhausted = false;

  constructor(readonly session: Session) {
    session.renewBudget();
  }

  /** Evaluates a step that the run may not have needed. All such work shares one budget. */
  step(name: string, args: readonly Value[], day: Day): Step | undefined {
    if (!this.exhausted) this.attempt(day, (context) => context.read(name, args, day));
    return this.session.find(name, args, day);
  }

  titleOf({ name, args }: Step): string {
    return titleOf(name, args);
  }

  isGiven(name: string, day: Day): boolean | undefined {
    return this.attempt(day, (context) => context.isGiven(name, day));
  }

  /** Whether the case gives a rule's value for some particular arguments. */
  isGivenByArguments(name: string): boolean {
    return [...this.session.facts.inputs.keys()].some((title) => title.startsWith(`${name}(`));
  }

  /** The names whose values pick a name's row of a lookup. */
  keysOf(name: string, day: Day): string[] {
    const { inputs, lookups } = this.session.facts;
    if (givenOn(inputs.get(name) ?? [], day)) return [];
    return [...new Set((lookups.get(name) ?? []).flatMap(({ by }) => by))];
  }

  /** Each `applies` that was tested to pick a step's definition. */
  conditionsOf({ name, day, selection }: Step): Expression[] {
    const tested = new Set<Expression>();
    if (selection)
      this.attempt(day, (context) => {
        const test = tester(day, context);
        return select(name, day, this.session.facts, (when) => (tested.add(when), test(when)));
      });
    return [...tested];
  }

  /** The days on which a subscript reads, given the values of the expressions in it. */
  daysOf(
    node: Node<"shift">,
    day: Day,
    valueOf: (part: Expression) => Value | undefined,
  ): Day[] | undefined {
    return this.attempt(day, (context) =>
      daysOf(node, { context, day, locals: NO_LOCALS }, valueOf),
    );
  }

  private attempt<T>(day: Day, work: (context: Context) => T): T | undefined {
    let result: T | undefined;
    try {
      this.session.inquire(day, (context) => void (result = work(context)));
    } catch (error) {
      if (error instanceof NoAnswer) return undefined;
      if (!(error instanceof VigenciaError)) throw error;
      this.exhausted = true;
      this.session.renewBudget();
    }
    return result;
  }
}
