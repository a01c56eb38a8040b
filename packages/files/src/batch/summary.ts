import { type Problem, toDiagnostic } from "@vigencia/dsl";
import {
  type AnySummary,
  Ledger,
  type PassedRow,
  RowTally,
  shadowedInRow,
} from "@vigencia/runtime";
import { headingsOf } from "./1-read/columns.js";
import { doubtsAbout, doubtsAboutSecond, unreadColumns } from "./1-read/doubts.js";
import { FileRow, type Rows } from "./1-read/rows.js";
import { type Counts, firstNotable, MOST_NAMED } from "./3-compute/clerk.js";
import type { Reckoning } from "./3-compute/reckoning.js";
import type { BatchSettings, NotableRow } from "./settings.js";

const MOST_PROBED = 4;

/** Adds up what was counted of the parts of a file, on whichever threads. */
export class Totals {
  readonly tally = new RowTally();
  notable: NotableRow[] = [];
  accounts: number | undefined;
  private readonly ledger: Ledger | undefined;
  private notes = 0;
  private passedOver: PassedRow[] = [];
  /** Of each run. */
  private readonly withoutColumn = [new Set<string>(), new Set<string>()] as const;

  constructor(
    private readonly rows: Rows,
    private readonly reckoning: Reckoning,
    private readonly settings: BatchSettings,
  ) {
    this.ledger = reckoning.accounting && new Ledger(reckoning.accounting);
  }

  /** `before` are the rows and lines that the part's own numbers leave out. */
  add(counts: Counts, before = { rows: 0, lines: 0 }): void {
    this.tally.add(counts.tally, before);
    this.ledger?.add(counts.ledger!, before.rows);
    this.notes += counts.notes;
    const passed = counts.passedOver.map((row) => ({ ...row, line: row.line + before.lines }));
    if (passed.length > 0)
      this.passedOver = [...this.passedOver, ...passed]
        .sort((a, b) => a.line - b.line)
        .slice(0, MOST_NAMED);
    const notable = counts.notable.map((row) => ({ ...row, number: row.number + before.rows }));
    this.notable = firstNotable([...this.notable, ...notable], this.settings.notable ?? 0);
    for (const [run, names] of this.withoutColumn.entries())
      for (const name of counts.withoutColumn[run]!) names.add(name);
  }

  /** Of the first row of each pattern of empty cells, among those at the file's head. */
  private shadowedChanges(): Problem[] {
    const { rows, reckoning } = this;
    const { second, table } = rows;
    if (!second) return [];
    const read = table.sample
      .toReversed()
      .map((row) => [new FileRow(rows, row), new FileRow(rows, row, second)]);
    const kinds = new Map(
      read.map((pair) => [pair[0]!.cells.map((cell) => cell === "").join(), pair]),
    );
    return [...kinds.values()]
      .slice(0, MOST_PROBED)
      .flatMap((pair) => shadowedInRow(reckoning.runs, pair));
  }

  /** `added` are the headings that the output gains. */
  summary(added: readonly string[]): AnySummary {
    const { rows, settings, tally, accounts } = this;
    const { language } = settings;
    const headings = headingsOf(rows.table);
    const summary = tally.summary(language);
    const dismissed = settings.doubtsIgnored ? [] : (settings.ignore ?? []);
    const { facts } = this.reckoning.runs[0].bound;
    const doubts = [
      ...doubtsAbout(rows, facts, this.withoutColumn[0], dismissed),
      ...(rows.second ? doubtsAboutSecond(rows, facts, this.withoutColumn[1], dismissed) : []),
      ...this.shadowedChanges(),
    ];
    const distinct = new Map(doubts.map((each) => [each.message.en, each]));
    const read = [
      ...(rows.account === undefined ? [] : [{ name: "account", at: [rows.account] }]),
      ...rows.sources,
      ...(rows.second?.sources ?? []).filter(
        ({ name }) =>
          !facts.graph.names.has(name) && rows.second!.bound.facts.graph.names.has(name),
      ),
      ...(rows.weight ? [{ name: "weight", at: [rows.weight.at] }] : []),
    ];
    return {
      ...summary,
      ...this.ledger?.totals(),
      ...(accounts !== undefined && { accounts }),
      notes: this.notes,
      passed_over: this.passedOver,
      read: Object.fromEntries(
        read.map(({ name, at }) => [name, at.map((column) => headings[column]!)]),
      ),
      unread: unreadColumns(rows).flatMap((column) => headings[column] || []),
      added,
      warnings: [
        ...[...distinct.values()].map((each) => ({
          ...toDiagnostic(each, language),
          rows: tally.rows,
          first_row: 1,
        })),
        ...summary.warnings,
      ],
    };
  }
}
