import type { KeyObject } from "node:crypto";
import { basename } from "node:path";
import { fail, labelAt } from "@vigencia/dsl";
import { summaryFile, type SummaryFormat } from "@vigencia/report";
import { type AnySummary, bindAsking, bindCase, type Side } from "@vigencia/runtime";
import { askingFor } from "../batch/case.js";
import { problem } from "../batch/messages.js";
import { runBatch } from "../batch/run.js";
import { addsUp, type BatchSettings } from "../batch/settings.js";
import { runSealed } from "../seal/batch/seal.js";
import type { DataSource } from "../tables/table.js";

/** A batch, an audit or a comparison, with all that is to be made of it. */
export interface RowsJob extends Side {
  readonly source: DataSource;
  readonly settings: BatchSettings;
  readonly summary?: SummaryFormat;
  readonly seal?: { readonly key?: KeyObject };
}

export interface JobResult {
  readonly summary: AnySummary;
  readonly summaryFile?: string | Uint8Array;
  readonly record?: string;
}

/** A page or a workbook has the causes of a comparison and the months of an audit, unless told otherwise. */
function settingsOf({ settings, summary }: RowsJob): BatchSettings {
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

export async function runJob(job: RowsJob): Promise<JobResult> {
  const { graph, tree, source, seal } = job;
  const settings = settingsOf(job);
  const { against = {}, tolerance, versus, language } = settings;
  const bound = bindCase(graph, askingFor(tree, Object.keys(against)));
  const done = seal
    ? await runSealed(bound, source, settings, seal.key)
    : { summary: await runBatch(bound, source, settings) };
  if (!job.summary) return done;
  const subject = {
    title: labelAt(tree, "name"),
    file: basename(source.name),
    runs: versus ? [bound, bindAsking(versus, bound.questions)] : [bound],
    changes: versus?.changes,
    against,
    tolerance,
  };
  return { ...done, summaryFile: summaryFile(done.summary, subject, job.summary, language) };
}
