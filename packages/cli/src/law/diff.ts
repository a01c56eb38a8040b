import { type Day, dayOf, fail } from "@vigencia/dsl";
import {
  filesOf,
  findRulebook,
  formatOf,
  openRulebook,
  protectInputs,
  writeWhole,
} from "@vigencia/files";
import { diffPage, diffPages, diffText, PAGE_FORMATS, pageFile } from "@vigencia/report";
import {
  bindCase,
  diffData,
  diffOfLaw,
  diffsThroughTime,
  lawViewOf,
  overlay,
} from "@vigencia/runtime";
import { type CaseFlags, caseOfFlags, openCase } from "../case-flags.js";
import { type Command, VIEW_FLAGS } from "../commands/command.js";
import { phrase as shared } from "../messages.js";
import type { Status } from "../terminal.js";
import { phrase, problem } from "./messages.js";

interface DiffFlags extends CaseFlags {
  readonly vsOn?: string;
  readonly vsKnown?: string;
  readonly vsOption?: readonly string[];
  readonly vsRules?: string;
  readonly out?: string;
}

function today(): Day {
  const now = new Date();
  return dayOf(now.getFullYear(), now.getMonth() + 1, now.getDate());
}

export const diff: Command<DiffFlags> = {
  usage: "diff [rulebook]",
  summary: phrase("command.diff"),
  flags: [
    ...VIEW_FLAGS,
    { usage: "--vs-on <date>", help: phrase("flag.vsOn") },
    { usage: "--vs-known <date>", help: phrase("flag.vsKnown") },
    { usage: "--vs-option <name[=day]>", help: phrase("flag.vsOption"), repeats: true },
    { usage: "--vs-rules <rulebook>", help: phrase("flag.vsRules") },
    { usage: "--out <file>", help: phrase("flag.out") },
  ],
  examples: [
    "diff co-gas --on 2013-12 --vs-on 2014-01",
    "diff co-gas --on 2012-06 --known 2010-12 --vs-known 2012-06 --json",
    "diff co-gas --known 2010-12 --vs-known 2011-06",
    "diff co-gas --on 2023-06 --vs-option proposal_2021 --out changes.docx --lang es",
  ],
  async run([reference], flags, terminal): Promise<Status> {
    const { vsOn: on, vsKnown: known, vsOption: option, vsRules, out } = flags;
    const { language, style } = terminal;
    if ((on ?? known ?? option ?? vsRules) === undefined) fail(problem("usage.diff", {}));
    const format = out === undefined ? undefined : formatOf(out, PAGE_FORMATS);
    const rules = reference ?? flags.rules;
    const { folder, tree, files } = await openCase(undefined, { ...flags, rules }, terminal);
    const other = vsRules === undefined ? folder : openRulebook(findRulebook(vsRules));
    const second = overlay(tree, caseOfFlags({ on, known, option }, "--vs-"));
    const hasDay = (flags.on ?? on) !== undefined;
    const found = hasDay
      ? ([diffOfLaw(lawViewOf(folder.graph, tree), lawViewOf(other.graph, second))] as const)
      : diffsThroughTime(
          bindCase(folder.graph, tree).facts,
          bindCase(other.graph, second).facts,
          today(),
        );
    if (format) {
      protectInputs(out!, [...files, ...filesOf(other)]);
      const pages = hasDay ? diffPage(found[0], style) : diffPages(found, style);
      writeWhole(out!, await pageFile(pages, format));
    }
    terminal.answer(
      () => {
        const days = found.map((each) => diffData(each, language));
        return hasDay ? days[0] : { days };
      },
      () =>
        format
          ? shared("written", { path: out! })[language]
          : found.map((each) => diffText(each, style)).join("\n\n"),
    );
    return 0;
  },
};
