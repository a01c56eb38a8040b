import { type Day, type Problem, type Value, VigenciaError } from "@vigencia/dsl";
import { billedPeriodOf, type Effective, standpointOf } from "../../1-bind/bill.js";
import type { BoundCase } from "../../1-bind/case.js";
import { Session } from "../../3-evaluate/session.js";
import { allReads, type Step, stepsUnder } from "../../3-evaluate/step.js";
import { changesWithin } from "../../4-review/changes.js";
import { explainFailure } from "../../4-review/failures.js";
import { askAll, runCase, type Settings } from "../../4-review/outcome.js";
import type { RowsAsCase } from "../1-row/rows-as-case.js";
import type { Noticeboard, Notices } from "../4-count/notices.js";
import { noticesOfStep } from "../4-count/step-notices.js";
import { toQuick } from "../quick.js";
import type { Lent, Loan } from "./loans.js";

/** An account's rows as one case, for whatever recordings cannot do. Rows are told by their places as given. */
export class WholeAccount {
  private readonly session: Session;
  private readonly notices = new Map<Step, Notices>();

  constructor(
    private readonly bound: BoundCase,
    readonly rows: RowsAsCase,
    private readonly board: Noticeboard,
  ) {
    this.session = new Session(rows.facts);
  }

  /**
   * A row's results and notices, but for those of how it follows the other bills.
   * @throws VigenciaError with its errors.
   */
  compute(index: number): { values: Value[]; notices: Notices } {
    const { session, board } = this;
    const on = this.runOf(index);
    session.renewBudget();
    const roots = askAll(session, this.bound.questions, on);
    if (roots.some(({ value }) => value === undefined))
      throw new VigenciaError(explainFailure(roots, session.facts));
    const { from, grain } = billedPeriodOf(on);
    const isRecent = ({ day, bill }: Step): boolean => bill === on.bill || day >= from;
    const all = [
      ...roots.map((root) => this.noticesUnder(root)),
      ...changesWithin(roots, on, session, isRecent).map(([day]) => board.change(day, grain)),
      board.options(on.to, session.factsAt(standpointOf(on))),
    ];
    return {
      values: roots.map(({ value }) => value!),
      notices: all.reduce((first, second) => first.with(second)),
    };
  }

  /** @throws VigenciaError with the reasons for which a run refuses a row that it can compute. */
  refuse(index: number, settings: Settings): void {
    const { questions } = this.bound;
    const periods = [this.runOf(index)];
    runCase({ facts: this.rows.facts, questions, periods }, settings, this.session);
  }

  lend(index: number, { of, at }: Loan): Lent | undefined {
    const { session } = this;
    const { account } = session.facts;
    const own = standpointOf(this.rows.bills[index]!);
    const there =
      of.by === "bill" ? account.counted(own, at) : account.moved(own, at as Day, "month");
    if ("code" in there || there.bill === own.bill) return undefined;
    session.renewBudget();
    const root = session.ask(of.expression, there);
    const value = toQuick(root.value);
    if (value === undefined) return undefined;
    const doubt = root.billed ? account.doubtOfCounting?.(own, there, of.by) : undefined;
    return {
      value,
      notices: this.noticesUnder(root).with(doubt ? this.board.of(doubt) : this.board.none),
    };
  }

  private runOf(index: number): Effective {
    const run = this.rows.runs[index]!;
    if ("grain" in run) return run;
    throw new VigenciaError(run as Problem[]);
  }

  private noticesUnder(root: Step): Notices {
    const { notices, session, board } = this;
    const unseen = (step: Step): Step[] => allReads(step).filter((read) => !notices.has(read));
    for (const step of stepsUnder([root], unseen)) {
      const under = allReads(step).map((read) => notices.get(read) ?? board.none);
      notices.set(
        step,
        under.reduce((all, each) => all.with(each), noticesOfStep(step, session, board)),
      );
    }
    return notices.get(root)!;
  }
}
