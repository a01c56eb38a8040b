// Two definitions with no rank between them, whose conditions can both hold.
import { phrase, problem } from "../../diagnostics/messages.js";
import { describePeriod } from "../../graph/describe-period.js";
import { type Candidate, type Edition, isPlainInput } from "../../graph/edition.js";
import type { Expression } from "../../graph/expression.js";
import type { Conditions } from "../../graph/graph.js";
import {
  AFTER_ALL,
  ALWAYS,
  BEFORE_ALL,
  includes,
  overlap,
  type Period,
  segmentsOf,
} from "../../values/calendar.js";
import { allOf, type Claim, ClaimReader, oppositeOf } from "../overlap/claims.js";
import { printExample, Search } from "../overlap/search.js";
import { Subjects } from "../overlap/subjects.js";
import { conditionHolds, conditionsOn, dayWithin, foresee, type Scenario } from "../scenario.js";
import type { Scope } from "../scope.js";
import type { NamedDoubt } from "./extent.js";

/** A run in which both apply stops by itself, and any other is right. So the doubt stops none. */
const NO_DAY: Period = { from: AFTER_ALL, to: BEFORE_ALL };

interface Pair {
  readonly earlier: Candidate;
  readonly later: Candidate;
  readonly shared: Period;
  readonly option?: string;
}

/** Two that need different options are alternatives, and two repeals agree. */
function pairOf(edition: Edition, first: Candidate, second: Candidate): Pair | undefined {
  const shared = overlap(first.valid, second.valid);
  if (!shared || first.definition === second.definition) return undefined;
  if (first.option && second.option && first.option !== second.option) return undefined;
  if ([first, second].every(({ definition }) => definition.body.kind === "repealed"))
    return undefined;
  if (edition.outranks(first, second) || edition.outranks(second, first)) return undefined;
  const option = first.option ?? second.option;
  return first.document.published < second.document.published
    ? { earlier: first, later: second, shared, option }
    : { earlier: second, later: first, shared, option };
}

/** The formula of a rule, if no condition can make another definition give its value. */
function sureFormula(edition: Edition, name: string, scenario: Scenario): Expression | undefined {
  const { winners, possible } = foresee(edition, name, scenario);
  const body = possible.length === 1 ? winners[0]?.definition.body : undefined;
  return body?.kind === "rule" ? body.expression : undefined;
}

class RivalFinder {
  private readonly search: Search;
  private readonly asWritten = new ClaimReader(() => undefined);
  private segments?: Period[];

  constructor(
    private readonly edition: Edition,
    private readonly name: string,
    private readonly subjects: Subjects,
  ) {
    this.search = new Search(subjects);
  }

  doubts(): NamedDoubt[] {
    const candidates = this.edition.candidatesOf(this.name);
    return candidates.flatMap((first, index) =>
      (this.search.isSpent ? [] : candidates.slice(index + 1)).flatMap((second) => {
        const pair = pairOf(this.edition, first, second);
        return (pair && this.doubtOf(pair)) ?? [];
      }),
    );
  }

  private doubtOf(pair: Pair): NamedDoubt | undefined {
    const { earlier, later, shared, option } = pair;
    const both = allOf([earlier, later].map(({ applies }) => this.asWritten.claimOf(applies)));
    if (!this.search.possible(both, shared)) return undefined;
    let clash: { period: Period; example: string } | undefined;
    for (const period of this.stretches().flatMap((each) => overlap(each, shared) ?? [])) {
      const example = this.exampleDuring(period, pair);
      if (example === undefined && clash) break;
      if (example === undefined) continue;
      clash ??= { period, example };
      clash.period = { from: clash.period.from, to: period.to };
    }
    if (!clash) return undefined;
    const { name } = this;
    const [first = "", second = ""] = [earlier, later].map(
      ({ origin, document }) => (origin ?? document).id,
    );
    const filling = {
      name,
      first,
      second,
      when: describePeriod(clash.period, option),
      example: clash.example && phrase("bothApply", { example: clash.example }),
    };
    const fault = {
      ...problem("conflict.conditions", filling, later.definition.at),
      related: [{ at: earlier.definition.at, label: phrase("otherDefinition") }],
      identity: JSON.stringify([name, ...[first, second].sort()]),
    };
    return { name, during: NO_DAY, problem: fault };
  }

  /** The periods in which nothing changes of the name, nor of what its conditions read. */
  private stretches(): Period[] {
    if (this.segments) return this.segments;
    const { edition, name, subjects } = this;
    const read = conditionsOn(edition, name).flatMap(({ applies }) =>
      applies ? [...subjects.of(applies).sources] : [],
    );
    const conditions = [...new Set([name, ...read])].flatMap((each) => conditionsOn(edition, each));
    this.segments = segmentsOf(conditions.flatMap(({ valid }) => valid ?? []));
    return this.segments;
  }

  /** A case in which both are selected, as a condition. Empty if there is sure to be one, and none can be shown. */
  private exampleDuring(period: Period, { earlier, later, option }: Pair): string | undefined {
    const { edition, search } = this;
    const scenario: Scenario = {
      day: dayWithin(period),
      options: new Set(option ? [option] : []),
      holds: (condition) => conditionHolds(condition, () => undefined),
    };
    const reader = new ClaimReader((name) => sureFormula(edition, name, scenario));
    const isOffered = (each: Conditions): boolean =>
      includes(each.valid ?? ALWAYS, scenario.day) && (!each.option || each.option === option);
    const qualifies = ({ applies, document }: Candidate): Claim => {
      const replacers = edition.replacersOf(document.id).filter(isOffered);
      const stands = replacers.map((replacer) => oppositeOf(reader.claimOf(replacer.applies)));
      return allOf([...stands, reader.claimOf(applies)]);
    };
    const above = edition
      .candidatesOf(this.name)
      .filter(isOffered)
      .filter((upper) => edition.outranks(upper, earlier) || edition.outranks(upper, later));
    const first = qualifies(earlier);
    const second = qualifies(later);
    const clash = allOf([...above.map((upper) => oppositeOf(qualifies(upper))), first, second]);
    if (!search.possible(clash, period)) return undefined;
    // Where one condition holds whenever the other does, it matters not what they read.
    const implies = (narrow: Claim, wide: Claim): boolean =>
      !search.possible(allOf([narrow, oppositeOf(wide)]), period) && !search.isSpent;
    const implications = [implies(first, second), implies(second, first)];
    if (implications.every(Boolean) && above.length === 0) return "";
    const example = search.certain(clash, period);
    if (example) return printExample(example);
    return implications.some(Boolean) ? "" : undefined;
  }
}

/** Those that dates and options alone bring together do not load: see `findConflict`. */
export function rivalDefinitions(edition: Edition, scope: Scope): NamedDoubt[] {
  const subjects = new Subjects(scope);
  return [...scope.names.keys()]
    .filter((name) => conditionsOn(edition, name).some(({ applies }) => applies))
    .filter((name) => !isPlainInput(edition.candidatesOf(name)))
    .flatMap((name) => new RivalFinder(edition, name, subjects).doubts());
}
