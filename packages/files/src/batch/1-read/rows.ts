import {
  fail,
  type Mapping,
  PLAIN,
  type Position,
  type Problem,
  type Question,
  type Type,
} from "@vigencia/dsl";
import {
  bindAsking,
  checkComparable,
  type BoundCase,
  type Cell,
  type WrittenRow,
} from "@vigencia/runtime";
import { valueText } from "../../tables/cells/no-value.js";
import { mergedAway } from "../../tables/inputs/faults.js";
import { problem as tableProblem } from "../../tables/messages.js";
import { type Notation, surveyNotation } from "../../tables/cells/notation.js";
import { openTable } from "../../tables/formats/open.js";
import type { Assumes, DataSource, Table, TableRow } from "../../tables/table.js";
import {
  columnHeaded,
  headingsOf,
  headingTest,
  matchColumns,
  type Matching,
  type Source,
} from "./columns.js";
import { problem } from "../messages.js";
import { checkSpellings, refuseFlagged } from "./flags.js";
import {
  type FigureColumn,
  figureColumn,
  type Reader,
  readersOf,
  type Spellings,
  typeOf,
} from "./readers.js";
import { meantFor, secondSources, type Versus } from "./second-run.js";

/** How a file of rows is read. */
export interface RowSettings extends Matching {
  /** How it writes numbers and dates, such as `es-CO`. */
  readonly locale?: string;
  readonly sheet?: string;
  /** By name, the value that each of the file's own spellings stands for. */
  readonly values?: Spellings;
  /** What was given on the command line, as a case. A column may not give the same. */
  readonly flags?: Mapping;
  readonly versus?: Versus;
  /** In a comparison, also finds and adds up each row's causes. */
  readonly causes?: boolean;
}

/** In bytes. Causes are slow, and a signal is heard only between segments. */
const SEGMENT_WITH_CAUSES = 1 << 13;

/** The columns that one run reads. */
export interface RunReading {
  readonly sources: readonly Source[];
  /** One for each source. */
  readonly readers: readonly Reader<Cell>[];
}

/** A file of rows, matched to a case. */
export interface Rows extends RunReading {
  readonly table: Table;
  readonly notation: Notation;
  /** The entries of `assume` by which the file has been read so far. */
  readonly assumed: ReadonlySet<string>;
  readonly assumes: Assumes;
  /** The column that ties the rows into accounts. */
  readonly account?: number;
  readonly billed: readonly (FigureColumn & { readonly question: Question })[];
  readonly weight?: FigureColumn;
  /** In a comparison. */
  readonly second?: RunReading & { readonly bound: BoundCase };
}

/** A file whose columns are matched to a case, and whose notation is not yet known. */
export interface MatchedFile extends Pick<Rows, "table" | "sources" | "account"> {
  readonly assumed: Set<string>;
  readonly compared: readonly Pick<Rows["billed"][number], "question" | "at">[];
  readonly weight?: number;
  readonly second?: Omit<NonNullable<Rows["second"]>, "readers">;
}

/** Answers a reader that meets a doubt, and notes in `used` what was assumed. */
function assumer({ facts }: BoundCase, used: Set<string>): Assumes {
  return (kind) => {
    const isStated = facts.assumed.has(kind);
    if (isStated) used.add(kind);
    return isStated;
  };
}

export async function matchFile(
  source: DataSource,
  bound: BoundCase,
  settings: RowSettings,
): Promise<MatchedFile> {
  const { graph } = bound.facts;
  const { versus } = settings;
  if (versus) checkComparable(graph, versus.graph);
  const assumed = new Set<string>();
  const table = await openTable(source, {
    sheet: settings.sheet,
    knows: headingTest(graph, settings),
    units: graph.units,
    assumes: assumer(bound, assumed),
    segment: settings.causes ? SEGMENT_WITH_CAUSES : undefined,
  });
  const sources = matchColumns(table, bound, {
    ...settings,
    map: meantFor(settings.map, graph, versus?.graph),
  });
  if (settings.flags) refuseFlagged(settings.flags, sources, table);
  const other = versus && bindAsking(versus, bound.questions);
  const second = other && {
    bound: other,
    sources: secondSources(table, other, graph, settings, versus.changes),
  };
  if (table.datesAcross && !sources.some(({ role }) => role === "input"))
    fail(tableProblem("syntax.datesAcross", {}, table.placeOf(table.heading, 0)));
  checkSpellings(meantFor(settings.values, graph, versus?.graph), sources, graph);
  const compared = Object.entries(settings.against ?? {}).map(([name, heading]) => {
    const question = bound.questions.find(({ text }) => text === name);
    return question?.type.kind === "number"
      ? { question, at: columnHeaded(table, heading) }
      : fail(problem("type-mismatch.against", { name }));
  });
  if (sources.length + compared.length + (second?.sources.length ?? 0) === 0)
    fail(
      problem(
        "missing-input.columns",
        { headings: headingsOf(table).slice(0, 30).join(", ") },
        { file: table.name, line: table.heading.line },
      ),
    );
  const [account, weight] = [settings.account, settings.weight].map((heading) =>
    heading === undefined ? undefined : columnHeaded(table, heading),
  );
  return { table, sources, account, compared, weight, second, assumed };
}

