import {
  type Diagnostic,
  isSpan,
  type Language,
  type Position,
  type Problem,
  toDiagnostic,
} from "@vigencia/dsl";
import { problem } from "./messages.js";
import type { Notices } from "./notices.js";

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
}

interface Count<Subject> {
  readonly subject: Subject;
  readonly first: number;
  rows: number;
}

/** Counts rows by what was said of them. */
export class RowTally {
  rows = 0;
  private failed = 0;
  private readonly sets: Count<Notices>[] = [];
  private readonly errors = new Map<string, Count<Problem>>();

  pass(notices: Notices): void {
    this.rows++;
    (this.sets[notices.id] ??= { subject: notices, first: this.rows, rows: 0 }).rows++;
  }

  /** `at` is where the row stands. */
  fail(problems: readonly Problem[], at: Position): void {
    this.rows++;
    this.failed++;
    for (const [key, subject] of new Map(
      problems.map((each) => [`${each.code} ${each.rule}`, each]),
    )) {
      if (!this.errors.has(key))
        this.errors.set(key, {
          subject: {
            ...subject,
            at: subject.at && !isSpan(subject.at) && subject.at.file === at.file ? subject.at : at,
            related: undefined,
          },
          first: this.rows,
          rows: 0,
        });
      this.errors.get(key)!.rows++;
    }
  }

  summary(language: Language): BatchSummary {
    const notices = new Map<Problem, Count<Problem>>();
    for (const { subject: set, first, rows } of Object.values(this.sets).sort(
      (a, b) => a.first - b.first,
    )) {
      for (const subject of set.problems) {
        if (!notices.has(subject)) notices.set(subject, { subject, first, rows: 0 });
        notices.get(subject)!.rows += rows;
      }
    }
    const told = (counts: Iterable<Count<Problem>>): Counted[] =>
      [...counts]
        .sort((a, b) => b.rows - a.rows)
        .map(({ subject, rows, first }) => ({
          ...toDiagnostic(subject, language),
          rows,
          first_row: first,
        }));
    const nothing = { subject: problem("not-checked.noRows", {}), first: 0, rows: 0 };
    const remarks = told(this.rows === 0 ? [nothing] : notices.values());
    return {
      rows: this.rows,
      computed: this.rows - this.failed,
      failed: this.failed,
      errors: told(this.errors.values()),
      findings: remarks.filter(({ code }) => code === "check-failed"),
      warnings: remarks.filter(({ code }) => code !== "check-failed"),
    };
  }
}
