import {
  type Decimal,
  fail,
  failIfAny,
  fieldsOf,
  Figure,
  type Graph,
  type Position,
  type Problem,
  type Question,
  readLiteral,
  scalar,
  suggest,
  type Type,
} from "@vigencia/dsl";
import { readGiven, type BoundCase, type Cell, type WrittenRow } from "@vigencia/runtime";
import { cellReader, type CellSettings } from "../../tables/cells/cells.js";
import { valueText } from "../../tables/cells/no-value.js";
import { mergedAway } from "../../tables/inputs/faults.js";
import { periodReader } from "../../tables/layout/dating.js";
import { problem as tableProblem } from "../../tables/messages.js";
import { type Notation, surveyNotation } from "../../tables/cells/notation.js";
import { openTable } from "../../tables/formats/open.js";
import type { DataSource, Table, TableRow } from "../../tables/table.js";
import {
  columnHeaded,
  headingsOf,
  headingTest,
  matchColumns,
  type Matching,
  type Source,
} from "./columns.js";
import { problem } from "../messages.js";

/** How a file of rows is read. */
export interface RowSettings extends Matching {
  /** How it writes numbers and dates, such as `es-CO`. */
  readonly locale?: string;
  readonly sheet?: string;
  /** By name, the value that each of the file's own spellings stands for. */
  readonly values?: Readonly<Record<string, Readonly<Record<string, string>>>>;
}

type Reader<Read> = (row: TableRow) => Read;

/** A file of rows, matched to a case. */
export interface Rows {
  readonly table: Table;
  readonly notation: Notation;
  readonly sources: readonly Source[];
  /** The column that ties the rows into accounts. */
  readonly account?: number;
  /** One for each source. */
  readonly readers: readonly Reader<Cell>[];
  /** The figures billed. Each reader fills in its `figure`, which the next row overwrites. */
  readonly billed: readonly {
    readonly question: Question;
    readonly at: number;
    readonly figure: Figure;
    readonly read: Reader<Figure | Problem>;
  }[];
}

function readerOf(
  table: Table,
  at: number,
  name: string,
  type: Type,
  settings: CellSettings,
): Reader<Cell> {
  const read = cellReader(type, table, at, settings);
  return (row) => {
    const cell = read(row.cells[at] ?? "", row.kinds?.[at]);
    return typeof cell === "string" ? cell : { ...cell, rule: name, at: table.placeOf(row, at) };
  };
}

/** An option's cell is a yes, a no, or the day on which it was chosen. */
function optionReader(
  table: Table,
  at: number,
  name: string,
  settings: CellSettings,
): Reader<Cell> {
  const [truth, day] = (["boolean", "date"] as const).map((kind) =>
    readerOf(table, at, name, { kind }, settings),
  );
  return (row) =>
    ((row.cells[at]?.trim().length ?? 0) > 1 && /\d/.test(row.cells[at]!) ? day! : truth!)(row);
}

function billedReader(
  read: Reader<Cell>,
  { type }: Question,
  heading: string,
  figure: Figure,
): Reader<Figure | Problem> {
  return (row) => {
    const cell = read(row);
    if (typeof cell !== "string") return cell;
    if (figure.read(cell)) return figure;
    const found =
      cell === ""
        ? { problem: problem("missing-input.billed", { heading }) }
        : readLiteral(scalar(cell), type, heading);
    return "value" in found
      ? figure.set(found.value as Decimal)
      : { ...found.problem, rule: heading };
  };
}

/** A value that is not allowed would fail each row that has its spelling. */
function checkSpellings(
  { values = {} }: RowSettings,
  sources: readonly Source[],
  graph: Graph,
): void {
  const names = sources.filter(({ dating }) => !dating).map(({ name }) => name);
  const problems: Problem[] = [];
  const at = { file: "--value" };
  for (const [name, spellings] of Object.entries(values)) {
    const target = graph.names.get(name);
    if (!names.includes(name))
      problems.push(
        tableProblem("unknown-name.spelt", { name, suggestion: suggest(name, names) }, at),
      );
    else if (target)
      for (const value of Object.values(spellings).filter(Boolean))
        readGiven(scalar(value, at), target, problems);
  }
  failIfAny(problems);
}

/** A file whose columns are matched to a case, and whose notation is not yet known. */
export interface MatchedFile extends Pick<Rows, "table" | "sources" | "account"> {
  readonly compared: readonly Pick<Rows["billed"][number], "question" | "at">[];
}

