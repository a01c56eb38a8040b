import {
  formatDay,
  keyOf,
  printExpression,
  type Candidate,
  type Check,
  type Day,
  type Grain,
  type Problem,
} from "@vigencia/dsl";
import type { Break } from "../../1-bind/breaks.js";
import type { Facts } from "../../1-bind/case.js";
import type { Gap } from "../../3-evaluate/step.js";
import { citeOf, doubtOfCaution, messageOf } from "../../4-review/checks.js";
import { describeFallback } from "../../4-review/doubts.js";
import { describeBlank } from "../../4-review/gaps.js";
import { inEffectOn, unofferedOn } from "../../4-review/options.js";
import { describeReconstructed, withOneReconstructed } from "../../4-review/warnings.js";
import { type Assumed, doubt, type Doubt, unsettled } from "../../assumptions/assumptions.js";
import { problem } from "../messages.js";

/**
 * Where a value came from that no column gave. A name that is `absent` was asked after with `given`.
 * With `dates`, what was needed is the row's period.
 */
export type Origin = "case" | "lookup" | "default" | "absent" | "dates";

/** Marks a row that took the name in `rule` from elsewhere than its cells. It is never shown. */
export type Taking = Problem & { readonly rule: string; readonly origin: Origin };

export const isTaking = (each: Problem): each is Taking => "origin" in each;
export const isDoubt = (each: Problem): each is Doubt => each.assumption !== undefined;

/** Text that two notices share exactly when they say the same. */
export function textOf({ code, rule, message, cite }: Problem): string {
  return `${code} ${rule} ${message.en} ${cite?.en}`;
}

/** A set of findings, warnings, doubts and takings. Equal sets are one object, so a row carries its own at no cost. */
export class Notices {
  private found: readonly Problem[] | undefined;
  private ownDoubts: readonly Doubt[] | undefined;
  private ownTakings: readonly Taking[] | undefined;
  private readonly unions: Notices[] = [];

  constructor(
    private readonly board: Noticeboard,
    readonly id: number,
    private readonly members: readonly Problem[],
  ) {}

  /** Its findings and warnings. */
  get problems(): readonly Problem[] {
    return (this.found ??= withOneReconstructed(
      this.board.withoutAnswered(this.members.filter((each) => !isDoubt(each) && !isTaking(each))),
    ));
  }

  get doubts(): readonly Doubt[] {
    return (this.ownDoubts ??= this.members.filter(isDoubt));
  }

  get takings(): readonly Taking[] {
    return (this.ownTakings ??= this.members.filter(isTaking));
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
  private readonly words = new Map<Problem, string>();
  /** For each mark that an option was used, the warning that it changes nothing. */
  private readonly answers = new Map<Problem, Problem>();
  readonly none: Notices = this.setOf([]);
  /** Marks a row that the review of a run would refuse. */
  readonly refusal: Notices = this.setOf([problem("bad-value.refused", {})]);

  readonly periodNeeded: Notices = this.taking("dates", "period");

  setOf(problems: readonly Problem[]): Notices {
    const numberOf = (each: Problem): number =>
      this.numbers.get(each) ?? this.numbers.set(each, this.numbers.size).get(each)!;
    // By their words, so that the order does not rest on which rows came before.
    const members = [...new Set(problems)].sort((a, b) =>
      this.wordsOf(a) < this.wordsOf(b) ? -1 : 1,
    );
    const key = members.map(numberOf).join();
    return (
      this.sets.get(key) ?? this.sets.set(key, new Notices(this, this.sets.size, members)).get(key)!
    );
  }

  about(kind: "proposal.rows" | "option-not-offered.rows" | "unused.rows", name: string): Notices {
    return this.once(`${kind} ${name}`, () => problem(kind, { name }));
  }

  reconstructed(name: string): Notices {
    return this.once(`reconstructed ${name}`, () => describeReconstructed([name]));
  }

  taking(origin: Origin, name: string): Notices {
    const text = `${origin} ${name}`;
    return this.once(text, (): Taking => ({
      code: "unused",
      message: { en: text, es: text },
      rule: name,
      origin,
    }));
  }

  held(name: string): Notices {
    return this.once(`held ${name}`, () => doubt(problem("fallback.held", { name }), "held", name));
  }

  /** It names the key that a lookup lacks, or the cell that is empty. */
  fallback(gap: Gap, facts: Facts): Notices {
    const { name, key } = gap;
    if (describeBlank(gap, facts)) return this.of(describeFallback([gap], facts));
    return this.once(`fallback ${name} ${key && keyOf(key)}`, () =>
      key
        ? describeFallback([gap], facts)
        : doubt(problem("fallback.gap", { name }), "fallback", name),
    );
  }

  /** A problem that already has nothing of any one row in it. */
  of(told: Problem): Notices {
    return this.once(textOf(told), () => told);
  }

  /** `grain` is that of the row's period, which has none if it is a range of days. */
  change(day: Day, grain: Grain | undefined): Notices {
    const kind = grain ? "mid-period.rows" : "mid-period.bills";
    return this.once(`${kind} ${day}`, () =>
      doubt(problem(kind, { day: formatDay(day) }), "mid-period"),
    );
  }

  /** Of how a bill follows the others of its account. */
  break({ kind }: Break): Notices {
    return this.once(kind, () =>
      problem(kind === "gap" || kind === "order" ? "gap.rows" : `duplicate.${kind}`, {}),
    );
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
    if (!both[Number(lacks)]) {
      const told = describeVerdict(check, candidate, lacks);
      const doubted = check.level === "doubt" && !lacks ? this.of(doubtOfCaution(told)) : this.none;
      both[Number(lacks)] = this.of(told).with(doubted);
    }
    return both[Number(lacks)]!;
  }

  private wordsOf(each: Problem): string {
    return this.words.get(each) ?? this.words.set(each, textOf(each)).get(each)!;
  }

  private once(key: unknown, describe: () => Problem): Notices {
    return this.singles.get(key) ?? this.singles.set(key, this.setOf([describe()])).get(key)!;
  }
}

/** Tells the sets of notices for which a run would refuse a row. */
export class Refusals {
  private readonly byId: (readonly Problem[] | boolean)[] = [];

  constructor(
    private readonly board: Noticeboard,
    private readonly assumed: Assumed,
    private readonly settings: { readonly strict?: boolean },
  ) {}

  /** The row's errors; true if only its own run can word them; or false if it has none. */
  of(notices: Notices): readonly Problem[] | boolean {
    return (this.byId[notices.id] ??= this.find(notices));
  }

  private find({ problems, doubts }: Notices): readonly Problem[] | boolean {
    const isRefused = (each: Problem): boolean =>
      each === this.board.refusal.problems[0] ||
      (this.settings.strict === true && each.code === "reconstructed");
    if (problems.some(isRefused)) return true;
    const errors = unsettled(doubts, this.assumed);
    return errors.length > 0 && errors;
  }
}

function describeVerdict(check: Check, candidate: Candidate, lacks: boolean): Problem {
  const { name } = candidate.definition;
  const message = messageOf(check, candidate);
  const told = lacks
    ? problem("not-checked.rows", { name, must: printExpression(check.must) })
    : problem(check.level === "finding" ? "check-failed.rows" : "caution.rows", { message });
  return { ...told, rule: name, cite: citeOf(check, candidate) };
}
