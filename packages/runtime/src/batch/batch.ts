import { failIfAny, type Grain, type Problem, type Question, VigenciaError } from "@vigencia/dsl";
import type { BoundCase } from "../1-bind/case.js";
import { explainFailure } from "../4-review/failures.js";
import { runCase, type Settings } from "../4-review/outcome.js";
import { unofferedOn } from "../4-review/warnings.js";
import { problem } from "../messages.js";
import { Kernel } from "./kernel.js";
import { Memo } from "./memo.js";
import { problem as rowProblem } from "./messages.js";
import { Noticeboard, type Notices } from "./notices.js";
import { type Quick, toQuick } from "./quick.js";
import { Recorder } from "./recorder.js";
import { Tape } from "./tape.js";
import { Reviewer } from "./reviewer.js";
import { type Amount, type Cell, type Column, DATED, Row } from "./row.js";
import { caseOfRow } from "./row-alone.js";

/** How many kept results fit in the memory that a batch may take. Past it, all are dropped. */
const HEAVIEST = 500_000;

/** In bytes. A tape that has reached it is still replayed, and no longer added to. */
const LONGEST_TAPE = 40e6;

interface Engine {
  readonly reviewer: Reviewer;
  readonly kernel: Kernel;
}

/** Computes one case for row after row. Each row gives what it would give if it were run alone. */
export class Batch {
  readonly questions: readonly Question[];
  /** The last row's results. Its figures are overwritten by the next row. */
  readonly values: Quick[] = [];
  /** The last row's findings and warnings. */
  notices: Notices;
  /** Where the recording starts that rows with the last row's keys may `repeat`, or 0. It lasts as long as `amounts`. */
  recording = 0;
  /** The columns whose numbers may differ in every row. */
  amounts!: readonly Amount[];
  /** The names that some row has needed, and that no column gives. */
  readonly withoutColumn = new Set<string>();
  private row!: Row;
  private tape!: Tape;
  private recorder!: Recorder;
  /** Where on the tape the rows with the same keys begin. */
  private recordings!: Memo<number>;
  private engines!: Partial<Record<Grain, Engine>>;
  private offers!: Memo<Notices>;
  /** By the id of a set of notices: whether a run would refuse a row that has them. */
  private readonly refusals: boolean[] = [];

  constructor(
    private readonly bound: BoundCase,
    private readonly columns: readonly Column[],
    private readonly settings: Settings = {},
    private readonly board = new Noticeboard(),
  ) {
    const dated =
      columns.some(({ role }) => role === "on") || (bound.periods.length > 0 && !bound.history);
    failIfAny([
      ...(dated ? [] : [problem("missing-key.on", {})]),
      ...(bound.questions.length === 0 ? [problem("missing-key.get", {})] : []),
    ]);
    this.questions = bound.questions;
    this.notices = board.none;
    this.forget();
  }

  /** Computes a row, whose cells are in the order of the columns. It gives the row's errors, if it has any. */
  compute(cells: readonly Cell[]): readonly Problem[] | undefined {
    if (this.row.tries.weight > HEAVIEST) this.forget();
    this.notices = this.board.none;
    this.recording = 0;
    const unread = this.row.load(cells);
    if (unread) return unread;
    try {
      const errors = this.evaluate();
      if (!errors && this.isRefused(this.notices))
        runCase(caseOfRow(this.bound, this.columns, cells), this.settings);
      return errors;
    } catch (error) {
      if (!(error instanceof VigenciaError)) throw error;
      this.notices = this.board.none;
      return error.problems;
    }
  }

  /** Computes a row whose amounts are already in their figures, or gives false if it needs `compute`. */
  repeat(recording: number): boolean {
    const notices = this.tape.replay(recording, this.values);
    if (notices === undefined || this.isRefused(notices)) return false;
    this.notices = notices;
    return true;
  }

  private evaluate(): Problem[] | undefined {
    const { row, values, tape, recorder } = this;
    const start = row.doubtful ? undefined : this.recordings.get();
    this.recording = start ?? 0;
    const replayed = start === undefined ? undefined : tape.replay(start, values);
    if (replayed) return void (this.notices = replayed);
    const { reviewer, kernel } = (this.engines[row.on.grain] ??= this.engineFor(row.on.grain));
    reviewer.nextRow();
    recorder.begin();
    const quick = !row.doubtful && kernel.run(values);
    if (quick) this.notices = kernel.notices;
    else {
      const answers = this.questions.map(({ expression }) => reviewer.ask(expression));
      if (answers.some(({ value }) => value === undefined))
        return explainFailure(
          answers.map(({ root }) => root),
          row.facts,
        ).map((each) => this.blameCell(each));
      answers.forEach(({ value }, at) => (values[at] = toQuick(value)!));
      this.notices = answers.reduce((all, { notices }) => all.with(notices), this.board.none);
    }
    this.notices = this.notices.with(this.offers.get() ?? this.reviewOptions());
    const recorded =
      quick && tape.size < LONGEST_TAPE ? recorder.finish(values, this.notices) : undefined;
    if (recorded === undefined) return undefined;
    if (start === undefined) this.recording = this.recordings.keep(recorded, row.allKeys, 0.1);
    else if (tape.exit) tape.link(recorded);
    return undefined;
  }

  private blameCell(found: Problem): Problem {
    const { code, rule: name } = found;
    return code === "missing-input" && name && this.row.leavesEmpty(name)
      ? { ...rowProblem("missing-input.empty", { name }), rule: name }
      : found;
  }

  private engineFor(grain: Grain): Engine {
    const reviewer = new Reviewer(this.row, this.board, grain);
    return {
      reviewer,
      kernel: new Kernel(
        this.questions.map(({ expression }) => expression),
        this.row,
        reviewer,
        this.board,
        this.recorder,
      ),
    };
  }

  private reviewOptions(): Notices {
    const { row, board } = this;
    row.mask = DATED;
    const notices = unofferedOn(row.on.to, row.facts).reduce(
      (all, option) => all.with(board.about("option-not-offered.rows", option)),
      board.none,
    );
    return this.offers.keep(notices, row.mask);
  }

  private isRefused(notices: Notices): boolean {
    return (this.refusals[notices.id] ??= notices.problems.some(
      (each) =>
        each === this.board.refusal.problems[0] ||
        (this.settings.strict === true && each.code === "reconstructed"),
    ));
  }

  private forget(): void {
    this.row = new Row(this.bound, this.columns, this.withoutColumn);
    this.amounts = this.row.amountList;
    const amounts = this.amounts.map(({ figure }) => figure);
    this.tape = new Tape(amounts);
    this.recorder = new Recorder(this.tape, amounts);
    this.recordings = new Memo(this.row.tries);
    this.engines = {};
    this.offers = new Memo(this.row.tries);
  }
}
