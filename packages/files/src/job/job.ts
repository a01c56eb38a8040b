import type { KeyObject } from "node:crypto";
import { basename } from "node:path";
import { fail, labelAt } from "@vigencia/dsl";
import { summaryFile, type SummaryFormat } from "@vigencia/report";
import {
  type AnySummary,
  bindAsking,
  bindCase,
  type BoundCase,
  type Side,
} from "@vigencia/runtime";
import { askingFor, withColumnsOf } from "../batch/case.js";
import { problem } from "../batch/messages.js";
import { runBatch } from "../batch/run.js";
import { addsUp, type BatchSettings } from "../batch/settings.js";
import { runSealed } from "../seal/batch/seal.js";
import type { DataSource } from "../tables/table.js";

/** A batch, an audit or a comparison, with all that is to be made of it. */
export interface RowsJob extends Side {
  readonly source: DataSource;
  readonly settings: BatchSettings;
  /** Whether the figures billed that the case names under `columns` are compared. By default they are, but in a comparison. */
  readonly audits?: boolean;
  readonly summary?: SummaryFormat;
  readonly seal?: { readonly key?: KeyObject };
}

export interface JobResult {
  readonly summary: AnySummary;
  readonly summaryFile?: string | Uint8Array;
  readonly record?: string;
}

function laidOverCase({ tree, settings, audits = !settings.versus }: RowsJob): BatchSettings {
  return withColumnsOf(tree, settings, audits);
}

/** A page or a workbook has the causes of a comparison and the months of an audit, unless told otherwise. */
function settingsOf(job: RowsJob): BatchSettings {
  const { summary } = job;
  const settings = { ...laidOverCase(job), dated: true };
  const { against = {}, causes, versus } = settings;
  if (versus && Object.keys(against).length > 0) fail(problem("usage.auditOrCompare", {}));
  if (summary && !addsUp(settings)) fail(problem("usage.noTotals", {}));
  if (summary === undefined || summary === "csv") return settings;
  return {
    ...settings,
    causes: versus && (causes ?? true),
    monthly: Object.keys(against).length > 0 || undefined,
  };
}

function boundOf(job: RowsJob): BoundCase {
  const { against = {} } = laidOverCase(job);
  return bindCase(job.graph, askingFor(job.tree, Object.keys(against)));
}

/** The summary of a job that has run, as a file. */
export function summaryFileOf(
  job: RowsJob,
  summary: AnySummary,
  format: SummaryFormat,
  bound = boundOf(job),
): string | Uint8Array {
  const { against = {}, tolerance, versus, language, draft } = laidOverCase(job);
  const subject = {
    title: labelAt(job.tree, "name"),
    file: basename(job.source.name),
    runs: versus ? [bound, bindAsking(versus, bound.questions)] : [bound],
    changes: versus?.changes,
    against,
    tolerance,
    draft,
  };
  return summaryFile(summary, subject, format, language);
}

export async function runJob(job: RowsJob): Promise<JobResult> {
  const { source, seal } = job;
  const settings = settingsOf(job);
  const bound = boundOf(job);
  const done = seal
    ? await runSealed(bound, source, settings, seal.key)
    : { summary: await runBatch(bound, source, settings) };
  if (!job.summary) return done;
  return { ...done, summaryFile: summaryFileOf(job, done.summary, job.summary, bound) };
}
