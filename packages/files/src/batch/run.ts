import { availableParallelism } from "node:os";
import { fail } from "@vigencia/dsl";
import type { AnySummary, BoundCase } from "@vigencia/runtime";
import type { DataSource, Table } from "../tables/table.js";
import { headingsOf } from "./1-read/columns.js";
import { matchFile, type Rows, rowsOf, surveyFile } from "./1-read/rows.js";
import { Buckets } from "./2-group/buckets.js";
import { type Kept, Spool } from "./2-group/spool.js";
import { unclashed } from "./3-compute/added-columns.js";
import { LoneRows, type Part } from "./3-compute/lone-rows.js";
import { reckoningOf } from "./3-compute/reckoning.js";
import { TiedRows } from "./3-compute/tied-rows.js";
import { merged } from "./4-write/merge.js";
import { openOutput } from "./4-write/open.js";
import type { Destination } from "./4-write/output.js";
import { problem } from "./messages.js";
import { Progress } from "./progress.js";
import { type BatchSettings, plainSettings, type RowWork } from "./settings.js";
import { Totals } from "./summary.js";
import { Crew } from "./threads/crew.js";

/** Bytes of a file that repay starting a thread, and its working out again what rests on one looked-up value. */
const WORTH_A_THREAD = 4e6;
const WORTH_A_VALUE = 4e3;
const WORTH_WITH_CAUSES = 1e4;
const MOST_JOBS = 256;

/** What the stages of one batch share. */
interface Job {
  readonly rows: Rows;
  readonly crew: Crew;
  readonly totals: Totals;
  readonly progress: Progress;
  readonly destination: Destination | undefined;
}

/** Threads share only a text file, and write only text: a workbook's rows bear their own numbers. */
function helpersFor(
  { segments, size }: Table,
  { facts }: BoundCase,
  { jobs, output, causes }: BatchSettings,
): number {
  if (jobs !== undefined && !(Number.isInteger(jobs) && jobs >= 1 && jobs <= MOST_JOBS))
    fail(problem("usage.jobs", { text: String(jobs), most: MOST_JOBS }));
  if (!segments || output?.format === "xlsx") return 0;
  const looked = [...facts.lookups.values()].flat().flatMap(({ rows }) => [...rows.values()]);
  const cost = looked.reduce((sum, { length }) => sum + WORTH_A_VALUE * length, WORTH_A_THREAD);
  const wanted =
    jobs ?? Math.min(availableParallelism(), Math.ceil(size / (causes ? WORTH_WITH_CAUSES : cost)));
  return Math.min(wanted, segments.count) - 1;
}

/** Read, compute and write go side by side, a segment at a time. */
async function runLone(
  lone: LoneRows,
  { rows, crew, totals, progress, destination }: Job,
): Promise<void> {
  const enter = async ({ rendered, counts }: Part, done: number, lines = 0): Promise<void> => {
    await totals.add(counts, { rows: totals.tally.rows, lines });
    await destination?.write(rendered);
    await progress.tell("compute", done, totals.tally.rows);
  };
  const { segments } = rows.table;
  if (!segments) {
    for await (const chunk of rows.table.chunks(lone.shortcuts)) {
      lone.compute(chunk);
      await enter(lone.take(), chunk.done);
    }
    return;
  }
  const reader = segments.reader("start");
  const supposed = crew.share(1, segments.count, Number, (segment) => lone.suppose(segment));
  for (let segment = 0; segment < segments.count; segment++) {
    const done = (segment + 1) / segments.count;
    const part = crew.hasHelpers && segment > 0 ? (await supposed.next()).value : undefined;
    // Where a cut fell within a row, the reader that knows all above it does the segment again.
    if (!part || !reader.isAtRest) await enter(lone.computeSegment(reader, segment), done);
    else {
      await enter(part, done, reader.line - part.firstLine);
      reader.skip(part.lines);
    }
  }
}

/** Each stage ends before the next begins, since an account's last bill may be the file's last row. */
async function runTied(
  tied: TiedRows,
  { rows, crew, totals, progress, destination }: Job,
): Promise<void> {
  const spool = new Spool();
  try {
    const buckets = new Buckets(rows, spool);
    for await (const chunk of rows.table.chunks({ asLines: true })) {
      buckets.add(chunk);
      await progress.tell("group", chunk.done, buckets.number);
    }

    const results: Kept[] = [];
    const parts = crew.share(
      0,
      buckets.count,
      (bucket) => buckets.take(bucket),
      (entries) => tied.computeBucket(entries),
    );
    for await (const { rendered, counts, accounts } of parts) {
      results.push(spool.put(rendered));
      await totals.add(counts);
      totals.accounts = (totals.accounts ?? 0) + accounts;
      await progress.tell("compute", results.length / buckets.count, totals.tally.rows);
    }
    for (const { piece, done } of destination ? merged(buckets.order, results, spool) : []) {
      await destination!.write(piece);
      await progress.tell("write", done, totals.tally.rows);
    }
    if (!destination) await progress.tell("write", 1, totals.tally.rows);
  } finally {
    spool.close();
  }
}

/**
 * Computes a case for each row of a file, in memory that does not grow with it.
 * @throws VigenciaError if the file as a whole cannot be read. A bad row is counted, and throws nothing.
 */
export async function runBatch(
  bound: BoundCase,
  source: DataSource,
  settings: BatchSettings,
): Promise<AnySummary> {
  const { output, language, inWords, notable, everyRow, versus, flags } = settings;
  const work: RowWork = {
    ...plainSettings(settings),
    language,
    inWords,
    notable,
    everyRow,
    versus,
    flags,
  };
  const progress = new Progress(settings);
  const file = await matchFile(source, bound, work);
  const helpers = helpersFor(file.table, bound, settings);
  const crew = new Crew();
  try {
    const { facts, tree } = bound;
    if (tree && helpers > 0)
      await crew.hire(helpers, { graph: facts.graph, tree, source, work, format: output?.format });
    const notation = await surveyFile(
      { ...file, table: progress.surveyed(file.table) },
      bound,
      work,
    );
    const rows = rowsOf(file, notation, bound, work);
    const reckoning = reckoningOf(rows, bound, work);
    const { renderer, destination } =
      (output && (await openOutput(rows, reckoning, output, work))) ?? {};
    const computer = new (rows.account === undefined ? LoneRows : TiedRows)(
      rows,
      reckoning,
      work,
      renderer,
    );
    const totals = new Totals(rows, reckoning, settings);
    await totals.doubts.checkDates();
    const added = unclashed(headingsOf(rows.table), computer.clerk.headings, reckoning.wording);
    crew.tell(notation);
    renderer?.head(added);
    await destination?.write(renderer!.sink.take());
    const job = { rows, crew, totals, progress, destination };
    await (computer instanceof LoneRows ? runLone(computer, job) : runTied(computer, job));
    const summary = await totals.summary(added);
    await destination?.finish();
    settings.onNotable?.(totals.notable);
    return summary;
  } finally {
    crew.dismiss();
  }
}
