import { fail } from "@vigencia/dsl";
import {
  filesOf,
  findRulebook,
  formatOf,
  openRulebook,
  protectInputs,
  writeWhole,
} from "@vigencia/files";
import { diffPage, diffText, PAGE_FORMATS, pageFile } from "@vigencia/report";
import { diffData, diffOfLaw, lawViewOf, overlay } from "@vigencia/runtime";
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
    const found = diffOfLaw(
      lawViewOf(folder.graph, tree),
      lawViewOf(other.graph, overlay(tree, caseOfFlags({ on, known, option }, "--vs-"))),
    );
    if (format) {
      protectInputs(out!, [...files, ...filesOf(other)]);
      writeWhole(out!, await pageFile(diffPage(found, style), format));
    }
    terminal.answer(
      () => diffData(found, language),
      () => (format ? shared("written", { path: out! })[language] : diffText(found, style)),
    );
    return 0;
  },
};