function typeOf({ role, name }: Source, graph: Graph): Type {
  return role === "input" ? graph.names.get(name)!.type : { kind: "date" };
}

export async function matchFile(
  source: DataSource,
  bound: BoundCase,
  settings: RowSettings,
): Promise<MatchedFile> {
  const { graph } = bound.facts;
  const table = await openTable(source, {
    sheet: settings.sheet,
    knows: headingTest(graph, settings),
    units: graph.units,
  });
  const sources = matchColumns(table, bound, settings);
  if (table.datesAcross && !sources.some(({ role }) => role === "input"))
    fail(tableProblem("syntax.datesAcross", {}, table.placeOf(table.heading, 0)));
  checkSpellings(settings, sources, graph);
  const compared = Object.entries(settings.against ?? {}).map(([name, heading]) => {
    const question = bound.questions.find(({ text }) => text === name)!;
    return question.type.kind === "number"
      ? { question, at: columnHeaded(table, heading) }
      : fail(problem("type-mismatch.against", { name }));
  });
  if (sources.length === 0 && compared.length === 0)
    fail(
      problem(
        "missing-input.columns",
        { headings: headingsOf(table).slice(0, 30).join(", ") },
        { file: table.name, line: table.heading.line },
      ),
    );
  const account =
    settings.account === undefined ? undefined : columnHeaded(table, settings.account);
  return { table, sources, account, compared };
}

/** Reads the whole file, for how it writes numbers and dates. */
export function surveyFile(
  { table, sources, compared }: MatchedFile,
  { facts: { graph } }: BoundCase,
  { locale }: RowSettings,
): Promise<Notation> {
  const having = (kind: Type["kind"]): number[] =>
    sources.flatMap((each) =>
      typeOf(each, graph).kind === kind && each.dating?.kind !== "parts" ? each.at : [],
    );
  return surveyNotation(
    table,
    {
      numbers: [...having("number"), ...compared.map(({ at }) => at)],
      dates: [...new Set(having("date"))],
    },
    { locale, localeAt: { file: "--locale" }, setting: "flag" },
  );
}

export function rowsOf(
  { table, sources, account, compared }: MatchedFile,
  notation: Notation,
  { facts: { graph } }: BoundCase,
  settings: RowSettings,
): Rows {
  const shared = { notation, units: graph.units };
  const spellings = new Map(Object.entries(settings.values ?? {}));
  const readers = sources.map((each): Reader<Cell> => {
    if (each.dating) return periodReader(each.dating, notation);
    const own = { ...shared, spellings: spellings.get(each.name) };
    if (each.role === "option") return optionReader(table, each.at[0]!, each.name, own);
    const fields = fieldsOf(graph.names.get(each.name)!);
    return readerOf(table, each.at[0]!, each.name, typeOf(each, graph), { ...own, fields });
  });
  const billed = compared.map(({ question, at }) => {
    const [heading, figure] = [headingsOf(table)[at]!, new Figure()];
    return {
      question,
      figure,
      at,
      read: billedReader(
        readerOf(table, at, heading, question.type, shared),
        question,
        heading,
        figure,
      ),
    };
  });
  return { table, notation, sources, account, readers, billed };
}

/** Why none of a row's cells can be trusted, if that is so. */
export function faultOf({ table, sources, billed }: Rows, row: TableRow): Problem | undefined {
  if (row.fault || !row.fromAbove) return row.fault;
  return mergedAway(
    table,
    row,
    [...sources, ...billed].flatMap(({ at }) => at),
  );
}

/** A row's account as it is written, so that `007` is not `7`. It is empty if the row names none. */
export function accountOf({ account }: Rows, { cells }: TableRow): string {
  const cell = cells[account!] ?? "";
  return /^\d+$/.test(cell) ? cell : valueText(cell).normalize("NFC");
}

/** What accounts share that differ only in their capitals or leading zeros. */
export const likenessOf = (account: string): string =>
  account.replace(/^0+(?=.)/, "").toLowerCase();

/** A row's cells as the runtime takes them. Where they are is worked out only if it asks. */
export class FileRow implements WrittenRow {
  readonly cells: Cell[] = [];
  readonly fault: Problem | undefined;

  constructor(
    private readonly rows: Rows,
    readonly row: TableRow,
  ) {
    this.fault = faultOf(rows, row);
    for (const read of rows.readers) this.cells.push(this.fault ?? read(row));
  }

  get places(): Position[] {
    const { table, sources } = this.rows;
    return sources.map(({ at }) => table.placeOf(this.row, at[0]!));
  }
}
