import { fail } from "@vigencia/dsl";
import { addsUp, JobFiles, type Versus, withColumnsOf } from "@vigencia/files";
import { batchRemarksText, batchText } from "@vigencia/report";
import type { AnySummary } from "@vigencia/runtime";
import { keyText, SEAL_FLAGS, type SealFlags, tellOfSeal } from "../audit/verify.js";
import type { CaseFlags, OpenedCase } from "../case-flags.js";
import type { Flag } from "../commands/command.js";
import { phrase as usual, problem as usage } from "../messages.js";
import type { Status, Terminal } from "../terminal.js";
import { phrase, problem } from "./messages.js";
import { progressBar } from "./progress.js";
import { ROW_FLAGS, type RowFlags, rowSettingsOf } from "./row-flags.js";

export interface BatchFlags extends CaseFlags, RowFlags, SealFlags {
  readonly out?: string;
  readonly summary?: string;
  readonly sum?: readonly string[];
  readonly mean?: readonly string[];
  readonly by?: readonly string[];
  readonly weight?: string;
  readonly causes?: boolean;
  readonly remarks?: boolean;
  readonly jobs?: string;
  readonly tolerance?: string;
  /** Set by the command, and by no flag. */
  readonly audits?: boolean;
}

/** Those of every command that computes a file of rows. */
export const BATCH_FLAGS: readonly Flag[] = [
  { usage: "--out <file>", help: phrase("flag.out") },
  { usage: "--sum <name>", help: phrase("flag.sum"), repeats: true },
  { usage: "--mean <name>", help: phrase("flag.mean"), repeats: true },
  { usage: "--by <heading>", help: phrase("flag.by"), repeats: true },
  { usage: "--weight <heading>", help: phrase("flag.weight") },
  { usage: "--summary <file>", help: phrase("flag.summary") },
  ...SEAL_FLAGS,
  ...ROW_FLAGS,
  { usage: "--remarks", help: phrase("flag.remarks") },
  { usage: "--jobs <count>", help: phrase("flag.jobs") },
];

function statusOf({ failed, differing = 0, findings }: AnySummary): Status {
  return failed > 0 ? 2 : differing > 0 || findings.length > 0 ? 1 : 0;
}

/** A batch, an audit, or with `versus` a comparison. */
export async function runRows(
  { folder: { graph }, voice, tree, flagged, files: inputs }: OpenedCase,
  rows: string,
  flags: BatchFlags,
  terminal: Terminal,
  versus?: Versus,
): Promise<Status> {
  const { out, summary: page, seal, sign, jobs } = flags;
  const { language } = terminal;
  if (jobs !== undefined && !/^\d+$/.test(jobs))
    fail(usage("usage.count", { flag: "--jobs", text: jobs }));
  const bar = progressBar(terminal);
  const settings = {
    ...flags,
    ...withColumnsOf(tree, rowSettingsOf(flags), flags.audits === true),
    flags: flagged,
    jobs: jobs === undefined ? undefined : Number(jobs),
    versus,
    language,
    onProgress: bar?.show,
  };
  if ((out ?? page ?? seal) === undefined && !addsUp(settings)) fail(problem("usage.nothing", {}));
  const paths = { out, summary: page, seal, key: keyText(flags), keyFile: sign };
  const files = new JobFiles(paths, [rows, ...inputs, ...(sign === undefined ? [] : [sign])]);
  const summary = await files
    .run({ graph, tree, audits: flags.audits, source: { name: rows, path: rows }, settings })
    .finally(bar?.clear);
  const wrote = [out, page].flatMap((path) =>
    path === undefined ? [] : [usual("written", { path })[language]],
  );
  terminal.answer(
    () => summary,
    () =>
      [
        batchText(summary, terminal.style, [graph, versus?.graph ?? graph]),
        ...(wrote.length > 0 ? ["", ...wrote] : []),
      ].join("\n"),
  );
  tellOfSeal(flags, terminal);
  const remarks = terminal.json ? "" : batchRemarksText(summary, terminal.messageStyle, voice);
  if (remarks) terminal.tell(`\n${remarks}\n\n${phrase("seeRow")[language]}`);
  return statusOf(summary);
}
