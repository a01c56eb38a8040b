// A column that is not read leaves every row with the case's value, or with a default. That is refused
// where the file shows that the column may have been meant.
import { child, failIfAny, type Name, positionOf, type Problem } from "@vigencia/dsl";
import {
  type BoundCase,
  doubtOfShared,
  isAssumed,
  isOfBill,
  type Need,
  type RowsRun,
} from "@vigencia/runtime";
import type { Table } from "../../tables/table.js";
import { problem } from "../messages.js";
import { columnsHeaded, type Matching } from "./columns.js";
import {
  allowedFor,
  cellShowing,
  endsOfPeriod,
  holdsDates,
  holdsFigures,
  isNearlySpelt,
} from "./likeness.js";
import { columnsRead, type Rows } from "./rows.js";
import { surveyUnread, type UnreadColumn } from "./unread.js";

const quoted = (texts: readonly string[]): string => texts.map((text) => `\`${text}\``).join(", ");

/** The columns that give nothing, and are compared with nothing. */
export function unreadColumns(rows: Rows): number[] {
  const used = new Set([rows.account, ...columnsRead(rows)]);
  return [...rows.table.heading.cells.keys()].filter((column) => !used.has(column));
}

/** Holds a file's unread columns against what its rows turn out to need. */
export class ColumnDoubts {
  private readonly table: Table;
  private readonly unread: readonly number[];
  private readonly met = new Set<string>();
  private survey: Promise<UnreadColumn[]> | undefined;
  /** The entries of `assume` that have settled a doubt. */
  readonly settled: string[] = [];

  constructor(
    private readonly rows: Rows,
    private readonly runs: readonly RowsRun[],
    { ignore = [], ignoreRest }: Matching,
  ) {
    const { table } = rows;
    this.table = table;
    const ignored = new Set(ignore.flatMap((heading) => columnsHeaded(table, heading)));
    this.unread = ignoreRest ? [] : unreadColumns(rows).filter((column) => !ignored.has(column));
  }

  /** @throws VigenciaError if no column dates the rows, and one could. */
  async checkDates(): Promise<void> {
    if (this.rows.sources.some(({ role }) => role === "on" || role === "period")) return;
    const columns = (await this.columns()).filter(holdsDates);
    failIfAny(this.about(columns, (filling) => problem("ambiguous.dates", filling)));
  }

  /** @throws VigenciaError if a column that is not read may have been meant for one of these needs. */
  async check(needs: readonly Need[]): Promise<void> {
    const problems: Problem[] = [];
    for (const { rule, origin } of needs) {
      if (this.met.has(`${origin} ${rule}`)) continue;
      this.met.add(`${origin} ${rule}`);
      if (origin === "dates") {
        problems.push(...(await this.ofPeriod()));
        continue;
      }
      const run = this.runs.find(({ bound }) => bound.facts.graph.names.has(rule));
      if (!run || run.columns.some(({ name }) => name === rule)) continue;
      const name = run.bound.facts.graph.names.get(rule)!;
      if (name.params.length > 0 || name.type.kind === "list") continue;
      const found = this.ofHeadings(name) ?? (await this.ofChoices(name, run));
      problems.push(...(found ?? (origin === "case" ? await this.ofBill(name, run) : [])));
    }
    failIfAny(problems);
  }

  private columns(): Promise<UnreadColumn[]> {
    return (this.survey ??= surveyUnread(this.table, this.unread));
  }

  private placed(error: Problem, column: number): Problem {
    return { ...error, at: this.table.placeOf(this.table.heading, column) };
  }

  private about(
    columns: readonly UnreadColumn[],
    describe: (filling: { heading: string; headings: string }) => Problem,
  ): Problem[] {
    const [first] = columns;
    if (!first) return [];
    const headings = quoted(columns.map(({ heading, at }) => heading || `#${at + 1}`));
    return [
      this.placed(
        describe({ heading: columns.length > 1 ? "…" : first.heading, headings }),
        first.at,
      ),
    ];
  }

  private ofHeadings(name: Name): Problem[] | undefined {
    const headings = this.table.heading.cells.map((cell) => cell.trim());
    const column = this.unread.find((each) => isNearlySpelt(headings[each]!, name));
    if (column === undefined) return undefined;
    const filling = { name: name.name, heading: headings[column]! };
    return [this.placed(problem("ambiguous.spelt", filling), column)];
  }

  private async ofChoices(name: Name, { bound }: RowsRun): Promise<Problem[] | undefined> {
    const allowed = allowedFor(name, bound.facts);
    if (allowed.size === 0) return undefined;
    for (const column of await this.columns()) {
      const text = cellShowing(column, allowed);
      if (text === undefined) continue;
      const filling = { name: name.name, heading: column.heading, text };
      return [this.placed(problem("ambiguous.choices", filling), column.at)];
    }
    return undefined;
  }

  /** The month that dates a row is not its period, where the row has one of its own. */
  private async ofPeriod(): Promise<Problem[]> {
    if (this.rows.sources.some(({ role }) => role === "period")) return [];
    const ends = endsOfPeriod(await this.columns());
    if (!ends) return [];
    const filling = { from: ends.from.heading, to: ends.to.heading };
    return [this.placed(problem("ambiguous.period", filling), ends.from.at)];
  }

  /** One bill's consumption in a case file is no stand-in for a file of bills. */
  private async ofBill(name: Name, { bound, columns }: RowsRun): Promise<Problem[]> {
    if (!isOfBill(name) || isGivenByFlag(name.name, bound)) return [];
    const { assumed } = bound.facts;
    const shared = doubtOfShared(name.name, columns, bound);
    const errors = shared
      ? [shared]
      : this.about((await this.columns()).filter(holdsFigures), (headings) =>
          problem("ambiguous.figures", { ...headings, name: name.name }),
        );
    if (errors.length === 0 || !isAssumed(`shared:${name.name}`, assumed)) return errors;
    this.settled.push(`shared:${name.name}`);
    return [];
  }
}

/** A flag is typed for this very file, and so says what all its rows have. */
function isGivenByFlag(name: string, { tree }: BoundCase): boolean {
  const { at } = child(child(tree, "inputs"), name) ?? {};
  return at !== undefined && positionOf(at).file.startsWith("--");
}
