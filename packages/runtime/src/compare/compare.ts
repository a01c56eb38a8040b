import {
  type Decimal,
  type Graph,
  toCommonPlace,
  describeType,
  equalValues,
  fail,
  isNumber,
  type Label,
  type Question,
  unify,
  type Value,
} from "@vigencia/dsl";
import { standpointOf } from "../1-bind/bill.js";
import type { Session } from "../3-evaluate/session.js";
import type { Step } from "../3-evaluate/step.js";
import type { Answered, Outcome } from "../4-review/outcome.js";
import { problem } from "../messages.js";
import { type Aspect, blend, type Sides } from "./blend.js";
import { stepsByName, type Suspect, suspectsOf, type Verdicts } from "./suspects.js";

/** One thing that differs, with the name's step in each run where it has one. */
export interface Change extends Suspect {
  readonly label?: Label;
  readonly before?: Step;
  readonly after?: Step;
}

/** A root cause: one change, or several that cannot be computed apart. */
export interface Cause {
  readonly changes: readonly Change[];
  /** Each result once this cause and all those before it are applied. */
  readonly values: readonly Value[];
  /** What it moved each numeric result by. */
  readonly amounts: readonly (Decimal | undefined)[];
}

export interface Comparison<Run extends Answered = Outcome> {
  readonly before: Run;
  readonly after: Run;
  readonly questions: readonly Question[];
  readonly differences: readonly (Decimal | undefined)[];
  readonly causes: readonly Cause[];
}

/** Where a comparison keeps its work, which the next may use again if it is of the same two sessions. */
export interface Workbench {
  /** A session that blends the two runs. Those with one `key` take each name from the same side. */
  blendOf(sides: Sides, key: string): Session;
  verdictsOn(step: Step): Verdicts;
}

/** Each stage's numbers. A result is rounded to one place in all the stages, so that its moves add up to the last digit. */
function levelled(stages: readonly (readonly Value[])[]): (Decimal | undefined)[][] {
  const byResult = stages[0]!.map((value, index) =>
    isNumber(value) ? toCommonPlace(stages.map((stage) => stage[index] as Decimal)) : undefined,
  );
  return stages.map((_, stage) => byResult.map((levels) => levels?.[stage]));
}

/** The pair of steps that best shows a change: on the effective date if it shows there, or else the latest that does. */
function witnesses(
  { aspect }: Suspect,
  earlier: readonly Step[],
  later: readonly Step[],
  sameDay: boolean,
): Pick<Change, "before" | "after"> {
  const [olds, news] = [earlier, later].map((steps) => steps.toSorted((a, b) => b.day - a.day)) as [
    Step[],
    Step[],
  ];
  const byDay = new Map(olds.toReversed().map((step) => [step.day, step]));
  const pairs = sameDay ? news.map((after) => ({ before: byDay.get(after.day), after })) : [];
  const shows = ({ before, after }: (typeof pairs)[number]): boolean =>
    before !== undefined &&
    (aspect === "rule"
      ? before.candidate?.definition !== after.candidate?.definition
      : !equalValues(before.value!, after.value!));
  return pairs.find(shows) ?? { before: olds[0], after: news[0] };
}

/** @throws VigenciaError if a name means one thing in one rulebook, and another in the other. */
export function checkComparable(before: Graph, after: Graph): void {
  for (const { name, type, params } of after.names.values()) {
    const old = before.names.get(name);
    if (old && (!unify(old.type, type) || old.params.length !== params.length))
      fail(
        problem("type-mismatch.compared", {
          name,
          before: describeType(old.type),
          after: describeType(type),
        }),
      );
  }
}

/**
 * Explains the difference between two runs of the same questions. Starting from the first, it applies
 * one change at a time and recomputes, until it has the second. So the amounts add up to the whole
 * difference; where two changes interact, the later one carries their joint effect.
 */
export function compareOutcomes<Run extends Answered>(
  before: Run,
  after: Run,
  bench: Workbench = { blendOf: (sides) => blend(before, after, sides), verdictsOn: () => ({}) },
): Comparison<Run> {
  const questions = after.answers.map(({ question }) => question);
  const [earlier, later] = [stepsByName(before), stepsByName(after)];
  const [first, last] = [before, after].map(({ answers }) => answers.map(({ value }) => value)) as [
    Value[],
    Value[],
  ];
  const applied = new Set<string>();
  const keyOf = (name: string, aspect: Aspect): string => `${aspect} ${name}`;

  const valuesWith = (more: readonly Suspect[]): Value[] | undefined => {
    const trying = new Set([...applied, ...more.map(({ name, aspect }) => keyOf(name, aspect))]);
    // What only the second run uses is its own from the start, and so is part of the change that brings it in.
    const sides: Sides = (name, aspect) => {
      const isNew = !earlier.has(name) && after.session.facts.graph.names.has(name);
      return isNew ||
        trying.has(keyOf(name, aspect)) ||
        (aspect === "date" && trying.has(keyOf(name, "rule")))
        ? after
        : before;
    };
    const session = bench.blendOf(sides, `${[...trying].join()};${[...earlier.keys()].join()}`);
    const values = questions.map(
      ({ expression }) => session.ask(expression, standpointOf(after.on)).value,
    );
    return values.includes(undefined) ? undefined : (values as Value[]);
  };

  const found: Omit<Cause, "amounts">[] = [];
  let current = first;
  const apply = (suspects: readonly Suspect[], values: Value[]): void => {
    for (const { name, aspect } of suspects) applied.add(keyOf(name, aspect));
    const changes = suspects.map((suspect) => ({
      ...suspect,
      label: after.session.facts.graph.names.get(suspect.name)?.label,
      ...witnesses(
        suspect,
        earlier.get(suspect.name)!,
        later.get(suspect.name)!,
        before.on.to === after.on.to,
      ),
    }));
    if (values.some((value, index) => !equalValues(value, current[index]!)))
      found.push({ changes, values });
    current = values;
  };

  // A change that cannot be computed yet waits for the others.
  let waiting = suspectsOf(
    before,
    after,
    new Map([...later].filter(([name]) => earlier.has(name))),
    (step) => bench.verdictsOn(step),
  );
  for (let count = Infinity; waiting.length < count;) {
    count = waiting.length;
    waiting = waiting.filter((suspect) => {
      const values = valuesWith([suspect]);
      if (values) apply([suspect], values);
      return !values;
    });
  }
  apply(waiting, last);
  const stages = levelled([first, ...found.map(({ values }) => values)]);
  const moved = (from: number, to: number): (Decimal | undefined)[] =>
    stages[to]!.map((level, index) => level?.minus(stages[from]![index]!));
  const causes = found.map((cause, index) => ({ ...cause, amounts: moved(index, index + 1) }));
  return { before, after, questions, differences: moved(0, found.length), causes };
}
