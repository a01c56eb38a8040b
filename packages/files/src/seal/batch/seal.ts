import type { KeyObject } from "node:crypto";
import { basename } from "node:path";
import { packTree } from "@vigencia/dsl";
import {
  type AnySummary,
  BATCH_KIND,
  type BatchRecord,
  type BoundCase,
  canonicalJson,
  changedFiles,
  RECORD_FORMAT,
  recordedTotals,
  textsOf,
} from "@vigencia/runtime";
import { type BatchSettings, plainSettings } from "../../batch/settings.js";
import { steadied } from "../../tables/formats/bytes.js";
import type { DataSource } from "../../tables/table.js";
import { runBatch } from "../../batch/run.js";
import { sealedText } from "../envelope.js";
import { hasher } from "../../crypto.js";
import { hashOfFile, MOST_BLOCKS } from "./prints.js";
import { type Recipe, Replay } from "./replay.js";

function recipeOf(
  { facts, tree }: BoundCase,
  settings: BatchSettings,
): Recipe & Pick<BatchRecord, "rules"> {
  const { versus, language } = settings;
  const rules = textsOf(facts.graph);
  return {
    language,
    settings: plainSettings(settings),
    case: packTree(tree!),
    versus: versus && {
      case: packTree(versus.tree),
      changes: packTree(versus.changes),
      rules:
        changedFiles(rules, versus.graph.sources).length > 0 ? textsOf(versus.graph) : undefined,
    },
    rules,
  };
}

/**
 * Runs a batch, and gives the text of its record. The rows are computed a second time, from what the
 * record holds, so that none is sealed that would not verify.
 */
export async function runSealed(
  bound: BoundCase,
  rows: DataSource,
  settings: BatchSettings,
  key: KeyObject | undefined,
): Promise<{ summary: AnySummary; record: string }> {
  const { output, versus, onProgress } = settings;
  const { graph } = bound.facts;
  const half = (turn: number): BatchSettings["onProgress"] =>
    onProgress && ((count, done, stage) => onProgress(count, (turn + done) / 2, stage));
  const { source, bytes } = steadied(rows);
  const { language, settings: plain, ...cases } = recipeOf(bound, settings);
  const written = hasher();
  const summary = await runBatch(bound, source, {
    ...settings,
    onProgress: half(0),
    output: output && { ...output, write: (piece) => (written.update(piece), output.write(piece)) },
  });

  const replay = new Replay(
    { language, settings: plain, ...cases },
    graph,
    { ...settings, onProgress: half(1) },
    versus?.graph,
  );
  const again = await replay.fingerprint(
    source,
    Math.max(1, Math.ceil(summary.rows / MOST_BLOCKS)),
  );
  const sha256 = await hashOfFile(bytes);
  const totals = recordedTotals(summary);
  if (canonicalJson(totals) !== canonicalJson(recordedTotals(again.summary)))
    throw new Error("a batch gave other totals when it was computed from its record");
  const body: BatchRecord = {
    kind: BATCH_KIND,
    format: RECORD_FORMAT,
    ...(settings.draft && { draft: true }),
    language,
    rulebook: graph.name,
    totals,
    settings: plain,
    assumptions: (summary.assumptions ?? []).map(({ setting }) => setting),
    read: summary.read,
    figures: again.figures,
    output: output && { format: output.format, sha256: written.digest("hex") },
    rows: { name: basename(rows.name), sha256, ...again.rows },
    ...cases,
  };
  return { summary, record: sealedText(body, key, ["case", "versus"]) };
}
