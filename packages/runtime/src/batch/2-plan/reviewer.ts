import {
  AFTER_ALL,
  ALWAYS,
  type Candidate,
  type Check,
  type Day,
  earliest,
  type Expression,
  type Grain,
  periodAt,
  type Value,
  ZERO,
} from "@vigencia/dsl";
import type { Effective } from "../../1-bind/bill.js";
import { findSource } from "../../3-evaluate/resolve.js";
import { allReads, newStep, type Step, stepsUnder } from "../../3-evaluate/step.js";
import { changesIn, exposureOf, readsAtOnePoint, turnOf } from "../../4-review/changes.js";
import { columnCheckOf, doubtOfColumn } from "../../4-review/columns.js";
import type { Doubt } from "../../assumptions/assumptions.js";
import { limitedNamesUnder } from "../../4-review/given-limits.js";
import { DATED, EMPTIES, type Mask, VARIES } from "../1-row/memo.js";
import { NEEDS_ACCOUNT, type RowAccount } from "../1-row/row-account.js";
import type { Row } from "../1-row/row.js";
import type { Noticeboard, Notices } from "../4-count/notices.js";
import { noticesOfSource, noticesOfStep } from "../4-count/step-notices.js";
import { type Kept, SharedSteps } from "./shared-steps.js";

/** A day of the current row's bill. Changes within the period matter only to what is read `onDate`. */
export interface RowDay {
  readonly day: Day;
  readonly onDate: boolean;
}

/** What a formula or a choice of definition rests on, and all that a run would remark on in it. */
interface Remarked {
  readonly notices: Notices;
  readonly mask: Mask;
  /** The last day on which it is sure to be the same. */
  readonly until: Day;
}

export interface Reviewed extends Remarked {
  readonly value: Value | undefined;
  /** Absent if the formula needs other rows. */
  readonly root?: Step;
}

/** Where a name's value comes from. */
export interface Choice extends Remarked {
  readonly step: Step;
  /** The definition whose checks apply. */
  readonly checked?: Candidate;
  /** The check of a rule that a column gives. */
  readonly ofColumn?: Check;
}

const NO_CHANGES: readonly Day[] = [];

/**
 * Reviews steps one by one, so that what is said of a step is kept with it. It serves the rows whose
 * periods are of one `grain`, or with none those whose periods are ranges of days.
 */
export class Reviewer {
  private readonly steps: SharedSteps;
  private readonly runs = new Map<Day, Effective>();

  constructor(
    private readonly row: Row,
    private readonly account: RowAccount,
    private readonly board: Noticeboard,
    private readonly grain: Grain | undefined,
  ) {
    this.steps = new SharedSteps(row, account);
  }

  nextRow(): void {
    this.steps.nextRow();
  }

  ask(expression: Expression, { day, onDate }: RowDay): Reviewed {
    const at = { day, bill: this.account.own };
    try {
      return this.reviewOf(() => this.steps.sessions.figures.ask(expression, at), onDate);
    } catch (thrown) {
      return { ...this.unknown(thrown), value: undefined };
    }
  }

  /** Picks a name's definition without evaluating its formula. */
  choose(name: string, { day, onDate }: RowDay): Choice {
    const { row, steps, account } = this;
    const step = newStep(name, [], { day, bill: account.own });
    const filled = row.amountOf(name)?.empty === false;
    if (filled) step.given = { period: ALWAYS, value: ZERO };
    try {
      const choosing = this.reviewOf(
        () =>
          steps.sessions.figures.inquire(
            step,
            (context) => (filled || findSource(step, account.facts, context), true),
          ),
        onDate,
      );
      const { checks } = steps.sessions;
      const [{ notices, checked }, mask] = steps.measure(() => ({
        notices: this.withChanges(
          noticesOfSource(step, checks, this.board),
          onDate ? this.changesOf(step) : NO_CHANGES,
        ),
        checked: checks.candidateOf(step),
      }));
      return {
        step,
        checked,
        ofColumn:
          step.given && checked && (filled || row.keyOf("input", name)?.current.empty === false)
            ? columnCheckOf(checked, account.facts)
            : undefined,
        notices: choosing.notices.with(notices),
        mask: choosing.mask | mask | (filled ? EMPTIES : 0),
        until: earliest(step.until, choosing.until),
      };
    } catch (thrown) {
      return { ...this.unknown(thrown), step };
    }
  }

