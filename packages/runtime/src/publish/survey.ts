import { type Document, keyOf, type Problem, type Value } from "@vigencia/dsl";
import { isWithin, standpointOf } from "../1-bind/bill.js";
import type { BoundCase } from "../1-bind/case.js";
import { type Given, isDated } from "../1-bind/series.js";
import { type Answers, readAnswer, withAnswers, withoutNames } from "./answers.js";
import { Foresight } from "./foresight.js";
import type { Ask } from "./format.js";
import { problem } from "./messages.js";
import { Reach, type Use } from "./reach.js";

/** Choices are tried one by one up to this many combinations. The rest count as open, which only publishes more. */
const MOST_COMBINATIONS = 600;

/** What a calculator can come to read, under any answers. */
export interface Survey {
  readonly givens: ReadonlySet<Given>;
  readonly sought: ReadonlySet<string>;
  readonly documents: ReadonlySet<Document>;
  /** The names whose choices were tried, and each combination of them. */
  readonly tried: readonly string[];
  readonly combinations: readonly Answers[];
  /** By asked name, why the calculator would not heed its answer. */
  readonly refusals: ReadonlyMap<string, Problem>;
}

function combine(asks: readonly Ask[], bound: BoundCase): Pick<Survey, "tried" | "combinations"> {
  const tried: string[] = [];
  let combinations: Answers[] = [new Map()];
  const listed = asks.filter(({ choices }) => choices);
  for (const ask of listed.sort((a, b) => a.choices!.length - b.choices!.length)) {
    const { name, choices = [], optional } = ask;
    if (combinations.length * (choices.length + Number(optional)) > MOST_COMBINATIONS) break;
    const values = choices.map((text) => readAnswer(name, text, bound.facts.graph, [])!);
    tried.push(name);
    combinations = combinations.flatMap((answers) => [
      ...values.map((value) => new Map([...answers, [name, value]])),
      ...(optional ? [answers] : []),
    ]);
  }
  return { tried, combinations };
}

/** A value of the case, and the answers under which a figure rests on it. */
interface Shared {
  readonly use: Use;
  readonly under: Set<Answers>;
}

/** One calculator's case, less its own values of what is asked. */
class Surveyor {
  private readonly blank: BoundCase;

  constructor(
    private readonly bound: BoundCase,
    private readonly asks: readonly Ask[],
  ) {
    this.blank = withoutNames(
      bound,
      asks.map(({ name }) => name),
    );
  }

  foresee(answers: Answers, tried: readonly string[]): Foresight {
    const open = this.asks.map(({ name }) => name).filter((name) => !tried.includes(name));
    return new Foresight(withAnswers(this.blank, answers).facts, open);
  }

  reach(foresight: Foresight, answers: Answers = new Map()): Reach {
    const asked = this.asks.map(
      ({ name, optional }) => [name, { optional: optional && !answers.has(name) }] as const,
    );
    return new Reach(foresight, new Map(asked));
  }

  /**
   * A value that stands in for a rule was worked out for the case's own answers. It is another
   * visitor's wrong figure if the rule reads an answer that differs and that does not pick its row.
   */
  frozen(shared: Iterable<Shared>, tried: readonly string[]): Map<string, Problem> {
    const refusals = new Map<string, Problem>();
    const foresight = this.foresee(new Map(), []);
    const ignoredBy = new Map<string, string[]>();
    for (const { use, under } of shared) {
      const kind = JSON.stringify([use.name, use.by, use.at?.day]);
      if (!ignoredBy.has(kind)) {
        const { read } = this.reach(foresight).fromRulesOf(use);
        const picking = this.reach(foresight).fromNames(use.by, use.at).read;
        const names = this.asks.map(({ name }) => name);
        ignoredBy.set(
          kind,
          names.filter((name) => read.has(name) && !picking.has(name)),
        );
      }
      for (const name of ignoredBy.get(kind)!) {
        const values = [...under].flatMap((answers): Value[] =>
          answers.has(name) ? [answers.get(name)!] : [],
        );
        if (!tried.includes(name) || new Set(values.map(keyOf)).size > 1)
          refusals.set(name, problem("conflict.frozen", { name, given: use.name }, use.given.at));
      }
    }
    return refusals;
  }

  /** Whether the case gives a name by date, so that one answer cannot stand for it on other days. */
  isSeries(name: string): boolean {
    const { inputs, lookups } = this.bound.facts;
    const rows = (lookups.get(name) ?? []).flatMap((lookup) => [...lookup.rows.values()]);
    return [inputs.get(name) ?? [], ...rows].flat().some(isDated);
  }
}

export function surveyOf(bound: BoundCase, asks: readonly Ask[]): Survey {
  const on = bound.periods[0]!;
  const formulas = bound.questions.map(({ expression }) => expression);
  const surveyor = new Surveyor(bound, asks);
  const { tried, combinations } = combine(asks, bound);
  const found = {
    givens: new Set<Given>(),
    sought: new Set<string>(),
    documents: new Set<Document>(),
  };
  const shared = new Map<Given, Shared>();
  const read = new Set<string>();
  const readElsewhere = new Set<string>();
  for (const answers of combinations) {
    const reach = surveyor
      .reach(surveyor.foresee(answers, tried), answers)
      .fromFormulas(formulas, standpointOf(on));
    reach.givens.forEach((given) => found.givens.add(given));
    reach.sought.forEach((title) => found.sought.add(title));
    reach.documents.forEach((document) => found.documents.add(document));
    for (const use of reach.uses) {
      if (!shared.has(use.given)) shared.set(use.given, { use, under: new Set() });
      shared.get(use.given)!.under.add(answers);
    }
    for (const [name, standpoints] of reach.read) {
      read.add(name);
      if ([...standpoints].some((at) => !at || !isWithin(on, at))) readElsewhere.add(name);
    }
  }
  const refusals = surveyor.frozen(shared.values(), tried);
  for (const { name } of asks) {
    const at = { file: "--ask" };
    if (readElsewhere.has(name) && surveyor.isSeries(name))
      refusals.set(name, problem("usage.series", { name }, at));
    if (!read.has(name) && !refusals.has(name))
      refusals.set(name, problem("usage.unread", { name }, at));
  }
  return { ...found, tried, combinations, refusals };
}