/** Reads the whole file, for how it writes numbers and dates. */
export function surveyFile(
  { table, sources, compared, weight, second, assumed }: MatchedFile,
  bound: BoundCase,
  { locale }: RowSettings,
): Promise<Notation> {
  const having = (kind: Type["kind"]): number[] =>
    [{ bound, sources }, ...(second ? [second] : [])].flatMap((run) =>
      run.sources.flatMap((each) =>
        typeOf(each, run.bound.facts.graph).kind === kind &&
        each.dating?.kind !== "parts" &&
        !each.fixed
          ? each.at
          : [],
      ),
    );
  const figures = [...compared.map(({ at }) => at), ...(weight === undefined ? [] : [weight])];
  return surveyNotation(
    table,
    {
      numbers: [...new Set([...having("number"), ...figures])],
      dates: [...new Set(having("date"))],
    },
    { locale, localeAt: { file: "--locale" }, setting: "flag", assumes: assumer(bound, assumed) },
  );
}

export function rowsOf(
  { table, sources, account, compared, weight, second, assumed }: MatchedFile,
  notation: Notation,
  bound: BoundCase,
  settings: RowSettings,
): Rows {
  const { graph } = bound.facts;
  const shared = { notation, units: graph.units };
  return {
    table,
    notation,
    assumed,
    assumes: assumer(bound, assumed),
    sources,
    account,
    readers: readersOf(sources, table, notation, bound.facts, settings.values),
    billed: compared.map(({ question, at }) => ({
      question,
      ...figureColumn(table, at, question.type, "billed", shared),
    })),
    // A weight may be a volume, so its heading may name any unit.
    weight:
      weight === undefined
        ? undefined
        : figureColumn(table, weight, PLAIN, "weight", { notation, units: [] }),
    second: second && {
      ...second,
      readers: readersOf(second.sources, table, notation, second.bound.facts, settings.values),
    },
  };
}

/** Why none of a row's cells can be trusted, if that is so. */
export function faultOf(rows: Rows, row: TableRow): Problem | undefined {
  if (row.fault || !row.fromAbove) return row.fault;
  return mergedAway(rows.table, row, columnsRead(rows));
}

/** The columns that give a value or a figure. */
export function columnsRead({ sources, billed, weight, second }: Rows): number[] {
  const all = [...sources, ...(second?.sources ?? []), ...billed, ...(weight ? [weight] : [])];
  return all.flatMap(({ at }) => at);
}

/** A row's account as it is written, so that `007` is not `7`. It is empty if the row names none. */
export function accountOf({ account }: Rows, { cells }: TableRow): string {
  const cell = cells[account!] ?? "";
  return /^\d+$/.test(cell) ? cell : valueText(cell).normalize("NFC");
}

/** A row's cells as the runtime takes them. Where they are is worked out only if it asks. */
export class FileRow implements WrittenRow {
  readonly cells: Cell[] = [];
  readonly fault: Problem | undefined;

  constructor(
    private readonly rows: Rows,
    readonly row: TableRow,
    private readonly reading: RunReading = rows,
  ) {
    this.fault = faultOf(rows, row);
    for (const read of reading.readers) this.cells.push(this.fault ?? read(row));
  }

  get places(): Position[] {
    return this.reading.sources.map(({ at }) => this.rows.table.placeOf(this.row, at[0]!));
  }
}
