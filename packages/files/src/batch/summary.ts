import { toDiagnostic } from "@vigencia/dsl";
import { type BoundCase, type FileSummary, type PassedRow, RowTally } from "@vigencia/runtime";
import { headingsOf } from "./1-read/columns.js";
import { doubtsAbout, unreadColumns } from "./1-read/doubts.js";
import type { Rows } from "./1-read/rows.js";
import { Auditor } from "./3-compute/audit.js";
import { type Counts, firstNotable, MOST_NAMED } from "./3-compute/clerk.js";
import type { BatchSettings, NotableRow } from "./settings.js";

/** Adds up what was counted of the parts of a file, on whichever threads. */
export class Totals {
  readonly tally = new RowTally();
  notable: NotableRow[] = [];
  accounts: number | undefined;
  private readonly auditor: Auditor | undefined;
  private notes = 0;
  private passedOver: PassedRow[] = [];
  private readonly withoutColumn = new Set<string>();

  constructor(
    private readonly rows: Rows,
    private readonly bound: BoundCase,
    private readonly settings: BatchSettings,
  ) {
    this.auditor = rows.billed.length > 0 ? new Auditor(rows, bound, settings) : undefined;
  }

  /** `before` are the rows and lines that the part's own numbers leave out. */
  add(counts: Counts, before = { rows: 0, lines: 0 }): void {
    this.tally.add(counts.tally, before);
    this.auditor?.ledger.add(counts.groups);
    this.notes += counts.notes;
    const passed = counts.passedOver.map((row) => ({ ...row, line: row.line + before.lines }));
    if (passed.length > 0)
      this.passedOver = [...this.passedOver, ...passed]
        .sort((a, b) => a.line - b.line)
        .slice(0, MOST_NAMED);
    const notable = counts.notable.map((row) => ({ ...row, number: row.number + before.rows }));
    this.notable = firstNotable([...this.notable, ...notable], this.settings.notable ?? 0);
    for (const name of counts.withoutColumn) this.withoutColumn.add(name);
  }

  /** `added` are the headings that the output gains. */
  summary(added: readonly string[]): FileSummary {
    const { rows, settings, tally, accounts } = this;
    const { language } = settings;
    const headings = headingsOf(rows.table);
    const summary = tally.summary(language);
    const dismissed = settings.doubtsIgnored ? [] : (settings.ignore ?? []);
    const doubts = doubtsAbout(rows, this.bound.facts, this.withoutColumn, dismissed);
    const read = [
      ...(rows.account === undefined ? [] : [{ name: "account", at: [rows.account] }]),
      ...rows.sources,
    ];
    return {
      ...summary,
      ...this.auditor?.ledger.totals(),
      ...(accounts !== undefined && { accounts }),
      notes: this.notes,
      passed_over: this.passedOver,
      read: Object.fromEntries(
        read.map(({ name, at }) => [name, at.map((column) => headings[column]!)]),
      ),
      unread: unreadColumns(rows).flatMap((column) => headings[column] || []),
      added,
      warnings: [
        ...doubts.map((each) => ({
          ...toDiagnostic(each, language),
          rows: tally.rows,
          first_row: 1,
        })),
        ...summary.warnings,
      ],
    };
  }
}
