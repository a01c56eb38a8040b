import {
  type Candidate,
  type Day,
  type Document,
  type Expression,
  formulaOf,
  includes,
  paramsOf,
  referencesOf,
  type WrittenPeriod,
} from "@vigencia/dsl";
import type { Facts } from "../1-bind/case.js";
import { notOffered } from "../2-select/select.js";
import { isAlwaysInForce } from "../3-evaluate/resolve.js";
import { Settler } from "./settled.js";

/** A definition that holds on a day, or that may hold, for all that is known without a case. */
export interface Provision {
  readonly candidate: Candidate;
  /** Its condition, where a case decides it. */
  readonly applies?: Expression;
  /** The files that replace its own where their conditions hold. */
  readonly unless: readonly Document[];
  /** Those that come before it wherever they hold. */
  readonly under: readonly Candidate[];
  /** Its formula or its default. Of `values`, only the day's entry. */
  readonly formula?: Expression;
  /** The period of that entry. */
  readonly period?: WrittenPeriod;
}

/** A repeal gives nothing, and neither do `values` with no entry for the day. */
const givesValue = ({ candidate, formula }: Provision): boolean =>
  candidate.definition.body.kind === "input" || formula !== undefined;

export function formulaOn(
  { definition }: Candidate,
  day: Day,
): Pick<Provision, "formula" | "period"> {
  const formula = formulaOf(definition);
  if (formula?.kind !== "choice" || formula.form !== "values") return { formula };
  for (const { when, then } of formula.arms)
    if (when?.kind === "during" && includes(when.period, day))
      return { formula: then, period: when.period };
  return {};
}

/** What decides a provision's value: its formula and its conditions. */
export function decidersOf({ formula, applies, unless }: Provision): Expression[] {
  return [formula, applies, ...unless.map((each) => each.applies)].filter(
    (each) => each !== undefined,
  );
}

/** What it holds figures to. */
export function limitsOf({ candidate: { definition } }: Provision): Expression[] {
  const musts = definition.checks.flatMap(({ must, ofGiven }) => (ofGiven ? [] : [must]));
  return definition.given?.within ? [...musts, definition.given.within] : musts;
}

export function namesReadBy(provision: Provision, formulas: readonly Expression[]): string[] {
  const params = paramsOf(provision.candidate.definition).map(({ name }) => name);
  return formulas.flatMap((each) => referencesOf(each, params)).map(({ node }) => node.name);
}

/** The law of any day, as it was known and with the options that were chosen. */
export class Law {
  readonly settler: Settler;

  constructor(readonly facts: Facts) {
    this.settler = new Settler(facts);
  }

  /**
   * A name's provisions from the top, or none if it has no value that day. Without `settle` every
   * condition is kept, so that they are the same until a file or an entry begins or ends.
   */
  provisionsOf(name: string, day: Day, settle = true): Provision[] {
    const { edition } = this.facts;
    const candidates = edition.candidatesOf(name);
    if (isAlwaysInForce(candidates)) {
      const candidate = candidates.at(-1)!;
      return [{ candidate, unless: [], under: [], ...formulaOn(candidate, day) }];
    }
    const provisions: Provision[] = [];
    for (const candidate of candidates) {
      const conditions = this.conditionsOf(candidate, day, settle);
      const above = provisions.filter((each) => edition.outranks(each.candidate, candidate));
      if (!conditions || above.some(({ applies, unless }) => !applies && unless.length === 0))
        continue;
      const under = above.map((each) => each.candidate);
      provisions.push({ candidate, ...conditions, under, ...formulaOn(candidate, day) });
    }
    return provisions.some(givesValue) ? provisions : [];
  }

  /** Every name in force. An input that any day accepts counts only while its file stands or something reads it. */
  on(day: Day): Map<string, Provision[]> {
    const { graph, edition } = this.facts;
    const stands = (name: string): boolean =>
      edition.candidatesOf(name).some((candidate) => this.conditionsOf(candidate, day));
    const wanted = new Set([...graph.names.keys()].filter(stands));
    const law = new Map<string, Provision[]>();
    for (const name of wanted) {
      const provisions = this.provisionsOf(name, day);
      if (provisions.length > 0) law.set(name, provisions);
      for (const each of provisions)
        for (const read of namesReadBy(each, [...decidersOf(each), ...limitsOf(each)]))
          wanted.add(read);
    }
    return law;
  }

  /** What is left for a case to decide, or undefined if it cannot hold. */
  private conditionsOf(
    candidate: Candidate,
    day: Day,
    settle = true,
  ): Pick<Provision, "applies" | "unless"> | undefined {
    if (notOffered(candidate, day, this.facts)) return undefined;
    const holds = ({ applies }: { applies?: Expression }): boolean | undefined =>
      !applies ||
      (settle || applies.kind === "boolean" ? this.settler.truthOf(applies, day) : undefined);
    const unless = this.facts.edition
      .replacersOf(candidate.document.id)
      .filter((each) => !notOffered(each, day, this.facts) && holds(each) !== false);
    const own = holds(candidate);
    if (own === false || unless.some(holds)) return undefined;
    return { applies: own ? undefined : candidate.applies, unless };
  }
}
