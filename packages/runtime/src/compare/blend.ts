import { equalValues, type Value } from "@vigencia/dsl";
import { billedPeriodOf, type Standpoint, standpointOf } from "../1-bind/bill.js";
import type { Facts } from "../1-bind/case.js";
import { narrow, type Context } from "../3-evaluate/context.js";
import { findGiven } from "../3-evaluate/given.js";
import { resolve } from "../3-evaluate/resolve.js";
import { Session } from "../3-evaluate/session.js";
import type { Step } from "../3-evaluate/step.js";
import type { Answered } from "../4-review/outcome.js";

/**
 * What can differ about a name between two runs: the value that the case gives, the definitions on
 * offer, and, between two dates, the day that its formula sees and reads other periods from.
 */
export type Aspect = "input" | "date" | "rule";

/** Says, for each aspect of each name, which of the two runs it is taken from. */
export type Sides = (name: string, aspect: Aspect) => Answered;

function calendarOf({ on, session }: Answered): string {
  const { bills } = session.facts.account;
  const { from, to } = billedPeriodOf(on);
  return JSON.stringify([on.to, bills.map(({ dates }) => dates), on.bill && [from, to]]);
}

/** Whether two runs have one date, and bills of the same dates and periods, so that their steps line up. */
export function linesUp(before: Answered, after: Answered): boolean {
  return before.on.to === after.on.to && calendarOf(before) === calendarOf(after);
}

/** The standpoint of one run that lines up with `at`, which is another's. */
export function twinIn({ on, session }: Answered, { day, bill }: Standpoint): Standpoint {
  const { account } = session.facts;
  if (!bill) return { day };
  if (bill.number) return { day, bill: account.bills[bill.number - 1] };
  const moved = (["month", "day"] as const).map((grain) =>
    account.moved(standpointOf(on), day, grain),
  );
  return (
    moved.find((each): each is Standpoint => !("code" in each) && !each.bill?.dates) ?? {
      day,
      bill,
    }
  );
}

/** Reads a value from one of the runs, and notes that `reader` rests on it. */
function readFrom(
  side: Answered,
  name: string,
  args: readonly Value[],
  at: Standpoint,
  reader: Step,
): Value | undefined {
  const { value, uses } = side.session.inquire(at, (context, own) => context.read(name, args, own));
  reader.tested.push(...uses);
  return value;
}

/** A session in which each name takes its given value, its day and its definitions from the run that `sides` says. */
export function blend(
  before: Answered,
  after: Answered,
  sides: Sides,
  watch?: (step: Step) => void,
): Session {
  const linedUp = linesUp(before, after);
  const [first, second] = [billedPeriodOf(before.on), billedPeriodOf(after.on)];
  const samePeriod = first.from === second.from && first.to === second.to;
  /** Where a blended step would be in one run: at its twin, or between two dates at the run's own. */
  const placeIn = (side: Answered, at: Standpoint): Standpoint =>
    linedUp ? twinIn(side, at) : standpointOf(side.on);

  /** A context for a formula that is evaluated where `side` has `step`. */
  const seenFrom = (side: Answered, law: Answered, step: Step, context: Context): Context => {
    const isHere = ({ day, bill }: Standpoint): boolean =>
      linedUp || (day === side.on.to && (bill === side.on.bill || !bill));
    /** A day of the period has the blend's value if a change has reached the name, and else its run's. */
    const readOnDay: Context["read"] = (name, args, at) => {
      const blended = samePeriod ? undefined : context.read(name, args, step);
      const own = readFrom(side, name, args, standpointOf(side.on), step);
      const isReached = blended !== undefined && own !== undefined && !equalValues(blended, own);
      return isReached ? blended : readFrom(side, name, args, at, step);
    };
    return {
      ...context,
      account: side.session.facts.account,
      read: (name, args, at) => {
        if (linedUp) return context.read(name, args, { ...at, ...twinIn(after, at) });
        // Between two dates the periods do not line up, so another period's value is taken whole from its run.
        narrow(at, at.day);
        if (at.spread && at.bill === side.on.bill) return readOnDay(name, args, at);
        return isHere(at) ? context.read(name, args, step) : readFrom(side, name, args, at, step);
      },
      isGiven: (name, at) => {
        const source = isHere(at) ? sides(name, "input") : side;
        const there = isHere(at) ? placeIn(source, at) : at;
        const view = seenFrom(source, law, step, context);
        const found = findGiven(name, [], { ...at, ...there }, source.session.facts, view);
        return found && found.given !== undefined;
      },
      chosen: (option) => law.session.factsAt(placeIn(law, step)).options.get(option),
    };
  };

  return new Session(
    after.session.facts,
    (step, _, choosing, computing) => {
      const input = sides(step.name, "input");
      const date = sides(step.name, "date");
      const law = sides(step.name, "rule");
      const view = (side: Answered, context: Context): Context =>
        seenFrom(side, law, step, context);
      const at = { ...placeIn(input, step), horizon: step };
      const found = findGiven(step.name, step.args, at, input.session.facts, view(input, choosing));
      if (!found || found.given) return found?.given?.value;
      const underLaw = { ...step, ...placeIn(law, step) };
      const lawOnly: Facts = {
        ...law.session.factsAt(underLaw),
        inputs: new Map(),
        lookups: new Map(),
      };
      const value = resolve(
        underLaw,
        lawOnly,
        view(law, choosing),
        view(date, computing),
        placeIn(date, step),
      );
      narrow(at, underLaw.until);
      return value;
    },
    watch,
  );
}
