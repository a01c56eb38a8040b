import {
  ALWAYS,
  type Candidate,
  type Day,
  type Expression,
  type Grain,
  includes,
  periodAt,
  type Value,
  ZERO,
} from "@vigencia/dsl";
import type { Effective } from "../1-bind/case.js";
import type { Context } from "../3-evaluate/context.js";
import { resolve } from "../3-evaluate/resolve.js";
import { allReads, type Step, stepsUnder } from "../3-evaluate/step.js";
import { trialsOf, violationIn } from "../4-review/checks.js";
import { isOpening } from "../4-review/gaps.js";
import {
  changesIn,
  documentOf,
  describeDoubt,
  isReconstructed,
  readsAtOnePoint,
  turnOf,
} from "../4-review/warnings.js";
import { type Mask } from "./memo.js";
import type { Noticeboard, Notices } from "./notices.js";
import { DATED, EMPTIES, type Row } from "./row.js";
import { type Kept, SharedSteps } from "./shared-steps.js";

/** A formula's value on the row's date, with all that a run would remark on. */
export interface Reviewed {
  readonly value: Value | undefined;
  readonly notices: Notices;
  readonly mask: Mask;
  readonly root: Step;
}

/** Where a name's value comes from on the row's date, and what a run would remark on in that. */
export interface Choice extends Omit<Reviewed, "value"> {
  readonly step: Step;
  /** The definition whose checks apply. */
  readonly checked: Candidate | undefined;
}

const NO_CHANGES: readonly Day[] = [];

/** Reviews steps one by one, so that what is said of a step is kept with it. It serves dates of one `grain`. */
export class Reviewer {
  private readonly steps: SharedSteps;

  constructor(
    private readonly row: Row,
    private readonly board: Noticeboard,
    private readonly grain: Grain,
  ) {
    this.steps = new SharedSteps(row);
  }

  nextRow(): void {
    this.steps.nextRow();
  }

  ask(expression: Expression): Reviewed {
    return this.reviewOf(() => this.steps.sessions.figures.ask(expression, this.row.on.to));
  }

  /** Picks a name's definition without evaluating its formula. */
  choose(name: string): Choice {
    const { row, steps } = this;
    const step: Step = { name, args: [], day: row.on.to, done: true, uses: [], tested: [] };
    const filled = row.amounts.get(name)?.empty === false;
    if (filled) step.given = { period: ALWAYS, value: ZERO };
    const idle = (context: Context): Context => ({
      ...context,
      read: () => undefined,
      isGiven: () => undefined,
      fail: () => undefined,
      take: (branch) => void (step.taken ??= new Set()).add(branch),
    });
    const choosing = this.reviewOf(() =>
      steps.sessions.figures.inquire(step.day, (context) => {
        if (!filled) resolve(step, row.facts, context, idle(context));
        return true;
      }),
    );
    const [{ notices, checked }, mask] = steps.measure(() => ({
      notices: this.onDate(this.noticesOf(step, !filled), this.changesOf(step)),
      checked: steps.sessions.checks.candidateOf(step),
    }));
    return {
      step,
      checked,
      root: choosing.root,
      notices: choosing.notices.with(notices),
      mask: choosing.mask | mask | (filled ? EMPTIES : 0),
    };
  }

  private reviewOf(evaluate: () => Step): Reviewed {
    const { masks, kept } = this.steps.sessions;
    const [root, valueMask] = this.steps.measure(evaluate);
    masks.set(root, valueMask);
    for (const step of stepsUnder([root], (each) =>
      allReads(each).filter((read) => !kept.has(read) && masks.has(read)),
    ))
      this.steps.keep(step, this.review(step));
    const { value, notices, changes, mask } = kept.get(root)!;
    return { root, value, notices: this.onDate(notices!, changes!), mask: mask | DATED };
  }

  private onDate(notices: Notices, changes: readonly Day[]): Notices {
    return changes
      .filter((day) => includes(this.row.on, day))
      .reduce((all, day) => all.with(this.board.change(day)), notices);
  }

  private review(step: Step): Kept {
    const { masks, kept, checks } = this.steps.sessions;
    const [{ value }, valueMask] = [step, masks.get(step)!];
    if (value === undefined)
      return {
        value,
        failed: step,
        valueMask,
        mask: valueMask,
        notices: this.board.none,
        changes: NO_CHANGES,
      };
    let [[notices, changes], mask] = this.steps.measure(
      () =>
        [
          trialsOf(step, checks).reduce(
            (all, { check, candidate, verdict }) =>
              verdict.value
                ? all
                : all.with(this.board.verdict(check, candidate, verdict.value === undefined)),
            this.noticesOf(step, true),
          ),
          this.changesOf(step),
        ] as const,
    );
    for (const read of allReads(step)) {
      notices = notices.with(kept.get(read)!.notices!);
      mask |= kept.get(read)!.mask;
    }
    if (allReads(step).some((read) => kept.get(read)!.changes!.length > 0)) {
      const period = this.periodOf(step);
      const inherited = readsAtOnePoint(step, period).flatMap((read) => kept.get(read)!.changes!);
      changes = [...new Set([...changes, ...inherited.filter((day) => day > period.from)])];
    }
    return { value, failed: undefined, valueMask, mask: mask | valueMask, notices, changes };
  }

  private periodOf({ day }: Step): Effective {
    const { from, to } = periodAt(day, this.grain);
    return { from, to, grain: this.grain };
  }

  private changesOf(step: Step): readonly Day[] {
    if (this.grain === "day" || !step.name) return NO_CHANGES;
    const period = this.periodOf(step);
    if (period.to !== step.day) return NO_CHANGES;
    const days = changesIn(step, period, this.row.facts, (condition) =>
      this.steps.turnsOf(condition, step.day, () =>
        turnOf(condition, period, this.steps.sessions.checks),
      ),
    );
    return days.length > 0 ? days : NO_CHANGES;
  }

  /** All but its checks and its changes. */
  private noticesOf(step: Step, valued: boolean): Notices {
    const { board, row } = this;
    const { checks } = this.steps.sessions;
    const document = documentOf(step, checks);
    const found = (step.gaps ?? [])
      .filter((gap) => !isOpening(gap, step, row.facts))
      .map(({ name }) => board.about("fallback.gap", name));
    if (valued && violationIn(step, checks)) found.push(board.refusal);
    if (isReconstructed(step, checks)) found.push(board.about("reconstructed.rule", step.name));
    if (document?.proposal) found.push(board.about("proposal.rows", document.id));
    if (step.day > (step.given?.heldSince ?? Infinity))
      found.push(board.about("fallback.held", step.name));
    if (step.given?.doubted)
      found.push(board.once(`doubt ${step.name}`, () => describeDoubt(step)));
    if (row.leavesEmpty(step.name)) found.push(board.about("fallback.empty", step.name));
    return found.reduce((all, each) => all.with(each), board.none);
  }
}