  doubtOfColumn(name: string): Doubt {
    return doubtOfColumn(name, this.account.facts);
  }

  /** Whether the check of a name's `given` may lead to that of another name, which a kernel does not follow. */
  limitsOthers(check: Check, name: string): boolean {
    if (!check.ofGiven) return false;
    const { row } = this;
    const { edition, graph, inputs, lookups } = this.account.facts;
    const mayBeGiven = (other: string): boolean =>
      inputs.has(other) ||
      lookups.has(other) ||
      Boolean(row.amountOf(other) ?? row.keyOf("input", other));
    return limitedNamesUnder(check, edition, graph).some(
      (other) => other !== name && mayBeGiven(other),
    );
  }

  /** What can be said where other rows are needed. The steps that were under way are dropped. */
  private unknown(thrown: unknown): Remarked {
    if (thrown !== NEEDS_ACCOUNT) throw thrown;
    this.steps.nextRow();
    return { notices: this.board.none, mask: VARIES | DATED, until: AFTER_ALL };
  }

  private reviewOf(evaluate: () => Step, onDate: boolean): Reviewed {
    const { masks, kept } = this.steps.sessions;
    const [root, valueMask] = this.steps.measure(evaluate);
    masks.set(root, valueMask);
    const unreviewed = (step: Step): Step[] =>
      allReads(step).filter((read) => !kept.has(read) && masks.has(read));
    for (const step of stepsUnder([root], unreviewed)) this.steps.keep(step, this.review(step));
    const { value, notices, changes, mask, until } = kept.get(root)!;
    const told = this.withChanges(notices!, onDate ? changes! : NO_CHANGES);
    return { root, value, notices: told, mask: mask | DATED, until };
  }

  private withChanges(notices: Notices, changes: readonly Day[]): Notices {
    if (changes.length === 0) return notices;
    const { period } = this.row.dates;
    const { from, to } = exposureOf(this.ownRun());
    return changes
      .filter((day) => day > from && day <= to)
      .reduce((all, day) => all.with(this.board.change(day, period.grain)), notices);
  }

  private review(step: Step): Kept {
    const { masks, kept, checks } = this.steps.sessions;
    const { value, until, billed } = step;
    const valueMask = masks.get(step)!;
    if (value === undefined) {
      const notices = this.board.none;
      return {
        value,
        failed: step,
        billed,
        until,
        valueMask,
        mask: valueMask,
        notices,
        changes: NO_CHANGES,
      };
    }
    let [[notices, changes], mask] = this.steps.measure(
      () => [noticesOfStep(step, checks, this.board), this.changesOf(step)] as const,
    );
    let inherits = false;
    for (const read of allReads(step)) {
      const under = kept.get(read)!;
      notices = notices.with(under.notices!);
      mask |= under.mask;
      inherits ||= under.changes!.length > 0;
    }
    if (inherits) {
      const on = this.runOf(step);
      const inherited = readsAtOnePoint(step, on).flatMap((read) => kept.get(read)!.changes!);
      changes = [...new Set([...changes, ...inherited])].filter((day) => day > exposureOf(on).from);
    }
    return {
      value,
      failed: undefined,
      billed,
      until,
      valueMask,
      mask: mask | valueMask,
      notices,
      changes,
    };
  }

  private ownRun(): Effective {
    return { ...this.row.dates.on, bill: this.account.own };
  }

  /** The run that a step's changes matter to. A step of a whole month serves every row of that month. */
  private runOf({ day }: Step): Effective {
    const { grain } = this;
    if (!grain) return this.ownRun();
    if (!this.runs.has(day)) this.runs.set(day, { ...periodAt(day, grain), grain });
    return this.runs.get(day)!;
  }

  private changesOf(step: Step): readonly Day[] {
    const { row, account, steps } = this;
    if (this.grain === "day" || !step.name) return NO_CHANGES;
    if (account.tellsApart && step.bill !== account.own) return NO_CHANGES;
    if (!this.grain) row.readDates();
    const on = this.runOf(step);
    const exposure = exposureOf(on);
    const { period } = row.dates;
    if (on.to !== step.day || (!this.grain && period.from === period.to)) return NO_CHANGES;
    const days = changesIn(step, on, account.facts, (condition) =>
      steps.turnsOf(condition, step, () => {
        if (!this.grain) row.readDates();
        return turnOf(condition, exposure, step.bill, steps.sessions.checks);
      }),
    );
    return days.length > 0 ? days : NO_CHANGES;
  }
}
