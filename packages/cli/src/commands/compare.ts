import { child, fail } from "@vigencia/dsl";
import {
  filesNamedBy,
  filesOf,
  findRulebook,
  openRulebook,
  type Versus,
  withFilesRead,
} from "@vigencia/files";
import { comparisonText } from "@vigencia/report";
import { compareCases, comparisonData, ofBothRuns, overlay, type Side } from "@vigencia/runtime";
import { phrase as rowPhrase, problem as rowProblem } from "../batch/messages.js";
import { BATCH_FLAGS, type BatchFlags, runRows } from "../batch/run-rows.js";
import { caseOfFlags, openCase, type OpenedCase } from "../case-flags.js";
import { phrase, problem } from "../messages.js";
import type { Status, Terminal } from "../terminal.js";
import { refuseThousandsIn } from "../typed-figure.js";
import { CASE_FLAGS, type Command, type Flag } from "./command.js";

interface CompareFlags extends BatchFlags {
  readonly vs?: string;
  readonly vsOn?: string;
  readonly vsPeriod?: string;
  readonly vsKnown?: string;
  readonly vsRules?: string;
  readonly vsOption?: readonly string[];
  readonly vsSet?: readonly string[];
  readonly vsData?: readonly string[];
}

const ROWS_FLAGS: readonly Flag[] = [
  { usage: "--causes", help: rowPhrase("flag.causes") },
  { usage: "--no-causes", help: rowPhrase("flag.noCauses") },
  ...BATCH_FLAGS,
];

/** The second run, and the files that it is read from. */
async function openSecond(
  first: OpenedCase,
  flags: CompareFlags,
  terminal: Terminal,
): Promise<{ versus: Versus; files: string[] }> {
  const {
    vsOn: on,
    vsPeriod: period,
    vsKnown: known,
    vsOption: option,
    vsSet: set,
    vsData: data,
  } = flags;
  const changes = caseOfFlags({ on, period, known, option, set, data }, "--vs-");
  const other = flags.vs === undefined ? first : await openCase(flags.vs, flags, terminal);
  const folder =
    flags.vsRules === undefined ? other.folder : openRulebook(findRulebook(flags.vsRules));
  const { graph } = folder;
  refuseThousandsIn(child(changes, "inputs"), graph, terminal.language);
  return {
    versus: { graph, changes, tree: await withFilesRead(overlay(other.tree, changes), graph) },
    files: [...other.files, ...filesOf(folder), ...filesNamedBy(changes)],
  };
}

function compareOne(first: Side, second: Side, flags: CompareFlags, terminal: Terminal): Status {
  const comparison = compareCases(first, second, flags);
  const { before, after } = comparison;
  terminal.answer(
    () => comparisonData(comparison, terminal.language),
    () => comparisonText(comparison, terminal.style),
  );
  const findings = ofBothRuns(before.findings, after.findings);
  terminal.remark(findings, "finding");
  terminal.remark(ofBothRuns(before.warnings, after.warnings), "warning");
  return findings.length > 0 ? 1 : 0;
}

/** With --rules the case may be left out, and then a table's name is the rows. */
function caseAndAnyRows([first, second]: readonly (string | undefined)[]): (string | undefined)[] {
  return second === undefined && /\.(?:[ct]sv|xlsx?|ods)$/i.test(first ?? "")
    ? [undefined, first]
    : [first, second];
}

export const compare: Command<CompareFlags> = {
  usage: "compare [case] [rows]",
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
    ...ROWS_FLAGS,
  ],
  examples: [
    "compare my-rules/cases/bill.yaml --vs-on 2024-12",
    "compare rules/co-gas/cases/market-2023.yaml --vs-option proposal_2021",
    "compare rules/co-gas/cases/impact-2023/retailer.yaml rules/co-gas/cases/impact-2023/households.csv --vs-option proposal_2021 --weight households --by stratum --summary impact.html",
  ],
  async run(args, flags, terminal): Promise<Status> {
    const [path, rows] = caseAndAnyRows(args);
    const given = Object.keys(flags);
    if (!given.some((key) => key.startsWith("vs"))) fail(problem("usage.compare", {}));
    const stray = given
      .map((key) => `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`)
      .find((flag) => BATCH_FLAGS.some(({ usage }) => usage.split(" ")[0] === flag));
    if (rows === undefined && stray) fail(rowProblem("usage.needsRows", { flag: stray }));
    const first = await openCase(path, flags, terminal);
    const { versus, files } = await openSecond(first, flags, terminal);
    return rows === undefined
      ? compareOne({ graph: first.folder.graph, tree: first.tree }, versus, flags, terminal)
      : runRows({ ...first, files: [...first.files, ...files] }, rows, flags, terminal, versus);
  },
};
