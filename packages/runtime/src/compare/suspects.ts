import {
  calendarsOf,
  type Day,
  type Expression,
  formulaOf,
  keyOf,
  nodesOf,
  printExpression,
  traitsOf,
} from "@vigencia/dsl";
import { standpointOf, type Standpoint } from "../1-bind/bill.js";
import { type Facts, factsFor } from "../1-bind/case.js";
import { titleOf } from "../1-bind/inputs.js";
import type { Lookup } from "../1-bind/lookups.js";
import { givenOn } from "../1-bind/series.js";
import { notOffered } from "../2-select/select.js";
import { isAlwaysInForce } from "../3-evaluate/resolve.js";
import { type Step, stepsUnder } from "../3-evaluate/step.js";
import type { Answered } from "../4-review/outcome.js";
import { linesUp, twinIn, type Aspect } from "./blend.js";

/** One aspect of one name that may differ between two runs. */
export interface Suspect {
  readonly name: string;
  readonly aspect: Aspect;
}

/** The names that a run used, each after those that it read, with their steps. A name that it only asked `given` of has none. */
export function stepsByName({ answers }: Answered): Map<string, Step[]> {
  const names = new Map<string, Step[]>();
  for (const step of stepsUnder(answers.map(({ root }) => root))) {
    for (const name of askedIfGivenBy(step)) if (!names.has(name)) names.set(name, []);
    if (step.name) (names.get(step.name) ?? names.set(step.name, []).get(step.name)!).push(step);
  }
  return names;
}

/** `find` is asked once for each object, since a file's rows are compared over the same ones. */
function remembered<Key extends object, Found>(find: (key: Key) => Found): (key: Key) => Found {
  const known = new WeakMap<Key, Found>();
  return (key) => known.get(key) ?? known.set(key, find(key)).get(key)!;
}

const askedIfGiven = remembered((formula: Expression): string[] => {
  const asks = nodesOf(formula).flatMap((node) =>
    node.kind === "call" && node.name === "given" ? node.args : [],
  );
  return asks
    .map((arg) => (arg.kind === "shift" ? arg.of : arg))
    .flatMap((arg) => (arg.kind === "name" ? [arg.name] : []));
});

const askedIfGivenBy = remembered((step: Step): string[] => {
  const formula = step.candidate && formulaOf(step.candidate.definition);
  const conditions = [
    ...(step.selection?.winners ?? []),
    ...(step.selection?.losers.map(({ candidate }) => candidate) ?? []),
  ].map(({ applies }) => applies);
  return [formula, ...conditions].flatMap((each) => (each ? askedIfGiven(each) : []));
});

/** A formula, with the definition of each calendar that it names. */
const printed = remembered((formula: Expression): string => {
  const calendars = nodesOf(formula).flatMap(calendarsOf);
  const defined = calendars.map(({ months, from }) => `${months} ${printExpression(from)}`);
  return [printExpression(formula), ...defined].join("\n");
});
const lookupTexts = remembered<Lookup, Map<Day, string>>(() => new Map());

function lookupText(lookup: Lookup, day: Day): string {
  const texts = lookupTexts(lookup);
  if (!texts.has(day)) {
    const rows = [...lookup.rows].map(([key, series]) => [
      key,
      keyOf(givenOn(series, day)?.value ?? []),
    ]);
    texts.set(day, JSON.stringify([lookup.by, rows]));
  }
  return texts.get(day)!;
}

/** All that the case could give for a step, whatever the other inputs are. */
export function givenText(
  { name, args }: Pick<Step, "name" | "args">,
  { day, bill }: Standpoint,
  { inputs, lookups }: Facts,
): string {
  const holding = bill?.holdingOf(titleOf(name, args));
  if (holding && "given" in holding && holding.given) return keyOf(holding.given.value);
  const own = givenOn(inputs.get(titleOf(name, args)) ?? [], day);
  if (own) return keyOf(own.value);
  return `[${(lookups.get(name) ?? []).map((lookup) => lookupText(lookup, day)).join()}]`;
}

/** All that selection could pick for a name, whatever the inputs are. */
function lawText(name: string, day: Day, facts: Facts): string {
  const all = facts.edition.candidatesOf(name);
  const offered = isAlwaysInForce(all)
    ? all.slice(-1)
    : all.filter((candidate) => !notOffered(candidate, day, facts));
  const print = (expression: Expression | undefined): string =>
    expression ? printed(expression) : "";
  const text = JSON.stringify(
    offered.map(({ definition, document, applies }) => [
      // A `rulebook.yaml` goes by its path, which changes when its rulebook is extended.
      document.base || document.id,
      definition.body.kind,
      print(formulaOf(definition)),
      print(applies),
      definition.body.kind === "rule" ? definition.body.params.map((param) => param.name) : [],
      offered.map((other) => facts.edition.isAbove(document, other.document)),
      facts.edition
        .replacersOf(document.id)
        .filter((replacer) => !notOffered(replacer, day, facts))
        .map((replacer) => print(replacer.applies)),
    ]),
  );
  return text.includes("chosen(") ? text + JSON.stringify([...facts.options]) : text;
}

export const lawTextOf: typeof givenText = ({ name }, at, facts) =>
  lawText(name, at.day, factsFor(facts, at));

function readsTheDate(name: string, { edition }: Facts): boolean {
  const formulas = edition
    .candidatesOf(name)
    .flatMap(({ definition }) => formulaOf(definition) ?? []);
  return formulas.flatMap(nodesOf).some((node) => traitsOf(node).readsDay);
}

/** Whether what is given, and the law, differ between the runs for one step of the second. */
export type Verdicts = Partial<Record<"input" | "rule", boolean>>;

/** What may explain the difference, in the order that it is tried: inputs, then dates, then rules, each from the bottom up. */
export function suspectsOf(
  before: Answered,
  after: Answered,
  shared: ReadonlyMap<string, readonly Step[]>,
  verdictsOn: (step: Step) => Verdicts,
): Suspect[] {
  const [first, second] = [before.session.facts, after.session.facts];
  const sameDay = linesUp(before, after);
  const differs = (name: string, aspect: "input" | "rule"): boolean => {
    const text = aspect === "input" ? givenText : lawTextOf;
    const steps = shared.get(name)!;
    return (
      steps.length === 0 ||
      steps.some(
        (step) =>
          (verdictsOn(step)[aspect] ??=
            text(step, sameDay ? twinIn(before, step) : standpointOf(before.on), first) !==
            text(step, sameDay ? step : standpointOf(after.on), second)),
      )
    );
  };
  const conditional = (name: string): boolean =>
    !sameDay &&
    second.edition
      .candidatesOf(name)
      .some(({ applies, document }) => applies ?? second.edition.replacersOf(document.id)[0]);
  const tests: Record<Aspect, (name: string) => boolean> = {
    input: (name) => differs(name, "input") || first.inputs.has(name) !== second.inputs.has(name),
    date: (name) => !sameDay && readsTheDate(name, first),
    rule: (name) => conditional(name) || differs(name, "rule"),
  };
  return (["input", "date", "rule"] as const).flatMap((aspect) =>
    [...shared.keys()].filter(tests[aspect]).map((name) => ({ name, aspect })),
  );
}
