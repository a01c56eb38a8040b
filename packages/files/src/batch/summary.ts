import {
  compact,
  type Diagnostic,
  failIfAny,
  type Label,
  marked,
  type Problem,
  toDiagnostic,
} from "@vigencia/dsl";
import {
  type AnySummary,
  type Assumption,
  assumptionOf,
  assumptionsData,
  assumptionsFor,
  doubt,
  isAssumed,
  judgeBlindSpots,
  Ledger,
  needsIn,
  type PassedRow,
  RowTally,
  unsettled,
} from "@vigencia/runtime";
import { headingsOf } from "./1-read/columns.js";
import { ColumnDoubts, unreadColumns } from "./1-read/doubts.js";
import type { Rows } from "./1-read/rows.js";
import { statedOf } from "./1-read/stated.js";
import { type Counts, firstNotable, MOST_NAMED } from "./3-compute/clerk.js";
import type { Reckoning } from "./3-compute/reckoning.js";
import { blindSpotsInFile } from "./blind-spots.js";
import { problem } from "./messages.js";
import type { BatchSettings, NotableRow } from "./settings.js";

/** Adds up what was counted of the parts of a file, on whichever threads. */
export class Totals {
  readonly tally = new RowTally();
  notable: NotableRow[] = [];
  accounts: number | undefined;
  private readonly ledger: Ledger | undefined;
  private notes = 0;
  private passedOver: PassedRow[] = [];
  private hasMoved = false;
  private readonly assumed = new Set<string>();
  readonly doubts: ColumnDoubts;

  constructor(
    private readonly rows: Rows,
    private readonly reckoning: Reckoning,
    private readonly settings: BatchSettings,
  ) {
    this.ledger = reckoning.accounting && new Ledger(reckoning.accounting);
    this.doubts = new ColumnDoubts(rows, reckoning.runs, settings);
  }

  /**
   * `before` are the rows and lines that the part's own numbers leave out.
   * @throws VigenciaError as soon as the rows need something that an unread column may have been meant for.
   */
  async add(counts: Counts, before = { rows: 0, lines: 0 }): Promise<void> {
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
    for (const setting of counts.assumed) this.assumed.add(setting);
    this.hasMoved ||= counts.hasMoved === true;
    await this.doubts.check(needsIn(counts.tally));
  }

  /** @throws VigenciaError if a comparison shows no change because it cannot see one. */
  private async judgeComparison(
    computed: number,
  ): Promise<{ warnings: Problem[]; assumed: Assumption<Label>[] }> {
    const { rows, reckoning, hasMoved } = this;
    if (!rows.second || computed === 0) return { warnings: [], assumed: [] };
    const spots = await blindSpotsInFile(rows, reckoning.runs, hasMoved);
    const { doubts, warnings } = judgeBlindSpots(spots, hasMoved);
    const keepsPeriods = rows.second.sources.some(({ fixed }) => fixed);
    if (keepsPeriods) doubts.push(doubt(problem("ambiguous.samePeriod", {}), "same-period"));
    failIfAny(unsettled(doubts, reckoning.runs[0].bound.facts.assumed));
    return { warnings, assumed: assumptionsFor(doubts) };
  }

  /** `added` are the headings that the output gains. */
  async summary(added: readonly string[]): Promise<AnySummary> {
    const { rows, settings, tally, accounts } = this;
    const { language, inWords } = settings;
    const diagnose = (found: Problem): Diagnostic =>
      toDiagnostic(inWords ? marked(found) : found, language);
    const headings = headingsOf(rows.table);
    const summary = tally.summary(language, diagnose);
    const { facts } = this.reckoning.runs[0].bound;
    const { warnings, assumed } = await this.judgeComparison(summary.computed);
    const ofTolerance =
      settings.tolerance?.endsWith("%") && isAssumed("tolerance", facts.assumed)
        ? ["tolerance"]
        : [];
    const stated = [
      ...statedOf(rows, facts.graph, settings),
      ...[
        ...new Set([...rows.assumed, ...this.assumed]),
        ...this.doubts.settled,
        ...ofTolerance,
      ].map(assumptionOf),
      ...assumed,
    ];
    const assumptions = [
      ...(assumptionsData(stated, language) ?? []),
      ...(summary.assumptions ?? []),
    ];
    const read = [
      ...(rows.account === undefined ? [] : [{ name: "account", at: [rows.account] }]),
      ...rows.sources,
      ...(rows.second?.sources ?? []).filter(
        ({ name }) =>
          !facts.graph.names.has(name) && rows.second!.bound.facts.graph.names.has(name),
      ),
      ...(rows.weight ? [{ name: "weight", at: [rows.weight.at] }] : []),
    ];
    return compact({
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
      assumptions: assumptions.length > 0 ? assumptions : undefined,
      warnings: [
        ...warnings.map((each) => ({
          ...diagnose(each),
          rows: tally.rows,
          first_row: 1,
        })),
        ...summary.warnings,
      ],
    });
  }
}
