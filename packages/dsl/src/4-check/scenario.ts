import type { Candidate, Edition } from "../graph/edition.js";
import type { Expression } from "../graph/expression.js";
import type { Conditions } from "../graph/graph.js";
import { printExpression } from "../graph/print.js";
import { type Day, dayOf, includes } from "../values/calendar.js";

/** A supposed run: a day, the options chosen, and what each `applies` comes to, if that is supposed. */
export interface Scenario {
  readonly day: Day;
  readonly options: ReadonlySet<string>;
  readonly holds: (condition: Expression) => boolean | undefined;
}

export interface Outlook {
  /** The candidates sure to qualify, with nothing above them that might. */
  readonly winners: Candidate[];
  /** The candidates that qualify or might, depending on a condition that the scenario leaves open. */
  readonly possible: Candidate[];
  /** The conditions tested on the way. */
  readonly tested: Expression[];
}

const conditionKeys = new WeakMap<Expression, string>();

/** Conditions with the same text are one unknown, and `not` turns it over. */
export function conditionHolds(
  condition: Expression,
  valueOf: (key: string) => boolean | undefined,
): boolean | undefined {
  if (condition.kind === "boolean") return condition.value;
  if (condition.kind === "not") {
    const inner = conditionHolds(condition.of, valueOf);
    return inner === undefined ? undefined : !inner;
  }
  if (!conditionKeys.has(condition)) conditionKeys.set(condition, printExpression(condition));
  return valueOf(conditionKeys.get(condition)!);
}

/** What selection would do with a name, as far as it can be told without a case. */
export function foresee(edition: Edition, name: string, scenario: Scenario): Outlook {
  const outlook: Outlook = { winners: [], possible: [], tested: [] };
  const sure: Candidate[] = [];
  const offered = ({ valid, option }: Conditions): boolean =>
    includes(valid!, scenario.day) && (!option || scenario.options.has(option));
  const applies = (condition: Expression | undefined): boolean | undefined =>
    !condition || (outlook.tested.push(condition), scenario.holds(condition));
  for (const candidate of edition.candidatesOf(name)) {
    if (!offered(candidate) || sure.some((upper) => edition.outranks(upper, candidate))) continue;
    let certain = true;
    const replaced = edition
      .replacersOf(candidate.document.id)
      .filter(offered)
      .some((replacer) => {
        const holds = applies(replacer.applies);
        certain &&= holds !== undefined;
        return holds;
      });
    const holds = !replaced && applies(candidate.applies);
    if (holds === false) continue;
    if (holds && certain) {
      sure.push(candidate);
      if (!outlook.possible.some((upper) => edition.outranks(upper, candidate)))
        outlook.winners.push(candidate);
    }
    outlook.possible.push(candidate);
  }
  return outlook;
}

/** Everything whose dates, option and `applies` bear on a name. */
export function conditionsOn(edition: Edition, name: string): Conditions[] {
  return edition
    .candidatesOf(name)
    .flatMap((candidate) => [candidate, ...edition.replacersOf(candidate.document.id)]);
}

/** A day that stands for a whole stretch in which nothing changes. */
export function dayWithin({ from, to }: { from: Day; to: Day }): Day {
  return Number.isFinite(from) ? from : Number.isFinite(to) ? to : dayOf(1970, 1, 1);
}
