// What a run's selection does with each definition, as far as that can be told with no case.
import {
  BEFORE_ALL,
  type Candidate,
  conditionHolds,
  type Day,
  dayWithin,
  type Expression,
  fieldsOf,
  formulaOf,
  nodesOf,
  type Period,
  printExpression,
  segmentsOf,
} from "@vigencia/dsl";
import type { Facts } from "../1-bind/case.js";
import { type Loser, select } from "../2-select/select.js";
import { isAlwaysInForce } from "../3-evaluate/resolve.js";
import { Session } from "../3-evaluate/session.js";
import { Settler } from "../law/settled.js";

/** A condition, and the parts of it that must then be `truth` too, each with what it must be. */
function implied(condition: Expression, truth: boolean): [Expression, boolean][] {
  if (condition.kind === "not") return implied(condition.of, !truth);
  const parts =
    condition.kind === "logic" && (condition.operator === "and") === truth
      ? [condition.left, condition.right]
      : [];
  return [[condition, truth], ...parts.flatMap((part) => implied(part, truth))];
}

/** Whether a condition holds, where that follows from those that are known by their text. */
function follows(condition: Expression, known: ReadonlyMap<string, boolean>): boolean | undefined {
  const whole = conditionHolds(condition, (text) => known.get(text));
  if (whole !== undefined || condition.kind !== "logic") return whole;
  const parts = [condition.left, condition.right].map((part) => follows(part, known));
  const decisive = condition.operator === "or";
  if (parts.includes(decisive)) return decisive;
  return parts.includes(undefined) ? undefined : !decisive;
}

/** The days on which a condition may turn: those written in conditions, and in the names that hold dates. */
function daysNamedIn({ graph }: Facts): Day[] {
  const dated = [...graph.names.values()].filter(({ type }) => type.kind === "date");
  return [
    ...graph.documents.flatMap((each) => [each, ...each.definitions]).map(({ applies }) => applies),
    ...dated.flatMap(({ definitions }) => definitions.map(formulaOf)),
    ...dated.flatMap(fieldsOf).flatMap(({ min, max }) => [min, max]),
  ]
    .flatMap((formula) => (formula ? nodesOf(formula) : []))
    .flatMap((node) => (node.kind === "date" ? [node.value] : []));
}

export const isRepeal = ({ definition }: Candidate): boolean => definition.body.kind === "repealed";

/** Which definitions some run can select, under one edition and one choice of options. */
export class Prospects {
  private readonly settler: Settler;
  private readonly turns: readonly Period[];
  private readonly withOptions = new Map<string, Prospects>();

  constructor(readonly facts: Facts) {
    this.settler = new Settler(facts);
    const days = [...daysNamedIn(facts), ...facts.options.values()];
    this.turns = days.map((day) => ({ from: day, to: day }));
  }

  /** The same for someone who also chose an option from the start. */
  choosing(option: string | null | undefined): Prospects {
    if (!option || this.facts.options.get(option) === BEFORE_ALL) return this;
    const options = new Map(this.facts.options).set(option, BEFORE_ALL);
    const chosen = this.withOptions.get(option) ?? new Prospects({ ...this.facts, options });
    this.withOptions.set(option, chosen);
    return chosen;
  }

  /** Why no run can select a definition on a day, or nothing if some run may. */
  lossOf(candidate: Candidate, day: Day): Loser | undefined {
    const loss = this.lossAtBest(candidate, day);
    const repeal = loss ? undefined : this.repealUnder(candidate.applies, day);
    return repeal ? { candidate, reason: "condition", by: repeal.document } : loss;
  }

  /** The repeal of a name that a condition needs, which then never holds. */
  repealUnder(condition: Expression | undefined, day: Day): Candidate | undefined {
    return (condition ? implied(condition, true) : [])
      .flatMap(([part]) => (part.kind === "compare" ? part.operands.slice(0, 2) : [part]))
      .map((part) => (part.kind === "name" ? this.repealOf(part.name, day) : undefined))
      .find(Boolean);
  }

  /** The days on which some run can select a definition, if it chose the definition's option. */
  daysOf(candidate: Candidate): Period[] {
    const chosen = this.choosing(candidate.option);
    return this.daysWhen((day) => !chosen.lossOf(candidate, day));
  }

  /** The stretches in which something holds that changes only when the law does. */
  daysWhen(holds: (day: Day) => boolean): Period[] {
    const periods = this.facts.edition.documents
      .flatMap((document) => [document, ...document.definitions])
      .flatMap(({ valid }) => valid ?? []);
    const stretches: Period[] = [];
    for (const segment of segmentsOf([...periods, ...this.turns])) {
      if (!holds(dayWithin(segment))) continue;
      const joined = stretches.at(-1)?.to === segment.from - 1 ? stretches.pop() : undefined;
      stretches.push({ from: (joined ?? segment).from, to: segment.to });
    }
    return stretches;
  }

  /**
   * The definition for a case that gives nothing. An exemption, which must be claimed, does not hold
   * there; a condition that cannot be told without inputs is taken to.
   */
  usualOn(name: string, day: Day): Candidate | undefined {
    const session = new Session(this.facts);
    const holds = (condition: Expression): boolean =>
      session.ask(condition, { day }).value !== false;
    return select(name, day, this.facts, holds)?.winners[0];
  }

  /** Selects in the case that most favours a definition: its condition holds, and no other that need not. */
  private lossAtBest(candidate: Candidate, day: Day): Loser | undefined {
    const { name } = candidate.definition;
    if (isAlwaysInForce(this.facts.edition.candidatesOf(name))) return undefined;
    const supposed = candidate.applies ? implied(candidate.applies, true) : [];
    const known = new Map(supposed.map(([part, truth]) => [printExpression(part), truth]));
    const holds = (condition: Expression): boolean =>
      this.settler.truthOf(condition, day) ?? follows(condition, known) ?? false;
    return select(name, day, this.facts, holds)?.losers.find(
      (each) => each.candidate === candidate,
    );
  }

  private repealOf(name: string, day: Day): Candidate | undefined {
    const candidates = this.facts.edition.candidatesOf(name);
    if (!candidates.some(isRepeal)) return undefined;
    const left = candidates.filter((each) => !this.lossAtBest(each, day));
    return left.every(isRepeal) ? left[0] : undefined;
  }
}
