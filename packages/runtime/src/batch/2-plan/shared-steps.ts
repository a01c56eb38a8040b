import { type Day, type Expression, type Value } from "@vigencia/dsl";
import type { Standpoint } from "../../1-bind/bill.js";
import { titleOf } from "../../1-bind/inputs.js";
import { resolve } from "../../3-evaluate/resolve.js";
import { Session } from "../../3-evaluate/session.js";
import type { Step } from "../../3-evaluate/step.js";
import { type Mask, Memos, VARIES } from "../1-row/memo.js";
import type { RowAccount } from "../1-row/row-account.js";
import type { Notices } from "../4-count/notices.js";
import type { Row } from "../1-row/row.js";

/** What is kept of a step. A failed one is kept whole, since its error is told from what it read. */
export interface Kept {
  readonly value: Value | undefined;
  readonly failed: Step | undefined;
  /** Whether it rests on an amount of the row, which is a key if it picks a lookup's rows. */
  readonly billed: boolean;
  /** The last day on which it is sure to be the same. */
  readonly until: Day;
  /** The columns that its value rests on. */
  readonly valueMask: Mask;
  /** Those, and the ones that its notices rest on. */
  readonly mask: Mask;
  readonly notices?: Notices;
  /** The days within its period, or a later one, on which something that it used changed. */
  readonly changes?: readonly Day[];
}

const FAILED_WEIGHT = 20;

/**
 * The ordinary evaluator, with each step that read nothing of the row's own amounts kept for other rows.
 * Figures and checks have a session each: a figure needs the notices of all that it reads, and a check none.
 */
export class SharedSteps {
  /** By title. Steps get here once they are reviewed. */
  private readonly reviewed: Memos<string, Kept>;
  private readonly unreviewed: Memos<string, Kept>;
  private readonly turns: Memos<Expression, { mask: Mask; days: Day[] }>;
  private current?: {
    figures: Session;
    checks: Session;
    masks: Map<Step, Mask>;
    kept: Map<Step, Kept>;
  };

  constructor(
    private readonly row: Row,
    private readonly account: RowAccount,
  ) {
    this.reviewed = new Memos(row.branches);
    this.unreviewed = new Memos(row.branches);
    this.turns = new Memos(row.branches);
  }

  nextRow(): void {
    this.current = undefined;
  }

  get sessions(): NonNullable<SharedSteps["current"]> {
    return (this.current ??= {
      figures: this.begin(true),
      checks: this.begin(false),
      masks: new Map(),
      kept: new Map(),
    });
  }

  /** Runs `work`, and gives the columns that it read. They count as read by whatever is under way. */
  measure<T>(work: () => T): [T, Mask] {
    const outer = this.row.mask;
    this.row.mask = 0;
    try {
      return [work(), this.row.mask];
    } finally {
      this.row.mask |= outer;
    }
  }

  keep(step: Step, kept: Kept): void {
    this.sessions.kept.set(step, kept);
    if (step.name && !(kept.mask & VARIES))
      this.reviewed
        .of(titleOf(step.name, step.args), this.placeOf(step))
        .keep(kept, kept.mask, kept.failed ? FAILED_WEIGHT : 1);
  }

  /** The days on which a condition turned in the period of the step `at`, found once by `find`. */
  turnsOf(condition: Expression, at: Standpoint, find: () => Day[]): Day[] {
    const memo = this.turns.of(condition, this.placeOf(at));
    let found = memo.get();
    if (!found) {
      const [days, mask] = this.measure(find);
      found = memo.keep({ days, mask }, mask);
    }
    this.row.mask |= found.mask;
    return found.days;
  }

  /** One number for a day and its side of the row. */
  private placeOf(at: Standpoint): number {
    return 3 * at.day + this.account.sideOf(at);
  }

  private begin(forFigures: boolean): Session {
    const resolver: typeof resolve = (step, ...rest) => {
      const { masks, kept } = this.sessions;
      const title = titleOf(step.name, step.args);
      const place = this.placeOf(step);
      const found =
        this.reviewed.of(title, place).get() ??
        (forFigures ? undefined : this.unreviewed.of(title, place).get());
      if (found) {
        masks.set(step, found.valueMask);
        kept.set(step, found);
        if (found.failed) Object.assign(step, found.failed, { bill: step.bill });
        step.until = found.until;
        step.billed = found.billed;
        return found.value;
      }
      const [value, mask] = this.measure(() => resolve(step, ...rest));
      masks.set(step, mask);
      const failed = value === undefined ? step : undefined;
      if (!forFigures)
        this.unreviewed
          .of(title, place)
          .keep(
            { value, failed, billed: step.billed, until: step.until, valueMask: mask, mask },
            mask,
            failed ? FAILED_WEIGHT : 1,
          );
      return value;
    };
    // A step with no mask is still under way, which is a cycle. Nothing that meets one is kept.
    return new Session(
      this.account.facts,
      resolver,
      (step) => void (this.row.mask |= this.sessions.masks.get(step) ?? VARIES),
    );
  }
}
