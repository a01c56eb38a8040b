import {
  formatDay,
  printExpression,
  type Candidate,
  type Check,
  type Day,
  type Grain,
  type Problem,
} from "@vigencia/dsl";
import type { Facts } from "../../1-bind/case.js";
import { nameOfTitle } from "../../1-bind/inputs.js";
import { citeOf, messageOf } from "../../4-review/checks.js";
import type { Break } from "../../4-review/continuity.js";
import { inEffectOn, unofferedOn } from "../../4-review/options.js";
import { describeDoubt } from "../../4-review/warnings.js";
import { problem } from "../messages.js";

/** Text that two notices share exactly when they say the same. */
export function textOf({ code, rule, message, cite }: Problem): string {
  return `${code} ${rule} ${message.en} ${cite?.en}`;
}

/** A set of findings and warnings. Equal sets are one object, so a row carries its own at no cost. */
export class Notices {
  readonly problems: readonly Problem[];
  private readonly unions: Notices[] = [];

  constructor(
    private readonly board: Noticeboard,
    readonly id: number,
    private readonly members: readonly Problem[],
  ) {
    this.problems = board.withoutAnswered(members);
  }

  with(other: Notices): Notices {
    return other.id === 0
      ? this
      : (this.unions[other.id] ??= this.board.setOf([...this.members, ...other.members]));
  }
}

/** Words each finding and warning with nothing of any one row in it, so that rows can be counted under it. */
export class Noticeboard {
  private readonly sets = new Map<string, Notices>();
  private readonly singles = new Map<unknown, Notices>();
  private readonly verdicts = new Map<Check, Notices[]>();
  private readonly numbers = new Map<Problem, number>();
  /** For each mark that an option was used, the warning that it changes nothing. */
  private readonly answers = new Map<Problem, Problem>();
  readonly none: Notices = this.setOf([]);
  /** Marks a row that the review of a run would refuse. */
  readonly refusal: Notices = this.setOf([problem("bad-value.refused", {})]);

  setOf(problems: readonly Problem[]): Notices {
    const numberOf = (each: Problem): number =>
      this.numbers.get(each) ?? this.numbers.set(each, this.numbers.size).get(each)!;
    // By their words, so that the order does not rest on which rows came before.
    const members = [...new Set(problems)].sort((a, b) => (textOf(a) < textOf(b) ? -1 : 1));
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
      | "option-not-offered.rows"
      | "unused.rows",
    name: string,
  ): Notices {
    return this.once(`${kind} ${name}`, () => problem(kind, { name }));
  }

  /** A problem that already has nothing of any one row in it. */
  of(told: Problem): Notices {
    return this.once(textOf(told), () => told);
  }

  /** `grain` is that of the row's period, which has none if it is a range of days. */
  change(day: Day, grain: Grain | undefined): Notices {
    const kind = grain ? "mid-period.rows" : "mid-period.bills";
    return this.once(`${kind} ${day}`, () => problem(kind, { day: formatDay(day) }));
  }

  /** Of how a bill follows the others of its account. */
  break({ kind }: Break): Notices {
    return this.once(kind, () => {
      if (kind === "order") return problem("caution.order", {});
      return problem(kind === "gap" ? "gap.rows" : `duplicate.${kind}`, {});
    });
  }

  /** Of a name's numbers whose point may be a thousands mark. It quotes the first that the case gives. */
  doubt(name: string, { inputs, lookups }: Facts): Notices {
    return this.once(`doubt ${name}`, () => {
      const looked = (lookups.get(name) ?? []).flatMap(({ rows }) => [...rows.values()]);
      const own = [...inputs].flatMap(([title, each]) =>
        nameOfTitle(title) === name ? [each] : [],
      );
      return describeDoubt({
        name,
        given: [...own, ...looked].flat().find(({ doubted }) => doubted),
      });
    });
  }

  /** Of the options that are chosen and not on offer. */
  options(day: Day, facts: Facts): Notices {
    return [
      ...unofferedOn(day, facts).map((option) => this.about("option-not-offered.rows", option)),
      ...inEffectOn(day, facts).map((option) => this.about("unused.rows", option)),
    ].reduce((all, each) => all.with(each), this.none);
  }

  /** Marks a row in which an option is behind some step. The mark is never shown, and takes back the warning that it is not. */
  optionUsed(option: string): Notices {
    return this.once(`used ${option}`, () => {
      const warning = this.about("unused.rows", option).problems[0]!;
      const mark = { ...warning };
      this.answers.set(mark, warning);
      return mark;
    });
  }

  withoutAnswered(members: readonly Problem[]): Problem[] {
    const answered = members.map((each) => this.answers.get(each));
    return members.filter((each) => !this.answers.has(each) && !answered.includes(each));
  }

  /** What a check gives when it fails, or when it `lacks` data. */
  verdict(check: Check, candidate: Candidate, lacks: boolean): Notices {
    const both = this.verdicts.get(check) ?? this.verdicts.set(check, []).get(check)!;
    return (both[Number(lacks)] ??= this.of(describeVerdict(check, candidate, lacks)));
  }

  private once(key: unknown, describe: () => Problem): Notices {
    return this.singles.get(key) ?? this.singles.set(key, this.setOf([describe()])).get(key)!;
  }
}

/** Tells the sets of notices for which a run would refuse a row. */
export class Refusals {
  private readonly byId: boolean[] = [];

  constructor(
    private readonly board: Noticeboard,
    private readonly settings: { readonly strict?: boolean },
  ) {}

  refuses({ id, problems }: Notices): boolean {
    return (this.byId[id] ??= problems.some(
      (each) =>
        each === this.board.refusal.problems[0] ||
        (this.settings.strict === true && ["reconstructed", "carried"].includes(each.code)),
    ));
  }
}

function describeVerdict(check: Check, candidate: Candidate, lacks: boolean): Problem {
  const { name } = candidate.definition;
  const message = messageOf(check, candidate);
  const told = lacks
    ? problem("not-checked.rows", { name, must: printExpression(check.must) })
    : problem(check.caution ? "caution.rows" : "check-failed.rows", { message });
  return { ...told, rule: name, cite: citeOf(check, candidate) };
}
