import type { Day, Value } from "@vigencia/dsl";
import type { Facts } from "../1-bind/case.js";
import type { Context } from "../3-evaluate/context.js";
import { findGiven, resolve } from "../3-evaluate/resolve.js";
import { Session } from "../3-evaluate/session.js";
import type { Step } from "../3-evaluate/step.js";
import type { Outcome } from "../4-review/outcome.js";

/**
 * What can differ about a name between two runs: the value that the case gives, the definitions on
 * offer, and, between two dates, the day that its formula sees and reads other periods from.
 */
export type Aspect = "input" | "date" | "rule";

/** Says, for each aspect of each name, which of the two runs it is taken from. */
export type Sides = (name: string, aspect: Aspect) => Outcome;

/** Where a blended step would be: its own day, or between two dates the date of the run that it is taken from. */
type DayIn = (side: Outcome, step: Step) => Day;

function readFrom(
  side: Outcome,
  name: string,
  args: readonly Value[],
  day: Day,
): Value | undefined {
  return side.session.inquire(day, (context) => context.read(name, args, day)).value;
}

/** A context for a formula that is evaluated on `side`'s day, inside a blend. */
function seenFrom(
  side: Outcome,
  law: Outcome,
  step: Step,
  context: Context,
  sides: Sides,
  dayIn: DayIn,
  sameDay: boolean,
): Context {
  const here = dayIn(side, step);
  const seen: Context = {
    ...context,
    // Between two dates the periods do not line up, so another period's value is taken whole from its run.
    read: (name, args, day) =>
      sameDay
        ? context.read(name, args, day)
        : day === here
          ? context.read(name, args, step.day)
          : readFrom(side, name, args, day),
    isGiven: (name, day) => {
      const source = sameDay || day === here ? sides(name, "input") : side;
      const on = !sameDay && day === here ? dayIn(source, step) : day;
      const found = findGiven(
        name,
        [],
        on,
        source.session.facts,
        seenFrom(source, law, step, context, sides, dayIn, sameDay),
      );
      return found && found.given !== undefined;
    },
    chosen: (option) => law.session.facts.options.get(option),
  };
  return seen;
}

/** A session in which each name takes its given value, its day and its definitions from the run that `sides` says. */
export function blend(before: Outcome, after: Outcome, sides: Sides): Session {
  const sameDay = before.on.to === after.on.to;
  const dayIn: DayIn = (side, step) => (sameDay ? step.day : side.on.to);
  return new Session(after.session.facts, (step, _, choosing, computing) => {
    const [input, date, law] = [
      sides(step.name, "input"),
      sides(step.name, "date"),
      sides(step.name, "rule"),
    ];
    const view = (side: Outcome, context: Context): Context =>
      seenFrom(side, law, step, context, sides, dayIn, sameDay);
    const found = findGiven(
      step.name,
      step.args,
      dayIn(input, step),
      input.session.facts,
      view(input, choosing),
    );
    if (!found || found.given) return found?.given?.value;
    const lawOnly: Facts = { ...law.session.facts, inputs: new Map(), lookups: new Map() };
    return resolve(
      { ...step, day: dayIn(law, step) },
      lawOnly,
      view(law, choosing),
      view(date, computing),
      dayIn(date, step),
    );
  });
}
