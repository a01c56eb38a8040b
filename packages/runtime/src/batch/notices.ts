import {
  type Candidate,
  type Check,
  type Day,
  formatDay,
  printExpression,
  type Problem,
} from "@vigencia/dsl";
import { citeOf } from "../4-review/checks.js";
import { phrase } from "../messages.js";
import { problem } from "./messages.js";

/** A set of findings and warnings. Equal sets are one object, so a row carries its own at no cost. */
export class Notices {
  private readonly unions: Notices[] = [];

  constructor(
    private readonly board: Noticeboard,
    readonly id: number,
    readonly problems: readonly Problem[],
  ) {}

  with(other: Notices): Notices {
    return other.id === 0
      ? this
      : (this.unions[other.id] ??= this.board.setOf([...this.problems, ...other.problems]));
  }
}

/** Words each finding and warning with nothing of any one row in it, so that rows can be counted under it. */
export class Noticeboard {
  private readonly sets = new Map<string, Notices>();
  private readonly singles = new Map<unknown, Notices>();
  private readonly verdicts = new Map<Check, Notices[]>();
  private readonly numbers = new Map<Problem, number>();
  readonly none: Notices = this.setOf([]);
  /** Marks a row that the review of a run would refuse. */
  readonly refusal: Notices = this.setOf([problem("bad-value.refused", {})]);

  setOf(problems: readonly Problem[]): Notices {
    const numberOf = (each: Problem): number =>
      this.numbers.get(each) ?? this.numbers.set(each, this.numbers.size).get(each)!;
    const members = [...new Set(problems)].sort((a, b) => numberOf(a) - numberOf(b));
    const key = members.map(numberOf).join();
    return (
      this.sets.get(key) ?? this.sets.set(key, new Notices(this, this.sets.size, members)).get(key)!
    );
  }

  about(
    kind:
      | "reconstructed.rule"
      | "proposal.rows"
      | "fallback.gap"
      | "fallback.held"
      | "fallback.empty"
      | "option-not-offered.rows",
    name: string,
  ): Notices {
    return this.once(`${kind} ${name}`, () => problem(kind, { name }));
  }

  change(day: Day): Notices {
    return this.once(day, () => problem("mid-period.rows", { day: formatDay(day) }));
  }

  /** What a check gives when it fails, or when it `lacks` data. */
  verdict(check: Check, candidate: Candidate, lacks: boolean): Notices {
    const both = this.verdicts.get(check) ?? this.verdicts.set(check, []).get(check)!;
    return (both[Number(lacks)] ??= this.setOf([describeVerdict(check, candidate, lacks)]));
  }

  /** A notice in the words that the first row to have it gives. */
  once(key: unknown, describe: () => Problem): Notices {
    return this.singles.get(key) ?? this.singles.set(key, this.setOf([describe()])).get(key)!;
  }
}

function describeVerdict(check: Check, candidate: Candidate, lacks: boolean): Problem {
  const { name } = candidate.definition;
  const must = printExpression(check.must);
  const message = check.message ?? phrase("doesNotHold", { must });
  const told = lacks
    ? problem("not-checked.rows", { name, must })
    : problem(check.caution ? "caution.rows" : "check-failed.rows", { message });
  return { ...told, rule: name, cite: citeOf(check, candidate) };
}
