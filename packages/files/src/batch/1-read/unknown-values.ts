// The cells of a file that mean nothing to the rulebook, such as a utility's own codes.
import { fieldsOf, looseText, type Name, scalar } from "@vigencia/dsl";
import { type BoundCase, type Cell, detached, type Facts, readGiven } from "@vigencia/runtime";
import { bareText } from "../../tables/cells/no-value.js";
import type { DataSource, TableRow } from "../../tables/table.js";
import { headingsOf } from "./columns.js";
import { lookupKeysOf } from "./likeness.js";
import { matchFile, type RowSettings, rowsOf, surveyFile } from "./rows.js";

/** A column with more different unknown cells than this is not the column that it was taken for. */
const MOST_CELLS = 100;

interface CountedCell {
  readonly cell: string;
  /** Whether it is already read as no value, as an empty cell or a dash is. */
  readonly isBlank: boolean;
  rows: number;
}

/** The cells of one column that `values` could give a meaning to. */
export interface UnknownValues {
  /** What the column gives. */
  readonly name: string;
  readonly heading: string;
  /** The commonest first. Those that differ only in capitals or accents are one. */
  readonly cells: readonly Readonly<CountedCell>[];
  /** Whether it has others besides. */
  readonly hasMore: boolean;
  /** For a name that picks the rows of the case's lookups, the values that they have. */
  readonly keys: readonly string[];
}

/** Tells whether a cell, as it is written and as it was read, has no meaning for a name. */
function testOf(name: Name, keys: readonly string[]): (cell: string, read: Cell) => boolean {
  const isListed = name.type.kind === "boolean" || fieldsOf(name).some(({ choices }) => choices);
  if (isListed)
    return (_, read) => {
      if (typeof read !== "string" || read === "") return true;
      return readGiven(scalar(read), name, []) === undefined;
    };
  const known = new Set(keys.map(looseText));
  if (known.size > 0)
    return (_, read) => typeof read === "string" && read !== "" && !known.has(looseText(read));
  // Among figures, a word is a code. A figure that cannot be read is a fault of the file.
  return (cell, read) => typeof read !== "string" && !/\d/.test(cell);
}

/** Counts the unknown cells of one column. */
class CellCounter {
  private readonly counts = new Map<string, CountedCell>();
  private hasMore = false;
  private readonly keys: readonly string[];
  private readonly isUnknown: ReturnType<typeof testOf>;

  constructor(
    private readonly name: Name,
    private readonly column: number,
    private readonly read: (row: TableRow) => Cell,
    facts: Facts,
  ) {
    this.keys = lookupKeysOf(name, facts);
    this.isUnknown = testOf(name, this.keys);
  }

  enter(row: TableRow): void {
    const cell = bareText(row.cells[this.column] ?? "");
    const read = this.read(row);
    if (!this.isUnknown(cell, read)) return;
    const count = this.counts.get(looseText(cell));
    if (count) count.rows++;
    else if (this.counts.size === MOST_CELLS) this.hasMore = true;
    else
      this.counts.set(detached(looseText(cell)), {
        cell: detached(cell),
        isBlank: read === "",
        rows: 1,
      });
  }

  total(headings: readonly string[]): UnknownValues {
    return {
      name: this.name.name,
      heading: headings[this.column] ?? "",
      cells: [...this.counts.values()].sort((a, b) => b.rows - a.rows),
      hasMore: this.hasMore,
      keys: this.keys,
    };
  }
}

/** Reads the whole file, and gives an entry for each column that gives an input or a rule. The settings' own `values` are left aside. */
export async function unknownValuesIn(
  source: DataSource,
  bound: BoundCase,
  given: RowSettings,
): Promise<UnknownValues[]> {
  const settings = { ...given, values: undefined };
  const file = await matchFile(source, bound, settings);
  const notation = await surveyFile(file, bound, settings);
  const { table, sources, readers } = rowsOf(file, notation, bound, settings);
  const counters = sources.flatMap(({ role, name, at: [column] }, index) => {
    const target = role === "input" ? bound.facts.graph.names.get(name) : undefined;
    const read = readers[index];
    return target && read && column !== undefined
      ? [new CellCounter(target, column, read, bound.facts)]
      : [];
  });
  for await (const { rows } of table.chunks())
    for (const row of rows)
      if (!row.aside && !row.fault) for (const counter of counters) counter.enter(row);
  return counters.map((counter) => counter.total(headingsOf(table)));
}
