import {
  compact,
  isFinding,
  isSpan,
  toDiagnostic,
  type Diagnostic,
  type Language,
  type Position,
  type Problem,
} from "@vigencia/dsl";
import { withOneReconstructed } from "../../4-review/warnings.js";
import { type Assumption, assumptionsData, assumptionsFor } from "../../assumptions/assumptions.js";
import { problem } from "../messages.js";
import { isDoubt, isTaking, type Notices, type Taking, textOf } from "./notices.js";

/** One finding, warning or kind of error, with the rows that have it. */
export interface Counted extends Diagnostic {
  readonly rows: number;
  /** The first of them, counted from 1 without the headings. */
  readonly first_row: number;
}

/** How a batch went. */
export interface BatchSummary {
  readonly rows: number;
  readonly computed: number;
  readonly failed: number;
  /** Errors of one code and name are counted together, under the first row's message. */
  readonly errors: readonly Counted[];
  readonly findings: readonly Counted[];
  readonly warnings: readonly Counted[];
  /** What was stated, and some row's figures rest on. Absent if there is none. */
  readonly assumptions?: readonly Assumption[];
  /** The values that rows took from elsewhere than their cells. */
  readonly taken: readonly TakenValue[];
}

/** A name that rows needed and no cell gave. */
export interface TakenValue {
  readonly name: string;
  /** The case's `inputs`, one of its lookups, or the input's default. */
  readonly from: "case" | "lookup" | "default";
  readonly rows: number;
}

interface Count<Subject = Problem> {
  subject: Subject;
  first: number;
  rows: number;
}

/** What was said of some rows, as plain data that another tally can add. */
export interface TallyData {
  readonly rows: number;
  readonly failed: number;
  readonly errors: readonly Count[];
  readonly notices: readonly Count[];
}

const kindOf = ({ code, rule, side }: Problem): string => `${code} ${rule} ${side}`;

function addTo(counts: Map<string, Count>, key: string, { subject, first, rows }: Count): void {
  const known = counts.get(key);
  if (!known) return void counts.set(key, { subject, first, rows });
  if (subject.code === "reconstructed" && key === subject.code)
    known.subject = withOneReconstructed([known.subject, subject])[0]!;
  else if (first < known.first) known.subject = subject;
  known.first = Math.min(first, known.first);
  known.rows += rows;
}

/** All reconstructed rules are one warning. A doubt counts under what settles it. */
function keyOfNotice(subject: Problem): string {
  return subject.code === "reconstructed" ? subject.code : (subject.assumption ?? textOf(subject));
}

/** A name that rows took from elsewhere than their cells, or failed for want of. */
export type Need = Pick<Taking, "rule" | "origin">;

export function needsIn({ notices, errors }: TallyData): Need[] {
  const missing = errors.flatMap(({ subject: { code, rule } }) =>
    code === "missing-input" && rule ? [{ rule, origin: "absent" as const }] : [],
  );
  return [...notices.map(({ subject }) => subject).filter(isTaking), ...missing];
}

/** Counts rows by what was said of them. They may come in any order, each with its number. */
export class RowTally {
  rows = 0;
  private failed = 0;
  private sets: Count<Notices>[] = [];
  private readonly notices = new Map<string, Count>();
  private readonly errors = new Map<string, Count>();

  pass(notices: Notices, number = this.rows + 1): void {
    this.rows++;
    const count = (this.sets[notices.id] ??= { subject: notices, first: number, rows: 0 });
    count.rows++;
    if (number < count.first) count.first = number;
  }

  /** `row` is where the row stands. An error that lies in one of its cells is told there. */
  fail(problems: readonly Problem[], row: Position, first = this.rows + 1): void {
    this.rows++;
    this.failed++;
    for (const [key, found] of new Map(problems.map((each) => [kindOf(each), each]))) {
      const { at } = found;
      const subject = {
        ...found,
        at: at && !isSpan(at) && at.file === row.file ? at : row,
        related: undefined,
      };
      addTo(this.errors, key, { subject, first, rows: 1 });
    }
  }

  /** Gives all that it has counted, and begins again. */
  take(): TallyData {
    this.countSets();
    const { rows, failed } = this;
    const data = {
      rows,
      failed,
      errors: [...this.errors.values()],
      notices: [...this.notices.values()],
    };
    this.rows = this.failed = 0;
    this.errors.clear();
    this.notices.clear();
    return data;
  }

  /** Adds rows that were counted as if this many rows and lines before them were not there. */
  add({ rows, failed, errors, notices }: TallyData, before = { rows: 0, lines: 0 }): void {
    this.rows += rows;
    this.failed += failed;
    for (const count of notices)
      addTo(this.notices, keyOfNotice(count.subject), {
        ...count,
        first: count.first + before.rows,
      });
    for (const { subject, first, rows: count } of errors) {
      const at = subject.at as Position;
      const moved = at.line ? { ...subject, at: { ...at, line: at.line + before.lines } } : subject;
      addTo(this.errors, kindOf(subject), {
        subject: moved,
        first: first + before.rows,
        rows: count,
      });
    }
  }

  private countSets(): void {
    for (const { subject: set, first, rows } of Object.values(this.sets))
      for (const subject of [...set.problems, ...set.doubts, ...set.takings])
        addTo(this.notices, keyOfNotice(subject), { subject, first, rows });
    this.sets = [];
  }

  summary(
    language: Language,
    diagnose = (found: Problem): Diagnostic => toDiagnostic(found, language),
  ): BatchSummary {
    this.countSets();
    const byWords = (a: Count, b: Count): number =>
      textOf(a.subject) < textOf(b.subject) ? -1 : 1;
    const told = (counts: Iterable<Count>): Counted[] =>
      [...counts]
        .sort((a, b) => b.rows - a.rows || a.first - b.first || byWords(a, b))
        .map(({ subject, rows, first }) => ({
          ...diagnose(subject),
          rows,
          first_row: first,
        }));
    const nothing = { subject: problem("not-checked.noRows", {}), first: 0, rows: 0 };
    const notices = [...this.notices.values()];
    const said = notices.filter(({ subject }) => !isDoubt(subject) && !isTaking(subject));
    const remarks = told(this.rows === 0 ? [nothing] : said);
    const doubts = notices.map(({ subject }) => subject).filter(isDoubt);
    const taken = notices
      .toSorted(byWords)
      .flatMap(({ subject, rows }) =>
        isTaking(subject) && subject.origin !== "absent" && subject.origin !== "dates"
          ? [{ name: subject.rule, from: subject.origin, rows }]
          : [],
      );
    return compact({
      rows: this.rows,
      computed: this.rows - this.failed,
      failed: this.failed,
      errors: told(this.errors.values()),
      findings: remarks.filter(isFinding),
      warnings: remarks.filter((each) => !isFinding(each)),
      assumptions: assumptionsData(assumptionsFor(doubts), language),
      taken,
    });
  }
}
