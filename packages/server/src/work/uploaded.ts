import type { SummaryFormat } from "@vigencia/report";
import { closeSync, openSync, writeFileSync } from "node:fs";
import {
  fail,
  type Mapping,
  marked,
  packTree,
  scalar,
  toDiagnostic,
  toTree,
  unpackTree,
  VigenciaError,
} from "@vigencia/dsl";
import {
  addsUp,
  askingFor,
  failOnFile,
  headingsOf,
  headingTest,
  isWorkbook,
  matchColumns,
  namesForColumns,
  openTable,
  readInput,
  readLookup,
  rowAt,
  runJob,
  summaryFileOf,
  unknownValuesIn,
  withColumnsOf,
  type DataSource,
  type NotableRow,
  type RowSettings,
  type RowsJob,
} from "@vigencia/files";
import { bindCase, overlay, unknownInput, type FileSummary } from "@vigencia/runtime";
import type { Book } from "../book/book.js";
import type { Comparing } from "../outputs/comparing.js";
import { isDraft } from "../outputs/drafted.js";
import { problem } from "../outputs/messages.js";
import type {
  BatchRequest,
  CodesRequest,
  ColumnCodes,
  Columns,
  ColumnsRequest,
  DataRequest,
  Job,
  JobTerms,
  RowCells,
} from "../studio/upload-protocol.js";
import { type Asked, jsonOf, sentCase } from "./exchange.js";
import { graphOf } from "./graphs.js";

/** A request about an uploaded file. */
export interface AboutFile<Body> extends Asked<Body> {
  readonly source: DataSource;
  /** The rules without the request's draft. */
  readonly saved: Book;
}

const SAMPLE_ROWS = 5;
const NOTABLE_ROWS = 200;

export async function readData({ book, body, source }: AboutFile<DataRequest>): Promise<string> {
  const { input } = body;
  const graph = graphOf(book);
  const name =
    input === undefined
      ? undefined
      : (graph.names.get(input) ?? fail(unknownInput(graph, scalar(input))));
  const settings = toTree({ ...body.settings, file: source.name }, source.name) as Mapping;
  const value = await (name
    ? readInput(settings, name, graph, source)
    : readLookup(settings, graph, source));
  return jsonOf({ value: packTree(value) });
}

export async function readColumns(asked: AboutFile<ColumnsRequest>): Promise<Columns> {
  const { book, body, source, language } = asked;
  const graph = graphOf(book);
  const tree = sentCase(unpackTree(body.case));
  const settings = withColumnsOf<RowSettings>(tree, { sheet: body.sheet }, false);
  const table = await openTable(source, {
    sheet: settings.sheet,
    knows: headingTest(graph, settings),
    units: graph.units,
  });
  const shown = {
    headings: headingsOf(table),
    sample: table.sample.slice(0, SAMPLE_ROWS).map(({ cells }) => cells),
    targets: namesForColumns(graph),
  };
  try {
    const sources = matchColumns(table, bindCase(graph, tree), settings);
    return {
      ...shown,
      matched: sources.flatMap(({ role, name, at }): Columns["matched"] =>
        role === "period" && at.length === 2
          ? ["period_start", "period_end"].map((end, index) => ({
              role,
              name: end,
              at: [at[index]!],
            }))
          : [{ role, name, at }],
      ),
      errors: [],
    };
  } catch (error) {
    if (!(error instanceof VigenciaError)) throw error;
    const errors = error.problems.map((problem) => toDiagnostic(marked(problem), language));
    return { ...shown, matched: [], errors };
  }
}

/** What a comparison lays over the case for its second run. */
function changesOf({ option }: Comparing = {}): Mapping {
  return toTree(option === undefined ? {} : { options: { [option]: true } }) as Mapping;
}

/** The case that a row is read and explained with. */
function caseOf(body: CodesRequest & Pick<BatchRequest, "compare">): Mapping {
  const tree = overlay(sentCase(unpackTree(body.case)), changesOf(body.compare));
  return askingFor(tree, Object.keys(body.against));
}

export function readCodes({ book, body, source }: AboutFile<CodesRequest>): Promise<ColumnCodes[]> {
  const tree = caseOf(body);
  return unknownValuesIn(source, bindCase(graphOf(book), tree), withColumnsOf(tree, body, false));
}

export function readRow(asked: AboutFile<BatchRequest> & { row: number }): Promise<RowCells> {
  const { book, body, source, row } = asked;
  const tree = caseOf(body);
  const settings = withColumnsOf(tree, { ...body, weight: body.compare?.weight }, false);
  return rowAt(source, bindCase(graphOf(book), tree), settings, row);
}

export function readTerms({ book, body, language }: AboutFile<BatchRequest>): JobTerms {
  const { sources, strays } = book;
  return { request: body, language, sources, strays, case: packTree(caseOf(body)) };
}

/** A comparison computes each row under the saved rules, and then under the draft and the option. */
function jobOf({ book, saved, body, source, language, strict }: AboutFile<BatchRequest>): RowsJob {
  const { compare } = body;
  const graph = graphOf(book);
  const tree = sentCase(unpackTree(body.case));
  const draft = isDraft(body);
  const settings = { ...body, language, strict, draft };
  if (!compare) return { graph, tree, source, settings, audits: false };
  const { option, weight, causes } = compare;
  if (!draft && option === undefined) fail(problem("usage.sameRuns", {}));
  const changes = changesOf(compare);
  const versus = { graph, changes, tree: overlay(tree, changes) };
  return { graph: graphOf(saved), tree, source, settings: { ...settings, weight, causes, versus } };
}

export function summarise(
  asked: AboutFile<BatchRequest> & { summary: FileSummary; format: SummaryFormat },
): string | Uint8Array {
  const job = jobOf(asked);
  if (!addsUp(job.settings)) fail(problem("usage.noTotals", {}));
  return summaryFileOf(job, asked.summary, asked.format);
}

/** `progress` is shared with the main thread: the rows so far, and the share of the file. */
export async function batchFile(
  asked: AboutFile<BatchRequest> & { out: string; progress: Float64Array },
): Promise<Job> {
  const { source, out, progress } = asked;
  const job = jobOf(asked);
  let notable: readonly NotableRow[] = [];
  let descriptor: number | undefined;
  try {
    descriptor = openSync(out, "wx");
    const settings: RowsJob["settings"] = {
      ...job.settings,
      output: {
        format: isWorkbook(source) ? "xlsx" : "txt",
        write: (bytes) => writeFileSync(descriptor!, bytes),
      },
      onProgress: (rows, done) => progress.set([rows, done]),
      // The server's pool already has a thread on each core.
      jobs: 1,
      notable: NOTABLE_ROWS,
      onNotable: (rows) => (notable = rows),
    };
    const { summary } = await runJob({ ...job, settings });
    return { state: "done", summary: summary as FileSummary, notable };
  } catch (error) {
    return failOnFile(error, "write", source.name);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
