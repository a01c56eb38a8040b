import { type Problem, type Question, VigenciaError } from "@vigencia/dsl";
import type { BoundCase } from "../1-bind/case.js";
import { explainFailure } from "../4-review/failures.js";
import { runCase, type Settings } from "../4-review/outcome.js";
import type { Amount } from "./1-row/amounts.js";
import type { Cell, Column } from "./1-row/columns.js";
import { caseOfRow, checkRowsFit } from "./1-row/rows-as-case.js";
import { Engine, type Plan } from "./3-compute/engine.js";
import type { RowCause } from "./4-count/causes.js";
import { Noticeboard, type Notices, Refusals } from "./4-count/notices.js";
import { type Quick, toQuick } from "./quick.js";

/** What a batch holds of the row that it computed last. */
export interface Computed {
  /** Its figures are overwritten by the next row. */
  readonly values: readonly Quick[];
  readonly notices: Notices;
  /** In a comparison, whether any row so far has had another result in the second run. */
  readonly hasMoved?: boolean;
  /** In a comparison that asks for them. */
  readonly causes?: readonly RowCause[];
}

/** The errors of a row, if `thrown` tells of any. */
export function errorsIn(thrown: unknown): readonly Problem[] {
  if (thrown instanceof VigenciaError) return thrown.problems;
  throw thrown;
}

/** Computes one case for rows that are tied to no others. Each gives what it would give if it were run alone. */
export class Batch implements Computed {
  readonly questions: readonly Question[];
  readonly values: Quick[] = [];
  notices: Notices;
  /** Rises whenever earlier recordings, and the figures of `amounts`, give way to others. */
  generation = 0;
  private recording = 0;
  private engine!: Engine;
  private plan!: Plan;
  private readonly refusals: Refusals;

  constructor(
    private readonly bound: BoundCase,
    private readonly columns: readonly Column[],
    private readonly settings: Settings = {},
    private readonly board = new Noticeboard(),
  ) {
    checkRowsFit(bound, columns);
    this.questions = bound.questions;
    this.notices = board.none;
    this.refusals = new Refusals(board, bound.facts.assumed, settings);
    this.startAfresh();
  }

  /** The columns whose numbers may differ in every row. */
  get amounts(): readonly Amount[] {
    return this.engine.row.amounts;
  }

  /** Computes a row, whose cells are in the order of the columns. It gives the row's errors, if it has any. */
  compute(cells: readonly Cell[]): readonly Problem[] | undefined {
    if (this.engine.isFull) this.startAfresh();
    const { engine, plan, columns } = this;
    this.notices = this.board.none;
    this.recording = 0;
    const unread = engine.row.load(cells);
    if (unread) return unread;
    try {
      const { mask } = plan.recordings;
      const notices = engine.run(plan, this.values) ?? this.evaluate();
      if (plan.recordings.mask !== mask) this.generation++;
      if (!("id" in notices)) return notices;
      const refused = this.refusals.of(notices);
      if (typeof refused === "object") return refused;
      if (refused)
        runCase(caseOfRow(this.bound, { columns, rows: [{ cells }], index: 0 }), this.settings);
      this.notices = notices;
      this.recording = engine.recording;
      return undefined;
    } catch (thrown) {
      return errorsIn(thrown);
    }
  }

  /** Where the recording starts that rows with the last row's keys may `repeat`, or 0. */
  recordingOfRow(): number {
    return this.recording;
  }

  /** Computes a row whose amounts are already in their figures, or gives false if it needs `compute`. */
  repeat(recording: number): boolean {
    const notices = this.engine.tape.replay(recording, this.values);
    if (notices === undefined || this.refusals.of(notices) !== false) return false;
    this.notices = notices;
    return true;
  }

  /** Takes the row through the ordinary evaluator, which can also say why it fails. */
  private evaluate(): Notices | Problem[] {
    const { engine } = this;
    const reviewer = engine.reviewer();
    const day = { day: engine.row.dates.on.to, onDate: true };
    const answers = this.questions.map(({ expression }) => reviewer.ask(expression, day));
    if (answers.some(({ value }) => value === undefined))
      return explainFailure(
        answers.map(({ root }) => root!),
        engine.account.facts,
      );
    answers.forEach(({ value }, at) => (this.values[at] = toQuick(value)!));
    return answers.reduce((all, { notices }) => all.with(notices), engine.noticesOfOptions());
  }

  private startAfresh(): void {
    this.engine = new Engine(this.bound, this.columns, this.board);
    this.plan = this.engine.plan(
      this.questions.map(({ expression }) => expression),
      "results",
    );
    this.generation++;
  }
}
