import {
  compact,
  type Diagnostic,
  fail,
  type Graph,
  type Label,
  type Language,
  toDiagnostic,
  VigenciaError,
} from "@vigencia/dsl";
import {
  type AnySummary,
  type Assumption,
  BATCH_KIND,
  type BatchRecord,
  changedFiles,
  compileTexts,
  type Counted,
  type RecordedSettings,
  type RecordedTotals,
  recordedTotals,
} from "@vigencia/runtime";
import type { BatchFormat } from "../../batch/4-write/output.js";
import { steadied } from "../../tables/formats/bytes.js";
import type { DataSource } from "../../tables/table.js";
import type { OpenedRecord, SealCheck, VerifySettings } from "../envelope.js";
import { phrase, problem } from "../messages.js";
import { hasher } from "../../crypto.js";
import { type BatchCaveats, caveatsOf } from "./caveats.js";
import {
  type BatchDifference,
  type Difference,
  rowDifferences,
  told,
  totalDifferences,
} from "./differences.js";
import { migrated } from "./migrate.js";
import { hashOfFile } from "./prints.js";
import { type Pace, Replay } from "./replay.js";

/** What came of computing a record's rows again. */
export interface BatchReplay {
  readonly same: boolean;
  /** The first hundred, those of the file first. */
  readonly differences: readonly BatchDifference[];
  /** Why they could not be computed at all. */
  readonly errors?: readonly Diagnostic[];
}

/** What `verify --json` prints of the record of a file of rows. */
export interface BatchVerification extends SealCheck, Partial<BatchCaveats> {
  /** Whether the rows were given, and all holds. `rules` has no part in it. */
  readonly verified: boolean;
  /** Whether the rows were given, and so the figures were checked. */
  readonly complete: boolean;
  /** What could not be checked. */
  readonly unchecked: readonly string[];
  /** These five are as the record states them, whether or not it verifies. */
  readonly rows: { readonly name: string; readonly sha256: string; readonly count: number };
  readonly output?: { readonly format: string; readonly sha256: string };
  readonly settings: RecordedSettings;
  readonly read: Readonly<Record<string, readonly string[]>>;
  readonly totals: RecordedTotals;
  /** Absent without the rows, unless the record's own rules or case are at fault. */
  readonly replay?: BatchReplay;
  /** Those of the replay, in the record's language. */
  readonly findings?: readonly Counted[];
  readonly warnings?: readonly Counted[];
  /** What was assumed when it was sealed. */
  readonly assumptions?: readonly Assumption[];
  /** Present if other rules were given. */
  readonly rules?: BatchReplay & { readonly changed_files: readonly string[] };
}

interface Found {
  readonly differences: Difference[];
  readonly unchecked: Label[];
  summary?: AnySummary;
}

async function attempt(
  language: Language,
  work: (found: Found) => Promise<void>,
): Promise<Found & { replay: BatchReplay }> {
  const found: Found = { differences: [], unchecked: [] };
  let errors: Diagnostic[] | undefined;
  try {
    await work(found);
  } catch (error) {
    if (!(error instanceof VigenciaError) || error.problems.some(({ code }) => code === "file"))
      throw error;
    errors = error.problems.map((each) => toDiagnostic(each, language));
  }
  const same = !errors && found.differences.length === 0;
  return {
    ...found,
    replay: compact({ same, differences: told(found.differences, language), errors }),
  };
}

/** Gives whether the rows are the sealed ones. */
async function compareFigures(
  record: BatchRecord,
  replay: Replay,
  source: DataSource,
  found: Found,
): Promise<boolean> {
  const { rows, figures, summary } = await replay.fingerprint(source, record.rows.block);
  const ofRows = rowDifferences(record.rows, rows);
  found.summary = summary;
  found.differences.push(
    ...ofRows,
    ...totalDifferences(record.totals, recordedTotals(summary)),
    ...totalDifferences({ read: record.read }, { read: summary.read }),
  );
  if (ofRows.length === 0 && figures !== record.figures)
    found.differences.push({ kind: "figures", message: phrase("figures") });
  return ofRows.length === 0;
}

