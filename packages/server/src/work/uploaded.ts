import type { SummaryFormat } from "@vigencia/report";
import { closeSync, openSync, writeFileSync } from "node:fs";
import {
  fail,
  type Mapping,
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
  withColumnsOf,
  type DataSource,
  type NotableRow,
  type RowsJob,
} from "@vigencia/files";
import {
  bindCase,
  overlay,
  unknownInput,
  type BoundCase,
  type FileSummary,
  type RowInAccount,
} from "@vigencia/runtime";
import type { Book } from "../book/book.js";
import { isDraft } from "../outputs/drafted.js";
import { problem } from "../outputs/messages.js";
import type {
  BatchRequest,
  Columns,
  ColumnsRequest,
  DataRequest,
  Job,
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
  const [graph, tree] = [graphOf(book), sentCase(unpackTree(body.case))];
  const table = await openTable(source, {
    sheet: body.sheet,
    knows: headingTest(graph, {}),
    units: graph.units,
  });
  const shown = {
    headings: headingsOf(table),
    sample: table.sample.slice(0, SAMPLE_ROWS).map(({ cells }) => cells),
    targets: namesForColumns(graph),
  };
  try {
    const sources = matchColumns(table, bindCase(graph, tree), withColumnsOf(tree, {}, false));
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
    const errors = error.problems.map((problem) => toDiagnostic(problem, language));
    return { ...shown, matched: [], errors };
  }
}

function boundOf({ book, body }: Asked<BatchRequest>): BoundCase {
  const tree = sentCase(unpackTree(body.case));
  return bindCase(graphOf(book), askingFor(tree, Object.keys(body.against)));
}

export function readRow(asked: AboutFile<BatchRequest> & { row: number }): Promise<RowInAccount> {
  const settings = withColumnsOf(sentCase(unpackTree(asked.body.case)), asked.body, false);
  return rowAt(asked.source, boundOf(asked), settings, asked.row);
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
  const changes = toTree(option === undefined ? {} : { options: { [option]: true } }) as Mapping;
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
