import { fail, type Problem } from "@vigencia/dsl";
import { findRulebook, openRulebook, withFilesRead } from "@vigencia/files";
import { comparisonText } from "@vigencia/report";
import { compareCases, type Comparison, comparisonData, overlay } from "@vigencia/runtime";
import { caseOfFlags, type CaseFlags, openCase } from "../case-flags.js";
import { phrase, problem } from "../messages.js";
import type { Status } from "../terminal.js";
import { CASE_FLAGS, type Command } from "./command.js";

interface CompareFlags extends CaseFlags {
  readonly vs?: string;
  readonly vsOn?: string;
  readonly vsPeriod?: string;
  readonly vsKnown?: string;
  readonly vsRules?: string;
  readonly vsOption?: readonly string[];
  readonly vsSet?: readonly string[];
  readonly vsData?: readonly string[];
}

/** What both runs say is said once. The rest names its run. */
function remarksOfBoth(comparison: Comparison, part: "findings" | "warnings"): Problem[] {
  const textOf = ({ message, help }: Problem): string => `${message.en} ${help?.en}`;
  const isIn = (side: "before" | "after", remark: Problem): boolean =>
    comparison[side][part].some((each) => textOf(each) === textOf(remark));
  const named = (side: "before" | "after", remark: Problem): Problem => ({
    ...remark,
    message: phrase(`side.${side}`, { message: remark.message }),
  });
  return [
    ...comparison.before[part].map((each) => (isIn("after", each) ? each : named("before", each))),
    ...comparison.after[part].flatMap((each) =>
      isIn("before", each) ? [] : [named("after", each)],
    ),
  ];
}

export const compare: Command<CompareFlags> = {
  usage: "compare [case]",
  summary: phrase("command.compare"),
  flags: [
    ...CASE_FLAGS,
    { usage: "--vs-on <date>", help: phrase("flag.vsOn") },
    { usage: "--vs-period <from..to>", help: phrase("flag.vsPeriod") },
    { usage: "--vs-known <date>", help: phrase("flag.vsKnown") },
    { usage: "--vs-option <name[=day]>", help: phrase("flag.vsOption"), repeats: true },
    { usage: "--vs-rules <rulebook>", help: phrase("flag.vsRules") },
    { usage: "--vs-set <name=value>", help: phrase("flag.vsSet"), repeats: true },
    { usage: "--vs-data <name=file>", help: phrase("flag.vsData"), repeats: true },
    { usage: "--vs <case>", help: phrase("flag.vs") },
  ],
  examples: [
    "compare market.yaml --vs-option proposal_2021",
    "compare household.yaml --on 2013-12 --vs-on 2014-01",
    "compare bill.yaml --vs-rules ./draft",
  ],
  async run([path], flags, terminal): Promise<Status> {
    const changes = {
      on: flags.vsOn,
      period: flags.vsPeriod,
      known: flags.vsKnown,
      option: flags.vsOption,
      set: flags.vsSet,
      data: flags.vsData,
    };
    if ([...Object.values(changes), flags.vs, flags.vsRules].every((each) => each === undefined))
      fail(problem("usage.compare", {}));
    const first = await openCase(path, flags);
    const other = flags.vs === undefined ? first : await openCase(flags.vs, flags);
    const { graph } =
      flags.vsRules === undefined ? other.folder : openRulebook(findRulebook(flags.vsRules));
    const tree = await withFilesRead(overlay(other.tree, caseOfFlags(changes, "--vs-")), graph);
    const comparison = compareCases(
      { graph: first.folder.graph, tree: first.tree },
      { graph, tree },
      flags,
    );
    terminal.answer(
      () => comparisonData(comparison, terminal.language),
      () => comparisonText(comparison, terminal.style),
    );
    const findings = remarksOfBoth(comparison, "findings");
    terminal.remark(findings, "finding");
    terminal.remark(remarksOfBoth(comparison, "warnings"), "warning");
    return findings.length > 0 ? 1 : 0;
  },
};
