import {
  addDays,
  applyQuickly,
  fail,
  Figure,
  formatDay,
  OPERATORS,
  parseNumber,
  parsePeriod,
  type Problem,
} from "@vigencia/dsl";
import { detached, Ledger, type BoundCase, type Group, type Quick } from "@vigencia/runtime";
import type { TableRow } from "../../tables/table.js";
import { columnHeaded, columnsHeaded, headingsOf } from "../1-read/columns.js";
import { problem } from "../messages.js";
import type { Rows } from "../1-read/rows.js";

/** How an audit judges and sums. */
export interface AuditSettings {
  /** The largest difference that still matches, in the result's unit. None by default. */
  readonly tolerance?: string;
  /** Headings or input names to sum by, or `month` or `year` for those of the row's date. */
  readonly by?: readonly string[];
}

interface Grouper {
  readonly at: number;
  readonly keyOf: (row: TableRow) => string;
}

const LENGTHS: Readonly<Record<string, number>> = { year: 4, month: 7, on: 10 };

/** A row's date as it is written, or else the last day of its period. */
function dateIn(cell: string, exclude: string | undefined): string {
  const last = cell.includes("..") ? parsePeriod(cell)?.to : undefined;
  if (last === undefined || !Number.isFinite(last)) return cell;
  return formatDay(addDays(last, exclude === "to" ? -1 : 0));
}

function grouperOf(
  { table, sources, readers }: Rows,
  by: string,
  exclude: string | undefined,
): Grouper {
  const dated =
    Object.hasOwn(LENGTHS, by) && sources.some(({ role }) => role === "on" || role === "period");
  const [headed] = columnsHeaded(table, by);
  const source = sources.findIndex(({ role, name, at }) =>
    dated
      ? role === "on" || role === "period"
      : headed === undefined
        ? name === by
        : at.length === 1 && at[0] === headed,
  );
  const read = readers[source];
  const at = sources[source]?.at[0] ?? columnHeaded(table, by);
  const dates = new Map<string, string>();
  const keyOf = (row: TableRow): string => {
    const cell = read?.(row);
    if (typeof cell !== "string") return (row.cells[at] ?? "").trim();
    if (!dated) return cell;
    if (!dates.has(cell)) dates.set(detached(cell), dateIn(cell, exclude).slice(0, LENGTHS[by]));
    return dates.get(cell)!;
  };
  return { at, keyOf };
}

/** Holds each row's results against the figures billed. */
export class Auditor {
  readonly ledger: Ledger;
  /** Billed less computed, for the last row that had both. */
  readonly differences: Figure[];
  readonly headings: string[];
  private readonly groupers: Grouper[];

  /** Those of the compared results among all results. */
  private readonly positions: readonly number[];

  constructor(
    private readonly rows: Rows,
    { questions, billing }: BoundCase,
    { tolerance = "0", by = [] }: AuditSettings,
  ) {
    this.positions = rows.billed.map(({ question }) => questions.indexOf(question));
    const size = parseNumber(
      tolerance.endsWith("%") ? `${tolerance.slice(0, -1).trimEnd()}e-2` : tolerance,
    );
    if (typeof size !== "object" || size.isNegative())
      fail(problem("bad-value.tolerance", { text: tolerance }));
    const { billed } = rows;
    this.ledger = new Ledger(
      billed.map(({ question }) => question),
      size,
      by,
    );
    this.differences = billed.map(() => new Figure());
    this.headings = billed.map(({ question }) =>
      billed.length === 1 ? "difference" : `${question.text}_difference`,
    );
    this.groupers = by.map((each) => grouperOf(rows, each, billing.exclude));
  }

  get groupedBy(): number[] {
    return this.groupers.map(({ at }) => at);
  }

  groupOf(row: TableRow): Group {
    return this.ledger.groupOf(this.groupers.map(({ keyOf }) => keyOf(row)));
  }

  /** Reads a row's figures billed, or gives why it cannot. */
  readBilled(row: TableRow): Problem[] | undefined {
    for (const { read } of this.rows.billed) {
      const billed = read(row);
      if (!(billed instanceof Figure)) return [billed];
    }
    return undefined;
  }

  /** Works out the differences, or gives why it cannot. */
  compare(values: readonly Quick[]): Problem[] | undefined {
    for (let index = 0; index < this.positions.length; index++) {
      const { figure, at } = this.rows.billed[index]!;
      const computed = values[this.positions[index]!] as Figure;
      if (!applyQuickly(OPERATORS["-"], this.differences[index]!, figure, computed))
        return [problem("limit.difference", { heading: headingsOf(this.rows.table)[at]! })];
    }
    return undefined;
  }

  differs(): boolean {
    return this.differences.some((difference) => this.ledger.exceeds(difference));
  }

  /** Gives whether the row differs. */
  enter(group: Group, failed: boolean): boolean {
    return this.ledger.enter(group, failed ? undefined : this.differences);
  }
}
