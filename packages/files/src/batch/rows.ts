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
import { type BoundCase, caseOfRow, type Cell, readGiven } from "@vigencia/runtime";
import { cellReader, type CellSettings } from "../tables/cells/cells.js";
import { periodReader } from "../tables/layout/dating.js";
import { problem as tableProblem } from "../tables/messages.js";
import { type Notation, surveyNotation } from "../tables/cells/notation.js";
import { openTable } from "../tables/formats/open.js";
import type { DataSource, Table, TableRow } from "../tables/table.js";
import {
  columnHeaded,
  headingsOf,
  headingTest,
  matchColumns,
  type Matching,
  type Source,
} from "./columns.js";
import { problem } from "./messages.js";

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

export async function openRows(
  source: DataSource,
  bound: BoundCase,
  settings: RowSettings,
): Promise<Rows> {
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
  const typeOf = ({ role, name }: Source): Type =>
    role === "input" ? graph.names.get(name)!.type : { kind: "date" };
  const having = (kind: Type["kind"]): number[] =>
    sources.flatMap((each) =>
      typeOf(each).kind === kind && each.dating?.kind !== "parts" ? each.at : [],
    );
  const notation = await surveyNotation(
    table,
    { numbers: [...having("number"), ...compared.map(({ at }) => at)], dates: having("date") },
    { locale: settings.locale, localeAt: { file: "--locale" }, setting: "flag" },
  );
  const shared = { notation, units: graph.units };
  const spellings = new Map(Object.entries(settings.values ?? {}));
  const readers = sources.map((each): Reader<Cell> => {
    if (each.dating) return periodReader(each.dating, notation);
    const own = { ...shared, spellings: spellings.get(each.name) };
    if (each.role === "option") return optionReader(table, each.at[0]!, each.name, own);
    const fields = fieldsOf(graph.names.get(each.name)!);
    return readerOf(table, each.at[0]!, each.name, typeOf(each), { ...own, fields });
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
  return { table, notation, sources, readers, billed };
}

/** What one row gives, counted from 1 without headings, empty rows and notes. */
export async function cellsAtRow(
  { table, sources, readers }: Rows,
  wanted: number,
): Promise<{ cells: Cell[]; places: Position[]; line: number }> {
  let count = 0;
  for await (const { rows } of table.chunks()) {
    const row = rows.find(({ aside }) => !aside && ++count === wanted);
    if (row?.fault) fail(row.fault);
    if (!row) continue;
    const places = sources.map(({ at }) => table.placeOf(row, at[0]!));
    return { cells: readers.map((read) => read(row)), places, line: row.line };
  }
  return fail(problem("bad-value.row", { row: wanted, count }, { file: table.name }));
}

/** The case of one row, counted as `cellsAtRow` does. */
export async function caseAtRow(
  rows: Rows,
  bound: BoundCase,
  wanted: number,
): Promise<{ bound: BoundCase; line: number }> {
  const { cells, places, line } = await cellsAtRow(rows, wanted);
  return { bound: caseOfRow(bound, rows.sources, cells, places), line };
}
