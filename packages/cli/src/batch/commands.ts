import { fail } from "@vigencia/dsl";
import {
  askingFor,
  BATCH_FORMATS,
  type BatchSettings,
  formatOf,
  PendingFile,
  protectInputs,
  runBatch,
} from "@vigencia/files";
import { batchRemarksText, batchText } from "@vigencia/report";
import { bindCase, type FileSummary } from "@vigencia/runtime";
import { type CaseFlags, openCase } from "../case-flags.js";
import { CASE_FLAGS, type Command, type Flag } from "../commands/command.js";
import { phrase as usual, problem as usage } from "../messages.js";
import type { Status, Terminal } from "../terminal.js";
import { phrase } from "./messages.js";
import { progressBar } from "./progress.js";
import { caseAndRows, ROW_FLAGS, type RowFlags, rowSettingsOf } from "./row-flags.js";

interface BatchFlags extends CaseFlags, RowFlags {
  readonly out?: string;
  readonly remarks?: boolean;
  readonly jobs?: string;
  readonly tolerance?: string;
  readonly by?: readonly string[];
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Runs `work`. If the process is told to stop meanwhile, the unfinished file is removed first. */
async function unlessStopped<T>(
  file: PendingFile | undefined,
  terminal: Terminal,
  work: () => Promise<T>,
): Promise<T> {
  const stop = (signal: NodeJS.Signals): void => {
    file?.discard();
    terminal.tell(`\n${phrase("stopped")[terminal.language]}`);
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, stop);
  try {
    return await work();
  } finally {
    for (const signal of SIGNALS) process.off(signal, stop);
    file?.discard();
  }
}

function statusOf({ failed, differing = 0, findings }: FileSummary): Status {
  return failed > 0 ? 2 : differing > 0 || findings.length > 0 ? 1 : 0;
}

async function runRows(
  args: readonly (string | undefined)[],
  flags: BatchFlags,
  terminal: Terminal,
): Promise<Status> {
  const [path, rows] = caseAndRows(args);
  const { out, jobs = "1" } = flags;
  if (!/^\d+$/.test(jobs)) fail(usage("usage.count", { flag: "--jobs", text: jobs }));
  const format = out === undefined ? undefined : formatOf(out, BATCH_FORMATS);
  const reading = rowSettingsOf(flags);
  const { folder, tree, files } = await openCase(path, flags);
  const bound = bindCase(folder.graph, askingFor(tree, Object.keys(reading.against ?? {})));
  if (out !== undefined) protectInputs(out, [rows, ...files]);
  const file = out === undefined ? undefined : new PendingFile(out);
  const bar = progressBar(terminal);
  const settings: BatchSettings = {
    ...flags,
    ...reading,
    jobs: flags.jobs === undefined ? undefined : Number(flags.jobs),
    language: terminal.language,
    output: file && { format: format!, write: (bytes) => file.write(bytes) },
    onProgress: bar?.show,
  };
  const summary = await unlessStopped(file, terminal, async () => {
    const done = await runBatch(bound, { name: rows, path: rows }, settings).finally(bar?.clear);
    file?.commit();
    return done;
  });
  const wrote = out === undefined ? [] : [usual("written", { path: out })[terminal.language]];
  terminal.answer(
    () => summary,
    () => [batchText(summary, terminal.style), ...wrote].join("\n\n"),
  );
  const remarks = terminal.json ? "" : batchRemarksText(summary, terminal.messageStyle);
  if (remarks) terminal.tell(`\n${remarks}\n\n${phrase("seeRow")[terminal.language]}`);
  return statusOf(summary);
}

const WORK_FLAGS: readonly Flag[] = [
  { usage: "--remarks", help: phrase("flag.remarks") },
  { usage: "--jobs <count>", help: phrase("flag.jobs") },
];

export const batch: Command<BatchFlags> = {
  usage: "batch [case] [rows]",
  summary: phrase("command.batch"),
  flags: [
    { usage: "--out <file>", help: phrase("flag.out"), required: true },
    ...ROW_FLAGS,
    ...WORK_FLAGS,
    ...CASE_FLAGS,
  ],
  examples: [
    "batch tariffs.yaml bills.csv --out recalculated.csv",
    'batch tariffs.yaml bills.xlsx --map consumption="Lectura (m3)" --out recalculated.xlsx',
  ],
  run: runRows,
};

export const audit: Command<BatchFlags> = {
  usage: "audit [case] [rows]",
  summary: phrase("command.audit"),
  flags: [
    {
      usage: "--against <name=heading>",
      help: phrase("flag.against"),
      repeats: true,
      required: true,
    },
    { usage: "--tolerance <amount>", help: phrase("flag.tolerance") },
    { usage: "--by <heading>", help: phrase("flag.by"), repeats: true },
    { usage: "--out <file>", help: phrase("flag.out") },
    ...ROW_FLAGS,
    ...WORK_FLAGS,
    ...CASE_FLAGS,
  ],
  examples: [
    "audit tariffs.yaml bills.csv --against total=Facturado --tolerance 1 --out audited.csv",
    "audit tariffs.yaml bills.csv --against total=Facturado --by market --by month",
  ],
  run: runRows,
};
