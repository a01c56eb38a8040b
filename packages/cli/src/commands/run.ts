import { fail, type Label, labelAt } from "@vigencia/dsl";
import {
  askingFor,
  formatOf,
  protectInputs,
  rowAt,
  withColumnsOf,
  writeWhole,
} from "@vigencia/files";
import {
  AUDIT_FORMATS,
  auditFile,
  explanationText,
  historyText,
  resultsText,
} from "@vigencia/report";
import {
  acrossPeriods,
  bindCase,
  caseOfRow,
  historyData,
  runCase,
  sharedHistoryData,
  successiveTraces,
  traceOf,
  type Outcome,
} from "@vigencia/runtime";
import { SEAL_FLAGS, type SealFlags, sealIfAsked } from "../audit/verify.js";
import { phrase as rowPhrase, problem as rowProblem } from "../batch/messages.js";
import { caseAndRows, ROW_FLAGS, type RowFlags, rowSettingsOf } from "../batch/row-flags.js";
import { type CaseFlags, openCase } from "../case-flags.js";
import { phrase, problem } from "../messages.js";
import type { Status, Terminal } from "../terminal.js";
import { CASE_FLAGS, type Command, HISTORY_FLAGS } from "./command.js";

interface RunFlags extends CaseFlags {
  readonly every?: "month" | "year";
}
interface ExplainFlags extends RunFlags, RowFlags {
  readonly row?: string;
  readonly depth?: string;
  readonly unfold?: boolean;
  readonly sharedTrace?: boolean;
  readonly out?: string;
}

interface Computed {
  readonly outcomes: readonly Outcome[];
  readonly history: boolean;
  readonly title: Label | undefined;
  /** The files that were read. */
  readonly files: readonly string[];
}

async function compute(
  path: string | undefined,
  flags: RunFlags,
  terminal: Terminal,
): Promise<Computed> {
  const { folder, tree, written, files } = await openCase(path, flags, terminal);
  const bound = bindCase(folder.graph, tree, flags.every);
  if (flags.every && !bound.history) fail(problem("usage.every", {}));
  return {
    outcomes: runCase(bound, flags),
    history: bound.history,
    title: labelAt(written, "name"),
    files,
  };
}

async function computeRow(
  args: readonly (string | undefined)[],
  flags: ExplainFlags,
  terminal: Terminal,
): Promise<Computed> {
  if (flags.row === undefined) fail(rowProblem("usage.row", {}));
  const [path, rows] = caseAndRows(args);
  const row = Number(flags.row);
  const { folder, tree, files, flagged } = await openCase(path, flags, terminal);
  const reading = withColumnsOf(tree, { ...rowSettingsOf(flags), flags: flagged }, true);
  const shared = bindCase(folder.graph, askingFor(tree, Object.keys(reading.against)));
  const { line, ...found } = await rowAt({ name: rows, path: rows }, shared, reading, row);
  return {
    outcomes: runCase(caseOfRow(shared, found), flags),
    history: false,
    title: rowPhrase("rowOf", { row, path: rows, line }),
    files: [rows, ...files],
  };
}

function dataOf(
  { outcomes, history }: Computed,
  withTrace: boolean,
  { language }: Terminal,
): unknown {
  const runs = historyData(outcomes, language, withTrace);
  return history ? { runs } : runs[0];
}

function conclude(outcomes: readonly Outcome[], terminal: Terminal): Status {
  const findings = acrossPeriods(outcomes, "findings");
  terminal.remark(findings, "finding");
  terminal.remark(acrossPeriods(outcomes, "warnings"), "warning");
  return findings.length > 0 ? 1 : 0;
}

export const run: Command<RunFlags & SealFlags> = {
  usage: "run [case]",
  summary: phrase("command.run"),
  flags: [...CASE_FLAGS, ...HISTORY_FLAGS, ...SEAL_FLAGS],
  examples: [
    "run --rules co-gas --on 2020-09 --set stratum=5 --get contribution_rate",
    "run my-rules/cases/bill.yaml --set consumption=31 --json",
    "run rules/co-gas/cases/history/household.yaml --from 1996-01 --to 2026-10",
  ],
  async run([path], flags, terminal) {
    const computed = await compute(path, flags, terminal);
    const { outcomes, history } = computed;
    sealIfAsked(outcomes, computed.files, flags, terminal);
    terminal.answer(
      () => dataOf(computed, false, terminal),
      () =>
        history ? historyText(outcomes, terminal.style) : resultsText(outcomes[0]!, terminal.style),
    );
    return conclude(outcomes, terminal);
  },
};

export const explain: Command<ExplainFlags> = {
  usage: "explain [case] [rows]",
  summary: phrase("command.explain"),
  flags: [
    ...CASE_FLAGS,
    ...HISTORY_FLAGS,
    { usage: "--depth <levels>", help: phrase("flag.depth") },
    { usage: "--why", help: phrase("flag.why") },
    { usage: "--unfold", help: phrase("flag.unfold") },
    { usage: "--shared-trace", help: phrase("flag.sharedTrace") },
    { usage: "--out <file>", help: phrase("flag.explainOut") },
    { usage: "--row <number>", help: rowPhrase("flag.row") },
    ...ROW_FLAGS,
    { usage: "--against <name=heading>", help: rowPhrase("flag.against"), repeats: true },
  ],
  examples: [
    "explain --rules co-gas --on 2020-09 --set stratum=5 --get contribution_rate",
    "explain my-rules/cases/bill.yaml --depth 1",
    "explain my-rules/cases/bill.yaml --out report.html --lang es",
    "explain my-rules/cases/bill.yaml --out recompute.xlsx",
    "explain rules/co-gas/cases/impact-2023/retailer.yaml rules/co-gas/cases/impact-2023/households.csv --row 12",
  ],
  async run(args, flags, terminal) {
    for (const [flag, text] of [
      ["--depth", flags.depth],
      ["--row", flags.row],
    ] as const)
      if (text !== undefined && !/^\d+$/.test(text)) fail(problem("usage.count", { flag, text }));
    const format = flags.out === undefined ? undefined : formatOf(flags.out, AUDIT_FORMATS);
    const ofRow = flags.row !== undefined || args[1] !== undefined;
    const computed = await (ofRow
      ? computeRow(args, flags, terminal)
      : compute(args[0], flags, terminal));
    const { outcomes, title, files } = computed;
    if (format) {
      protectInputs(flags.out!, files);
      writeWhole(flags.out!, await auditFile(traceOf(outcomes), format, terminal.style, title));
      terminal.answer(
        () => dataOf(computed, false, terminal),
        () => phrase("written", { path: flags.out! })[terminal.language],
      );
      return conclude(outcomes, terminal);
    }
    if (ofRow) terminal.print(`${title![terminal.language]}\n`);
    const settings = { depth: Number(flags.depth ?? Infinity), unfold: flags.unfold };
    terminal.answer(
      () =>
        flags.sharedTrace
          ? sharedHistoryData(outcomes, terminal.language)
          : dataOf(computed, true, terminal),
      () =>
        Array.from(successiveTraces(outcomes), (trace) =>
          explanationText(trace, settings, terminal.style),
        ).join("\n\n"),
    );
    return conclude(computed.outcomes, terminal);
  },
};
