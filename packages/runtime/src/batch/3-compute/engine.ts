import { type Expression, type Grain, periodAt } from "@vigencia/dsl";
import type { BoundCase } from "../../1-bind/case.js";
import type { Column } from "../1-row/columns.js";
import { DATED, Memo } from "../1-row/memo.js";
import { isRanged, RowAccount } from "../1-row/row-account.js";
import { Row } from "../1-row/row.js";
import { Kernel } from "../2-plan/kernel.js";
import { Recorder } from "../2-plan/recorder.js";
import { Reviewer, type RowDay } from "../2-plan/reviewer.js";
import type { Noticeboard, Notices } from "../4-count/notices.js";
import type { Quick } from "../quick.js";
import type { Lender } from "./loans.js";
import { Tape } from "./tape.js";

/** How many kept results fit in the memory that a batch may take. */
const HEAVIEST = 500_000;

/** In bytes. A tape that has reached it is still replayed, and no longer added to. */
const LONGEST_TAPE = 40e6;

/** What noting where a recording starts weighs, beside a kept result. */
const START_WEIGHT = 0.1;

/** Some formulas that are computed for each row, with all that has been learnt of how. */
export interface Plan {
  readonly formulas: readonly Expression[];
  /** A row's own results are for its date. What it lends is for that day, or for the end of its month. */
  readonly purpose: "results" | "bill" | "month";
  /** Where on the tape the rows with the same keys begin. */
  readonly recordings: Memo<number>;
  readonly kernels: Map<Reviewer, Kernel>;
}

/** Computes formulas for the current row: by a recording if one fits, and otherwise by a kernel, which makes one. */
export class Engine {
  readonly row: Row;
  readonly account: RowAccount;
  readonly tape: Tape;
  /** Where the recording starts that rows with the last row's keys may replay, or 0. */
  recording = 0;
  private readonly recorder: Recorder;
  private readonly reviewers = new Map<Grain | undefined, Reviewer>();
  private readonly offers: Memo<Notices>;

  constructor(
    bound: BoundCase,
    columns: readonly Column[],
    private readonly board: Noticeboard,
    private readonly lender?: Lender,
  ) {
    this.row = new Row(bound, columns, lender !== undefined);
    this.account = new RowAccount(this.row, bound);
    const figures = [...this.row.amounts.map(({ figure }) => figure), this.row.number];
    this.tape = new Tape(figures, lender);
    this.recorder = new Recorder(this.tape, figures);
    this.offers = new Memo(this.row.branches);
  }

  /** It holds as much as it may, and should give way to a fresh one. */
  get isFull(): boolean {
    return this.row.branches.weight > HEAVIEST;
  }

  plan(formulas: readonly Expression[], purpose: Plan["purpose"]): Plan {
    return { formulas, purpose, recordings: new Memo(this.row.branches), kernels: new Map() };
  }

  /** Fills in `values` and gives the row's notices, or undefined if only the ordinary evaluator can tell. */
  run(plan: Plan, values: Quick[]): Notices | undefined {
    const { row, tape } = this;
    const start = row.doubtful ? undefined : plan.recordings.get();
    this.recording = start ?? 0;
    const replayed = start === undefined ? undefined : tape.replay(start, values);
    return replayed ?? (row.doubtful ? undefined : this.record(plan, start, values));
  }

  /** The reviewer of the current row, with nothing in it of the row before. */
  reviewer(): Reviewer {
    const { row, account, board, reviewers } = this;
    const grain = isRanged(row.dates) ? undefined : row.dates.on.grain;
    if (!reviewers.has(grain)) reviewers.set(grain, new Reviewer(row, account, board, grain));
    const reviewer = reviewers.get(grain)!;
    reviewer.nextRow();
    return reviewer;
  }

  /** What is said of the options that the current row chooses. */
  noticesOfOptions(): Notices {
    const { row, offers } = this;
    row.mask = DATED;
    return (
      offers.get() ?? offers.keep(this.board.options(row.dates.on.to, this.account.facts), row.mask)
    );
  }

  private record(plan: Plan, start: number | undefined, values: Quick[]): Notices | undefined {
    const { row, tape, recorder } = this;
    const kernel = this.kernelOf(plan);
    recorder.begin();
    if (!kernel.run(values)) return undefined;
    const { notices: own, borrowed } = kernel.said;
    const notices = plan.purpose === "results" ? own.with(this.noticesOfOptions()) : own;
    const recorded = tape.size < LONGEST_TAPE ? recorder.finish(values, notices) : undefined;
    const { everRead } = row.branches;
    if (recorded !== undefined) {
      // A path that read a further key cannot be joined to those that rows share without it.
      if (start === undefined || plan.recordings.mask !== everRead)
        this.recording = plan.recordings.keep(recorded, everRead, START_WEIGHT);
      else if (tape.exit) tape.link(recorded);
    }
    return notices.with(borrowed);
  }

  private kernelOf({ formulas, purpose, kernels }: Plan): Kernel {
    const { row, board, recorder, lender } = this;
    const reviewer = this.reviewer();
    const dayOf = (): RowDay => {
      const date = row.dates.on.to;
      const day = purpose === "month" ? periodAt(date, "month").to : date;
      return { day, onDate: purpose === "results" };
    };
    if (!kernels.has(reviewer))
      kernels.set(
        reviewer,
        new Kernel(formulas, dayOf, { row, reviewer, board, recorder, lender }),
      );
    return kernels.get(reviewer)!;
  }
}