async function compareOutput(
  { output, settings, totals }: BatchRecord,
  replay: Replay,
  source: DataSource,
  found: Found,
): Promise<void> {
  if (!output) return;
  const written = hasher();
  await replay.run(source, {
    format: output.format as BatchFormat,
    write: (bytes) => void written.update(bytes),
  });
  if (written.digest("hex") === output.sha256) return;
  if (output.format === "xlsx" || settings.remarks || totals.failed > 0)
    found.unchecked.push(phrase("unchecked.wording"));
  else found.differences.push({ kind: "output", message: phrase("output") });
}

async function compareAll(
  record: BatchRecord,
  replay: Replay,
  { source, bytes }: ReturnType<typeof steadied>,
  found: Found,
): Promise<void> {
  const isSameFile = (await hashOfFile(bytes)) === record.rows.sha256;
  // Said first, since a file that cannot be computed gives no more.
  if (!isSameFile) found.differences.push({ kind: "bytes", message: phrase("otherFile") });
  const hasSameRows = await compareFigures(record, replay, source, found);
  if (!isSameFile)
    found.differences.splice(
      0,
      1,
      ...(hasSameRows ? [{ kind: "bytes", message: phrase("bytes") } as const] : []),
    );
  if (found.differences.length === 0) await compareOutput(record, replay, source, found);
}

async function underRules(
  record: BatchRecord,
  rules: Graph,
  source: DataSource,
  pace: Pace,
  language: Language,
): Promise<BatchVerification["rules"]> {
  const { replay } = await attempt(language, async (found) => {
    await compareFigures(record, new Replay(record, rules, pace), source, found);
  });
  return { ...replay, changed_files: changedFiles(record.rules, rules.sources) };
}

/** A migration ignores each spare column by name, which `--ignore-rest` says in one line. */
function isTold(setting: string, { assumptions, settings }: BatchRecord): boolean {
  const [, heading] = /^--ignore "(.*)"$/.exec(setting) ?? [];
  const ignored = (settings.ignore ?? []) as readonly string[];
  return assumptions !== undefined || heading === undefined || ignored.includes(heading);
}

/** Checks the record of a file of rows, and with the rows computes it all again. */
export async function verifyBatchRecord(
  { record: sealed, check, isIntact }: OpenedRecord,
  rows: DataSource | undefined,
  settings: VerifySettings & Pace,
): Promise<BatchVerification> {
  const { rules, language = "en", file = "record" } = settings;
  if (sealed.kind !== BATCH_KIND) fail(problem("usage.ofCase", {}, { file }));
  const record = migrated(sealed);
  if (rules && !rows) fail(problem("usage.rulesNeedRows", {}));
  const steady = rows && steadied(rows);
  let caveats: BatchCaveats | undefined;
  const { replay, unchecked, summary } = await attempt(language, async (found) => {
    const own = new Replay(record, compileTexts(record.rules), settings);
    caveats = caveatsOf(record, own.bound);
    if (steady) await compareAll(record, own, steady, found);
  });
  const { name, sha256, count } = record.rows;
  const withoutRows = (
    ["rows", "totals", ...(record.output ? (["output"] as const) : [])] as const
  ).map((part) => phrase(`unchecked.${part}`));
  return compact({
    verified: isIntact && replay.same && steady !== undefined,
    complete: steady !== undefined,
    unchecked: (steady ? unchecked : withoutRows).map((each) => each[language]),
    ...check,
    rows: { name, sha256, count },
    output: record.output,
    settings: sealed.settings,
    read: record.read,
    totals: record.totals,
    ...caveats,
    replay: steady || !replay.same ? replay : undefined,
    findings: summary?.findings,
    warnings: summary?.warnings,
    assumptions:
      summary && (summary.assumptions ?? []).filter(({ setting }) => isTold(setting, sealed)),
    rules: rules && (await underRules(record, rules, steady!.source, settings, language)),
  });
}
