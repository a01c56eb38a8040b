import {
  child,
  compact,
  fail,
  failIfAny,
  joinLabels,
  keyOf,
  mention,
  printValue,
  type Problem,
  VigenciaError,
} from "@vigencia/dsl";
import { standpointOf } from "../1-bind/bill.js";
import type { BoundCase } from "../1-bind/case.js";
import { nameOfTitle } from "../1-bind/inputs.js";
import { type Outcome, runSingle, type Settings } from "../4-review/outcome.js";
import { writeCase } from "../record/capture.js";
import { type Answers, openCalculator, withAnswers, withoutNames } from "./answers.js";
import { asksFor, keysOf, listedFor, plainInputs } from "./asks.js";
import { Foresight } from "./foresight.js";
import type { Ask, Calculator } from "./format.js";
import { problem } from "./messages.js";
import { publicRules } from "./public-rules.js";
import { type Survey, surveyOf } from "./survey.js";

export interface Publication {
  readonly calculator: Calculator;
  /** The calculator's own case, from which all else on a site is made, so that nothing else can get there. */
  readonly opened: BoundCase;
  /** The ids of the resolutions that its figures can come from. */
  readonly resolutions: readonly string[];
  /** The run of the case itself. */
  readonly outcome: Outcome;
  /** What the publisher should know of the calculator. */
  readonly warnings: readonly Problem[];
}

/** With no `names`, an input that the calculator would not heed keeps the case's value. */
function chooseAsks(
  bound: BoundCase,
  names: readonly string[],
): { asks: Ask[]; survey: Survey; warnings: Problem[] } {
  const warnings: Problem[] = [];
  let asks = asksFor(names.length > 0 ? names : plainInputs(bound.facts), bound.facts);
  while (asks.length > 0) {
    const survey = surveyOf(bound, asks);
    if (survey.refusals.size === 0) return { asks, survey, warnings };
    if (names.length > 0) failIfAny([...survey.refusals.values()]);
    for (const [name, { code, message, at }] of survey.refusals)
      if (code === "conflict") warnings.push(problem("caution.notAsked", { name, message }, at));
    asks = asks.filter(({ name }) => !survey.refusals.has(name));
  }
  return fail(problem("usage.nothingToAsk", {}));
}

function calculatorOf(
  outcome: Outcome,
  blank: BoundCase,
  asks: readonly Ask[],
  { givens, sought }: Survey,
  strict: boolean,
): Calculator {
  const { facts } = blank;
  const reached = <Held>(all: ReadonlyMap<string, Held>): [string, Held][] =>
    [...all].filter(([title]) => sought.has(title));
  const offered = (ask: Ask): Ask => {
    if (!ask.choices || listedFor(facts.graph.names.get(ask.name)!)) return ask;
    const keys = keysOf(ask.name, facts, givens);
    return compact({ ...ask, choices: keys.length > 0 ? keys : undefined });
  };
  const reads = { inputs: reached(facts.inputs), lookups: new Map(reached(facts.lookups)) };
  const names = [...[...sought].map(nameOfTitle), ...asks.map(({ name }) => name)];
  return {
    rules: publicRules(facts, names),
    case: writeCase([outcome], { ...reads, read: givens }, { sources: false }),
    asks: asks.map(offered),
    strict,
  };
}

function figuresOf(bound: BoundCase, answers: Answers, settings: Settings): string | Problem {
  try {
    const outcome = runSingle(withAnswers(bound, answers), settings);
    return JSON.stringify([
      outcome.answers.map(({ value }) => keyOf(value)),
      outcome.findings.length,
    ]);
  } catch (error) {
    if (!(error instanceof VigenciaError)) throw error;
    return error.problems[0]!;
  }
}

/**
 * Holds the calculator to the whole case for each combination of choices, with the case's own values
 * for the rest, and warns of those that have no answer.
 */
function rehearse(
  bound: BoundCase,
  blank: BoundCase,
  { calculator, opened }: Pick<Publication, "calculator" | "opened">,
  { tried, combinations }: Survey,
): Problem[] {
  const { asks } = calculator;
  const foresight = new Foresight(bound.facts, []);
  const own = asks.flatMap(({ name }) => {
    const value = foresight.valueOfName(name, standpointOf(bound.periods[0]!));
    return tried.includes(name) || value === undefined ? [] : [[name, value] as const];
  });
  const isOffered = (chosen: Answers): boolean =>
    asks.every(({ name, choices }) => {
      const value = chosen.get(name);
      return typeof value !== "string" || !choices || choices.includes(value);
    });
  const offered = combinations.filter(isOffered);
  const failures = offered.flatMap((chosen) => {
    const answers = new Map([...own, ...chosen]);
    const whole = figuresOf(blank, answers, calculator);
    const published = figuresOf(opened, answers, calculator);
    if (typeof whole === "object" && typeof published === "object") return [{ chosen, whole }];
    return whole === published ? [] : fail(problem("internal.differs", {}));
  });
  const [first] = failures;
  if (!first || first.chosen.size === 0) return [];
  const example = [...first.chosen].map(([name, value]) =>
    mention(`${name} = ${printValue(value, { kind: "unknown" })}`),
  );
  return [
    problem("gap.choices", {
      count: failures.length,
      total: offered.length,
      example: joinLabels(example, ", "),
      message: first.whole.message,
    }),
  ];
}

/**
 * Cuts a case down to what a calculator that asks for `names` can read.
 * @throws VigenciaError if the case does not compute, or if an answer would not be heeded.
 */
export function publicationOf(
  bound: BoundCase,
  names: readonly string[],
  { strict = false }: Settings = {},
): Publication {
  const several = child(bound.tree, "bills") ?? child(bound.tree, "from");
  if (several) fail(problem("usage.several", {}, several.at));
  const outcome = runSingle(bound, { strict });
  const { asks, survey, warnings } = chooseAsks(bound, names);
  const blank = withoutNames(
    bound,
    asks.map(({ name }) => name),
  );
  const calculator = calculatorOf(outcome, blank, asks, survey, strict);
  const opened = openCalculator(calculator);
  return {
    calculator,
    opened,
    outcome,
    resolutions: [...survey.documents].filter(({ base }) => !base).map(({ id }) => id),
    warnings: [...warnings, ...rehearse(bound, blank, { calculator, opened }, survey)],
  };
}
