import { fail } from "@vigencia/dsl";
import { acrossPeriods, explanationText, historyText, resultsText } from "@vigencia/report";
import { bindCase, type Outcome, runCase, runData, traceOf } from "@vigencia/runtime";
import { type CaseFlags, openCase } from "../case-flags.js";
import { phrase, problem } from "../messages.js";
import type { Status, Terminal } from "../terminal.js";
import { CASE_FLAGS, type Command, HISTORY_FLAGS } from "./command.js";

interface RunFlags extends CaseFlags {
  readonly every?: "month" | "year";
}
interface ExplainFlags extends RunFlags {
  readonly depth?: string;
  readonly unfold?: boolean;
}

interface Computed {
  readonly outcomes: readonly Outcome[];
  readonly history: boolean;
}

async function compute(path: string | undefined, flags: RunFlags): Promise<Computed> {
  const { folder, tree } = await openCase(path, flags);
  const bound = bindCase(folder.graph, tree, flags.every);
  if (flags.every && !bound.history) fail(problem("usage.every", {}));
  return { outcomes: runCase(bound, flags), history: bound.history };
}

function dataOf(
  { outcomes, history }: Computed,
  withTrace: boolean,
  { language }: Terminal,
): unknown {
  const runs = outcomes.map((outcome) => runData(outcome, language, withTrace));
  return history ? { runs } : runs[0];
}

export function conclude(outcomes: readonly Outcome[], terminal: Terminal): Status {
  const findings = acrossPeriods(outcomes, "findings");
  terminal.remark(findings, "finding");
  terminal.remark(acrossPeriods(outcomes, "warnings"), "warning");
  return findings.length > 0 ? 1 : 0;
}

export const run: Command<RunFlags> = {
  usage: "run [case]",
  summary: phrase("command.run"),
  flags: [...CASE_FLAGS, ...HISTORY_FLAGS],
  examples: [
    "run bill.yaml",
    "run bill.yaml --set consumption=31 --json",
    "run household.yaml --from 1996-01 --to 2026-10",
    "run --rules co-gas --on 2020-09 --set stratum=5 --get contribution_rate",
  ],
  async run([path], flags, terminal) {
    const computed = await compute(path, flags);
    const { outcomes, history } = computed;
    terminal.answer(
      () => dataOf(computed, false, terminal),
      () =>
        history ? historyText(outcomes, terminal.style) : resultsText(outcomes[0]!, terminal.style),
    );
    return conclude(outcomes, terminal);
  },
};

export const explain: Command<ExplainFlags> = {
  usage: "explain [case]",
  summary: phrase("command.explain"),
  flags: [
    ...CASE_FLAGS,
    ...HISTORY_FLAGS,
    { usage: "--depth <levels>", help: phrase("flag.depth") },
    { usage: "--unfold", help: phrase("flag.unfold") },
  ],
  examples: [
    "explain bill.yaml",
    "explain bill.yaml --get subsidy --depth 1",
    "explain bill.yaml --lang es",
  ],
  async run([path], flags, terminal) {
    if (flags.depth !== undefined && !/^\d+$/.test(flags.depth))
      fail(problem("usage.count", { flag: "--depth", text: flags.depth }));
    const computed = await compute(path, flags);
    const settings = { depth: Number(flags.depth ?? Infinity), unfold: flags.unfold };
    terminal.answer(
      () => dataOf(computed, true, terminal),
      () =>
        computed.outcomes
          .map((outcome) => explanationText(traceOf(outcome), settings, terminal.style))
          .join("\n\n"),
    );
    return conclude(computed.outcomes, terminal);
  },
};
